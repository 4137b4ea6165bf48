package org.orbitsweep.engine.orbit;

import java.io.Serializable;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orekit.orbits.KeplerianAnomalyUtility;

/** Keplerian elements of an ellipse about the Earth, in metres and radians. */
public record KeplerianElements(
    double semiMajorAxis,
    double eccentricity,
    double inclination,
    double raan,
    double argPerigee,
    double meanAnomaly)
    implements Serializable {

  /** An eccentricity, or the sine of an inclination, under this is rounding error. */
  private static final double SINGULAR = 1e-12;

  /** The osculating elements of a bound state. An angle that is undefined is given as 0. */
  public static KeplerianElements of(StateVector state) {
    Vector3D r = state.position();
    Vector3D momentum = r.crossProduct(state.velocity());
    double h = momentum.getNorm();
    double tilt = FastMath.hypot(momentum.getX(), momentum.getY());
    double raan = tilt < SINGULAR * h ? 0 : FastMath.atan2(momentum.getX(), -momentum.getY());
    Vector3D node = new Vector3D(raan, 0);
    double argLatitude =
        FastMath.atan2(r.dotProduct(momentum.crossProduct(node)) / h, r.dotProduct(node));
    double radius = r.getNorm();
    double eCos = h * h / (EarthGravity.GM * radius) - 1;
    double eSin = h * r.dotProduct(state.velocity()) / (EarthGravity.GM * radius);
    double e = FastMath.hypot(eCos, eSin);
    double trueAnomaly = e < SINGULAR ? argLatitude : FastMath.atan2(eSin, eCos);
    return new KeplerianElements(
        1 / (2 / radius - state.velocity().getNormSq() / EarthGravity.GM),
        e,
        FastMath.atan2(tilt, momentum.getZ()),
        raan,
        argLatitude - trueAnomaly,
        meanAnomalyOf(trueAnomaly, e));
  }

  public static double meanAnomalyOf(double trueAnomaly, double e) {
    return KeplerianAnomalyUtility.ellipticTrueToMean(e, trueAnomaly);
  }

  public double trueAnomaly() {
    return KeplerianAnomalyUtility.ellipticMeanToTrue(eccentricity, meanAnomaly);
  }

  /** In radians a second. */
  public double meanMotion() {
    return Math.sqrt(EarthGravity.GM / semiMajorAxis) / semiMajorAxis;
  }

  public double perigeeRadius() {
    return semiMajorAxis * (1 - eccentricity);
  }

  public double semiLatusRectum() {
    return semiMajorAxis * (1 - eccentricity * eccentricity);
  }

  /**
   * The same ellipse, with these radians added to its node, argument of perigee and mean anomaly.
   */
  public KeplerianElements advanced(double byRaan, double byArgPerigee, double byMeanAnomaly) {
    return new KeplerianElements(
        semiMajorAxis,
        eccentricity,
        inclination,
        raan + byRaan,
        argPerigee + byArgPerigee,
        meanAnomaly + byMeanAnomaly);
  }

  public StateVector toState() {
    double anomaly = trueAnomaly();
    SinCos f = FastMath.sinCos(anomaly);
    double p = semiLatusRectum();
    double speed = Math.sqrt(EarthGravity.GM / p);
    double pOverR = 1 + eccentricity * f.cos();
    return polar(
        p / pOverR,
        argPerigee + anomaly,
        raan,
        inclination,
        speed * eccentricity * f.sin(),
        speed * pOverR);
  }

  /**
   * A state from its radius, argument of latitude and plane, and its radial and transverse speeds.
   */
  static StateVector polar(
      double radius,
      double argLatitude,
      double raan,
      double inclination,
      double radialSpeed,
      double transverseSpeed) {
    SinCos u = FastMath.sinCos(argLatitude);
    SinCos o = FastMath.sinCos(raan);
    SinCos i = FastMath.sinCos(inclination);
    Vector3D node = new Vector3D(o.cos(), o.sin(), 0);
    Vector3D apex = new Vector3D(-o.sin() * i.cos(), o.cos() * i.cos(), i.sin());
    return new StateVector(
        new Vector3D(radius * u.cos(), node, radius * u.sin(), apex),
        new Vector3D(
            radialSpeed * u.cos() - transverseSpeed * u.sin(),
            node,
            radialSpeed * u.sin() + transverseSpeed * u.cos(),
            apex));
  }
}
