package org.orbitsweep.engine.interval;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A mutable set of disjoint intervals in rising order. Instances are reused, so that the pass
 * search allocates nothing.
 */
public final class Intervals {
  private static final int CELLS = 4;

  private double[] ends = new double[8];
  private double[] former = new double[8];
  private int size;

  public int size() {
    return size;
  }

  public double from(int k) {
    return ends[2 * k];
  }

  public double to(int k) {
    return ends[2 * k + 1];
  }

  public double length() {
    double length = 0;
    for (int k = 0; k < size; k++) {
      length += to(k) - from(k);
    }
    return length;
  }

  public Intervals clear() {
    size = 0;
    return this;
  }

  /** Adds an interval to the set. An interval without length adds nothing. */
  public Intervals add(double from, double to) {
    if (!(from < to)) {
      return this;
    }
    int last = size;
    while (last > 0 && from(last - 1) > to) {
      last--;
    }
    int first = last;
    while (first > 0 && to(first - 1) >= from) {
      first--;
      from = Math.min(from, from(first));
      to = Math.max(to, to(first));
    }
    if (ends.length < 2 * size + 2) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
    }
    if (last < size) {
      System.arraycopy(ends, 2 * last, ends, 2 * first + 2, 2 * (size - last));
    }
    ends[2 * first] = from;
    ends[2 * first + 1] = to;
    size += 1 + first - last;
    return this;
  }

  public Intervals add(Intervals other) {
    for (int k = 0; k < other.size; k++) {
      add(other.from(k), other.to(k));
    }
    return this;
  }

  /**
   * Intersects the set with the region where a smooth function is positive. See {@link
   * #addPositive}.
   */
  public Intervals keep(DoubleUnaryOperator function, double resolution) {
    double[] spare = former;
    former = ends;
    ends = spare;
    int count = size;
    size = 0;
    for (int k = 0; k < count; k++) {
      addPositive(function, former[2 * k], former[2 * k + 1], resolution);
    }
    return this;
  }

  /**
   * Adds the parts of an interval on which a function is positive.
   *
   * <p>The function's second and third differences over five samples bound how far it bends between
   * them. A cell in which that leaves room for two roots is searched again, so a brief excursion
   * between two samples is found. The function must not oscillate within the interval.
   *
   * @param resolution the length below which an excursion may be missed
   */
  public Intervals addPositive(
      DoubleUnaryOperator function, double from, double to, double resolution) {
    search(
        function, from, to, function.applyAsDouble(from), function.applyAsDouble(to), resolution);
    return this;
  }

  /** The same, given the function's values at five even steps from {@code from} to {@code to}. */
  public Intervals addPositive(
      DoubleUnaryOperator function, double from, double to, double[] values, double resolution) {
    search(function, from, to, values[0], values[1], values[2], values[3], values[4], resolution);
    return this;
  }

  private void search(
      DoubleUnaryOperator function,
      double from,
      double to,
      double f0,
      double f4,
      double resolution) {
    double cell = (to - from) / CELLS;
    double f1 = function.applyAsDouble(from + cell);
    double f2 = function.applyAsDouble(from + 2 * cell);
    double f3 = function.applyAsDouble(from + 3 * cell);
    search(function, from, to, f0, f1, f2, f3, f4, resolution);
  }

  private void search(
      DoubleUnaryOperator function,
      double from,
      double to,
      double f0,
      double f1,
      double f2,
      double f3,
      double f4,
      double resolution) {
    double cell = (to - from) / CELLS;
    double u1 = from + cell;
    double u2 = from + 2 * cell;
    double u3 = from + 3 * cell;
    double bend1 = f0 - 2 * f1 + f2;
    double bend2 = f1 - 2 * f2 + f3;
    double bend3 = f2 - 2 * f3 + f4;
    double early = Math.abs(bend2 - bend1);
    double late = Math.abs(bend3 - bend2);
    settle(function, from, u1, f0, f1, Math.abs(bend1) + 2 * early, resolution);
    settle(function, u1, u2, f1, f2, Math.abs(bend2) + early, resolution);
    settle(function, u2, u3, f2, f3, Math.abs(bend2) + late, resolution);
    settle(function, u3, to, f3, f4, Math.abs(bend3) + 2 * late, resolution);
  }

  private void settle(
      DoubleUnaryOperator function,
      double from,
      double to,
      double first,
      double last,
      double bend,
      double resolution) {
    boolean crosses = (first > 0) != (last > 0);
    boolean mayHideRoots =
        crosses
            ? Math.abs(last - first) < bend
            : 2 * Math.abs(first) < bend || 2 * Math.abs(last) < bend;
    if (mayHideRoots && to - from > resolution) {
      search(function, from, to, first, last, resolution);
    } else if (crosses) {
      double root = Roots.between(function, from, first, to, last);
      add(first > 0 ? from : root, first > 0 ? root : to);
    } else if (first > 0) {
      add(from, to);
    }
  }
}
