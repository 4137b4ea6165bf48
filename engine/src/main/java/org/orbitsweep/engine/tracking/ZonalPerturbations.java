package org.orbitsweep.engine.tracking;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.Gravity;
import org.orbitsweep.engine.orbit.Drift;
import org.orbitsweep.engine.orbit.Elements;

/**
 * What J2, J3 and J4 each do to Brouwer's (1959) mean elements, referred to the true equator
 * (Lupovka and Lupovka, task 5). The formulas are Brouwer's own, closed in the eccentricity. They
 * divide by e and by sin i, and hold while the changes in e and i are small beside those.
 */
public final class ZonalPerturbations {
  private static final double J3 = Gravity.zonals(3)[3];
  private static final double J4 = Gravity.zonals(4)[4];

  /** The causes of change, and last the elements that they all lead to. */
  public enum Source {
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
  private final Elements mean;

  /** The Earth's radius over the semi-latus rectum. */
  private final double nearness;

  private ZonalPerturbations(Elements mean) {
    this.mean = mean;
    e = mean.eccentricity();
    eta = Math.sqrt(1 - e * e);
    c = FastMath.cos(mean.inclination());
    s = FastMath.sin(mean.inclination());
    nearness = Gravity.RADIUS / mean.semiLatusRectum();
    if (e == 0) {
      throw new Unsolvable(
          "eccentricity 0 leaves the perigee undefined, and J3's terms divide by it. Give an eccentricity above 0.");
    }
    if (Math.abs(s) < 1e-12) {
      throw new Unsolvable(
          "an inclination of 0° or 180° leaves the node undefined, and J3's terms divide by its sine. Give one between them.");
    }
  }

  /** The change in each element after some seconds, in order of source, not reduced to a turn. */
  public static Map<Source, Elements> after(Elements mean, double seconds) {
    ZonalPerturbations orbit = new ZonalPerturbations(mean);
    Map<Source, Elements> changes = new EnumMap<>(Source.class);
    Drift first = Drift.secular(mean);
    Drift j2 = new Drift(first.raan(), first.argPerigee(), first.meanAnomaly() - mean.meanMotion());
    Elements none = new Elements(0, 0, 0, 0, 0, 0);
    changes.put(Source.KEPLER, Drift.twoBody(mean).after(none, seconds));
    changes.put(Source.J2_SECULAR, j2.after(none, seconds));
    changes.put(Source.J2_SQUARED, orbit.j2Squared().after(none, seconds));
    changes.put(Source.J4_SECULAR, orbit.j4().after(none, seconds));
    ZonalPerturbations later = new ZonalPerturbations(sum(mean, changes.values()));
    changes.put(Source.J3_LONG_PERIOD, later.j3LongPeriod());
    changes.put(Source.J2_SHORT_PERIOD, later.j2ShortPeriod());
    changes.put(Source.FINAL, sum(mean, changes.values()));
    return changes;
  }

  private Drift j2Squared() {
    double k = Gravity.J2 * Gravity.J2 * FastMath.pow(nearness, 4) * mean.meanMotion();
    double c2 = c * c;
    return new Drift(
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

  private Drift j4() {
    double k = -15.0 / 128 * J4 * FastMath.pow(nearness, 4) * mean.meanMotion();
    double c2 = c * c;
    return new Drift(
        4 * k * c * inEta(5, 0, -3) * (3 - 7 * c2),
        k * (inEta(21, 0, -9) + c2 * (inEta(-270, 0, 126) + c2 * inEta(385, 0, -189))),
        3 * k * eta * e * e * (3 + c2 * (-30 + 35 * c2)));
  }

  private double inEta(double constant, double linear, double square) {
    return constant + eta * (linear + eta * square);
  }

  private Elements j3LongPeriod() {
    double k = J3 / Gravity.J2 * nearness / 2;
    SinCos perigee = FastMath.sinCos(mean.argPerigee());
    return new Elements(
        0,
        -k * eta * eta * s * perigee.sin(),
        k * e * c * perigee.sin(),
        -k * e * c / s * perigee.cos(),
        -k * (s / e - e * c * c / s) * perigee.cos(),
        k * eta * eta * eta * s / e * perigee.cos());
  }

  private Elements j2ShortPeriod() {
    double gamma = Gravity.J2 / 2 * nearness * nearness;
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
    return new Elements(
        gamma * mean.semiMajorAxis() * size / (eta * eta),
        gamma / 2 * shape,
        gamma / 2 * c * s * cosines,
        -gamma / 2 * c * (6 * centre - sines),
        swing + gamma / 4 * (6 * (5 * c * c - 1) * centre + (3 - 5 * c * c) * sines),
        -eta * swing);
  }

  private static Elements sum(Elements start, Collection<Elements> changes) {
    return changes.stream()
        .reduce(
            start,
            (a, b) ->
                new Elements(
                    a.semiMajorAxis() + b.semiMajorAxis(),
                    a.eccentricity() + b.eccentricity(),
                    a.inclination() + b.inclination(),
                    a.raan() + b.raan(),
                    a.argPerigee() + b.argPerigee(),
                    a.meanAnomaly() + b.meanAnomaly()));
  }
}
