package org.orbitsweep.engine.analysis.ensemble;

import java.util.List;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Fleet;

/** The satellites and the stations that a method has placed for one batch. */
record Placement(
    List<OrbitDefinition.Keplerian> orbits, Fleet fleet, List<AbstractStation> stations) {

  /**
   * An abstract station, whose satellite may be in view at a microsecond.
   *
   * @param weight what it stands for within its replicate. For a sample that could fall anywhere in
   *     its pass, the seconds in view a day that it stands for. For one that falls on its peak, the
   *     passes a day
   */
  record AbstractStation(
      int sample, int satellite, long micros, double latitude, double longitude, double weight) {}
}
