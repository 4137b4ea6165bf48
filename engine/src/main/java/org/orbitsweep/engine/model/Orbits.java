package org.orbitsweep.engine.model;

import java.time.Instant;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Satellite;

/**
 * How each satellite of a constellation moves, by id. It is equal by value, and quick to hash
 * again.
 */
public final class Orbits {
  static final Orbits NONE = new Orbits(List.of());

  private final List<Satellite> satellites;
  private final List<Instant> epochs;

  /** Worked out when it is first needed. Threads that race to do so get the same value. */
  private int hash;

  Orbits(List<Satellite> satellites) {
    this.satellites = List.copyOf(satellites);
    TreeSet<Instant> all = new TreeSet<>();
    for (Satellite satellite : satellites) {
      OrbitDefinition origin = satellite.origin();
      if (!(origin instanceof OrbitDefinition.ElementSet
          || origin instanceof OrbitDefinition.Ephemeris)) {
        all.add(origin.epoch());
      }
    }
    epochs = all.isEmpty() ? List.of() : List.of(all.first(), all.last());
  }

  public List<Satellite> satellites() {
    return satellites;
  }

  /** The first and the last epoch from which a satellite is integrated, or none. */
  public List<Instant> epochs() {
    return epochs;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Orbits that && satellites.equals(that.satellites));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = satellites.hashCode();
    }
    return hash;
  }
}
