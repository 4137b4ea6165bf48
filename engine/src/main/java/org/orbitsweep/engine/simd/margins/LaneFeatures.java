package org.orbitsweep.engine.simd.margins;

/**
 * Four numbers for each lane that depend on the lane's site alone, such as the site's position and
 * a constant 1.
 */
public final class LaneFeatures {
  public static final int COUNT = 4;

  final double[] rows = new double[COUNT * LanePolynomials.ROW];

  public void set(int lane, double x, double y, double z, double w) {
    rows[lane] = x;
    rows[LanePolynomials.ROW + lane] = y;
    rows[2 * LanePolynomials.ROW + lane] = z;
    rows[3 * LanePolynomials.ROW + lane] = w;
  }
}
