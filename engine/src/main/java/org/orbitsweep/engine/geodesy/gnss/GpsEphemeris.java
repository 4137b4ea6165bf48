package org.orbitsweep.engine.geodesy.gnss;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.SecularRates;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.orekit.utils.PVCoordinates;

/**
 * A GPS record of the legacy message, evaluated as IS-GPS-200 lays down, with its constants.
 *
 * @param elements at the epoch, but for the node, which is a longitude at the start of the week
 * @param drift the node's rate, and what is added to Kepler's mean motion
 */
public record GpsEphemeris(
    double epoch,
    KeplerianElements elements,
    SecularRates drift,
    double inclinationRate,
    Harmonic latitude,
    Harmonic radius,
    Harmonic inclination,
    Clock clock,
    double groupDelay)
    implements BroadcastEphemeris {

  static final double L1 = 1575.42e6;
  static final double EARTH_RATE = 7.2921151467e-5;
  private static final double L2 = 1227.60e6;
  private static final double GM = 3.986005e14;
  private static final double RELATIVITY = -4.442807633e-10;

  /** Half the span of the central difference that gives the velocity, which is good to 4 µm/s. */
  private static final double HALF_SECOND = 0.5;

  /** The amplitudes of a term in twice the argument of latitude. */
  public record Harmonic(double cosine, double sine) {
    double at(SinCos twice) {
      return cosine * twice.cos() + sine * twice.sin();
    }
  }

  /** The coefficients of a polynomial in the seconds since its epoch. */
  public record Clock(double epoch, double bias, double rate, double curvature) {}

  @Override
  public GnssSystem system() {
    return GnssSystem.GPS;
  }

  @Override
  public PVCoordinates stateAt(double time) {
    double age = time - epoch;
    return new PVCoordinates(
        position(age), position(age + HALF_SECOND).subtract(position(age - HALF_SECOND)));
  }

  @Override
  public double clockAt(double time) {
    double age = time - clock.epoch();
    double swing = elements.eccentricity() * FastMath.sin(eccentricAnomaly(time - epoch));
    return clock.bias()
        + age * (clock.rate() + age * clock.curvature())
        + RELATIVITY * Math.sqrt(elements.semiMajorAxis()) * swing;
  }

  @Override
  public double l1Frequency() {
    return L1;
  }

  @Override
  public double l2Frequency() {
    return L2;
  }

  private double eccentricAnomaly(double age) {
    double a = elements.semiMajorAxis();
    double motion = Math.sqrt(GM / a) / a + drift.meanAnomaly();
    return KeplerianAnomalyUtility.ellipticMeanToEccentric(
        elements.eccentricity(), elements.meanAnomaly() + motion * age);
  }

  private Vector3D position(double age) {
    double e = elements.eccentricity();
    double anomaly = eccentricAnomaly(age);
    double argument =
        elements.argPerigee() + KeplerianAnomalyUtility.ellipticEccentricToTrue(e, anomaly);
    SinCos twice = FastMath.sinCos(2 * argument);
    double r = elements.semiMajorAxis() * (1 - e * FastMath.cos(anomaly)) + radius.at(twice);
    SinCos u = FastMath.sinCos(argument + latitude.at(twice));
    double tilt = elements.inclination() + inclinationRate * age + inclination.at(twice);
    double node = elements.raan() + drift.raan() * age - EARTH_RATE * (epoch % GpsTime.WEEK + age);
    return new Vector3D(
        r * u.cos(), new Vector3D(node, 0), r * u.sin(), new Vector3D(node + Math.PI / 2, tilt));
  }
}
