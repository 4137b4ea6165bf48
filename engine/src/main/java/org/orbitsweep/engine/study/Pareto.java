package org.orbitsweep.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the designs that no other beats. */
public final class Pareto {
  private Pareto() {}

  /**
   * The keys of the designs for which no other is as good in every goal and better in one.
   *
   * @param costs each design's standing in every goal, where less is better. None is NaN
   */
  public static <K> Set<K> front(Map<K, double[]> costs) {
    // In this order a design can be beaten only by one before it, and then by one on the front.
    List<Map.Entry<K, double[]>> designs = new ArrayList<>(costs.entrySet());
    designs.sort(Map.Entry.comparingByValue(Arrays::compare));
    Set<K> front = new LinkedHashSet<>();
    // Keep each distinct list of costs once, since a search may find thousands of designs that
    // tie.
    List<double[]> rivals = new ArrayList<>();
    for (Map.Entry<K, double[]> design : designs) {
      double[] standing = design.getValue();
      if (rivals.stream().noneMatch(rival -> beats(rival, standing))) {
        front.add(design.getKey());
        if (rivals.isEmpty() || !Arrays.equals(rivals.get(rivals.size() - 1), standing)) {
          rivals.add(standing);
        }
      }
    }
    return front;
  }

  private static boolean beats(double[] rival, double[] design) {
    boolean better = false;
    for (int goal = 0; goal < design.length; goal++) {
      if (rival[goal] > design[goal]) {
        return false;
      }
      better |= rival[goal] < design[goal];
    }
    return better;
  }
}
