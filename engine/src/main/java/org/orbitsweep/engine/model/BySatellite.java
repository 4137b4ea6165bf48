package org.orbitsweep.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value for each satellite of a constellation, where most satellites share theirs with others. It
 * is equal by value, and quick to hash.
 */
public final class BySatellite<T> {
  private final List<T> distinct = new ArrayList<>();
  private final int[] indexOfSatellite;
  private final int hash;

  BySatellite(List<SatelliteDefinition> satellites, Function<SatelliteDefinition, T> valueOf) {
    indexOfSatellite = new int[satellites.size()];
    Map<T, Integer> indices = new HashMap<>();
    for (int id = 0, index = -1; id < satellites.size(); id++) {
      T value = valueOf.apply(satellites.get(id));
      if (index < 0 || !value.equals(distinct.get(index))) {
        index = indices.computeIfAbsent(value, unused -> distinct.size());
        if (index == distinct.size()) {
          distinct.add(value);
        }
      }
      indexOfSatellite[id] = index;
    }
    hash = 31 * distinct.hashCode() + Arrays.hashCode(indexOfSatellite);
  }

  private BySatellite(BySatellite<?> shape, List<T> values) {
    indexOfSatellite = new int[shape.indexOfSatellite.length];
    distinct.addAll(new LinkedHashSet<>(values));
    int[] newIndex = values.stream().mapToInt(distinct::indexOf).toArray();
    Arrays.setAll(indexOfSatellite, id -> newIndex[shape.indexOfSatellite[id]]);
    hash = 31 * distinct.hashCode() + Arrays.hashCode(indexOfSatellite);
  }

  /** A part of each value, so that work which reads only that part can be shared. */
  public <U> BySatellite<U> map(Function<T, U> part) {
    return new BySatellite<>(this, distinct.stream().map(part).toList());
  }

  public T of(int satellite) {
    return distinct.get(indexOfSatellite[satellite]);
  }

  /** Each value once, in the order of the satellites. */
  public List<T> distinct() {
    return Collections.unmodifiableList(distinct);
  }

  /** The place of a satellite's value in {@link #distinct}. */
  public int indexOf(int satellite) {
    return indexOfSatellite[satellite];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof BySatellite<?> that
            && distinct.equals(that.distinct)
            && Arrays.equals(indexOfSatellite, that.indexOfSatellite));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
