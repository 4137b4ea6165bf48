package org.orbitsweep.engine.analysis.network;

import java.util.Arrays;
import org.orbitsweep.engine.simd.routing.PathKernel;

/**
 * The shortest paths from several sources to every node, by Bellman and Ford's method with the
 * sources in vector lanes. Sweeps alternate in direction, as in Yen (1970), and visit only the
 * nodes that have a neighbour whose cost fell.
 */
final class ShortestPaths {
  private final LinkGraph graph;
  private final PathKernel kernel;
  private final int sources;
  private final double[] cost;
  private final boolean[] stale;

  ShortestPaths(LinkGraph graph, PathKernel kernel) {
    this.graph = graph;
    this.kernel = kernel;
    sources = kernel.sources();
    cost = new double[graph.nodes() * sources];
    stale = new boolean[graph.nodes()];
  }

  /** How many sources one search can take. */
  int sources() {
    return sources;
  }

  void clear() {
    Arrays.fill(cost, PathCost.NO_PATH);
  }

  /** Links a source to a node. */
  void enter(int source, int node, double linkCost) {
    cost[node * sources + source] = linkCost;
    markNeighbours(node);
  }

  void solve() {
    boolean fell = true;
    for (int direction = 1; fell; direction = -direction) {
      fell = sweep(direction);
    }
  }

  private boolean sweep(int direction) {
    boolean fell = false;
    int[] offset = graph.offset;
    for (int node = direction > 0 ? 0 : stale.length - 1;
        node >= 0 && node < stale.length;
        node += direction) {
      if (stale[node]) {
        stale[node] = false;
        if (kernel.relax(cost, node, graph.neighbour, graph.cost, offset[node], offset[node + 1])) {
          markNeighbours(node);
          fell = true;
        }
      }
    }
    return fell;
  }

  private void markNeighbours(int node) {
    for (int link = graph.offset[node]; link < graph.offset[node + 1]; link++) {
      stale[graph.neighbour[link]] = true;
    }
  }

  double cost(int source, int node) {
    return cost[node * sources + source];
  }
}
