package org.orbitsweep.engine.study;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.PartialFigures;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.table.Bounds;

/**
 * What makes one design better than another, and what every design must achieve.
 *
 * @param formulas all that the sweep defines, whether or not a goal or a requirement names them
 */
public record Goals(List<Goal> goals, List<Requirement> requirements, List<SweepFormula> formulas)
    implements Serializable {
  /** A number, and whether more of it is better. */
  public record Goal(Criterion criterion, boolean maximize) implements Serializable {
    Standing standing(double leftOut, double value) {
      return Double.isNaN(value)
          ? Standing.WORST
          : new Standing(leftOut, maximize ? -value : value);
    }
  }

  /** Bounds on a number, both included. A null figure fails every requirement. */
  public record Requirement(Criterion criterion, double min, double max) implements Serializable {
    boolean isMetBy(double value) {
      return value >= min && value <= max;
    }
  }

  public boolean areMetBy(Trial trial) {
    for (Requirement need : requirements) {
      if (!need.isMetBy(need.criterion().valueForRequirements(trial))) {
        return false;
      }
    }
    return trial.isFinished();
  }

  /** A design's standing in each goal. */
  public Standing[] standings(Trial trial) {
    Standing[] standings = new Standing[goals.size()];
    for (int k = 0; k < standings.length; k++) {
      Criterion criterion = goals.get(k).criterion();
      standings[k] = goals.get(k).standing(criterion.leftOut(trial), criterion.judgedValue(trial));
    }
    return standings;
  }

  /** Whether the work so far leaves it possible that a design meets every requirement. */
  public boolean mayBeMetBy(Candidate candidate, PartialFigures figures) {
    for (Requirement need : requirements) {
      Bounds bounds = need.criterion().judgedBounds(candidate, figures);
      if (bounds.leftOut() > 0
          || !(bounds.greatest() >= need.min() && bounds.least() <= need.max())) {
        return false;
      }
    }
    return true;
  }

  /** The best standing in each goal that the work so far leaves possible for a design. */
  public Standing[] bestStandings(Candidate candidate, PartialFigures figures) {
    Standing[] standings = new Standing[goals.size()];
    for (int k = 0; k < standings.length; k++) {
      Goal goal = goals.get(k);
      Bounds bounds = goal.criterion().judgedBounds(candidate, figures);
      standings[k] =
          goal.standing(bounds.leftOut(), goal.maximize() ? bounds.greatest() : bounds.least());
    }
    return standings;
  }

  /**
   * The Pareto front of the designs that meet the requirements, sorted by the first goal, best
   * first. Without goals it is all of those designs.
   */
  public List<Trial> front(List<Trial> trials) {
    return goals.isEmpty()
        ? trials.stream().filter(this::areMetBy).toList()
        : Pareto.front(trials, trial -> areMetBy(trial) ? standings(trial) : null);
  }

  /** What the goals and the requirements name, each once. */
  public List<Criterion> criteria() {
    return Stream.concat(
            goals.stream().map(Goal::criterion), requirements.stream().map(Requirement::criterion))
        .distinct()
        .toList();
  }

  /** The figures that goals and requirements name, themselves or through formulas. */
  public Stream<Criterion.OfFigure> figures() {
    return criteria().stream().flatMap(Criterion::figures).distinct();
  }

  /** The groups of sites whose figures the goals, the requirements and the formulas name. */
  public Set<String> groups() {
    return Stream.concat(figures(), formulas.stream().flatMap(SweepFormula::figures))
        .map(Criterion.OfFigure::group)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }
}
