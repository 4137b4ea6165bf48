package org.orbitsweep.engine.propagation;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * SDP4's resonance of a 24-hour or an eccentric 12-hour orbit with the Earth's tesseral harmonics
 * (Hujsak 1979; Hoots and Roehrich 1980, Spacetrack Report 3, section 10).
 *
 * <p>The model integrates the resonant longitude and the mean motion from the epoch, in steps of
 * 720 minutes. Every step is kept here, so a time costs the same however far it is from the epoch.
 * Units are SGP4's: radians, minutes and Earth radii.
 */
final class GeopotentialResonance {
  private static final double STEP = 720;

  /** The mean elements at the epoch that set the strength of the resonance. */
  record MeanOrbit(
      double meanMotion,
      double semiMajorAxis,
      double eccentricity,
      double inclination,
      double argPerigee,
      double argPerigeeRate) {
    boolean isSynchronous() {
      return meanMotion > 0.0034906585 && meanMotion < 0.0052359877;
    }

    boolean isResonant() {
      return isSynchronous()
          || (meanMotion >= 0.00826 && meanMotion <= 0.00924 && eccentricity >= 0.5);
    }
  }

  /** The resonant longitude λ, and the mean motion's change since the epoch with its two rates. */
  record State(
      double longitude, double motionChange, double motionRate, double motionAcceleration) {}

  /** Adds amplitude × sin(perigees × ω + longitudes × λ − phase) to the rate of the mean motion. */
  private record Term(double amplitude, int perigees, int longitudes, double phase) {}

  private final MeanOrbit orbit;
  private final double longitudeRate;
  private final List<Term> terms;
  private final List<State> later = new ArrayList<>();
  private final List<State> earlier = new ArrayList<>();

  /** Takes λ and its rate at the epoch. */
  GeopotentialResonance(MeanOrbit orbit, double longitude, double longitudeRate) {
    this.orbit = orbit;
    this.longitudeRate = longitudeRate;
    terms = orbit.isSynchronous() ? synchronousTerms(orbit) : halfDayTerms(orbit);
    later.add(withRates(new State(longitude, 0, 0, 0), 0));
    earlier.add(later.get(0));
  }

  /** The state some minutes after the epoch. Its rates are those of the last whole step. */
  State at(double minutes) {
    List<State> steps = minutes < 0 ? earlier : later;
    double step = Math.copySign(STEP, minutes);
    int whole = (int) (minutes / step);
    for (int k = steps.size(); k <= whole; k++) {
      steps.add(withRates(advance(steps.get(k - 1), step), k * step));
    }
    return advance(steps.get(whole), minutes - whole * step);
  }

  private State advance(State from, double minutes) {
    return new State(
        from.longitude()
            + minutes * (longitudeRate + from.motionChange() + minutes / 2 * from.motionRate()),
        from.motionChange()
            + minutes * (from.motionRate() + minutes / 2 * from.motionAcceleration()),
        from.motionRate(),
        from.motionAcceleration());
  }

  private State withRates(State state, double minutes) {
    double perigee = orbit.argPerigee() + orbit.argPerigeeRate() * minutes;
    double rate = 0;
    double slope = 0;
    for (Term term : terms) {
      SinCos angle =
          FastMath.sinCos(
              term.perigees() * perigee + term.longitudes() * state.longitude() - term.phase());
      rate += term.amplitude() * angle.sin();
      slope += term.amplitude() * term.longitudes() * angle.cos();
    }
    return new State(
        state.longitude(),
        state.motionChange(),
        rate,
        slope * (longitudeRate + state.motionChange()));
  }

  /**
   * Each amplitude is a harmonic's size × its function of the inclination × that of the
   * eccentricity.
   */
  private static List<Term> synchronousTerms(MeanOrbit orbit) {
    double e2 = orbit.eccentricity() * orbit.eccentricity();
    double c = FastMath.cos(orbit.inclination());
    double f311 = 0.9375 * (1 - c * c) * (1 + 3 * c) - 0.75 * (1 + c);
    double f220 = 0.75 * (1 + c) * (1 + c);
    double f330 = 1.875 * (1 + c) * (1 + c) * (1 + c);
    return List.of(
        new Term(size(orbit, 3, 1, 2.1460748e-6) * f311 * (1 + 2 * e2), 0, 1, 0.13130908),
        new Term(
            size(orbit, 2, 2, 1.7891679e-6) * f220 * series(e2, 1, -2.5, 0.8125),
            0,
            2,
            2 * 2.8843198),
        new Term(
            size(orbit, 3, 3, 2.2123015e-7) * f330 * series(e2, 1, -6, 6.60937),
            0,
            3,
            3 * 0.37448087));
  }

  /** The functions of the eccentricity are the report's fits, each over its own range. */
  private static List<Term> halfDayTerms(MeanOrbit orbit) {
    double e = orbit.eccentricity();
    boolean low = e <= 0.65;
    double g201 = -0.306 - (e - 0.64) * 0.440;
    double g211 =
        low ? series(e, 3.616, -13.247, 16.29) : series(e, -72.099, 331.819, -508.738, 266.724);
    double g310 =
        low
            ? series(e, -19.302, 117.39, -228.419, 156.591)
            : series(e, -346.844, 1582.851, -2415.925, 1246.113);
    double g322 =
        low
            ? series(e, -18.9068, 109.7927, -214.6334, 146.5816)
            : series(e, -342.585, 1554.908, -2366.899, 1215.972);
    double g410 =
        low
            ? series(e, -41.122, 242.694, -471.094, 313.953)
            : series(e, -1052.797, 4758.686, -7193.992, 3651.957);
    double g422 =
        low
            ? series(e, -146.407, 841.88, -1629.014, 1083.435)
            : series(e, -3581.69, 16178.11, -24462.77, 12422.52);
    double g520 =
        low
            ? series(e, -532.114, 3017.977, -5740.032, 3708.276)
            : e <= 0.715
                ? series(e, 1464.74, -4664.75, 3763.64)
                : series(e, -5149.66, 29936.92, -54087.36, 31324.56);
    double g521 =
        e < 0.7
            ? series(e, -822.71072, 4568.6173, -8491.4146, 5337.524)
            : series(e, -51752.104, 218913.95, -309468.16, 146349.42);
    double g532 =
        e < 0.7
            ? series(e, -853.666, 4690.25, -8624.77, 5341.4)
            : series(e, -40023.88, 170470.89, -242699.48, 115605.82);
    double g533 =
        e < 0.7
            ? series(e, -919.2277, 4988.61, -9064.77, 5542.21)
            : series(e, -37995.78, 161616.52, -229838.2, 109377.94);

    double c = FastMath.cos(orbit.inclination());
    double s = FastMath.sin(orbit.inclination());
    double s2 = s * s;
    double f220 = 0.75 * (1 + c) * (1 + c);
    double f522 = 9.84375 * s * (s2 * series(c, 1, -2, -5) + 0.33333333 * series(c, -2, 4, 6));
    double f523 = s * (4.92187512 * s2 * series(c, -2, -4, 10) + 6.56250012 * series(c, 1, 2, -3));

    double size22 = size(orbit, 2, 1, 1.7891679e-6);
    double size32 = size(orbit, 3, 1, 3.7393792e-7);
    double size44 = size(orbit, 4, 2, 7.3636953e-9);
    double size52 = size(orbit, 5, 1, 1.1428639e-7);
    double size54 = size(orbit, 5, 2, 2.1765803e-9);
    return List.of(
        new Term(size22 * f220 * g201, 2, 1, 5.7686396),
        new Term(size22 * 1.5 * s2 * g211, 0, 1, 5.7686396),
        new Term(size32 * 1.875 * s * series(c, 1, -2, -3) * g310, 1, 1, 0.95240898),
        new Term(size32 * -1.875 * s * series(c, 1, 2, -3) * g322, -1, 1, 0.95240898),
        new Term(size44 * 35 * s2 * f220 * g410, 2, 2, 1.8014998),
        new Term(size44 * 39.375 * s2 * s2 * g422, 0, 2, 1.8014998),
        new Term(size52 * f522 * g520, 1, 1, 1.050833),
        new Term(size52 * f523 * g532, -1, 1, 1.050833),
        new Term(size54 * 29.53125 * s * series(c, 2, -8, -12, 8, 10) * g521, 1, 2, 4.4108898),
        new Term(size54 * 29.53125 * s * series(c, -2, -8, 12, 8, -10) * g533, -1, 2, 4.4108898));
  }

  /**
   * The rate of the mean motion that a harmonic of some degree gives, in a term in a multiple of λ.
   */
  private static double size(MeanOrbit orbit, int degree, int longitudes, double harmonic) {
    return 3
        * orbit.meanMotion()
        * orbit.meanMotion()
        * longitudes
        * harmonic
        / FastMath.pow(orbit.semiMajorAxis(), degree);
  }

  private static double series(double x, double... coefficients) {
    double value = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      value = value * x + coefficients[power];
    }
    return value;
  }
}
