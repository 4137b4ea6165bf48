package org.orbitsweep.engine.orbit;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * A Walker pattern of equal orbits.
 *
 * @param phasing how far each plane is ahead of the last, in units of a turn / (planes × perPlane)
 * @param planeSpacing the angle between the nodes of neighbouring planes, in radians
 */
public record WalkerPattern(int planes, int perPlane, double phasing, double planeSpacing) {

  public KeplerianElements elementsOf(KeplerianElements first, int plane, int slot) {
    // Each angle is one quotient, so that patterns with a satellite in common give it the same
    // bits,
    // and a sweep searches it once.
    double places = (double) planes * perPlane;
    double turns = ((double) slot * planes + phasing * plane) % places / places;
    double halfTurns = Math.rint(planeSpacing * planes / Math.PI);
    boolean isEven = Math.abs(planeSpacing * planes - halfTurns * Math.PI) < 1e-14;
    double node = isEven ? Math.PI * (halfTurns * plane / planes) : plane * planeSpacing;
    return first.advanced(node, 0, 2 * Math.PI * turns);
  }

  public WalkerPattern withPhasing(double other) {
    return new WalkerPattern(planes, perPlane, other, planeSpacing);
  }

  /**
   * The least distance between any two satellites, in the unit of the orbit's size. The distance is
   * infinite for a lone satellite. The cost is one step for each plane.
   *
   * <p>On circular orbits, two satellites whose nodes differ by ΔΩ and whose arguments of latitude
   * differ by Δu come within 2a |cos(ΔΩ/2) sin(Δu/2) + cos i sin(ΔΩ/2) cos(Δu/2)|, after Speckman,
   * Lang and Boyce (1990). On eccentric orbits this gives the miss distance where the planes cross,
   * which is zero for a collision there but otherwise only an estimate.
   */
  public double closestApproach(KeplerianElements orbit) {
    double slotAngle = 2 * Math.PI / perPlane;
    double diameter = 2 * orbit.semiMajorAxis();
    double least = perPlane > 1 ? diameter * FastMath.sin(slotAngle / 2) : Double.POSITIVE_INFINITY;
    double cosInclination = FastMath.cos(orbit.inclination());
    double e = orbit.eccentricity();
    for (int plane = 1; plane < planes; plane++) {
      SinCos node = FastMath.sinCos(plane * planeSpacing / 2);
      double across = cosInclination * node.sin();
      double amplitude = diameter * Math.sqrt(node.cos() * node.cos() + across * across);
      // The planes cross this far past the first plane's apex, and as far before the other plane's.
      double offset = FastMath.atan2(across, node.cos());
      for (int apex = 0; apex < (e == 0 ? 1 : 2); apex++) {
        double anomaly = (apex + 0.5) * Math.PI - orbit.argPerigee();
        double lag = 2 * offset;
        double radial = 0;
        if (e > 0) {
          lag =
              KeplerianElements.meanAnomalyOf(anomaly + offset, e)
                  - KeplerianElements.meanAnomalyOf(anomaly - offset, e);
          radial = radius(orbit, anomaly + offset) - radius(orbit, anomaly - offset);
        }
        double slots = lag / slotAngle + phasing * plane / planes;
        double along = amplitude * FastMath.sin((slots - Math.rint(slots)) * slotAngle / 2);
        least = Math.min(least, Math.sqrt(along * along + radial * radial));
      }
    }
    return least;
  }

  private static double radius(KeplerianElements orbit, double trueAnomaly) {
    return orbit.semiLatusRectum() / (1 + orbit.eccentricity() * FastMath.cos(trueAnomaly));
  }
}
