package org.orbitsweep.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the Pareto front: the designs that no other design dominates. */
public final class Pareto {
  private Pareto() {}

  /**
   * The keys of the designs for which no other is as good in every goal and better in one.
   *
   * @param standings each design's standing in every goal
   */
  public static <K> Set<K> front(Map<K, Standing[]> standings) {
    // In this order a design can be dominated only by an earlier design, and then also by a design
    // on the front.
    List<Map.Entry<K, Standing[]>> designs = new ArrayList<>(standings.entrySet());
    designs.sort(Map.Entry.comparingByValue(Arrays::compare));
    Set<K> front = new LinkedHashSet<>();
    // Keep each distinct list of standings once, since a search may find thousands of designs that
    // tie.
    List<Standing[]> rivals = new ArrayList<>();
    for (Map.Entry<K, Standing[]> design : designs) {
      Standing[] standing = design.getValue();
      if (!isBeaten(standing, rivals)) {
        front.add(design.getKey());
        if (rivals.isEmpty() || !Arrays.equals(rivals.get(rivals.size() - 1), standing)) {
          rivals.add(standing);
        }
      }
    }
    return front;
  }

  /** The latest rivals are the best in the later goals, so they are tried first. */
  private static boolean isBeaten(Standing[] design, List<Standing[]> rivals) {
    for (int k = rivals.size() - 1; k >= 0; k--) {
      if (beats(rivals.get(k), design)) {
        return true;
      }
    }
    return false;
  }

  private static boolean beats(Standing[] rival, Standing[] design) {
    boolean better = false;
    for (int goal = 0; goal < design.length; goal++) {
      if (rival[goal].compareTo(design[goal]) > 0) {
        return false;
      }
      better |= rival[goal].compareTo(design[goal]) < 0;
    }
    return better;
  }
}
