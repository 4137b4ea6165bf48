package org.orbitsweep.engine.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Unit;

class GoalsTest {
  private static final Figure LATENCY =
      Figure.of("latency_s", "Latency", Unit.SECONDS, "a delay").lowerIsBetter();
  private static final Figure COST =
      Figure.of("cost", "Cost", Unit.NUMBER, "a price").lowerIsBetter();
  private static final Criterion BY_LATENCY = new Criterion.OfFigure(LATENCY, null);
  private static final Criterion BY_COST = new Criterion.OfFigure(COST, null);

  private static Trial trial(int id, double leftOut, double latency, double cost) {
    DesignFigures figures = DesignFigures.empty();
    figures.whole().put(LATENCY, latency, leftOut);
    figures.whole().put(COST, cost);
    return Trial.of(new Candidate(id, new double[0], false), figures, null);
  }

  @Test
  void lessWeightLeftOutWinsAndThenTheValue() {
    Goals goals = new Goals(List.of(new Goals.Goal(BY_LATENCY, false)), List.of(), List.of());
    List<Trial> trials =
        List.of(
            trial(0, 1, 36_000, 0),
            trial(1, 1, 60, 0),
            trial(2, 2, 0, 0),
            trial(3, 3, Double.NaN, 0));

    assertThat(goals.front(trials)).extracting(Trial::id).containsExactly(1);
    assertThat(StudyResult.of(trials, goals).warnings())
        .singleElement()
        .asString()
        .contains("latency_s leaves out", "has changed the front");
    assertThat(StudyResult.of(trials.subList(0, 2), goals).warnings())
        .singleElement()
        .asString()
        .contains("on the front too");
  }

  @Test
  void requirementIsMissedWhileAnyWeightIsLeftOut() {
    Goals goals =
        new Goals(List.of(), List.of(new Goals.Requirement(BY_LATENCY, 0, 100)), List.of());

    assertThat(goals.areMetBy(trial(0, 0, 100, 0))).isTrue();
    assertThat(goals.areMetBy(trial(0, 1e-9, 1, 0))).isFalse();
  }

  /** With values under 10, a pair ranks as the one number 10 × left out + value. */
  @Property(tries = 200, seed = "7")
  void frontIsThatOfComparingEveryTwoDesigns(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] designs =
        Stream.generate(() -> random.ints(3, 0, 4).toArray()).limit(12).toArray(int[][]::new);
    List<Trial> trials =
        IntStream.range(0, designs.length)
            .mapToObj(id -> trial(id, designs[id][0], designs[id][1], designs[id][2]))
            .toList();
    List<Integer> unbeaten =
        IntStream.range(0, designs.length)
            .filter(
                id ->
                    Stream.of(designs)
                        .noneMatch(
                            rival -> {
                              int latency =
                                  10 * (rival[0] - designs[id][0]) + rival[1] - designs[id][1];
                              int cost = rival[2] - designs[id][2];
                              return latency <= 0 && cost <= 0 && latency + cost < 0;
                            }))
            .boxed()
            .toList();

    Goals goals =
        new Goals(
            List.of(new Goals.Goal(BY_LATENCY, false), new Goals.Goal(BY_COST, false)),
            List.of(),
            List.of());

    assertThat(goals.front(trials))
        .extracting(Trial::id)
        .containsExactlyInAnyOrderElementsOf(unbeaten);
  }
}
