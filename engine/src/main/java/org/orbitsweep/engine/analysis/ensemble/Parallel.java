package org.orbitsweep.engine.analysis.ensemble;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.Ellipsoid;

/**
 * A circle of geodetic latitude on the Earth's ellipsoid. The verticals of all its stations meet at
 * one point of the Earth's axis, so to them the Earth is a sphere about that point.
 *
 * @param latitude in radians
 * @param normalRadius that sphere's radius in metres, which is the prime vertical's radius of
 *     curvature
 * @param centreZ how far north of the Earth's centre the verticals meet, in metres
 */
record Parallel(double latitude, double sin, double cos, double normalRadius, double centreZ) {
  static Parallel at(double latitude, Ellipsoid shape) {
    SinCos angle = FastMath.sinCos(latitude);
    double eccentricitySquared = shape.flattening() * (2 - shape.flattening());
    double normalRadius =
        shape.equatorialRadius() / Math.sqrt(1 - eccentricitySquared * angle.sin() * angle.sin());
    return new Parallel(
        latitude,
        angle.sin(),
        angle.cos(),
        normalRadius,
        -eccentricitySquared * normalRadius * angle.sin());
  }

  /**
   * How far along a station's vertical, from where the verticals meet, a satellite must be to stand
   * at an elevation. Takes its ITRF distance from the axis, and its z.
   */
  double leastAlongVertical(double fromAxis, double z, double sinElevation) {
    return normalRadius * (1 - sinElevation * sinElevation)
        + sinElevation * alongSight(fromAxis, z, sinElevation);
  }

  /** The satellite's range at an elevation, plus {@code normalRadius} × the elevation's sine. */
  double alongSight(double fromAxis, double z, double sinElevation) {
    return Math.sqrt(
        fromAxis * fromAxis
            + (z - centreZ) * (z - centreZ)
            - normalRadius * normalRadius * (1 - sinElevation * sinElevation));
  }
}
