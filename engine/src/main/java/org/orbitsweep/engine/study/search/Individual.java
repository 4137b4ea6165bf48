package org.orbitsweep.engine.study.search;

import java.util.Arrays;
import org.orbitsweep.engine.study.Standing;

/** A design as the search sees it. */
final class Individual {
  final double[] point;

  /** The design's standing in each goal. */
  final Standing[] standings;

  /**
   * By how much the design misses each requirement, in that figure's unit. A null figure has an
   * infinite shortfall.
   */
  final double[] shortfalls;

  Individual(double[] point, Standing[] standings, double[] shortfalls) {
    this.point = point;
    this.standings = standings;
    this.shortfalls = shortfalls;
  }

  boolean meetsRequirements() {
    return Arrays.stream(shortfalls).allMatch(shortfall -> shortfall == 0);
  }
}
