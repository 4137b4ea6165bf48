package org.orbitsweep.engine.access;

import static org.orbitsweep.engine.simd.passes.SightBatch.EAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.passes.SightBatch.UP;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.orbitsweep.engine.interval.Polynomial;
import org.orbitsweep.engine.interval.Roots;
import org.orbitsweep.engine.simd.passes.NearCircularKernel;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.LaneIntervals;

/**
 * Solves a line of sight that the vector kernel could not settle, assuming nothing about its shape.
 * The elevation has extrema only at the roots of a polynomial, and crosses the mask at most once
 * between two extrema.
 */
final class RootIsolationSolver {
  private RootIsolationSolver() {}

  /**
   * Adds the intervals of a lane that {@link NearCircularKernel} could not settle, from the lane's
   * margin alone.
   */
  static void solveMargin(SightBatch batch, int lane, LaneIntervals intervals) {
    Polynomial margin = new Polynomial(NearCircularKernel.marginOf(batch, lane));
    DoubleStream.Builder roots = DoubleStream.builder();
    margin.signChanges(roots);
    double from = -1;
    for (double to : roots.add(1).build().toArray()) {
      if (margin.at((from + to) / 2) > 0) {
        intervals.add(lane, from, to, batch.turn(lane));
      }
      from = to;
    }
  }

  /**
   * Adds the intervals in which an {@linkplain SightBatch#isUnusual unusual} lane is above its
   * mask. The elevation is monotonic in each interval.
   */
  static void solve(SightBatch batch, int lane, LaneIntervals intervals) {
    if (!batch.inDoubt(lane)) {
      // Even the lowest point of the arc is in view. Each half peaks at its outer end.
      intervals.add(lane, -1, batch.turn(lane), -1);
      intervals.add(lane, batch.turn(lane), 1, 1);
      return;
    }
    DoubleUnaryOperator margin =
        u ->
            batch.component(UP, lane, u) / Math.sqrt(batch.rangeSquared(lane, u))
                - batch.sinMask(lane);
    double from = -1;
    double first = margin.applyAsDouble(from);
    for (double to : turnsAndEnd(batch, lane)) {
      double last = margin.applyAsDouble(to);
      if (first > 0 && last > 0) {
        intervals.add(lane, from, to, first > last ? from : to);
      } else if (first > 0) {
        intervals.add(lane, from, Roots.between(margin, from, to), from);
      } else if (last > 0) {
        intervals.add(lane, Roots.between(margin, from, to), to, to);
      }
      from = to;
      first = last;
    }
  }

  /** The arguments of the elevation's extrema, in rising order, followed by the arc's end. */
  private static double[] turnsAndEnd(SightBatch batch, int lane) {
    Polynomial east = component(batch, EAST, lane);
    Polynomial north = component(batch, NORTH, lane);
    Polynomial up = component(batch, UP, lane);
    // The elevation's tangent is up / √level, so the elevation's rate has the sign of the
    // polynomial below.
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
