package org.orbitsweep.engine.propagation;

import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Gravity;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.Elements;
import org.orbitsweep.engine.simd.SightBatch;

/** How finely one orbit must be stepped and sampled. Both follow from its speed at the perigee. */
final class Spacing {
  /** The arcs in a slab of a path that is no ellipse: enough for one that grazes the Earth. */
  static final int ARCS_IN_ESCAPE = 30;

  /** The error allowed between the nodes of an arc, in metres. */
  private static final double ARC_ERROR = 0.25;

  /** A quintic through six even nodes errs by at most length⁶ × the sixth derivative over this. */
  private static final double QUINTIC_DIVISOR = 666_000;

  // RK4's error along the track has a part from the energy's offset and one from its steady loss.
  // These factors bound both against Dormand-Prince, for e up to 0.9 and any starting anomaly.
  private static final double OFFSET_FACTOR = 0.03;
  private static final double LOSS_FACTOR = 0.03;

  private static final double SLAB_SECONDS = Window.SLAB_MICROS / 1e6;

  private Spacing() {}

  /** The number of arcs in a whole slab. Their nodes fall on whole microseconds. */
  static int arcsPerSlab(Elements orbit) {
    double e = orbit.eccentricity();
    double perigee = perigee(orbit);
    double rate = Math.sqrt(Gravity.GM / perigee) / perigee + EarthRotation.RATE;
    // The sixth derivative of two-body motion at the perigee, with a fifth more for J2.
    double nearest = 1.2 * (1 + 24 * e + 45 * e * e) * perigee * FastMath.pow(rate, 6);
    double farthest = orbit.semiMajorAxis() * (1 + e) * FastMath.pow(EarthRotation.RATE, 6);
    double length = FastMath.pow(ARC_ERROR * QUINTIC_DIVISOR / (nearest + farthest), 1.0 / 6);
    int arcs = (int) Math.ceil(SLAB_SECONDS / length);
    while (Window.SLAB_MICROS / SightBatch.DEGREE % Math.max(1, arcs) != 0) {
      arcs++;
    }
    return Math.max(1, arcs);
  }

  /**
   * The longest RK4 step that lands on every node and keeps the error within a tolerance.
   *
   * @param span the seconds that are integrated
   * @param tolerance in metres
   */
  static double step(Elements orbit, double span, double tolerance) {
    double e = orbit.eccentricity();
    double perigee = perigee(orbit);
    double speed = Math.sqrt(Gravity.GM * (1 + e) / perigee);
    double lever = speed * (span + perigee / speed) / (1 - e);
    double revolutions = orbit.meanMotion() * span;
    double nodeSpacing = SLAB_SECONDS / (arcsPerSlab(orbit) * SightBatch.DEGREE);
    for (int steps = 1; ; steps++) {
      double angle = speed / perigee * nodeSpacing / steps;
      double error =
          lever * FastMath.pow(angle, 4) * (OFFSET_FACTOR + LOSS_FACTOR * angle * revolutions);
      if (!(error > tolerance)) {
        return nodeSpacing / steps;
      }
    }
  }

  /**
   * Whether a step is so long that RK4's own loss of energy could lower the orbit by kilometres.
   */
  static boolean drains(Elements orbit, double span, double step) {
    double perigee = perigee(orbit);
    double angle = Math.sqrt(Gravity.GM * (1 + orbit.eccentricity()) / perigee) / perigee * step;
    return perigee * 2 * LOSS_FACTOR * FastMath.pow(angle, 5) * orbit.meanMotion() * span > 10e3;
  }

  /** An orbit that dives into the Earth ends before it gets any faster than this. */
  private static double perigee(Elements orbit) {
    return Math.max(orbit.perigeeRadius(), 0.9 * Gravity.RADIUS);
  }
}
