package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.List;

/**
 * The problem of choosing collects of the greatest total weight. Each site asks for one collect in
 * each of some periods, and request number {@code site × periods + period} is served at most once.
 * Its arrays are never changed.
 *
 * @param imagers by satellite id
 * @param weight by site. A request of weight 0 is not served
 * @param imagingMicros by site, how long a collect lasts. It may be 0
 * @param sitePositions the Earth-fixed x, y and z of each site, in metres
 */
public record TaskingProblem(
    long windowMicros,
    List<Imager> imagers,
    int periods,
    double[] weight,
    long[] imagingMicros,
    double[] sitePositions) {

  public int siteOf(int request) {
    return request / periods;
  }

  int requests() {
    return Math.multiplyExact(weight.length, periods);
  }

  boolean isWanted(int request) {
    return weight[siteOf(request)] > 0;
  }
}
