package org.orbitsweep.engine.analysis.ensemble;

import java.util.Arrays;
import org.orbitsweep.engine.propagation.Arcs;

/**
 * One satellite's arcs, joined into a path in ITRF, with a cursor on it. {@link #moveTo} sets the
 * fields, so that a state costs no allocation. Units are metres, and seconds since the window's
 * start.
 */
final class EarthFixedPath {
  double x;
  double y;
  double z;
  double vx;
  double vy;
  double vz;
  double ax;
  double ay;
  double az;

  private double[] coefficients = new double[16 * Arcs.COEFFICIENTS];

  /** Arc k runs from {@code joints[k]} to {@code joints[k + 1]}. */
  private double[] joints = new double[17];

  private double[] perHalfLength = new double[16];
  private int size;
  private int current;

  /** Takes an arc that begins where the path ends. */
  void append(Arcs arcs, int arc) {
    if (size == perHalfLength.length) {
      coefficients = Arrays.copyOf(coefficients, 2 * size * Arcs.COEFFICIENTS);
      joints = Arrays.copyOf(joints, 2 * size + 1);
      perHalfLength = Arrays.copyOf(perHalfLength, 2 * size);
    }
    arcs.copyCoefficients(arc, coefficients, size * Arcs.COEFFICIENTS);
    joints[size] = arcs.start(arc) / 1e6;
    joints[size + 1] = arcs.end(arc) / 1e6;
    perHalfLength[size++] = 1e6 / arcs.half(arc);
  }

  double start() {
    return joints[0];
  }

  double end() {
    return joints[size];
  }

  /**
   * Sets the position, velocity and acceleration to those at t. A time near the last is cheapest.
   * It is written out, because the JIT then compiles it once and not again within each of its
   * callers.
   */
  void moveTo(double t) {
    int arc = current;
    while (t > joints[arc + 1] && arc + 1 < size) {
      arc++;
    }
    while (t <= joints[arc] && arc > 0) {
      arc--;
    }
    current = arc;
    double scale = perHalfLength[arc];
    double u = (t - joints[arc]) * scale - 1;
    int at = arc * Arcs.COEFFICIENTS;
    double[] c = coefficients;
    // The powers of u, and their first and second derivatives in time.
    double u2 = u * u;
    double u3 = u2 * u;
    double u4 = u2 * u2;
    double u5 = u2 * u3;
    double v2 = 2 * scale * u;
    double v3 = 3 * scale * u2;
    double v4 = 4 * scale * u3;
    double v5 = 5 * scale * u4;
    double a2 = 2 * scale * scale;
    double a3 = 3 * scale * v2;
    double a4 = 4 * scale * v3;
    double a5 = 5 * scale * v4;
    double x1 = c[at + 3];
    double y1 = c[at + 4];
    double z1 = c[at + 5];
    double x2 = c[at + 6];
    double y2 = c[at + 7];
    double z2 = c[at + 8];
    double x3 = c[at + 9];
    double y3 = c[at + 10];
    double z3 = c[at + 11];
    double x4 = c[at + 12];
    double y4 = c[at + 13];
    double z4 = c[at + 14];
    double x5 = c[at + 15];
    double y5 = c[at + 16];
    double z5 = c[at + 17];
    x = (c[at] + x1 * u + x2 * u2) + (x3 * u3 + x4 * u4 + x5 * u5);
    y = (c[at + 1] + y1 * u + y2 * u2) + (y3 * u3 + y4 * u4 + y5 * u5);
    z = (c[at + 2] + z1 * u + z2 * u2) + (z3 * u3 + z4 * u4 + z5 * u5);
    vx = (x1 * scale + x2 * v2 + x3 * v3) + (x4 * v4 + x5 * v5);
    vy = (y1 * scale + y2 * v2 + y3 * v3) + (y4 * v4 + y5 * v5);
    vz = (z1 * scale + z2 * v2 + z3 * v3) + (z4 * v4 + z5 * v5);
    ax = (x2 * a2 + x3 * a3) + (x4 * a4 + x5 * a5);
    ay = (y2 * a2 + y3 * a3) + (y4 * a4 + y5 * a5);
    az = (z2 * a2 + z3 * a3) + (z4 * a4 + z5 * a5);
  }
}
