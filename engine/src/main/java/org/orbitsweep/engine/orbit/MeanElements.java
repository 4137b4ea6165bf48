package org.orbitsweep.engine.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.earth.EarthGravity;

/**
 * Turns mean elements into the osculating state whose motion averages to them.
 *
 * <p>The short-period terms of J2 are Brouwer's (1959), to first order, written in polar-nodal
 * variables, where they are finite for every eccentricity below 1 and every inclination.
 * Long-period terms are left in the mean elements: they are infinite at the critical inclination,
 * and a frozen orbit is defined with them. The speed is then scaled to give the mean orbit's
 * energy, so that all satellites of a shell share one period and keep their places.
 */
public final class MeanElements {
  /** Enough points to average any zonal term up to degree 8 exactly. */
  private static final int QUADRATURE_POINTS = 16;

  private MeanElements() {}

  /**
   * The osculating state of mean elements that are referred to the true equator, in the same frame.
   */
  public static StateVector toOsculatingState(KeplerianElements mean, int zonalDegree) {
    if (zonalDegree < 2) {
      return mean.toState();
    }
    return toOsculatingState(mean, zonalDegree, energy(mean, zonalDegree));
  }

  /** The energy of a mean orbit, in J/kg. It does not depend on the node or on the anomaly. */
  public static double energy(KeplerianElements mean, int zonalDegree) {
    return -EarthGravity.GM / (2 * mean.semiMajorAxis()) - meanPotential(mean, zonalDegree);
  }

  /** The same for a zonal degree of 2 or more, with the orbit's {@link #energy}. */
  public static StateVector toOsculatingState(
      KeplerianElements mean, int zonalDegree, double energy) {
    StateVector state = withShortPeriodTerms(mean);
    double potential =
        EarthGravity.GM / state.position().getNorm()
            + EarthGravity.zonalPotential(state.position(), zonalDegree);
    double scale = Math.sqrt(2 * (energy + potential) / state.velocity().getNormSq());
    return new StateVector(state.position(), state.velocity().scalarMultiply(scale));
  }

  static StateVector withShortPeriodTerms(KeplerianElements mean) {
    double e = mean.eccentricity();
    double p = mean.semiLatusRectum();
    double eta = Math.sqrt(1 - e * e);
    double anomaly = mean.trueAnomaly();
    double equationOfCentre = MathUtils.normalizeAngle(anomaly - mean.meanAnomaly(), 0);
    double eCos = e * FastMath.cos(anomaly);
    double eSin = e * FastMath.sin(anomaly);
    double pOverR = 1 + eCos;
    double argLatitude = mean.argPerigee() + anomaly;
    double sin2u = FastMath.sin(2 * argLatitude);
    double cos2u = FastMath.cos(2 * argLatitude);
    double c = FastMath.cos(mean.inclination());
    double s = FastMath.sin(mean.inclination());
    double s2 = s * s;
    double k = -EarthGravity.J2 / 4 * (EarthGravity.RADIUS / p) * (EarthGravity.RADIUS / p);
    double speed = Math.sqrt(EarthGravity.GM / p);

    double dRadius =
        k * p * ((2 - 3 * s2) * (eCos / (1 + eta) + 2 * eta / pOverR + 1) - s2 * cos2u);
    double apsidal = 5 - 6 * s2 + (2 + eCos) / (1 + eta) * (1 - 1.5 * s2) + (1 - 2 * s2) * cos2u;
    double dArgLatitude =
        k
            * (-3 * (4 - 5 * s2) * equationOfCentre
                + (3 - 3.5 * s2 + (4 - 6 * s2) * eCos) * sin2u
                - 2 * eSin * apsidal);
    double dRaan = k * c * (6 * equationOfCentre - (3 + 4 * eCos) * sin2u + 2 * eSin * (3 + cos2u));
    double dRadialSpeed =
        k
            * speed
            * (2 * pOverR * pOverR * s2 * sin2u
                - (2 - 3 * s2) * eSin * (eta + pOverR * pOverR / (1 + eta)));
    // The momentum changes and its polar component does not, which tilts the plane.
    double momentumChange = -k * ((3 + 4 * eCos) * cos2u + 2 * eSin * sin2u);
    double radius = p / pOverR + dRadius;
    return KeplerianElements.polar(
        radius,
        argLatitude + dArgLatitude,
        mean.raan() + dRaan,
        mean.inclination() + momentumChange * s * c,
        speed * eSin + dRadialSpeed,
        speed * p * (1 + momentumChange * s2) / radius);
  }

  /** The zonal potential averaged over one revolution in time, where dM = (r/a)² df / η. */
  private static double meanPotential(KeplerianElements mean, int zonalDegree) {
    double e = mean.eccentricity();
    double sinI = FastMath.sin(mean.inclination());
    double sum = 0;
    for (int k = 0; k < QUADRATURE_POINTS; k++) {
      double anomaly = 2 * Math.PI * k / QUADRATURE_POINTS;
      double r = mean.semiLatusRectum() / (1 + e * FastMath.cos(anomaly));
      double sine = sinI * FastMath.sin(mean.argPerigee() + anomaly);
      Vector3D point = new Vector3D(r * Math.sqrt(1 - sine * sine), 0, r * sine);
      sum += EarthGravity.zonalPotential(point, zonalDegree) * r * r;
    }
    double a = mean.semiMajorAxis();
    return sum / (QUADRATURE_POINTS * a * a * Math.sqrt(1 - e * e));
  }
}
