package org.orbitsweep.engine.simd.routing;

final class ScalarPaths extends PathKernel {
  private static final int SOURCES = 8;

  @Override
  public int sources() {
    return SOURCES;
  }

  @Override
  public boolean relax(
      double[] cost, int node, int[] neighbour, double[] linkCost, int from, int to) {
    boolean fell = false;
    for (int link = from; link < to; link++) {
      for (int source = 0; source < SOURCES; source++) {
        double through = cost[neighbour[link] * SOURCES + source] + linkCost[link];
        if (through < cost[node * SOURCES + source]) {
          cost[node * SOURCES + source] = through;
          fell = true;
        }
      }
    }
    return fell;
  }
}
