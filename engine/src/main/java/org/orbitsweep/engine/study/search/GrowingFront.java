package org.orbitsweep.engine.study.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.orbitsweep.engine.study.Criterion;
import org.orbitsweep.engine.study.Goals;
import org.orbitsweep.engine.study.Pareto;
import org.orbitsweep.engine.study.Standing;
import org.orbitsweep.engine.study.Trial;

/**
 * The front of a search so far, for its progress bar. New designs wait until they number a share of
 * the front, and are then ranked with it. So the cost for each design stays low as the front grows.
 */
final class GrowingFront {
  private static final int FRONT_PER_WAITING_DESIGN = 4;

  private final Goals goals;

  /** A design, with its standings worked out once. */
  private record Ranked(Trial trial, Standing[] standings) {}

  private final List<Ranked> waiting = new ArrayList<>();
  private List<Ranked> front = List.of();
  private String description = "";

  GrowingFront(Goals goals) {
    this.goals = goals;
  }

  void addAll(List<Trial> generation) {
    generation.stream()
        .filter(goals::areMetBy)
        .forEach(trial -> waiting.add(new Ranked(trial, goals.standings(trial))));
    if (waiting.size() * FRONT_PER_WAITING_DESIGN >= front.size()) {
      waiting.addAll(front);
      front = Pareto.front(waiting, Ranked::standings);
      waiting.clear();
      description = describe();
    }
  }

  int size() {
    return front.size();
  }

  /**
   * Such as "front of 12 so far: satellite_count 4 to 48, max_gap_s 310 to 9210", or "" at first.
   */
  String description() {
    return description;
  }

  private String describe() {
    if (front.isEmpty()) {
      return "no design meets the requirements so far";
    }
    return goals.goals().stream()
        .map(goal -> goal.criterion().label() + " " + span(goal.criterion()))
        .collect(Collectors.joining(", ", "front of " + front.size() + " so far: ", ""));
  }

  private String span(Criterion criterion) {
    DoubleSummaryStatistics values =
        front.stream()
            .map(Ranked::trial)
            .mapToDouble(criterion::value)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (values.getCount() == 0) {
      return "null";
    }
    return DoubleStream.of(values.getMin(), values.getMax())
        .mapToObj(
            value -> new BigDecimal(value, new MathContext(5)).stripTrailingZeros().toPlainString())
        .distinct()
        .collect(Collectors.joining(" to "));
  }
}
