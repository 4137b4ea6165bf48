package org.orbitsweep.engine.access;

import static org.orbitsweep.engine.simd.SightBatch.EAST;
import static org.orbitsweep.engine.simd.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.SightBatch.UP;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.orbitsweep.engine.simd.SightBatch;

/**
 * Solves a line of sight that the kernel is in doubt about, assuming nothing of its shape. The
 * elevation turns only at the roots of a polynomial, and crosses the mask at most once between two
 * of them.
 */
final class CarefulSolver {
  private CarefulSolver() {}

  /** Receives an interval in view and the place of its peak, all as the arc's argument. */
  interface IntervalConsumer {
    void accept(double from, double to, double top);
  }

  static void solve(SightBatch batch, int lane, IntervalConsumer intervals) {
    DoubleUnaryOperator margin =
        u ->
            batch.component(UP, lane, u) / Math.sqrt(batch.rangeSquared(lane, u))
                - batch.sinMask(lane);
    double previous = -1;
    double from = -1;
    double top = -1;
    double highest = margin.applyAsDouble(-1);
    boolean inView = highest > 0;
    for (double u : turnsAndEnd(batch, lane)) {
      double value = margin.applyAsDouble(u);
      if (inView != (value > 0)) {
        double edge = Roots.between(margin, previous, u);
        if (inView) {
          intervals.accept(from, edge, top);
        }
        from = edge;
        highest = 0;
        inView = !inView;
      }
      if (value > highest) {
        highest = value;
        top = u;
      }
      previous = u;
    }
    if (inView) {
      intervals.accept(from, 1, top);
    }
  }

  private static double[] turnsAndEnd(SightBatch batch, int lane) {
    Polynomial east = component(batch, EAST, lane);
    Polynomial north = component(batch, NORTH, lane);
    Polynomial up = component(batch, UP, lane);
    // The elevation's tangent is up / √level, so its rate has the sign of this.
    Polynomial level = east.times(east).plus(1, north.times(north));
    Polynomial climb = up.derivative().times(level).plus(-0.5, up.times(level.derivative()));
    DoubleStream.Builder turns = DoubleStream.builder();
    climb.signChanges(turns);
    return turns.add(1).build().toArray();
  }

  private static Polynomial component(SightBatch batch, int axis, int lane) {
    double[] coefficients = new double[SightBatch.TERMS];
    Arrays.setAll(coefficients, power -> batch.coefficient(axis, power, lane));
    return new Polynomial(coefficients);
  }
}
