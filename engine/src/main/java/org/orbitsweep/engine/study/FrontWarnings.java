package org.orbitsweep.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orbitsweep.engine.table.Figure;

/** Warnings about how a front came about. Pruned designs have no figures, and do not count. */
final class FrontWarnings {
  private final Goals goals;
  private final List<Trial> trials;

  private FrontWarnings(Goals goals, List<Trial> trials) {
    this.goals = goals;
    this.trials = trials;
  }

  /** Takes the front that the trials have before any confirmation. */
  static List<String> of(Goals goals, List<Trial> trials, List<Trial> front) {
    FrontWarnings warnings = new FrontWarnings(goals, trials);
    return Stream.concat(warnings.neverKnown(), warnings.effectsOfRules(front).stream()).toList();
  }

  private Stream<Trial> finished() {
    return Pareto.streamOf(trials).filter(Trial::isFinished);
  }

  private Stream<String> neverKnown() {
    if (finished().findAny().isEmpty()) {
      return Stream.empty();
    }
    return Stream.concat(goals.criteria().stream(), goals.formulas().stream())
        .distinct()
        .filter(criterion -> finished().allMatch(trial -> Double.isNaN(criterion.faceValue(trial))))
        .map(
            criterion ->
                criterion.label()
                    + " is null in every design, so it tells none from another. "
                    + (criterion instanceof Criterion.OfFigure of
                        ? "It is "
                            + of.figure().meaning()
                            + ". Give the scenario what it needs, or name another figure."
                        : "A formula is null if a figure in it is null, or if its result is not finite. Correct the formula."));
  }

  /**
   * Warns if the figures at their face value would have given another front, or if the front's
   * figures leave sites out.
   */
  private List<String> effectsOfRules(List<Trial> front) {
    List<Criterion> ruled =
        goals.criteria().stream()
            .filter(criterion -> !(criterion instanceof Criterion.OfVariable))
            .filter(criterion -> finished().anyMatch(trial -> isRuled(criterion, trial)))
            .toList();
    if (ruled.isEmpty()) {
      return List.of();
    }
    boolean changed = !ids(front).equals(ids(frontAtFaceValue()));
    String outcome = goals.goals().isEmpty() ? "which designs meet the requirements" : "the front";
    List<String> warnings = new ArrayList<>();
    for (Criterion criterion : ruled) {
      if (changed) {
        warnings.add(rule(criterion) + " That has changed " + outcome + ".");
      } else if (front.stream().anyMatch(trial -> leavesOut(criterion, trial))) {
        warnings.add(rule(criterion) + " It leaves some out on the front too.");
      }
    }
    return warnings;
  }

  private static boolean isRuled(Criterion criterion, Trial trial) {
    return criterion.leftOut(trial) > 0
        || Double.compare(criterion.judgedValue(trial), criterion.faceValue(trial)) != 0;
  }

  private static boolean leavesOut(Criterion criterion, Trial trial) {
    return criterion instanceof SweepFormula
        ? isRuled(criterion, trial)
        : criterion.leftOut(trial) > 0;
  }

  private static Set<Integer> ids(List<Trial> trials) {
    return trials.stream().map(Trial::id).collect(Collectors.toSet());
  }

  private List<Trial> frontAtFaceValue() {
    return goals.goals().isEmpty()
        ? trials.stream().filter(this::meetsAtFaceValue).toList()
        : Pareto.front(
            trials, trial -> meetsAtFaceValue(trial) ? standingsAtFaceValue(trial) : null);
  }

  private boolean meetsAtFaceValue(Trial trial) {
    return trial.isFinished()
        && goals.requirements().stream()
            .allMatch(need -> need.isMetBy(need.criterion().faceValue(trial)));
  }

  private Standing[] standingsAtFaceValue(Trial trial) {
    return goals.goals().stream()
        .map(goal -> goal.standing(0, goal.criterion().faceValue(trial)))
        .toArray(Standing[]::new);
  }

  private static String rule(Criterion criterion) {
    if (!(criterion instanceof Criterion.OfFigure of)) {
      return criterion.label()
          + " ranks last, and misses a requirement, in a design where one of its figures leaves out sites that have no value."
          + " A longer window gives more sites a value, and a site of weight 0 does not count.";
    }
    Figure standIn = of.figure().judgedBy();
    return standIn != null
        ? criterion.label()
            + " is judged by "
            + standIn.name()
            + ", because a gap at the window's end, or at a site that is never seen, is part of a revisit at least that long."
        : criterion.label()
            + " leaves out the sites that have no value of it. So designs are ranked first by the weight that they leave out, and a requirement on it is missed while any is."
            + " A longer window gives more sites a value, and a site of weight 0 does not count.";
  }
}
