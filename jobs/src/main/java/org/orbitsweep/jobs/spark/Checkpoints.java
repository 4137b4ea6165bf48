package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.orbitsweep.engine.plan.Job;
import org.orbitsweep.engine.plan.Plan;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.jobs.commit.Staging;
import org.orbitsweep.jobs.parquet.PartFile;

/**
 * Keeps each batch's plan, and gives a resumed run the plans and the tasks that were finished
 * before.
 */
final class Checkpoints {
  private final Staging staging;
  private final boolean isResuming;
  private boolean isReplaying;
  private int replayedTasks;

  Checkpoints(Staging staging, boolean isResuming) {
    this.staging = staging;
    this.isResuming = isResuming;
    isReplaying = isResuming;
  }

  Optional<Plan> earlierPlan(int batch) throws IOException {
    return isResuming ? staging.readCheckpoint(planOf(batch), Plan.class) : Optional.empty();
  }

  void keepPlan(int batch, Plan plan) throws IOException {
    staging.writeCheckpoint(planOf(batch), plan);
  }

  private static String planOf(int batch) {
    return "plan-" + batch;
  }

  /**
   * Passes on the outcomes of a job's tasks that an earlier run has finished, and returns the other
   * tasks.
   */
  List<Task> replay(int batch, Job job, BiConsumer<Task, TaskOutcome> outcomes) throws IOException {
    if (!isReplaying) {
      return job.tasks();
    }
    List<Task> left = new ArrayList<>();
    for (Task task : job.tasks()) {
      Optional<TaskOutcome> done =
          staging.readCheckpoint(TaskOutcome.checkpointOf(batch, task), TaskOutcome.class);
      if (done.isPresent() && staging.holds(done.get().files())) {
        outcomes.accept(task, done.get());
        replayedTasks++;
      } else {
        left.add(task);
      }
    }
    return left;
  }

  /**
   * Ends the replay, at the first job that has tasks left, since no later job can have begun. It
   * deletes the unfinished files of earlier runs.
   *
   * @param run the name of this run
   */
  void endReplay(Supplier<List<PartFile>> finishedFiles, String run) throws IOException {
    if (isReplaying) {
      isReplaying = false;
      staging.keepOnly(finishedFiles.get(), run);
    }
  }

  int replayedTasks() {
    return replayedTasks;
  }
}
