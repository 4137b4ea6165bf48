package org.orbitsweep.engine.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.study.Pareto;
import org.orbitsweep.engine.study.Standing;

/**
 * Chooses the designs that breed, by the fronts and crowding distances of NSGA-II (Deb et al.
 * 2002).
 *
 * <p>The best designs usually lie on the edge of a requirement. So, after Ray et al. (2009), some
 * places go to designs that miss a requirement, and their shortfall counts as one more goal.
 */
final class Survival {
  private static final double SHARE_THAT_MISS = 0.2;

  private Survival() {}

  /**
   * At most {@code size} designs, the best first. Of equals, the earlier in the pool goes first.
   */
  static List<Individual> select(List<Individual> pool, int size) {
    List<Individual> meeting = pool.stream().filter(Individual::meetsRequirements).toList();
    List<Individual> missing = pool.stream().filter(one -> !one.meetsRequirements()).toList();
    ToDoubleFunction<Individual> shortfall = totalShortfall(missing);
    List<Individual> promising =
        best(
            missing,
            one ->
                Stream.concat(
                        Arrays.stream(one.standings),
                        Stream.of(Standing.of(shortfall.applyAsDouble(one))))
                    .toArray(Standing[]::new),
            (int) (SHARE_THAT_MISS * size));
    Set<Individual> chosen =
        new LinkedHashSet<>(best(meeting, one -> one.standings, size - promising.size()));
    List<Individual> nearMisses = new ArrayList<>(missing);
    nearMisses.removeAll(Set.copyOf(promising));
    nearMisses.sort(Comparator.comparingDouble(shortfall));
    chosen.addAll(
        nearMisses.subList(
            0, Math.min(nearMisses.size(), size - promising.size() - chosen.size())));
    List<Individual> survivors = new ArrayList<>(chosen);
    // Spread the designs that miss a requirement through the ranking, so that they breed as often
    // as the others.
    for (int k = 0; k < promising.size(); k++) {
      survivors.add(
          Math.min(survivors.size(), (int) ((k + 0.5) / SHARE_THAT_MISS)), promising.get(k));
    }
    return survivors;
  }

  /** Adds up shortfalls of different units, each as a share of the greatest that is finite. */
  private static ToDoubleFunction<Individual> totalShortfall(List<Individual> missing) {
    double[] scales = new double[missing.isEmpty() ? 0 : missing.get(0).shortfalls.length];
    Arrays.setAll(
        scales,
        k ->
            missing.stream()
                .mapToDouble(one -> one.shortfalls[k])
                .filter(Double::isFinite)
                .reduce(Double.MIN_NORMAL, Math::max));
    return one ->
        IntStream.range(0, scales.length)
            .mapToDouble(k -> Math.min(2, one.shortfalls[k] / scales[k]))
            .sum();
  }

  /** Peels off one front after another, each with its least crowded designs first. */
  private static List<Individual> best(
      List<Individual> pool, Function<Individual, Standing[]> standingsOf, int count) {
    Map<Individual, Standing[]> left = new LinkedHashMap<>();
    pool.forEach(one -> left.put(one, standingsOf.apply(one)));
    List<Individual> ranked = new ArrayList<>();
    while (ranked.size() < count && !left.isEmpty()) {
      // Of designs with the same standings only one joins a front, so that a tie cannot fill it.
      Set<List<Standing>> seen = new HashSet<>();
      List<Individual> front = new ArrayList<>(Pareto.front(List.copyOf(left.keySet()), left::get));
      front.removeIf(one -> !seen.add(Arrays.asList(left.get(one))));
      double[] room =
          crowdingDistances(
              front.stream()
                  .map(left::get)
                  .map(standings -> Arrays.stream(standings).mapToDouble(Standing::cost).toArray())
                  .toArray(double[][]::new));
      IntStream.range(0, front.size())
          .boxed()
          .sorted(Comparator.comparingDouble(k -> -room[k]))
          .limit(count - ranked.size())
          .forEachOrdered(k -> ranked.add(front.get(k)));
      front.forEach(left::remove);
    }
    return ranked;
  }

  /** For each design, the sum over the goals of the gap between its neighbours, over the span. */
  private static double[] crowdingDistances(double[][] costs) {
    double[] room = new double[costs.length];
    for (int index = 0; index < costs[0].length; index++) {
      int goal = index;
      int[] order =
          IntStream.range(0, costs.length)
              .filter(k -> Double.isFinite(costs[k][goal]))
              .boxed()
              .sorted(Comparator.comparingDouble(k -> costs[k][goal]))
              .mapToInt(k -> k)
              .toArray();
      int last = order.length - 1;
      double span = last < 0 ? 0 : costs[order[last]][goal] - costs[order[0]][goal];
      for (int k = 0; k <= last && span > 0; k++) {
        room[order[k]] +=
            k == 0 || k == last
                ? Double.POSITIVE_INFINITY
                : (costs[order[k + 1]][goal] - costs[order[k - 1]][goal]) / span;
      }
    }
    return room;
  }
}
