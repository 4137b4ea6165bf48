package org.orbitsweep.jobs.scenario;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What makes one design better than another, and what every design must achieve. */
public record Goals(List<Goal> goals, List<Requirement> requirements) implements Serializable {
  static final Goals NONE = new Goals(List.of(), List.of());

  /** A column of the summary, and whether more of it is better. */
  public record Goal(String column, boolean maximize) implements Serializable {}

  /** Bounds on a column of the summary, both included. */
  public record Requirement(String column, double min, double max) implements Serializable {}

  /**
   * Takes a design's value of each column. A value that does not exist is NaN, and meets no bound.
   */
  public boolean areMetBy(ToDoubleFunction<String> design) {
    return requirements.stream()
        .allMatch(
            need ->
                design.applyAsDouble(need.column()) >= need.min()
                    && design.applyAsDouble(need.column()) <= need.max());
  }

  /**
   * A design's standing in each goal, where less is better and a value that does not exist is
   * worst.
   */
  public double[] costs(ToDoubleFunction<String> design) {
    return goals.stream()
        .mapToDouble(goal -> (goal.maximize() ? -1 : 1) * design.applyAsDouble(goal.column()))
        .map(cost -> Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost + 0.0)
        .toArray();
  }
}
