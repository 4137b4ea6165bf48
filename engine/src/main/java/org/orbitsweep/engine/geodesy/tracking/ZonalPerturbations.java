package org.orbitsweep.engine.geodesy.tracking;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.SecularRates;

/**
 * What J2, J3 and J4 each do to Brouwer's (1959) mean elements, referred to the true equator
 * (Lupovka and Lupovka, task 5). The formulas are Brouwer's own, closed in the eccentricity. They
 * divide by e and by sin i, and hold while the changes in e and i are small beside those.
 */
public final class ZonalPerturbations {
  private static final double J3 = EarthGravity.zonals(3)[3];
  private static final double J4 = EarthGravity.zonals(4)[4];

  /**
   * The sources of perturbation. The last value stands for the elements with all of them applied.
   */
  public enum Perturbation {
    KEPLER,
    J2_SECULAR,
    J2_SQUARED,
    J4_SECULAR,
    J3_LONG_PERIOD,
    J2_SHORT_PERIOD,
    FINAL
  }

  private final double e;
  private final double eta;
  private final double c;
  private final double s;
  private final KeplerianElements mean;

  /** The Earth's radius over the semi-latus rectum. */
  private final double nearness;

  private ZonalPerturbations(KeplerianElements mean) {
    this.mean = mean;
    e = mean.eccentricity();
    eta = Math.sqrt(1 - e * e);
    c = FastMath.cos(mean.inclination());
    s = FastMath.sin(mean.inclination());
    nearness = EarthGravity.RADIUS / mean.semiLatusRectum();
    if (e == 0) {
      throw new UnsolvableException(
          "eccentricity 0 leaves the perigee undefined, and J3's terms divide by it. Give an eccentricity above 0.");
    }
    if (Math.abs(s) < 1e-12) {
      throw new UnsolvableException(
          "an inclination of 0° or 180° leaves the node undefined, and J3's terms divide by its sine. Give one between them.");
    }
  }

  /**
   * The change in each element after some seconds, by source, in metres and radians. Angles are not
   * reduced to one revolution.
   */
  public static Map<Perturbation, KeplerianElements> after(KeplerianElements mean, double seconds) {
    ZonalPerturbations orbit = new ZonalPerturbations(mean);
    Map<Perturbation, KeplerianElements> changes = new EnumMap<>(Perturbation.class);
    SecularRates first = SecularRates.firstOrderJ2(mean);
    SecularRates j2 =
        new SecularRates(first.raan(), first.argPerigee(), first.meanAnomaly() - mean.meanMotion());
    KeplerianElements none = new KeplerianElements(0, 0, 0, 0, 0, 0);
    changes.put(Perturbation.KEPLER, SecularRates.twoBody(mean).elementsAfter(none, seconds));
    changes.put(Perturbation.J2_SECULAR, j2.elementsAfter(none, seconds));
    changes.put(Perturbation.J2_SQUARED, orbit.j2Squared().elementsAfter(none, seconds));
    changes.put(Perturbation.J4_SECULAR, orbit.j4().elementsAfter(none, seconds));
    ZonalPerturbations later = new ZonalPerturbations(sum(mean, changes.values()));
    changes.put(Perturbation.J3_LONG_PERIOD, later.j3LongPeriod());
    changes.put(Perturbation.J2_SHORT_PERIOD, later.j2ShortPeriod());
    changes.put(Perturbation.FINAL, sum(mean, changes.values()));
    return changes;
  }

  private SecularRates j2Squared() {
    double k = EarthGravity.J2 * EarthGravity.J2 * FastMath.pow(nearness, 4) * mean.meanMotion();
    double c2 = c * c;
    return new SecularRates(
        3.0 / 32 * k * c * (inEta(-5, 12, 9) - inEta(35, 36, 5) * c2),
        3.0
            / 128
            * k
            * (inEta(-35, 24, 25) + c2 * (inEta(90, -192, -126) + c2 * inEta(385, 360, 45))),
        3.0
            / 128
            * k
            * eta
            * (inEta(-15, 16, 25) + c2 * (inEta(30, -96, -90) + c2 * inEta(105, 144, 25))));
  }

  private SecularRates j4() {
    double k = -15.0 / 128 * J4 * FastMath.pow(nearness, 4) * mean.meanMotion();
    double c2 = c * c;
    return new SecularRates(
        4 * k * c * inEta(5, 0, -3) * (3 - 7 * c2),
        k * (inEta(21, 0, -9) + c2 * (inEta(-270, 0, 126) + c2 * inEta(385, 0, -189))),
        3 * k * eta * e * e * (3 + c2 * (-30 + 35 * c2)));
  }

  private double inEta(double constant, double linear, double square) {
    return constant + eta * (linear + eta * square);
  }

  private KeplerianElements j3LongPeriod() {
    double k = J3 / EarthGravity.J2 * nearness / 2;
    SinCos perigee = FastMath.sinCos(mean.argPerigee());
    return new KeplerianElements(
        0,
        -k * eta * eta * s * perigee.sin(),
        k * e * c * perigee.sin(),
        -k * e * c / s * perigee.cos(),
        -k * (s / e - e * c * c / s) * perigee.cos(),
        k * eta * eta * eta * s / e * perigee.cos());
  }

  private KeplerianElements j2ShortPeriod() {
    double gamma = EarthGravity.J2 / 2 * nearness * nearness;
    double anomaly = mean.trueAnomaly();
    SinCos f = FastMath.sinCos(anomaly);
    SinCos once = FastMath.sinCos(2 * mean.argPerigee() + anomaly);
    SinCos twice = FastMath.sinCos(2 * mean.argPerigee() + 2 * anomaly);
    SinCos thrice = FastMath.sinCos(2 * mean.argPerigee() + 3 * anomaly);
    double polar = 3 * c * c - 1;
    double tilted = 3 * s * s;
    double swell = 1 + e * f.cos();
    double cubed = swell * swell * swell;
    double growth = f.cos() * (3 + e * f.cos() * (3 + e * f.cos()));
    double centre = MathUtils.normalizeAngle(anomaly - mean.meanAnomaly(), 0) + e * f.sin();
    double cosines = 3 * twice.cos() + 3 * e * once.cos() + e * thrice.cos();
    double sines = 3 * twice.sin() + 3 * e * once.sin() + e * thrice.sin();
    double depth = swell * (swell + 1) / (eta * eta);

    double size = polar * (cubed - eta * eta * eta) + tilted * cubed * twice.cos();
    double shape =
        polar * (e * eta + e / (1 + eta) + growth)
            + tilted * (e + growth) * twice.cos()
            - eta * eta * s * s * (3 * once.cos() + thrice.cos());
    double apsidal =
        2 * polar * (depth + 1) * f.sin()
            + tilted * ((1 - depth) * once.sin() + (depth + 1.0 / 3) * thrice.sin());
    double swing = gamma * eta * eta * apsidal / (4 * e);
    return new KeplerianElements(
        gamma * mean.semiMajorAxis() * size / (eta * eta),
        gamma / 2 * shape,
        gamma / 2 * c * s * cosines,
        -gamma / 2 * c * (6 * centre - sines),
        swing + gamma / 4 * (6 * (5 * c * c - 1) * centre + (3 - 5 * c * c) * sines),
        -eta * swing);
  }

  private static KeplerianElements sum(
      KeplerianElements start, Collection<KeplerianElements> changes) {
    return changes.stream()
        .reduce(
            start,
            (a, b) ->
                new KeplerianElements(
                    a.semiMajorAxis() + b.semiMajorAxis(),
                    a.eccentricity() + b.eccentricity(),
                    a.inclination() + b.inclination(),
                    a.raan() + b.raan(),
                    a.argPerigee() + b.argPerigee(),
                    a.meanAnomaly() + b.meanAnomaly()));
  }
}
