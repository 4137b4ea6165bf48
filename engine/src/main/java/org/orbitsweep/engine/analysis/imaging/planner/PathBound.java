package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Bounds a group's weight by the longest path through its {@link StartGraph}. A path may serve a
 * request more than once. So each request has a toll, which a path pays at each collect and gets
 * back once, and subgradient steps seek the tolls of the least bound. The reservoirs are ignored.
 */
final class PathBound {
  private static final int MOST_ROUNDS = 50;

  /** The step is halved after so many rounds without a better bound. */
  private static final int PATIENCE = 3;

  /** The share of the last direction that is kept, which damps the zigzag of subgradients. */
  private static final double DEFLECTION = 0.6;

  private static final int NO_CELL = -1;

  private final RequestGroup group;
  private final StartGraph graph;

  // By request.
  private final double[] toll;
  private final double[] direction;
  private final int[] visits;

  /**
   * By cell, the longest path that ends just before a collect in it, and the cell of that path's
   * last collect. Once a cell is passed, the length is that with a collect in it or earlier in its
   * chance.
   */
  private final double[] length;

  private final int[] previous;

  /** By cell, where in its chance that collect is. */
  private final int[] collected;

  // By chance, the longest path that it and all later chances can surely follow, and its last cell.
  private final double[] freeLength;
  private final int[] freePrevious;

  PathBound(RequestGroup group, StartGraph graph) {
    this.group = group;
    this.graph = graph;
    toll = new double[group.requests()];
    Arrays.setAll(toll, r -> group.chanceCount(r) > 1 ? group.weight[r] * 0.7 : 0);
    direction = new double[toll.length];
    visits = new int[toll.length];
    length = new double[graph.order.length];
    previous = new int[length.length];
    collected = new int[length.length];
    freeLength = new double[group.chances() + 1];
    freePrevious = new int[freeLength.length];
  }

  /**
   * @param planned the weight of some valid plan
   * @param enough a bound under this ends the search
   * @param progress takes the share of the work that is done since the last call
   */
  double tighten(double planned, double enough, DoubleConsumer progress) {
    double least = Double.POSITIVE_INFINITY;
    double step = 1;
    int failures = 0;
    for (int round = 0; round < MOST_ROUNDS && least >= enough && step > 0.01; round++) {
      double bound = longestPath();
      for (double each : toll) {
        bound += each;
      }
      if (bound < least) {
        least = bound;
        failures = 0;
      } else if (++failures % PATIENCE == 0) {
        step /= 2;
      }
      if (!moveTolls(step * (bound - planned))) {
        break;
      }
      progress.accept(1.0 / MOST_ROUNDS);
    }
    return least;
  }

  /** Takes a step that would lower a linear bound by so much. Returns false if there is none. */
  private boolean moveTolls(double decrease) {
    double norm = 0;
    for (int request = 0; request < toll.length; request++) {
      double move = visits[request] - 1 + DEFLECTION * direction[request];
      boolean blocked = move < 0 ? toll[request] == 0 : toll[request] == group.weight[request];
      direction[request] = blocked ? 0 : move;
      norm += direction[request] * direction[request] * group.weight[request];
    }
    if (norm < Double.MIN_NORMAL) {
      return false;
    }
    // A toll moves in proportion to its request's weight, since weights can differ by far.
    for (int request = 0; request < toll.length; request++) {
      double weight = group.weight[request];
      double moved = toll[request] + decrease / norm * direction[request] * weight;
      toll[request] = Math.max(0, Math.min(weight, moved));
    }
    return true;
  }

  /** The satellites' paths are joined end to end. Counts each request's visits on the way back. */
  private double longestPath() {
    Arrays.fill(length, Double.NEGATIVE_INFINITY);
    Arrays.fill(freeLength, 0);
    Arrays.fill(freePrevious, NO_CELL);
    for (int cell : graph.order) {
      pass(cell);
    }
    Arrays.fill(visits, 0);
    int last = group.chances();
    for (int cell = freePrevious[last]; cell != NO_CELL; cell = previous[cell]) {
      visits[group.request[graph.chanceOfCell[cell]]]++;
    }
    return freeLength[last];
  }

  private void pass(int cell) {
    int chance = graph.chanceOfCell[cell];
    boolean isFirst = cell == graph.firstCell[chance];
    if (isFirst) {
      offerFree(chance + 1, freeLength[chance], freePrevious[chance]);
      if (freeLength[chance] >= length[cell]) {
        length[cell] = freeLength[chance];
        previous[cell] = freePrevious[chance];
      }
    }
    int request = group.request[chance];
    double reached = length[cell] + group.weight[request] - toll[request];
    int source = cell;
    if (!isFirst && length[cell - 1] >= reached) {
      reached = length[cell - 1];
      source = collected[cell - 1];
    }
    length[cell] = reached;
    collected[cell] = source;
    int[] targets = graph.target;
    for (int edge = graph.firstEdge[cell]; edge < graph.endEdge[cell]; edge++) {
      int target = targets[edge];
      if (reached > length[target]) {
        length[target] = reached;
        previous[target] = source;
      }
    }
    if (cell + 1 == graph.firstCell[chance + 1]) {
      offerFree(graph.firstFree[chance], reached, source);
    }
  }

  private void offerFree(int chance, double reached, int source) {
    if (reached > freeLength[chance]) {
      freeLength[chance] = reached;
      freePrevious[chance] = source;
    }
  }
}
