package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.propagation.StateBatch.ROW;

import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;

/**
 * The constants of one near-Earth element set under SGP4, as Hoots and Roehrich (1980) define them,
 * on WGS 72. Lengths are in Earth radii and times in minutes since the epoch.
 */
public final class Sgp4Terms {
  static final double RADIUS = 6_378_135;

  /** √GM. */
  static final double KE = 60 * Math.sqrt(398_600.8e9 / RADIUS) / RADIUS;

  static final double K2 = 1.082616e-3 / 2;
  private static final double K4 = 0.375 * 1.65597e-6;
  private static final double A30 = 2.53881e-6;

  /** SGP4 fails once drag has taken the mean eccentricity below this. */
  static final double LEAST_ECCENTRICITY = -0.001;

  // The rows of a batch. A name with several rows is a polynomial in time, the constant first.
  static final int EPOCH = KeplerKernel.FREE;
  static final int ANOMALY = EPOCH + ROW;
  static final int PERIGEE = ANOMALY + 2 * ROW;
  static final int NODE = PERIGEE + 2 * ROW;
  static final int ROOT_OF_AXIS = NODE + 3 * ROW;

  /** The mean argument of latitude. */
  static final int LATITUDE = ROOT_OF_AXIS + 5 * ROW;

  static final int ECCENTRICITY = LATITUDE + 6 * ROW;
  static final int ECCENTRICITY_WAVE = ECCENTRICITY + 2 * ROW;

  /** The steady part of the angle that drag adds to the anomaly and takes from the perigee. */
  static final int SHIFT = ECCENTRICITY_WAVE + ROW;

  static final int SHIFT_WAVE = SHIFT + 2 * ROW;
  static final int ETA = SHIFT_WAVE + ROW;
  static final int SIN_TILT = ETA + ROW;
  static final int COS_TILT = SIN_TILT + ROW;

  // J3's long-period terms.
  static final int LONG_LATITUDE = COS_TILT + ROW;
  static final int LONG_EY = LONG_LATITUDE + ROW;
  static final int END = LONG_EY + ROW;

  private final double[] values = new double[END / ROW];
  private final OrbitDefinition.ElementSet set;
  private final double cosine;
  private final double cosine2;
  private final double beta2;

  /** Brouwer's mean motion and axis, from Kozai's. */
  private final double motion;

  private final double axis;

  /** Takes the epoch in seconds since the window's start. */
  public Sgp4Terms(OrbitDefinition.ElementSet set, double epoch) {
    this.set = set;
    cosine = FastMath.cos(set.inclination());
    cosine2 = cosine * cosine;
    beta2 = 1 - set.eccentricity() * set.eccentricity();
    double kozai = set.meanMotion() * 60;
    double a1 = FastMath.pow(KE / kozai, 2.0 / 3);
    double bulge = 1.5 * K2 * (3 * cosine2 - 1) / (beta2 * Math.sqrt(beta2));
    double delta1 = bulge / (a1 * a1);
    double a0 = a1 * (1 - delta1 * (1.0 / 3 + delta1 * (1 + 134.0 / 81 * delta1)));
    double delta0 = bulge / (a0 * a0);
    motion = kozai / (1 + delta0);
    axis = a0 / (1 - delta0);
    put(EPOCH, epoch);
    putGravity();
    putDrag();
  }

  /** Whether the period is 225 minutes or more, so that these terms do not apply. */
  public boolean isDeepSpace() {
    return 2 * Math.PI / motion >= 225;
  }

  /**
   * An ellipse with the least mean axis and the greatest mean eccentricity that the set can have
   * from its epoch to t, or nothing if the set could fail by then. Lengths are in metres, and t is
   * in seconds since the window's start.
   */
  public Optional<KeplerianElements> lowestUntil(double t) {
    double minutes = Math.abs(t - get(EPOCH, 0)) / 60;
    double shrinking = 0;
    for (int power = 4; power > 0; power--) {
      shrinking = (shrinking + Math.abs(get(ROOT_OF_AXIS, power))) * minutes;
    }
    double root = get(ROOT_OF_AXIS, 0) - shrinking;
    double swing = Math.abs(get(ECCENTRICITY, 1)) * minutes + Math.abs(get(ECCENTRICITY_WAVE, 0));
    double e = get(ECCENTRICITY, 0);
    return root > 0 && e - swing > LEAST_ECCENTRICITY && e + swing < 1
        ? Optional.of(
            new KeplerianElements(root * root * RADIUS, e + swing, set.inclination(), 0, 0, 0))
        : Optional.empty();
  }

  /** Whether the eccentricity could fail in the revolution about t. */
  public boolean isFragileAt(double t) {
    double steady = get(ECCENTRICITY, 0) + get(ECCENTRICITY, 1) * (t - get(EPOCH, 0)) / 60;
    return steady - Math.abs(get(ECCENTRICITY_WAVE, 0)) < LEAST_ECCENTRICITY;
  }

  void copyTo(double[] rows, int lane) {
    for (int row = EPOCH; row < END; row += ROW) {
      rows[row + lane] = values[row / ROW];
    }
  }

  private void putGravity() {
    double c2 = cosine2;
    double perP2 = 1 / (axis * beta2 * axis * beta2);
    double first = 3 * K2 * perP2 * motion;
    double second = first * K2 * perP2 / 16;
    double fourth = 1.25 * K4 * perP2 * perP2 * motion;
    double anomaly = first * (1.5 * c2 - 0.5) + second * (13 + c2 * (137 * c2 - 78));
    double perigee =
        first * (2.5 * c2 - 0.5)
            + second * (7 + c2 * (395 * c2 - 114))
            + fourth * (3 + c2 * (49 * c2 - 36));
    double node = -first + 8 * second * (4 - 19 * c2) + 2 * fourth * (3 - 7 * c2);
    put(ANOMALY, set.meanAnomaly(), motion + Math.sqrt(beta2) * anomaly);
    put(PERIGEE, set.argPerigee(), perigee);
    put(NODE, set.raan(), node * cosine);
    put(LATITUDE, set.meanAnomaly() + set.argPerigee(), get(ANOMALY, 1) + perigee);
    double sine = FastMath.sin(set.inclination());
    put(SIN_TILT, sine);
    put(COS_TILT, cosine);
    put(LONG_EY, A30 / (4 * K2) * sine);
    // The floor is that of Vallado et al. (2006), for an inclination of 180°.
    put(LONG_LATITUDE, A30 / (8 * K2) * sine * (3 + 5 * cosine) / Math.max(1 + cosine, 1.5e-12));
  }

  /** The air's density falls as the fourth power of the height above a level s. */
  private void putDrag() {
    double e = set.eccentricity();
    double bStar = set.bStar();
    double perigeeKm = (axis * (1 - e) - 1) * RADIUS / 1e3;
    double levelKm = Math.max(20, Math.min(78, perigeeKm - 78));
    double s = 1 + levelKm * 1e3 / RADIUS;
    double xi = 1 / (axis - s);
    double eta = axis * e * xi;
    double eta2 = eta * eta;
    double eEta = e * eta;
    double psi2 = Math.abs(1 - eta2);
    double air = bStar * FastMath.pow((120 - levelKm) * 1e3 / RADIUS * xi, 4);
    double scaled = air / (psi2 * psi2 * psi2 * Math.sqrt(psi2));
    double tilt = 3 * cosine2 - 1;
    double bulge = K2 * xi / psi2;
    double c1 =
        scaled
            * motion
            * (axis * (1 + 1.5 * eta2 + eEta * (4 + eta2))
                + 0.75 * bulge * tilt * (8 + 3 * eta2 * (8 + eta2)));
    double steady = -3 * tilt * (1 - 2 * eEta + eta2 * (1.5 - 0.5 * eEta));
    double apsidal =
        0.75 * (1 - cosine2) * (2 * eta2 - eEta * (1 + eta2)) * FastMath.cos(2 * set.argPerigee());
    double c4 =
        eta * (2 + 0.5 * eta2) + e * (0.5 + 2 * eta2) - 2 * bulge / axis * (steady + apsidal);
    double rounding = 2 * scaled * axis * beta2;
    put(ECCENTRICITY, e, -rounding * motion * c4);
    put(NODE + 2 * ROW, -10.5 * motion * K2 * cosine * c1 / (axis * axis * beta2));
    put(ROOT_OF_AXIS, Math.sqrt(axis), -Math.sqrt(axis) * c1);
    put(LATITUDE + 2 * ROW, 1.5 * motion * c1);
    if (perigeeKm < 220) {
      return;
    }
    putHigherPowers(c1, xi, s);
    double wave = -rounding * (1 + 2.75 * (eta2 + eEta) + eEta * eta2);
    put(ECCENTRICITY, e - wave * FastMath.sin(set.meanAnomaly()));
    put(ECCENTRICITY_WAVE, wave);
    if (e >= 1e-4) {
      double amplitude = -2.0 / 3 * air / eEta;
      double c3 = air * xi * A30 / K2 * motion * get(SIN_TILT, 0) / e;
      put(ETA, eta);
      put(SHIFT_WAVE, amplitude);
      put(
          SHIFT,
          -amplitude * FastMath.pow(1 + eta * FastMath.cos(set.meanAnomaly()), 3),
          c3 * FastMath.cos(set.argPerigee()));
    }
  }

  private void putHigherPowers(double c1, double xi, double s) {
    double square = c1 * c1;
    double d2 = 4 * axis * xi * square;
    double d3 = d2 * xi * c1 * (17 * axis + s) / 3;
    double d4 = d2 * axis * xi * xi * square * (221 * axis + 31 * s) / 6;
    double root = Math.sqrt(axis);
    put(ROOT_OF_AXIS + 2 * ROW, -root * d2, -root * d3, -root * d4);
    put(
        LATITUDE + 3 * ROW,
        motion * (d2 + 2 * square),
        motion / 4 * (3 * d3 + c1 * (12 * d2 + 10 * square)),
        motion / 5 * (3 * d4 + 12 * c1 * d3 + 6 * d2 * d2 + 15 * square * (2 * d2 + square)));
  }

  private void put(int row, double... inTurn) {
    System.arraycopy(inTurn, 0, values, row / ROW, inTurn.length);
  }

  private double get(int row, int power) {
    return values[row / ROW + power];
  }
}
