package org.orbitsweep.engine.analysis;

import java.util.stream.IntStream;

/** A disjoint-set forest of the numbers from 0, which finds the independent parts of a problem. */
public final class DisjointSets {
  private final int[] parent;

  /** Starts with each number in a set of its own. */
  public DisjointSets(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  public void join(int one, int other) {
    parent[root(one)] = root(other);
  }

  /** The member that stands for a number's set, until the next join. */
  public int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
