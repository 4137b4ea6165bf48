package org.orbitsweep.engine.propagation;

import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The position of the Sun or the Moon, by cubic Lagrange interpolation between its exact positions
 * on the hour. That adds under a metre for the Moon. Times are seconds since the window's start.
 */
final class HourlyEphemeris {
  private static final double HOUR = 3600;

  private final DoubleFunction<Vector3D> exact;
  private final Vector3D[] knots = new Vector3D[4];
  private long hour = Long.MIN_VALUE;

  HourlyEphemeris(DoubleFunction<Vector3D> exact) {
    this.exact = exact;
  }

  Vector3D at(double t) {
    long wanted = (long) Math.floor(t / HOUR);
    if (wanted != hour) {
      int kept = wanted == hour + 1 ? 3 : 0;
      System.arraycopy(knots, 1, knots, 0, kept);
      for (int k = kept; k < knots.length; k++) {
        knots[k] = exact.apply((wanted + k - 1) * HOUR);
      }
      hour = wanted;
    }
    double u = t / HOUR - hour;
    double inner = u * (u - 1) * (1 / 6.0);
    double outer = (u + 1) * (u - 2) * 0.5;
    return new Vector3D(
        inner * (2 - u),
        knots[0],
        outer * (u - 1),
        knots[1],
        -outer * u,
        knots[2],
        inner * (u + 1),
        knots[3]);
  }
}
