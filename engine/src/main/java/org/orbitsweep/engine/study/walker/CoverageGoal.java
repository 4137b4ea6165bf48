package org.orbitsweep.engine.study.walker;

/**
 * What a pattern must do. Angles are in radians.
 *
 * @param fold how many satellites each point of the band must have in view
 * @param minSeparation the least angle between any two satellites, at the Earth's centre
 */
public record CoverageGoal(double south, double north, int fold, double minSeparation) {
  /** The greatest fold. */
  public static final int MOST_FOLD = 12;

  /**
   * The band's least distance from the equator. Half a revolution mirrors a pattern in the equator,
   * so the latitudes from this to {@link #highestLatitude} stand for the whole band.
   */
  double lowestLatitude() {
    return south < 0 && north > 0 ? 0 : Math.min(Math.abs(south), Math.abs(north));
  }

  double highestLatitude() {
    return Math.max(Math.abs(south), Math.abs(north));
  }

  /**
   * A lower bound, not rounded, on the number of satellites that can cover with this central angle.
   */
  double fewestSatellites(double centralAngle) {
    // On average, no more than half of the footprints' area lies in one hemisphere.
    double band = Math.sin(highestLatitude()) - Math.sin(lowestLatitude());
    return fold * Math.max(1, 2 * band / (1 - Math.cos(centralAngle)));
  }

  /** No pattern of this size has a smaller central angle: the footprints would lack the area. */
  double leastCentralAngle(int satellites) {
    double band = Math.sin(highestLatitude()) - Math.sin(lowestLatitude());
    return Math.acos(Math.max(-1, 1 - 2 * band * fold / satellites));
  }
}
