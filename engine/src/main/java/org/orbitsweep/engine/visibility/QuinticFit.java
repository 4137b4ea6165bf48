package org.orbitsweep.engine.visibility;

import org.orbitsweep.engine.simd.margins.LaneFeatures;
import org.orbitsweep.engine.simd.margins.MarginKernel;
import org.orbitsweep.engine.simd.passes.SightBatch;

/**
 * Fits polynomials of an arc's degree to four functions of its argument, at the same six evenly
 * spaced nodes as the arc itself. The result is laid out for {@link MarginKernel#dot}.
 */
final class QuinticFit {
  static final int NODES = SightBatch.TERMS;

  private static final int COUNT = LaneFeatures.COUNT;

  /** The number of doubles in the four polynomials. */
  static final int SIZE = COUNT * SightBatch.TERMS;

  private final double[] values = new double[SIZE];

  /** The argument at a node. */
  static double argument(int node) {
    return (2 * node - 5) / 5.0;
  }

  /** The value of one of the four polynomials that start at {@code at}. */
  static double value(double[] table, int at, int function, double u) {
    double value = 0;
    for (int power = SightBatch.DEGREE; power >= 0; power--) {
      value = value * u + table[at + COUNT * power + function];
    }
    return value;
  }

  void set(int node, double x, double y, double z, double w) {
    values[COUNT * node] = x;
    values[COUNT * node + 1] = y;
    values[COUNT * node + 2] = z;
    values[COUNT * node + 3] = w;
  }

  /** The nodes lie at ±0.2, ±0.6 and ±1, so the even and the odd part are quadratics in u². */
  void fit(double[] table, int at) {
    for (int k = 0; k < COUNT; k++) {
      double start = values[k];
      double early = values[COUNT + k];
      double before = values[2 * COUNT + k];
      double after = values[3 * COUNT + k];
      double late = values[4 * COUNT + k];
      double end = values[5 * COUNT + k];
      quadratic((after + before) * 0.5, (late + early) * 0.5, (end + start) * 0.5, table, at + k);
      quadratic(
          (after - before) * 2.5,
          (late - early) * (1 / 1.2),
          (end - start) * 0.5,
          table,
          at + COUNT + k);
    }
  }

  /** Newton's divided differences through the values at u² = 0.04, 0.36 and 1. */
  private static void quadratic(double inner, double middle, double outer, double[] table, int at) {
    double slope = (middle - inner) * (1 / 0.32);
    double curvature = ((outer - middle) * (1 / 0.64) - slope) * (1 / 0.96);
    table[at] = inner - 0.04 * (slope - 0.36 * curvature);
    table[at + 2 * COUNT] = slope - 0.4 * curvature;
    table[at + 4 * COUNT] = curvature;
  }
}
