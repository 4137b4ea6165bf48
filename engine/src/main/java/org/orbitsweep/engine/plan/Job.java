package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.List;

/**
 * Tasks that can run side by side, once the earlier jobs have made the products that they read.
 *
 * @param activity what the progress bar says of a job that makes products, and "" for one that runs
 *     analyses
 * @param solverSeconds how much of its time goes to the solvers of products that later jobs need
 * @param lastReads the ids of the products that no later job reads
 */
public record Job(List<Task> tasks, String activity, double solverSeconds, List<Integer> lastReads)
    implements Serializable {

  public double seconds() {
    return tasks.stream().mapToDouble(Task::seconds).sum();
  }

  public boolean makesProducts() {
    return !activity.isEmpty();
  }
}
