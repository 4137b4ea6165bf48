package org.orbitsweep.engine.analysis.imaging.planner;

import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleConsumer;

/** A tasking problem, divided into groups of requests that tasks can plan side by side. */
public final class RequestGroups implements Serializable {
  /** What one task has planned. */
  public record Share() implements Serializable {}

  public RequestGroups(TaskingProblem problem) {}

  /** The most tasks that so many chances can keep busy. */
  public static int mostTasks(double chances) {
    return 1;
  }

  /** About how long one core takes to plan so many chances. */
  public static double seconds(double chances) {
    return chances * 1e-5;
  }

  /** About how much heap the planning of so many chances takes, beyond the problem itself. */
  public static double heapBytes(double chances) {
    return chances * 50;
  }

  /**
   * Plans one task's groups.
   *
   * @param progress takes the share of this task's work that is done since the last call
   */
  public Share solve(TaskingProblem problem, int task, int tasks, DoubleConsumer progress) {
    return new Share();
  }

  /** Joins what all tasks have planned, in the order of the tasks. */
  public CollectPlan join(TaskingProblem problem, List<Share> shares) {
    return FirstComePlanner.plan(problem);
  }
}
