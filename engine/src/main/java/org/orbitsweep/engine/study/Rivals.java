package org.orbitsweep.engine.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;

/**
 * The standings of some designs, arranged to tell quickly whether any of them dominates another
 * design. They form a k-d tree: each range of the array is sorted by one goal, and is halved at its
 * middle entry.
 */
public final class Rivals implements Serializable {
  private final Standing[][] standings;

  /** At the middle of each range: the best standing in each goal within that range. */
  private final Standing[][] ideals;

  public Rivals(Collection<Standing[]> all) {
    standings = all.toArray(Standing[][]::new);
    ideals = new Standing[standings.length][];
    arrange(0, standings.length, 0);
  }

  private void arrange(int from, int to, int depth) {
    if (from == to) {
      return;
    }
    int goal = depth % standings[from].length;
    Arrays.sort(standings, from, to, (one, other) -> one[goal].compareTo(other[goal]));
    int middle = (from + to) >>> 1;
    arrange(from, middle, depth + 1);
    arrange(middle + 1, to, depth + 1);
    ideals[middle] = standings[middle].clone();
    improve(ideals[middle], from, middle);
    improve(ideals[middle], middle + 1, to);
  }

  private void improve(Standing[] ideal, int from, int to) {
    for (int goal = 0; from < to && goal < ideal.length; goal++) {
      Standing best = ideals[(from + to) >>> 1][goal];
      ideal[goal] = best.compareTo(ideal[goal]) < 0 ? best : ideal[goal];
    }
  }

  public int size() {
    return standings.length;
  }

  /** Whether one of them is as good as a design in every goal, and better in one. */
  public boolean beat(Standing[] design) {
    return beat(design, 0, standings.length);
  }

  private boolean beat(Standing[] design, int from, int to) {
    int middle = (from + to) >>> 1;
    return from < to
        && dominates(ideals[middle], design)
        && (dominates(standings[middle], design)
            || beat(design, from, middle)
            || beat(design, middle + 1, to));
  }

  private static boolean dominates(Standing[] rival, Standing[] design) {
    boolean isBetter = false;
    for (int goal = 0; goal < design.length; goal++) {
      int order = rival[goal].compareTo(design[goal]);
      if (order > 0) {
        return false;
      }
      isBetter |= order < 0;
    }
    return isBetter;
  }
}
