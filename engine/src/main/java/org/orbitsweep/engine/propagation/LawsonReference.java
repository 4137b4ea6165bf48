package org.orbitsweep.engine.propagation;

import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;

/**
 * The uniform circular motion that Lawson's (1967) form of RK4 follows exactly, so that only an
 * orbit's departure from that motion is integrated.
 *
 * @param rate the angular rate of the circular motion, in radians a second
 * @param share a bound on the error, as a fraction of the classical method's at the same step
 */
record LawsonReference(double rate, double share) {
  /** No reference motion, which gives classical RK4. */
  static final LawsonReference NONE = new LawsonReference(0, 1);

  // The coefficients of the share: per eccentricity, per J2 (R/p)² in mean and in osculating
  // elements, and per fall of the perigee over its radius. They bound the error of many random
  // orbits.
  private static final double PER_ECCENTRICITY = 9;
  private static final double PER_J2 = 10;
  private static final double PER_OSCULATING_J2 = 24;
  private static final double PER_FALL = 20;

  /**
   * Under drag the rate is renewed after this many steps, so that only the fall between two
   * renewals counts. That is at most {@link #FALL_BETWEEN_RENEWALS} metres, until the last
   * revolutions.
   */
  static final int STEPS_BETWEEN_RENEWALS = 64;

  private static final double FALL_BETWEEN_RENEWALS = 10e3;

  /** In radians a second. No orbit above the ground is this fast. */
  private static final double FASTEST_RATE = 1.3e-3;

  /** A satellite that may be down within so many seconds is never on a circle for long. */
  private static final double LAST_REVOLUTIONS = 3 * 3600;

  /** The coefficient of the share for the size of the terms of degree n, times n⁴. */
  private static final double PER_HARMONIC = 0.3;

  /** Kaula's (1966) rule: a normalised coefficient is about this over n². */
  private static final double KAULA = 1e-5;

  /**
   * The reference for an orbit, or {@link #NONE} if the orbit is too far from circular to gain from
   * one. The elements are in the true equator and equinox of date.
   *
   * @param state the osculating state, in the same frame
   * @param span the seconds that are integrated
   */
  static LawsonReference of(
      KeplerianElements orbit,
      boolean mean,
      StateVector state,
      Dynamics dynamics,
      double span,
      Ellipsoid shape) {
    GravityField field = dynamics.forces().field();
    boolean isOblate = field != null || dynamics.zonalDegree() >= 2;
    double lowest = DecayBound.lowestOrbit(orbit, dynamics, span, shape).perigeeRadius();
    double followed = lowest;
    if (dynamics.forces().drag() != PerturbingForces.DragModel.NONE
        && DecayBound.leastPerigee(orbit, dynamics, LAST_REVOLUTIONS, shape)
            > shape.equatorialRadius()) {
      Dynamics airless = dynamics.withDrag(PerturbingForces.DragModel.NONE);
      followed =
          Math.max(
              lowest, DecayBound.leastPerigee(orbit, airless, span, shape) - FALL_BETWEEN_RENEWALS);
    }
    double j2 = scaledJ2(orbit, isOblate);
    double share =
        PER_ECCENTRICITY * orbit.eccentricity()
            + (mean ? PER_J2 : PER_OSCULATING_J2) * j2
            + PER_FALL * (1 - followed / orbit.perigeeRadius())
            + (field == null ? 0 : PER_HARMONIC * roughness(field, lowest));
    if (dynamics.step() > 0 || !(share < 1) || followed <= EarthGravity.RADIUS) {
      return NONE;
    }
    return new LawsonReference(rateOf(orbit, state, isOblate), share);
  }

  /** The rate for a state that drag has lowered, or 0 for one that is on no orbit. */
  static double renewedRate(StateVector state, boolean isOblate) {
    double rate = state.isBound() ? rateOf(KeplerianElements.of(state), state, isOblate) : 0;
    return rate < FASTEST_RATE ? rate : 0;
  }

  private static double scaledJ2(KeplerianElements orbit, boolean isOblate) {
    double ratio = EarthGravity.RADIUS / orbit.semiLatusRectum();
    return isOblate ? EarthGravity.J2 * ratio * ratio : 0;
  }

  private static double rateOf(KeplerianElements orbit, StateVector state, boolean isOblate) {
    double binding =
        2
                * (EarthGravity.GM / state.position().getNorm()
                    + EarthGravity.zonalPotential(state.position(), isOblate ? 2 : 0))
            - state.velocity().getNormSq();
    double sine = FastMath.sin(orbit.inclination());
    // The mean motion of the energy, and what J2 adds to the rate along the track.
    return binding
        * Math.sqrt(binding)
        / EarthGravity.GM
        * (1 + 1.5 * scaledJ2(orbit, isOblate) * (1 - 1.5 * sine * sine));
  }

  /** The root of the sum of the squares of each degree's size at a radius, times n⁴. */
  private static double roughness(GravityField field, double radius) {
    double sum = 0;
    double damping = 1;
    for (int n = 1; n <= field.degree(); n++) {
      damping *= EarthGravity.RADIUS / radius;
      double size = KAULA * damping * n * n;
      sum += (2 * n + 1) * size * size;
    }
    return Math.sqrt(sum);
  }
}
