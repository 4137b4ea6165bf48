package org.orbitsweep.engine.simd;

import java.util.Arrays;

/** A polynomial of the arc's argument for each lane of a {@link SightBatch}. */
public final class LanePolynomials {
  /** The degree of a product of two polynomials of an arc's degree. */
  public static final int SQUARED_DEGREE = 2 * SightBatch.DEGREE;

  /** A row for each coefficient from {@link #offset} on, the constant first. */
  final double[] rows;

  final int offset;
  final int degree;

  LanePolynomials(double[] rows, int offset, int degree) {
    this.rows = rows;
    this.offset = offset;
    this.degree = degree;
  }

  /** Room for polynomials of an arc's degree. */
  public static LanePolynomials linear() {
    return new LanePolynomials(new double[SightBatch.TERMS * SightBatch.ROW], 0, SightBatch.DEGREE);
  }

  /** Room for sums of their squares. */
  public static LanePolynomials quadratic() {
    return new LanePolynomials(
        new double[(SQUARED_DEGREE + 1) * SightBatch.ROW], 0, SQUARED_DEGREE);
  }

  /** Room for one number in each lane. */
  public static double[] newRow() {
    return new double[SightBatch.ROW];
  }

  /** Makes the polynomials of the first lanes a constant. */
  public void fill(double constant, int lanes) {
    for (int power = 0; power <= degree; power++) {
      int row = offset + power * SightBatch.ROW;
      Arrays.fill(rows, row, row + lanes, power == 0 ? constant : 0);
    }
  }

  public void set(int lane, int power, double coefficient) {
    rows[offset + power * SightBatch.ROW + lane] = coefficient;
  }

  public double value(int lane, double u) {
    double value = 0;
    for (int power = degree; power >= 0; power--) {
      value = FusedMultiplyAdd.fma(value, u, rows[offset + power * SightBatch.ROW + lane]);
    }
    return value;
  }

  /** The derivative with respect to u. */
  public double slope(int lane, double u) {
    double slope = 0;
    for (int power = degree; power >= 1; power--) {
      slope = FusedMultiplyAdd.fma(slope, u, power * rows[offset + power * SightBatch.ROW + lane]);
    }
    return slope;
  }
}
