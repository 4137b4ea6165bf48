package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.BatchSettings;
import org.orbitsweep.engine.plan.Job;
import org.orbitsweep.engine.plan.ProductStore;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.jobs.commit.Staging;
import org.orbitsweep.jobs.scenario.Designs;

/** Runs one job after another: on Spark, or in this process where Spark would not pay. */
final class JobRunner implements AutoCloseable {
  /** A job with less estimated work than this, in seconds, takes less than handing it to Spark. */
  private static final double WORTH_A_JOB = 0.04;

  private final SparkOnDemand spark;
  private final Designs designs;
  private final String run;
  private final Staging staging;
  private final RunProgress progress;
  private final BooleanSupplier isCancelled;
  private @Nullable SparkRunner onSpark;

  /** The estimated seconds on this machine of the jobs that have run in this process. */
  private double secondsWithoutSpark;

  JobRunner(
      SparkOnDemand spark,
      Designs designs,
      String run,
      Staging staging,
      RunProgress progress,
      BooleanSupplier isCancelled) {
    this.spark = spark;
    this.designs = designs;
    this.run = run;
    this.staging = staging;
    this.progress = progress;
    this.isCancelled = isCancelled;
  }

  /**
   * Runs some tasks of a job, and checkpoints each.
   *
   * @param batch the number of the job's batch in the run
   */
  void run(
      int batch,
      BatchSettings settings,
      Job job,
      List<Task> tasks,
      ProductStore products,
      BiConsumer<Task, TaskOutcome> outcomes)
      throws IOException {
    double coreSeconds = tasks.stream().mapToDouble(Task::seconds).sum();
    double longest =
        tasks.stream()
            .mapToDouble(task -> task.seconds() / (task.isShuffled() ? task.work().size() : 1))
            .max()
            .orElse(0);
    double seconds = Math.max(longest, coreSeconds / spark.parallelism());
    boolean isQuickerThanStart =
        spark.isOptional() && secondsWithoutSpark + seconds <= SparkHost.SECONDS_WITHOUT_SPARK;
    // A cluster's driver may lack the vector kernels that its executors have.
    boolean writesNoRows = job.makesProducts() || settings.wanted() == Batch.Wanted.FIGURES;
    boolean isTiny =
        coreSeconds < WORTH_A_JOB && (spark.isOptional() || (writesNoRows && spark.isLocal()));
    if ((isQuickerThanStart || isTiny) && InProcessRunner.canRun(tasks, spark.parallelism())) {
      secondsWithoutSpark += seconds;
      new InProcessRunner(
              designs, staging, run, batch, settings, products, progress, this::requireNotCancelled)
          .run(tasks, spark.parallelism(), outcomes);
      return;
    }
    if (onSpark == null) {
      onSpark =
          new SparkRunner(spark.get(), designs, run, staging, progress, this::requireNotCancelled);
    }
    onSpark.run(batch, settings, tasks, products, outcomes);
  }

  /** Whether any job has run on Spark. */
  boolean hasUsedSpark() {
    return onSpark != null;
  }

  void requireNotCancelled() {
    if (isCancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was cancelled");
    }
  }

  /** Frees what the jobs of a batch have shared. */
  void endBatch() {
    if (onSpark != null) {
      onSpark.endBatch();
    }
  }

  @Override
  public void close() {
    if (onSpark != null) {
      onSpark.close();
    }
  }
}
