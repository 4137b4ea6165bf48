package org.orbitsweep.engine.simd.margins;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.simd.arcs.ArcBatch;
import org.orbitsweep.engine.simd.platform.Lanes;

/** Margins to be solved by {@link MarginKernel}: in each lane, a polynomial and an interval. */
public final class MarginBatch {
  public static final int CAPACITY = LanePolynomials.CAPACITY;

  /**
   * The kind of a margin that is positive from its rise to its fall, and nowhere if the rise is not
   * before the fall.
   */
  public static final int SINGLE = 0;

  /** The kind of a margin that is positive before its fall and after its rise. */
  public static final int DIP = 1;

  /** The kind of a margin whose shape is not certain, so that it must be solved another way. */
  public static final int IN_DOUBT = 2;

  private static final int ROW = LanePolynomials.ROW;

  // The coefficients come first, a row for each.
  static final int FROM = (LanePolynomials.SQUARED_DEGREE + 1) * ROW;
  static final int TO = FROM + ROW;
  static final int UNCERTAINTY = TO + ROW;
  static final int FIRST_VALUE = UNCERTAINTY + ROW;
  static final int LAST_VALUE = FIRST_VALUE + ROW;

  /** A bound on a sixth of the third derivative, over the whole arc. */
  static final int THIRD = LAST_VALUE + ROW;

  /** A lower bound on the magnitude of half the second derivative, over the interval. */
  static final int LEAST_CURVE = THIRD + ROW;

  static final int KIND = LEAST_CURVE + ROW;

  // A probe is a point at which the margin is evaluated. Its rows are the point's u, a flag that is
  // 1
  // while the iteration must go on, and Taylor's first three terms.
  static final int AT = 0;
  static final int PENDING = ROW;
  static final int VALUE = 2 * ROW;
  static final int SLOPE = 3 * ROW;
  static final int CURVE = 4 * ROW;

  // The centre probe starts at the interval's middle and moves to the extremum. Each root has a
  // probe.
  static final int CENTRE = KIND + ROW;
  static final int RISE = CENTRE + 5 * ROW;
  static final int FALL = RISE + 5 * ROW;

  final double[] rows = new double[FALL + 5 * ROW];
  int degree;
  int size;

  /**
   * Loads the items in [first, end) of the given arrays, which must be at most {@link #CAPACITY}.
   *
   * @param lanes the lane of each item's polynomial
   * @param uncertainty how far each polynomial may be from the function that it stands for, or null
   *     if the polynomials are exact. A margin whose number of roots depends on that error is left
   *     in doubt
   */
  public void load(
      LanePolynomials margins,
      int[] lanes,
      double[] from,
      double[] to,
      double @Nullable [] uncertainty,
      int first,
      int end) {
    degree = margins.degree;
    size = end - first;
    boolean consecutive = lanes[end - 1] - lanes[first] == size - 1;
    for (int item = first + 1; consecutive && item < end; item++) {
      consecutive = lanes[item] == lanes[item - 1] + 1;
    }
    if (consecutive) {
      for (int row = 0; row <= degree * ROW; row += ROW) {
        System.arraycopy(margins.rows, margins.offset + row + lanes[first], rows, row, size);
      }
    } else {
      for (int row = 0; row < degree * ROW; row += ArcBatch.DEGREE * ROW) {
        gatherSixRows(margins.rows, margins.offset + row, lanes, first, row);
      }
    }
    System.arraycopy(from, first, rows, FROM, size);
    System.arraycopy(to, first, rows, TO, size);
    if (uncertainty == null) {
      Arrays.fill(rows, UNCERTAINTY, UNCERTAINTY + size, 0);
    } else {
      System.arraycopy(uncertainty, first, rows, UNCERTAINTY, size);
    }
    // The lanes that merely fill the last vector are put in doubt, and so prolong no iteration.
    Arrays.fill(
        rows, UNCERTAINTY + size, UNCERTAINTY + size + Lanes.MAX_LANES, Double.POSITIVE_INFINITY);
  }

  /** The rows are unrolled, so that the JIT checks the bounds once for each lane. */
  private void gatherSixRows(double[] source, int sourceRow, int[] lanes, int first, int row) {
    double[] target = rows;
    for (int i = 0, count = size; i < count; i++) {
      int from = sourceRow + lanes[first + i];
      target[row + i] = source[from];
      target[row + i + ROW] = source[from + ROW];
      target[row + i + 2 * ROW] = source[from + 2 * ROW];
      target[row + i + 3 * ROW] = source[from + 3 * ROW];
      target[row + i + 4 * ROW] = source[from + 4 * ROW];
      target[row + i + 5 * ROW] = source[from + 5 * ROW];
    }
  }

  void doubtPending(int probe) {
    for (int i = 0; i < size; i++) {
      if (rows[probe + PENDING + i] > 0) {
        rows[KIND + i] = IN_DOUBT;
      }
    }
  }

  /** {@link #SINGLE}, {@link #DIP} or {@link #IN_DOUBT}. */
  public int kind(int item) {
    return (int) rows[KIND + item];
  }

  /** Whether the margin is positive at the interval's start. */
  public boolean startsPositive(int item) {
    return rows[FIRST_VALUE + item] > 0;
  }

  /**
   * Where the margin turns positive: the interval's start if it is positive there, and the
   * interval's end if it never is.
   */
  public double rise(int item) {
    return rows[RISE + AT + item];
  }

  /** Where the margin turns negative, or else the interval's end. */
  public double fall(int item) {
    return rows[FALL + AT + item];
  }
}
