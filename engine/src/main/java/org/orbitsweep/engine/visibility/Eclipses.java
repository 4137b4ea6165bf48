package org.orbitsweep.engine.visibility;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.propagation.Arcs;

/** Finds the intervals in which satellites are not lit, from their arcs, slab after slab. */
public final class Eclipses {

  /**
   * An eclipse, whose start and end are microseconds since the window's start.
   *
   * @param beta the Sun's angle to the orbit's plane at the eclipse's start, in radians
   */
  public record Eclipse(int satellite, long start, long end, double beta) {}

  private final SatelliteFrame satellite;
  private final SunEphemeris sun;
  private final Consumer<Eclipse> found;
  private final Intervals dark = new Intervals();
  private final Map<Integer, Eclipse> latest = new TreeMap<>();

  public Eclipses(Environment environment, Consumer<Eclipse> found) {
    satellite = new SatelliteFrame(environment.shape());
    sun = new SunEphemeris(environment);
    this.found = found;
  }

  public void search(Arcs arcs) {
    for (int arc = 0; arc < arcs.size(); arc++) {
      satellite.enter(arcs, arc);
      sun.enter(arcs.start(arc));
      dark.clear().addPositive(u -> -sun.lit(satellite, u), -1, 1, satellite.resolution());
      for (int k = 0; k < dark.size(); k++) {
        add(arcs.satellite(arc), dark.from(k), dark.to(k));
      }
    }
  }

  private void add(int id, double from, double to) {
    long start = Math.round(satellite.micros(from));
    long end = Math.round(satellite.micros(to));
    Eclipse last = latest.get(id);
    if (last != null && last.end() == start) {
      latest.put(id, new Eclipse(id, last.start(), end, last.beta()));
    } else if (start < end) {
      if (last != null) {
        found.accept(last);
      }
      latest.put(id, new Eclipse(id, start, end, sun.beta(satellite, from)));
    }
  }

  /**
   * Reports each satellite's last eclipse, which was held back in case a later arc continued it.
   */
  public void finish() {
    latest.values().forEach(found);
  }
}
