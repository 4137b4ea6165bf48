package org.orbitsweep.engine.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ParetoTest {
  /** Few values give ties, and a fixed sum puts most designs on the front. */
  @Property(tries = 40, seed = "3")
  void frontOfManyDesignsIsThatOfComparingEveryTwo(@ForAll long seed) {
    Random random = new Random(seed);
    int goals = 1 + random.nextInt(4);
    int values = 2 << random.nextInt(10);
    boolean trades = goals > 1 && random.nextBoolean();
    List<int[]> designs = new ArrayList<>();
    for (int k = random.nextInt(1500); k > 0; k--) {
      int[] costs = random.ints(goals, 0, values).toArray();
      costs[0] = trades ? random.nextInt(2) - Arrays.stream(costs).skip(1).sum() : costs[0];
      designs.add(costs);
    }
    List<int[]> unbeaten =
        designs.stream()
            .filter(design -> designs.stream().noneMatch(rival -> dominates(rival, design)))
            .sorted(Arrays::compare)
            .toList();

    List<int[]> front =
        Pareto.front(
            designs, costs -> Arrays.stream(costs).mapToObj(Standing::of).toArray(Standing[]::new));

    assertThat(front).isEqualTo(unbeaten);
  }

  private static boolean dominates(int[] rival, int[] design) {
    for (int goal = 0; goal < rival.length; goal++) {
      if (rival[goal] > design[goal]) {
        return false;
      }
    }
    return !Arrays.equals(rival, design);
  }
}
