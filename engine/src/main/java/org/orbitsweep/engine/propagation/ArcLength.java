package org.orbitsweep.engine.propagation;

import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.simd.passes.SightBatch;

/**
 * How long an orbit's arcs may be for a quintic to follow its Earth-fixed path within 0.25 m. The
 * limit comes from the error term of Lagrange interpolation at the perigee, where the path bends
 * fastest.
 */
final class ArcLength {
  /** The number of arcs in a slab for an unbound orbit: enough for a path that grazes the Earth. */
  static final int ARCS_IN_ESCAPE = 30;

  /** The error allowed between the nodes of an arc, in metres. */
  private static final double ARC_ERROR = 0.25;

  /** A quintic through six even nodes errs by at most length⁶ × the sixth derivative over this. */
  private static final double QUINTIC_DIVISOR = 666_000;

  private static final double SLAB_SECONDS = Window.SLAB_MICROS / 1e6;

  private ArcLength() {}

  /** The number of arcs in a whole slab. Their nodes fall on whole microseconds. */
  static int arcsPerSlab(KeplerianElements orbit) {
    double e = orbit.eccentricity();
    double perigee = perigee(orbit);
    double rate = Math.sqrt(EarthGravity.GM / perigee) / perigee + EarthRotation.RATE;
    // The sixth derivative of two-body motion at the perigee, with a fifth more for J2.
    double nearest = 1.2 * (1 + 24 * e + 45 * e * e) * perigee * sixthPower(rate);
    double farthest = orbit.semiMajorAxis() * (1 + e) * sixthPower(EarthRotation.RATE);
    double length = Math.sqrt(StrictMath.cbrt(ARC_ERROR * QUINTIC_DIVISOR / (nearest + farthest)));
    int arcs = (int) Math.ceil(SLAB_SECONDS / length);
    while (Window.SLAB_MICROS / SightBatch.DEGREE % Math.max(1, arcs) != 0) {
      arcs++;
    }
    return Math.max(1, arcs);
  }

  /** The seconds from one node of an arc to the next. */
  static double betweenNodes(KeplerianElements orbit) {
    return SLAB_SECONDS / (arcsPerSlab(orbit) * SightBatch.DEGREE);
  }

  /**
   * The perigee radius that sets the arcs, in metres. It has a floor, since an orbit that dives
   * into the Earth ends before its perigee.
   */
  static double perigee(KeplerianElements orbit) {
    return Math.max(orbit.perigeeRadius(), 0.9 * EarthGravity.RADIUS);
  }

  private static double sixthPower(double x) {
    return x * x * x * x * x * x;
  }
}
