package org.orbitsweep.engine.study.walker;

import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.orbit.KeplerianElements;

/**
 * A pattern at an inclination, and how well it covers. Angles are in radians.
 *
 * @param centralAngle the largest angle at the Earth's centre, over all times and all points of the
 *     band, from the point to its k-th nearest sub-satellite point, for k-fold coverage
 */
public record WalkerDesign(DeltaPattern pattern, double inclination, double centralAngle) {
  /** The central angle of the footprint above a mask, from an altitude in metres. */
  public static double footprint(double altitude, double minElevation) {
    return Math.acos(
            EarthGravity.RADIUS * Math.cos(minElevation) / (EarthGravity.RADIUS + altitude))
        - minElevation;
  }

  /** The least angle between any two satellites, or NaN if there is only one. */
  public double minSeparation() {
    double chord =
        pattern.layout().closestApproach(new KeplerianElements(1, 0, inclination, 0, 0, 0));
    return Double.isInfinite(chord) ? Double.NaN : 2 * Math.asin(Math.min(1, chord / 2));
  }

  /** The least altitude in metres that covers above a mask, or NaN if none does. */
  public double minAltitude(double minElevation) {
    double cosine = Math.cos(centralAngle + minElevation);
    // An angle of just 90°, as that of a single plane, may be found a rounding error short.
    return cosine > 1e-6 ? EarthGravity.RADIUS * (Math.cos(minElevation) / cosine - 1) : Double.NaN;
  }
}
