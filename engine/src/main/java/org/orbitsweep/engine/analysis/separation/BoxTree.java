package org.orbitsweep.engine.analysis.separation;

import java.util.stream.IntStream;

/** A balanced tree of bounding boxes, which finds the neighbours of a box in about log n steps. */
final class BoxTree {
  /** Receives the neighbours of a box. */
  interface Visitor {
    /** Returns the square of the distance within which boxes are still wanted. */
    double visit(int box, int other);
  }

  private static final int BOX = ArcPieces.BOX;
  private static final int LEAF_SIZE = 8;

  private double[] boxes = new double[0];
  private int size;

  /** The boxes, so ordered that each node holds a contiguous range. */
  private int[] order = new int[0];

  /** Each node's bounding box. The root is 1, and the children of n are 2n and 2n + 1. */
  private double[] nodes = new double[2 * BOX];

  /**
   * Rebuilds the tree on boxes laid out as in {@link ArcPieces}. The array is kept, and not copied.
   */
  void rebuild(double[] allBoxes, int count) {
    boxes = allBoxes;
    if (count != size) {
      // If the count is unchanged, the previous order is kept, since it is nearly right a step
      // later.
      size = count;
      order = IntStream.range(0, count).toArray();
      nodes = new double[BOX * (4 * count / LEAF_SIZE + 4)];
    }
    build(1, 0, count);
  }

  private void build(int node, int from, int to) {
    int widest = 0;
    double greatestWidth = -1;
    for (int axis = 0; axis < 3; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (int k = from; k < to; k++) {
        int at = order[k] * BOX + axis;
        least = boxes[at] < least ? boxes[at] : least;
        greatest = boxes[at + 3] > greatest ? boxes[at + 3] : greatest;
      }
      nodes[node * BOX + axis] = least;
      nodes[node * BOX + 3 + axis] = greatest;
      if (greatest - least > greatestWidth) {
        greatestWidth = greatest - least;
        widest = axis;
      }
    }
    if (to - from > LEAF_SIZE) {
      int middle = (from + to) >>> 1;
      partitionAt(middle, from, to - 1, widest);
      build(2 * node, from, middle);
      build(2 * node + 1, middle, to);
    }
  }

  /** Partitions the boxes about {@code place} along an axis, by Hoare's (1961) selection. */
  private void partitionAt(int place, int first, int last, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = boxes[order[place] * BOX + axis];
      int left = low;
      int right = high;
      while (left <= right) {
        while (boxes[order[left] * BOX + axis] < pivot) {
          left++;
        }
        while (boxes[order[right] * BOX + axis] > pivot) {
          right--;
        }
        if (left <= right) {
          int swapped = order[left];
          order[left++] = order[right];
          order[right--] = swapped;
        }
      }
      low = right < place ? left : low;
      high = place < left ? right : high;
    }
  }

  /** Visits every box within a distance of a box, including that box itself. */
  void visitNear(int box, double reachSquared, Visitor visitor) {
    visit(1, 0, size, box, reachSquared, visitor);
  }

  private double visit(int node, int from, int to, int box, double reachSquared, Visitor visitor) {
    double reach = reachSquared;
    if (to - from <= LEAF_SIZE) {
      for (int k = from; k < to; k++) {
        if (gapSquared(box, boxes, order[k]) <= reach) {
          reach = visitor.visit(box, order[k]);
        }
      }
      return reach;
    }
    int middle = (from + to) >>> 1;
    double toLower = gapSquared(box, nodes, 2 * node);
    double toUpper = gapSquared(box, nodes, 2 * node + 1);
    // The nearer half goes first, since its boxes may rule out the farther half.
    boolean lowerFirst = toLower <= toUpper;
    if (lowerFirst && toLower <= reach) {
      reach = visit(2 * node, from, middle, box, reach, visitor);
    }
    if (toUpper <= reach) {
      reach = visit(2 * node + 1, middle, to, box, reach, visitor);
    }
    if (!lowerFirst && toLower <= reach) {
      reach = visit(2 * node, from, middle, box, reach, visitor);
    }
    return reach;
  }

  private double gapSquared(int box, double[] others, int other) {
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      double below = others[other * BOX + axis] - boxes[box * BOX + 3 + axis];
      double above = boxes[box * BOX + axis] - others[other * BOX + 3 + axis];
      // At most one of the two gaps is positive, and x + |x| is twice the positive part, without a
      // branch.
      double twice = below + Math.abs(below) + (above + Math.abs(above));
      square += twice * twice;
    }
    return square / 4;
  }
}
