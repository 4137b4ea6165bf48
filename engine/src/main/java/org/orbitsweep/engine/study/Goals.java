package org.orbitsweep.engine.study;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orbitsweep.engine.table.Figure;

/** What makes one design better than another, and what every design must achieve. */
public record Goals(List<Goal> goals, List<Requirement> requirements) {
  public static final Goals NONE = new Goals(List.of(), List.of());

  /** A number, and whether more of it is better. */
  public record Goal(Criterion criterion, boolean maximize) {}

  /** Bounds on a number, both included. Null meets none. */
  public record Requirement(Criterion criterion, double min, double max) {}

  public boolean areMetBy(Trial trial) {
    return areMetBy(trial, Criterion::standing);
  }

  private boolean areMetBy(Trial trial, ToDoubleBiFunction<Criterion, Trial> measure) {
    for (Requirement need : requirements) {
      double value = measure.applyAsDouble(need.criterion(), trial);
      if (!(value >= need.min() && value <= need.max())) {
        return false;
      }
    }
    return trial.exists();
  }

  /** A design's standing in each goal, where less is better and null is infinite. */
  public double[] costs(Trial trial) {
    return costs(trial, Criterion::standing);
  }

  private double[] costs(Trial trial, ToDoubleBiFunction<Criterion, Trial> measure) {
    return goals.stream()
        .mapToDouble(
            goal -> (goal.maximize() ? -1 : 1) * measure.applyAsDouble(goal.criterion(), trial))
        .map(cost -> Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost + 0.0)
        .toArray();
  }

  /**
   * The designs that meet the requirements and that no other such beats, the best in the first goal
   * first.
   */
  public List<Trial> front(Collection<Trial> trials) {
    return front(trials, Criterion::standing);
  }

  private List<Trial> front(
      Collection<Trial> trials, ToDoubleBiFunction<Criterion, Trial> measure) {
    Map<Trial, double[]> costs = new LinkedHashMap<>();
    for (Trial trial : trials) {
      if (areMetBy(trial, measure)) {
        costs.put(trial, costs(trial, measure));
      }
    }
    return List.copyOf(goals.isEmpty() ? costs.keySet() : Pareto.front(costs));
  }

  /** What the front alone does not tell of how it came about. */
  public List<String> warnings(Collection<Trial> trials) {
    Stream<String> neverKnown =
        figures()
            .distinct()
            .filter(
                criterion ->
                    trials.stream()
                        .filter(Trial::exists)
                        .allMatch(trial -> Double.isNaN(criterion.faceValue(trial))))
            .map(
                criterion ->
                    criterion.label()
                        + " is null in every design, so it tells none from another. It is "
                        + criterion.figure().meaning()
                        + ". Give the scenario what it needs, or name another figure.");
    return Stream.concat(neverKnown, changesByRules(trials).stream()).toList();
  }

  /** Says so if the figures at their face value would have given another front. */
  private List<String> changesByRules(Collection<Trial> trials) {
    if (Set.copyOf(front(trials)).equals(Set.copyOf(front(trials, Criterion::faceValue)))) {
      return List.of();
    }
    String outcome = goals.isEmpty() ? "which designs meet the requirements" : "the front";
    return figures()
        .distinct()
        .filter(
            criterion ->
                trials.stream()
                    .anyMatch(
                        trial ->
                            Double.compare(criterion.standing(trial), criterion.faceValue(trial))
                                != 0))
        .map(criterion -> rule(criterion) + " That has changed " + outcome + ".")
        .toList();
  }

  private static String rule(Criterion.OfFigure criterion) {
    Figure standIn = criterion.figure().judgedBy();
    return standIn != null
        ? criterion.label()
            + " is judged by "
            + standIn.name()
            + ", because a gap at the window's end, or at a site that is never seen, is part of a revisit at least that long."
        : criterion.label()
            + " counts as the worst for a design that has no value of it at some site."
            + " A longer window gives more sites a value, and a site of weight 0 does not count.";
  }

  /** The figures that goals and requirements name. */
  public Stream<Criterion.OfFigure> figures() {
    return Stream.concat(
            goals.stream().map(Goal::criterion), requirements.stream().map(Requirement::criterion))
        .filter(Criterion.OfFigure.class::isInstance)
        .map(Criterion.OfFigure.class::cast);
  }

  /** The groups of sites whose figures they name. */
  public Set<String> groups() {
    return figures()
        .map(Criterion.OfFigure::group)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }
}
