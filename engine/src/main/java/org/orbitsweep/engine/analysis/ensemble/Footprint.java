package org.orbitsweep.engine.analysis.ensemble;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.interval.Intervals;

/** The ground that sees a satellite, measured on the sphere of the ellipsoid's normals. */
final class Footprint {
  private Footprint() {}

  /** The area in m² whose normals fill a steradian, at a latitude. */
  static double areaPerSteradian(double latitude, Ellipsoid shape) {
    double sine = FastMath.sin(latitude);
    double w = 1 - shape.flattening() * (2 - shape.flattening()) * sine * sine;
    return shape.equatorialRadius() * shape.leastCurvatureRadius() / (w * w);
  }

  /** The angle from 0 to π whose cosine is a quotient, or the nearer end if there is none. */
  static double clampedAngle(double numerator, double denominator) {
    return numerator >= denominator
        ? 0
        : numerator <= -denominator ? Math.PI : FastMath.acos(numerator / denominator);
  }

  /**
   * A point of some intervals, for a share from 0 to 1. Points crowd towards the ends of each,
   * where the weights would otherwise be large.
   */
  static Spot spot(Intervals intervals, double share) {
    double total = intervals.length();
    double left = share * total;
    int k = 0;
    for (; k + 1 < intervals.size() && left >= intervals.to(k) - intervals.from(k); k++) {
      left -= intervals.to(k) - intervals.from(k);
    }
    double length = intervals.to(k) - intervals.from(k);
    SinCos phase = FastMath.sinCos(Math.PI * left / length);
    return new Spot(
        intervals.from(k) + length * (1 - phase.cos()) / 2, total * Math.PI / 2 * phase.sin());
  }

  /** A value, and the length that it stands for if the shares are even. */
  record Spot(double value, double length) {}
}
