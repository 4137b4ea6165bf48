package org.orbitsweep.engine.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.EarthGravity;

/**
 * What the terms in ω and 2ω of the averaged potential do to a mean orbit, to first order.
 *
 * <p>Brouwer takes their indefinite integral, which divides by the perigee's rate and so is
 * infinite at the critical inclination. The integral W from the epoch is finite. It changes the
 * state at the epoch by δr = −∂W/∂v and δv = ∂W/∂r, and in Cartesian variables neither a circular
 * nor an equatorial orbit is a special case.
 */
final class LongPeriodTerms {
  /** The relative step of the central differences, which leaves them good to 1e-9. */
  private static final double RELATIVE_STEP = 1e-5;

  /**
   * The potential along the drifting orbit, as amplitudes of the cosine and the sine of the angle
   * through which the perigee has turned, and of twice that angle.
   */
  private record Harmonics(double rate, double cos1, double sin1, double cos2, double sin2) {
    double integral(double seconds) {
      double angle = rate * seconds;
      SinCos half = FastMath.sinCos(angle / 2);
      double sine = 2 * half.sin() * half.cos();
      double cosine = 1 - 2 * half.sin() * half.sin();
      double once = cos1 * half.cos() + sin1 * half.sin();
      double twice = half.cos() * (cos2 * cosine + sin2 * sine);
      return (angle == 0 ? seconds : 2 * half.sin() / rate) * (once + twice);
    }
  }

  private final Harmonics central;
  private final double[] steps = new double[6];
  private final Harmonics[] above = new Harmonics[6];
  private final Harmonics[] below = new Harmonics[6];

  LongPeriodTerms(StateVector mean) {
    central = harmonics(mean);
    for (int k = 0; k < 6; k++) {
      steps[k] = RELATIVE_STEP * (k < 3 ? mean.position() : mean.velocity()).getNorm();
      double[] change = new double[6];
      change[k] = steps[k];
      above[k] = harmonics(changed(mean, change));
      change[k] = -steps[k];
      below[k] = harmonics(changed(mean, change));
    }
  }

  /** At the epoch, in m²/s². */
  double potential() {
    return central.cos1() + central.cos2();
  }

  /** The state at the epoch from which the secular drift alone leads to that of a later time. */
  StateVector applyTo(StateVector mean, double seconds) {
    double[] change = new double[6];
    for (int k = 0; k < 6; k++) {
      double slope = (above[k].integral(seconds) - below[k].integral(seconds)) / (2 * steps[k]);
      change[(k + 3) % 6] = k < 3 ? slope : -slope;
    }
    return changed(mean, change);
  }

  private static StateVector changed(StateVector state, double[] by) {
    return new StateVector(
        state.position().add(new Vector3D(by[0], by[1], by[2])),
        state.velocity().add(new Vector3D(by[3], by[4], by[5])));
  }

  private static Harmonics harmonics(StateVector state) {
    KeplerianElements mean = KeplerianElements.of(state);
    double p = mean.semiLatusRectum();
    double e = mean.eccentricity();
    SinCos tilt = FastMath.sinCos(mean.inclination());
    double c2 = tilt.cos() * tilt.cos();
    double x = e * tilt.sin() * FastMath.cos(mean.argPerigee());
    double y = e * tilt.sin() * FastMath.sin(mean.argPerigee());
    double scale = EarthGravity.GM / mean.semiMajorAxis() * Math.sqrt(1 - e * e);
    double g2 = BrouwerPropagator.gamma2(p);
    double odd =
        scale * 3 / 8 * EarthGravity.J3 * FastMath.pow(EarthGravity.RADIUS / p, 3) * (5 * c2 - 1);
    double even =
        scale
            * (3 / 16.0 * g2 * g2 * (1 - 15 * c2)
                - 5 / 8.0 * BrouwerPropagator.gamma4(p) * (1 - 7 * c2));
    return new Harmonics(
        BrouwerPropagator.rates(mean).argPerigee(),
        odd * y,
        odd * x,
        even * (x * x - y * y),
        -2 * even * x * y);
  }
}
