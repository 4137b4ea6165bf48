package org.orbitsweep.engine.propagation;

import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.orbit.KeplerianElements;

/**
 * Chooses RK4's step, in seconds, from a bound on the along-track error in metres at the end of the
 * integration.
 */
final class Rk4StepSize {
  // RK4's along-track error has a term from the energy's offset and a term from its steady loss.
  // These factors bound both against Dormand-Prince, for e up to 0.9 and any starting anomaly.
  private static final double OFFSET_FACTOR = 0.03;
  private static final double LOSS_FACTOR = 0.03;

  /** The radians of a harmonic's wave that one step may span. */
  private static final double WAVE_PER_STEP = 2;

  // The share of radiation pressure's impulse that a step gets wrong: where it crosses a sharp edge
  // of the shadow, and a penumbra one step wide.

  private static final double SHADOW_SHARE = 0.2;
  private static final double PENUMBRA_SHARE = 0.02;

  /** In radians, which is also the penumbra's width along the orbit. */
  private static final double SUN_DIAMETER = 0.0093;

  private Rk4StepSize() {}

  /**
   * The step that the dynamics fix, or else the longest step that lands on every node of the arcs
   * and keeps the error within the tolerance.
   *
   * @param span the seconds that are integrated
   */
  static double step(
      KeplerianElements orbit, double span, Dynamics dynamics, LawsonReference reference) {
    if (dynamics.step() > 0) {
      return dynamics.step();
    }
    double perigee = ArcLength.perigee(orbit);
    double speed = speedAtPerigee(orbit);
    double nodeSpacing = ArcLength.betweenNodes(orbit);
    double share = reference.share();
    double widest = widestAngle(dynamics.forces(), perigee);
    for (int steps = 1; ; steps++) {
      double step = nodeSpacing / steps;
      double angle = speed / perigee * step;
      double error = errorBound(orbit, span, step, share);
      if (dynamics.forces().radiationPressure()) {
        error += shadowError(orbit, span, step, angle) * dynamics.body().radiationAreaToMass();
      }
      if (!(error > dynamics.tolerance() || angle > widest)) {
        return step;
      }
    }
  }

  private static double speedAtPerigee(KeplerianElements orbit) {
    return Math.sqrt(EarthGravity.GM * (1 + orbit.eccentricity()) / ArcLength.perigee(orbit));
  }

  /**
   * The bound on the error along the track, in metres.
   *
   * @param share the part of the acceleration that RK4 integrates, which is 1 for the classical
   *     method
   */
  static double errorBound(KeplerianElements orbit, double span, double step, double share) {
    double perigee = ArcLength.perigee(orbit);
    double speed = speedAtPerigee(orbit);
    double lever = speed * (span + perigee / speed) / (1 - orbit.eccentricity());
    double revolutions = orbit.meanMotion() * span;
    double angle = speed / perigee * step;
    return lever
        * FastMath.pow(angle, 4)
        * share
        * (OFFSET_FACTOR + LOSS_FACTOR * share * angle * revolutions);
  }

  /** The angle of a step, in radians, that still follows the shortest wave of the gravity field. */
  private static double widestAngle(PerturbingForces forces, double perigee) {
    if (forces.field() == null) {
      return Double.POSITIVE_INFINITY;
    }
    // Above this degree, height has damped a term to under a ten-thousandth.
    double felt = 9.2 / Math.max(1e-3, FastMath.log(perigee / EarthGravity.RADIUS));
    return WAVE_PER_STEP / Math.min(felt, forces.field().degree());
  }

  /**
   * The along-track error, in metres for each m²/kg, from steps across the shadow's edge. Each such
   * step gets a fraction of its impulse wrong, and the fraction shrinks once the penumbra is wider
   * than a step.
   */
  private static double shadowError(
      KeplerianElements orbit, double span, double step, double angle) {
    double share = Math.min(SHADOW_SHARE, PENUMBRA_SHARE * FastMath.pow(angle / SUN_DIAMETER, 1.5));
    double crossings = 2 + orbit.meanMotion() * span / Math.PI;
    double e = orbit.eccentricity();
    return DecayBound.SUNLIGHT * step * share * crossings * 1.5 * span * (1 + e) / (1 - e);
  }

  /**
   * Whether a step is so long that RK4's own loss of energy could lower the orbit by kilometres.
   */
  static boolean losesKilometres(KeplerianElements orbit, double span, double step) {
    double perigee = ArcLength.perigee(orbit);
    double angle =
        Math.sqrt(EarthGravity.GM * (1 + orbit.eccentricity()) / perigee) / perigee * step;
    return perigee * 2 * LOSS_FACTOR * FastMath.pow(angle, 5) * orbit.meanMotion() * span > 10e3;
  }
}
