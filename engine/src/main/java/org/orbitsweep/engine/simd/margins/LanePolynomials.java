package org.orbitsweep.engine.simd.margins;

import java.util.Arrays;
import org.orbitsweep.engine.simd.arcs.ArcBatch;
import org.orbitsweep.engine.simd.platform.FusedMultiplyAdd;
import org.orbitsweep.engine.simd.platform.Lanes;

/** A polynomial of the arc's argument for each lane of a batch. */
public final class LanePolynomials {
  /** The most lanes in a batch. */
  public static final int CAPACITY = Lanes.CAPACITY;

  /** The distance between rows. */
  public static final int ROW = Lanes.ROW;

  /** The degree of a product of two polynomials of an arc's degree. */
  public static final int SQUARED_DEGREE = 2 * ArcBatch.DEGREE;

  /** A row for each coefficient from {@link #offset} on, the constant first. */
  final double[] rows;

  final int offset;
  final int degree;

  /** A view of the rows from {@code offset} on, which it does not copy. */
  public LanePolynomials(double[] rows, int offset, int degree) {
    this.rows = rows;
    this.offset = offset;
    this.degree = degree;
  }

  /** New polynomials of an arc's degree, all zero. */
  public static LanePolynomials linear() {
    return new LanePolynomials(new double[(ArcBatch.DEGREE + 1) * ROW], 0, ArcBatch.DEGREE);
  }

  /** New polynomials of {@link #SQUARED_DEGREE}, all zero, for sums of squares. */
  public static LanePolynomials quadratic() {
    return new LanePolynomials(new double[(SQUARED_DEGREE + 1) * ROW], 0, SQUARED_DEGREE);
  }

  /** A new row: one number for each lane. */
  public static double[] newRow() {
    return new double[ROW];
  }

  /** Sets the polynomials of the lanes in [0, lanes) to a constant. */
  public void fill(double constant, int lanes) {
    for (int power = 0; power <= degree; power++) {
      int row = offset + power * ROW;
      Arrays.fill(rows, row, row + lanes, power == 0 ? constant : 0);
    }
  }

  public void set(int lane, int power, double coefficient) {
    rows[offset + power * ROW + lane] = coefficient;
  }

  public double value(int lane, double u) {
    double value = 0;
    for (int power = degree; power >= 0; power--) {
      value = FusedMultiplyAdd.fma(value, u, rows[offset + power * ROW + lane]);
    }
    return value;
  }

  /** The derivative with respect to u. */
  public double slope(int lane, double u) {
    double slope = 0;
    for (int power = degree; power >= 1; power--) {
      slope = FusedMultiplyAdd.fma(slope, u, power * rows[offset + power * ROW + lane]);
    }
    return slope;
  }
}
