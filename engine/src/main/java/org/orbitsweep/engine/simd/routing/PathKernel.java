package org.orbitsweep.engine.simd.routing;

import org.orbitsweep.engine.simd.platform.Form;

/** One step of Bellman and Ford's search for shortest paths, from several sources in the lanes. */
public abstract sealed class PathKernel permits ScalarPaths, VectorPaths {
  public static PathKernel of(Form form) {
    return form == Form.VECTOR ? new VectorPaths() : new ScalarPaths();
  }

  /** The sources that are searched together. Each node has a row of that many costs. */
  public abstract int sources();

  /**
   * Lowers each cost of a node to the least of its neighbours' plus the link's.
   *
   * @param cost the rows of all nodes, one after another, with +∞ where there is no path yet
   * @param from where the node's links begin in {@code neighbour} and {@code linkCost}
   * @return whether any cost fell
   */
  public abstract boolean relax(
      double[] cost, int node, int[] neighbour, double[] linkCost, int from, int to);
}
