package org.orbitsweep.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.visibility.Sensor;

/**
 * The sensors of each satellite of a constellation, by id. It is equal by value, and quick to hash.
 */
public final class SensorSets {
  static final SensorSets NONE = new SensorSets(List.of());

  /** Empty if no satellite has a sensor. */
  private final List<List<Sensor>> sets;

  private final int hash;

  SensorSets(List<List<Sensor>> sets) {
    this.sets = sets.stream().allMatch(List::isEmpty) ? List.of() : List.copyOf(sets);
    hash = this.sets.hashCode();
  }

  public boolean isEmpty() {
    return sets.isEmpty();
  }

  /** Those of the satellites in [first, end), or an empty list if the constellation has none. */
  List<List<Sensor>> of(int first, int end) {
    return isEmpty() ? sets : sets.subList(first, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof SensorSets that && sets.equals(that.sets));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
