package org.orbitsweep.engine.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the Pareto front: the designs that no other design dominates. */
public final class Pareto {
  /**
   * One design in so many is sampled, and that sample's front rules out most of the others. It is
   * prime, so that it seldom keeps step with a parameter.
   */
  private static final int SAMPLING_STEP = 13;

  private static final int FEW = 256;
  private static final int WORTH_THREADS = 20_000;

  private record Ranked<K>(K design, Standing[] standings) {}

  private Pareto() {}

  /**
   * The designs for which no other is as good in every goal and better in one, sorted by the first
   * goal, then the second, and so on. Designs that tie keep their order.
   *
   * @param standingsOf a design's standing in each of at least one goal, or null to leave it out.
   *     Several threads may call it
   */
  public static <K> List<K> front(List<K> designs, Function<K, Standing @Nullable []> standingsOf) {
    return front(designs, standingsOf, 1).stream()
        .sorted((one, other) -> Arrays.compare(one.standings(), other.standings()))
        .map(Ranked::design)
        .toList();
  }

  /** The front of the designs whose index is a multiple of the step. */
  private static <K> List<Ranked<K>> front(
      List<K> designs, Function<K, Standing @Nullable []> standingsOf, int step) {
    Rivals sample =
        rivals(
            designs.size() / step > FEW
                ? front(designs, standingsOf, step * SAMPLING_STEP)
                : List.of());
    List<K> chosen =
        step == 1
            ? designs
            : IntStream.iterate(0, index -> index < designs.size(), index -> index + step)
                .mapToObj(designs::get)
                .toList();
    List<Ranked<K>> left =
        streamOf(chosen)
            .<Ranked<K>>mapMulti(
                (design, survivors) -> {
                  Standing[] standings = standingsOf.apply(design);
                  if (standings != null && !sample.beat(standings)) {
                    survivors.accept(new Ranked<>(design, standings));
                  }
                })
            .toList();
    Rivals all = rivals(left);
    return streamOf(left).filter(design -> !all.beat(design.standings())).toList();
  }

  /** A long list is worked on all cores. */
  static <K> Stream<K> streamOf(List<K> list) {
    return list.size() > WORTH_THREADS ? list.parallelStream() : list.stream();
  }

  private static <K> Rivals rivals(List<Ranked<K>> designs) {
    return new Rivals(designs.stream().map(Ranked::standings).toList());
  }
}
