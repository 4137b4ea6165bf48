package org.orbitsweep.engine.orbit;

import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthGravity;

/**
 * Motion under J2 to J4 in closed form, after Brouwer (1959): secular rates to J2² and J4, the
 * long-period terms of J2², J3 and J4, and the short-period terms of J2. It is finite at every
 * eccentricity below 1 and every inclination, and works in the true equator of its epoch.
 */
public final class BrouwerPropagator {
  /**
   * The fixed-point iterations from osculating to mean elements. Each gains a factor of about J2.
   */
  private static final int INVERSIONS = 6;

  private final StateVector mean;
  private final double semiMajorAxis;
  private final double axisOfEnergy;
  private final LongPeriodTerms longPeriod;

  /** Creates the orbit that passes through an osculating state at time 0. */
  public BrouwerPropagator(StateVector osculating) {
    StateVector guess = osculating;
    for (int round = 0; round < INVERSIONS; round++) {
      StateVector image = MeanElements.withShortPeriodTerms(KeplerianElements.of(guess));
      guess =
          new StateVector(
              guess.position().add(osculating.position().subtract(image.position())),
              guess.velocity().add(osculating.velocity().subtract(image.velocity())));
    }
    mean = guess;
    KeplerianElements elements = KeplerianElements.of(mean);
    semiMajorAxis = elements.semiMajorAxis();
    longPeriod = new LongPeriodTerms(mean);
    // A mean motion from the first-order semi-major axis would drift by a kilometre a day, so it is
    // taken from the energy, which is exact.

    double binding =
        EarthGravity.GM / osculating.position().getNorm()
            + EarthGravity.zonalPotential(osculating.position(), 4)
            - osculating.velocity().getNormSq() / 2;
    axisOfEnergy =
        EarthGravity.GM / (2 * (binding - secularPotential(elements) - longPeriod.potential()));
  }

  /**
   * The osculating state some seconds later, in metres and m/s, in the true equator and equinox of
   * the epoch.
   */
  public StateVector stateAfter(double seconds) {
    KeplerianElements moved = KeplerianElements.of(longPeriod.applyTo(mean, seconds));
    SecularRates drift = rates(withAxis(moved, axisOfEnergy));
    return MeanElements.withShortPeriodTerms(
        drift.elementsAfter(withAxis(moved, semiMajorAxis), seconds));
  }

  private static KeplerianElements withAxis(KeplerianElements e, double axis) {
    return new KeplerianElements(
        axis, e.eccentricity(), e.inclination(), e.raan(), e.argPerigee(), e.meanAnomaly());
  }

  /** Brouwer's γ₂′, for a semi-latus rectum. */
  static double gamma2(double p) {
    double ratio = EarthGravity.RADIUS / p;
    return EarthGravity.J2 / 2 * ratio * ratio;
  }

  /** Brouwer's γ₄′. */
  static double gamma4(double p) {
    return -3 * EarthGravity.J4 / 8 * FastMath.pow(EarthGravity.RADIUS / p, 4);
  }

  /** The part of the averaged potential that depends on no angle, in m²/s². */
  private static double secularPotential(KeplerianElements mean) {
    double g2 = gamma2(mean.semiLatusRectum());
    double eta2 = 1 - mean.eccentricity() * mean.eccentricity();
    double eta = Math.sqrt(eta2);
    double c2 = FastMath.pow(FastMath.cos(mean.inclination()), 2);
    double first = 1.5 * c2 - 0.5;
    double second =
        3 / 32.0 * eta2 * (5 + c2 * (5 * c2 - 18))
            + 3 / 8.0 * eta * (1 - 3 * c2) * (1 - 3 * c2)
            - 15 / 32.0 * (1 - c2 * (2 + 7 * c2));
    double fourth = (5 - 3 * eta2) / 16 * (3 + c2 * (35 * c2 - 30));
    double sum = g2 * (first + g2 * second) + gamma4(mean.semiLatusRectum()) * fourth;
    return EarthGravity.GM / mean.semiMajorAxis() * eta * sum;
  }

  static SecularRates rates(KeplerianElements mean) {
    double g2 = gamma2(mean.semiLatusRectum());
    double g4 = gamma4(mean.semiLatusRectum());
    double e2 = mean.eccentricity() * mean.eccentricity();
    double eta2 = 1 - e2;
    double eta = Math.sqrt(eta2);
    double c = FastMath.cos(mean.inclination());
    double c2 = c * c;
    double node =
        3 / 8.0 * g2 * g2 * (-5 + 12 * eta + 9 * eta2 - (35 + 36 * eta + 5 * eta2) * c2)
            + 5 / 4.0 * g4 * (5 - 3 * eta2) * (3 - 7 * c2);
    double perigeeOfJ2 =
        -35
            + 24 * eta
            + 25 * eta2
            + c2 * (90 - 192 * eta - 126 * eta2 + c2 * (385 + 360 * eta + 45 * eta2));
    double perigeeOfJ4 = 21 - 9 * eta2 + c2 * (-270 + 126 * eta2 + c2 * (385 - 189 * eta2));
    double anomalyOfJ2 =
        -15
            + 16 * eta
            + 25 * eta2
            + c2 * (30 - 96 * eta - 90 * eta2 + c2 * (105 + 144 * eta + 25 * eta2));
    double anomalyOfJ4 = e2 * (3 + c2 * (35 * c2 - 30));
    double n = mean.meanMotion();
    SecularRates first = SecularRates.firstOrderJ2(mean);
    return new SecularRates(
        first.raan() + n * c * node,
        first.argPerigee() + n * (3 / 32.0 * g2 * g2 * perigeeOfJ2 + 5 / 16.0 * g4 * perigeeOfJ4),
        first.meanAnomaly()
            + n * eta * (3 / 32.0 * g2 * g2 * anomalyOfJ2 + 15 / 16.0 * g4 * anomalyOfJ4));
  }
}
