package org.orbitsweep.engine.simd.routing;

import org.orbitsweep.engine.simd.platform.Form;

/** One step of Bellman and Ford's search for shortest paths, with one source in each lane. */
public abstract sealed class PathKernel permits ScalarPaths, VectorPaths {
  public static PathKernel of(Form form) {
    return form == Form.VECTOR ? new VectorPaths() : new ScalarPaths();
  }

  /** How many sources are searched together. Each node has a row of that many costs. */
  public abstract int sources();

  /**
   * For each source, lowers a node's cost to the least sum of a neighbour's cost and the cost of
   * the link to that neighbour.
   *
   * @param cost the rows of all nodes, one after another, with +∞ where there is no path yet
   * @param from where the node's links begin in {@code neighbour} and {@code linkCost}
   * @return whether any cost fell
   */
  public abstract boolean relax(
      double[] cost, int node, int[] neighbour, double[] linkCost, int from, int to);
}
