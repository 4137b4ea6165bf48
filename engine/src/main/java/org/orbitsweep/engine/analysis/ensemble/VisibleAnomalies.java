package org.orbitsweep.engine.analysis.ensemble;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.orbit.KeplerianElements;

/**
 * The mean anomalies at which an orbit lies between two latitudes: a part of each branch of its
 * track.
 */
final class VisibleAnomalies {
  private static final double TURN = 2 * Math.PI;

  private final double rising;
  private final double risingLength;
  private final double falling;
  private final double length;

  VisibleAnomalies(KeplerianElements orbit, double south, double north) {
    double sinI = Math.max(1e-9, FastMath.sin(orbit.inclination()));
    double low =
        Math.PI / 2 - Footprint.clampedAngle(FastMath.sin(Math.max(-Math.PI / 2, south)), sinI);
    double high =
        Math.PI / 2 - Footprint.clampedAngle(FastMath.sin(Math.min(Math.PI / 2, north)), sinI);
    rising = meanAnomalyAt(orbit, low);
    risingLength = meanAnomalyAt(orbit, high) - rising;
    falling = meanAnomalyAt(orbit, Math.PI - high);
    length = risingLength + meanAnomalyAt(orbit, Math.PI - low) - falling;
  }

  /**
   * The mean anomaly at an argument of latitude, which grows with it through any number of turns.
   */
  static double meanAnomalyAt(KeplerianElements orbit, double latitudeArgument) {
    double trueAnomaly = latitudeArgument - orbit.argPerigee();
    return MathUtils.normalizeAngle(
        KeplerianElements.meanAnomalyOf(trueAnomaly, orbit.eccentricity()), trueAnomaly);
  }

  /** The share of the time that the orbit spends there. */
  double share() {
    return length / TURN;
  }

  /** The anomaly that lies a share of the way through them, evenly in time. */
  double at(double share) {
    double along = share * length;
    return along < risingLength ? rising + along : falling + along - risingLength;
  }
}
