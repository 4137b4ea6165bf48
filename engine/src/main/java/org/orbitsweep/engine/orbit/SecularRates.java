package org.orbitsweep.engine.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthGravity;

/** The secular rates of the node, the perigee and the mean anomaly, in radians a second. */
public record SecularRates(double raan, double argPerigee, double meanAnomaly) {

  public static SecularRates twoBody(KeplerianElements elements) {
    return new SecularRates(0, 0, elements.meanMotion());
  }

  /** To first order in J2, for mean elements referred to the true equator. */
  public static SecularRates firstOrderJ2(KeplerianElements elements) {
    double n = elements.meanMotion();
    double ratio = EarthGravity.RADIUS / elements.semiLatusRectum();
    double k = 1.5 * EarthGravity.J2 * ratio * ratio * n;
    double cosine = FastMath.cos(elements.inclination());
    double sine2 = 1 - cosine * cosine;
    double eta = Math.sqrt(1 - elements.eccentricity() * elements.eccentricity());
    return new SecularRates(-k * cosine, k * (2 - 2.5 * sine2), n + k * eta * (1 - 1.5 * sine2));
  }

  public KeplerianElements elementsAfter(KeplerianElements elements, double seconds) {
    return elements.advanced(raan * seconds, argPerigee * seconds, meanAnomaly * seconds);
  }

  /** The state after some time. Its velocity is the rate of its position, drift included. */
  public StateVector stateAfter(KeplerianElements elements, double seconds) {
    StateVector still = elementsAfter(elements, seconds).toState();
    Vector3D r = still.position();
    Vector3D normal = r.crossProduct(still.velocity()).normalize();
    Vector3D spin = new Vector3D(raan, Vector3D.PLUS_K, argPerigee, normal);
    return new StateVector(
        r,
        new Vector3D(
            meanAnomaly / elements.meanMotion(), still.velocity(), 1, spin.crossProduct(r)));
  }
}
