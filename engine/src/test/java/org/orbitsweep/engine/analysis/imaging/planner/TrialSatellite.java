package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A satellite on a circular orbit about a spherical Earth, with its geometry in closed form. */
record TrialSatellite(double radius, double inclination, double node, double phase) {
  static final double EARTH_RADIUS = 6.371e6;
  static final double EARTH_RATE = 7.292115146706979e-5;
  static final double GM = 3.986004418e14;

  /** Short enough for a quintic to be good to some micrometres. */
  private static final long ARC_MICROS = 50_000_000;

  static TrialSatellite geostationary() {
    return new TrialSatellite(Math.cbrt(GM / (EARTH_RATE * EARTH_RATE)), 0, 0, 0);
  }

  static Vector3D turned(Vector3D vector, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Vector3D(
        cos * vector.getX() - sin * vector.getY(),
        sin * vector.getX() + cos * vector.getY(),
        vector.getZ());
  }

  Vector3D inertial(double seconds) {
    double angle = phase + seconds * Math.sqrt(GM / (radius * radius * radius));
    double up = radius * Math.sin(angle);
    return turned(
        new Vector3D(
            radius * Math.cos(angle), up * Math.cos(inclination), up * Math.sin(inclination)),
        node);
  }

  Vector3D earthFixed(double seconds) {
    return turned(inertial(seconds), -EARTH_RATE * seconds);
  }

  /** Interpolates each arc at six even nodes. */
  SatellitePath path(long windowMicros) {
    int arcs = (int) (windowMicros / ARC_MICROS) + 1;
    long[] starts = LongStream.range(0, arcs).map(arc -> arc * ARC_MICROS).toArray();
    long[] ends = Arrays.stream(starts).map(start -> start + ARC_MICROS).toArray();
    double[] nodes = {-1, -0.6, -0.2, 0.2, 0.6, 1};
    double[] coefficients = new double[18 * arcs];
    for (int arc = 0; arc < arcs; arc++) {
      double[][] values = new double[3][6];
      for (int k = 0; k < 6; k++) {
        double[] at = earthFixed((starts[arc] + (nodes[k] + 1) / 2 * ARC_MICROS) / 1e6).toArray();
        for (int axis = 0; axis < 3; axis++) {
          values[axis][k] = at[axis];
        }
      }
      for (int axis = 0; axis < 3; axis++) {
        double[] terms = new PolynomialFunctionLagrangeForm(nodes, values[axis]).getCoefficients();
        for (int power = 0; power < 6; power++) {
          coefficients[18 * arc + 3 * power + axis] = terms[power];
        }
      }
    }
    return new SatellitePath(starts, ends, coefficients);
  }
}
