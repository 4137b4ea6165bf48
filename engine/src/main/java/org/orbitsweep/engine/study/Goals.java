package org.orbitsweep.engine.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orbitsweep.engine.table.Figure;

/** What makes one design better than another, and what every design must achieve. */
public record Goals(List<Goal> goals, List<Requirement> requirements) {
  public static final Goals NONE = new Goals(List.of(), List.of());

  /** A number, and whether more of it is better. */
  public record Goal(Criterion criterion, boolean maximize) {
    private Standing standing(double leftOut, double value) {
      return Double.isNaN(value)
          ? Standing.WORST
          : new Standing(leftOut, maximize ? -value : value);
    }
  }

  /** Bounds on a number, both included. A null figure fails every requirement. */
  public record Requirement(Criterion criterion, double min, double max) {}

  public boolean areMetBy(Trial trial) {
    return areMetBy(trial, Criterion::valueForRequirements);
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

  /** A design's standing in each goal. */
  public Standing[] standings(Trial trial) {
    return goals.stream()
        .map(
            goal ->
                goal.standing(goal.criterion().leftOut(trial), goal.criterion().judgedValue(trial)))
        .toArray(Standing[]::new);
  }

  private Standing[] standingsAtFaceValue(Trial trial) {
    return goals.stream()
        .map(goal -> goal.standing(0, goal.criterion().faceValue(trial)))
        .toArray(Standing[]::new);
  }

  /**
   * The Pareto front of the designs that meet the requirements, sorted by the first goal, best
   * first.
   */
  public List<Trial> front(Collection<Trial> trials) {
    return front(trials, Criterion::valueForRequirements, this::standings);
  }

  private List<Trial> front(
      Collection<Trial> trials,
      ToDoubleBiFunction<Criterion, Trial> measure,
      Function<Trial, Standing[]> standingsOf) {
    Map<Trial, Standing[]> standings = new LinkedHashMap<>();
    for (Trial trial : trials) {
      if (areMetBy(trial, measure)) {
        standings.put(trial, standingsOf.apply(trial));
      }
    }
    return List.copyOf(goals.isEmpty() ? standings.keySet() : Pareto.front(standings));
  }

  /** Warnings about how the front came about. */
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
    return Stream.concat(neverKnown, effectsOfRules(trials).stream()).toList();
  }

  /**
   * Warns if the figures at their face value would have given another front, or if the front's
   * figures leave sites out.
   */
  private List<String> effectsOfRules(Collection<Trial> trials) {
    List<Criterion.OfFigure> ruled =
        figures()
            .distinct()
            .filter(
                criterion ->
                    trials.stream()
                        .anyMatch(
                            trial ->
                                criterion.leftOut(trial) > 0
                                    || Double.compare(
                                            criterion.judgedValue(trial),
                                            criterion.faceValue(trial))
                                        != 0))
            .toList();
    if (ruled.isEmpty()) {
      return List.of();
    }
    List<Trial> front = front(trials);
    boolean changed =
        !Set.copyOf(front)
            .equals(Set.copyOf(front(trials, Criterion::faceValue, this::standingsAtFaceValue)));
    String outcome = goals.isEmpty() ? "which designs meet the requirements" : "the front";
    List<String> warnings = new ArrayList<>();
    for (Criterion.OfFigure criterion : ruled) {
      if (changed) {
        warnings.add(rule(criterion) + " That has changed " + outcome + ".");
      } else if (front.stream().anyMatch(trial -> criterion.leftOut(trial) > 0)) {
        warnings.add(rule(criterion) + " It leaves some out on the front too.");
      }
    }
    return warnings;
  }

  private static String rule(Criterion.OfFigure criterion) {
    Figure standIn = criterion.figure().judgedBy();
    return standIn != null
        ? criterion.label()
            + " is judged by "
            + standIn.name()
            + ", because a gap at the window's end, or at a site that is never seen, is part of a revisit at least that long."
        : criterion.label()
            + " leaves out the sites that have no value of it. So designs are ranked first by the weight that they leave out, and a requirement on it is missed while any is."
            + " A longer window gives more sites a value, and a site of weight 0 does not count.";
  }

  /** The figures that goals and requirements name. */
  public Stream<Criterion.OfFigure> figures() {
    return Stream.concat(
            goals.stream().map(Goal::criterion), requirements.stream().map(Requirement::criterion))
        .filter(Criterion.OfFigure.class::isInstance)
        .map(Criterion.OfFigure.class::cast);
  }

  /** The groups of sites whose figures the goals and requirements name. */
  public Set<String> groups() {
    return figures()
        .map(Criterion.OfFigure::group)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }
}
