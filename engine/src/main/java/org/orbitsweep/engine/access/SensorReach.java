package org.orbitsweep.engine.access;

import java.util.List;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.arcs.ArcBounds;
import org.orbitsweep.engine.simd.passes.NearCircularMargins;
import org.orbitsweep.engine.visibility.Sensor;

/**
 * The greatest angle from the nadir at which each satellite's sensors see, and the least elevation
 * on the ground that follows from it.
 */
final class SensorReach {
  /** In radians: the most by which a geodetic vertical or nadir differs from the geocentric one. */
  private static final double TILT = 0.004;

  /**
   * By satellite: the sine of the greatest angle from the nadir. Empty if no satellite has sensors.
   */
  private final double[] sines;

  /**
   * By satellite: the squared sine of the half angle, if its only sensor is a full cone about the
   * geocentric nadir. Otherwise 0.
   */
  private final double[] cones;

  SensorReach(List<List<Sensor>> sensors) {
    sines = new double[sensors.size()];
    cones = new double[sensors.size()];
    for (int k = 0; k < sines.length; k++) {
      boolean isRepeated = k > 0 && sensors.get(k).equals(sensors.get(k - 1));
      sines[k] = isRepeated ? sines[k - 1] : sine(sensors.get(k));
      cones[k] = isRepeated ? cones[k - 1] : sinSquaredOfCone(sensors.get(k));
    }
  }

  private static double sinSquaredOfCone(List<Sensor> sensors) {
    return sensors.size() == 1
            && sensors.get(0) instanceof Sensor.Cone cone
            && cone.inner() == 0
            && !cone.geodetic()
        ? FastMath.pow(FastMath.sin(cone.outer()), 2)
        : 0;
  }

  /**
   * The squared sine of the half angle of a satellite's cone, if {@link #sinConeEdge} allows it.
   */
  double sinSquaredOfCone(int satellite) {
    return cones[satellite];
  }

  /**
   * The sine of the highest mask for which a satellite's cone alone decides the view from a
   * near-circular arc, so that the kernel can solve for the cone in place of the mask. It is −2 if
   * there is no such mask.
   */
  double sinConeEdge(Arcs arcs, int arc, double leastRadius) {
    if (cones.length == 0 || cones[arcs.satellite(arc)] == 0) {
      return -2;
    }
    double cosine = cosElevation(arcs, arc, leastRadius);
    return NearCircularMargins.admitsCone(arcs.radii(), arc, cosine) ? sinBelow(cosine) : -2;
  }

  private static double sine(List<Sensor> sensors) {
    double reach = sensors.isEmpty() ? Math.PI / 2 : 0;
    for (Sensor sensor : sensors) {
      reach = Math.max(reach, sensor.reach() + (sensor.geodetic() ? TILT : Footprints.SLACK));
    }
    return reach < Math.PI / 2 ? FastMath.sin(reach) : 1;
  }

  /**
   * The greatest cosine of the elevation at which a site can be within the sensors' reach on an
   * arc, by the law of sines. The elevation is measured from the plane orthogonal to the site's
   * radius. The result is 1 or more if the sensors set no limit.
   *
   * @param leastRadius the least distance of a site from the Earth's centre, in metres
   */
  double cosElevation(Arcs arcs, int arc, double leastRadius) {
    return sines.length == 0 || sines[arcs.satellite(arc)] == 1
        ? 1
        : sines[arcs.satellite(arc)]
            / (leastRadius * arcs.bounds()[arc * ArcBounds.SIZE + ArcBounds.INVERSE_MAX_RADIUS]);
  }

  /**
   * The sine of a geodetic elevation below which no site is within the sensors' reach on an arc, or
   * −1 if there is no limit.
   */
  double sinLeastElevation(Arcs arcs, int arc, double leastRadius) {
    double cosine = cosElevation(arcs, arc, leastRadius);
    return cosine < 1 ? sinBelow(cosine) : -1;
  }

  /** The sine of the elevation that is {@link #TILT} below the elevation with the given cosine. */
  private static double sinBelow(double cosine) {
    return Math.sqrt(1 - cosine * cosine) * (1 - TILT * TILT / 2) - cosine * TILT;
  }
}
