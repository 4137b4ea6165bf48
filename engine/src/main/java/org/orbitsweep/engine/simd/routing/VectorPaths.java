package org.orbitsweep.engine.simd.routing;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;

final class VectorPaths extends PathKernel {
  private static final int SOURCES = 4 * WIDTH;

  @Override
  public int sources() {
    return SOURCES;
  }

  @Override
  public boolean relax(
      double[] cost, int node, int[] neighbour, double[] linkCost, int from, int to) {
    int row = node * SOURCES;
    DoubleVector old0 = fromArray(S, cost, row);
    DoubleVector old1 = fromArray(S, cost, row + WIDTH);
    DoubleVector old2 = fromArray(S, cost, row + 2 * WIDTH);
    DoubleVector old3 = fromArray(S, cost, row + 3 * WIDTH);
    DoubleVector least0 = old0;
    DoubleVector least1 = old1;
    DoubleVector least2 = old2;
    DoubleVector least3 = old3;
    for (int link = from; link < to; link++) {
      int other = neighbour[link] * SOURCES;
      DoubleVector step = broadcast(S, linkCost[link]);
      DoubleVector through0 = fromArray(S, cost, other).add(step);
      DoubleVector through1 = fromArray(S, cost, other + WIDTH).add(step);
      DoubleVector through2 = fromArray(S, cost, other + 2 * WIDTH).add(step);
      DoubleVector through3 = fromArray(S, cost, other + 3 * WIDTH).add(step);
      // Blending is quicker than min, which has to mind NaN and the sign of zero.
      least0 = least0.blend(through0, through0.compare(LT, least0));
      least1 = least1.blend(through1, through1.compare(LT, least1));
      least2 = least2.blend(through2, through2.compare(LT, least2));
      least3 = least3.blend(through3, through3.compare(LT, least3));
    }
    least0.intoArray(cost, row);
    least1.intoArray(cost, row + WIDTH);
    least2.intoArray(cost, row + 2 * WIDTH);
    least3.intoArray(cost, row + 3 * WIDTH);
    return least0
        .compare(LT, old0)
        .or(least1.compare(LT, old1))
        .or(least2.compare(LT, old2))
        .or(least3.compare(LT, old3))
        .anyTrue();
  }
}
