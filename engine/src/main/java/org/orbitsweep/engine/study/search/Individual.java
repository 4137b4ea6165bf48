package org.orbitsweep.engine.study.search;

import java.util.Arrays;

/** A design as the search sees it. */
final class Individual {
  final double[] point;

  /** Its standing in each goal, where less is better and null is infinite. */
  final double[] costs;

  /** By how much it misses each requirement, in that figure's unit. Null is infinite. */
  final double[] shortfalls;

  Individual(double[] point, double[] costs, double[] shortfalls) {
    this.point = point;
    this.costs = costs;
    this.shortfalls = shortfalls;
  }

  boolean meetsRequirements() {
    return Arrays.stream(shortfalls).allMatch(shortfall -> shortfall == 0);
  }
}
