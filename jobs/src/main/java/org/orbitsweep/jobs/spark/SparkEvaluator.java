package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.analysis.Warnings;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.BatchResults;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.plan.Job;
import org.orbitsweep.engine.plan.Plan;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.engine.plan.UnseenWork;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.jobs.commit.Manifest;
import org.orbitsweep.jobs.commit.Staging;
import org.orbitsweep.jobs.parquet.ParquetSink;
import org.orbitsweep.jobs.parquet.PartFile;
import org.orbitsweep.jobs.scenario.Designs;

/**
 * Runs the batches of one study on a Spark context, which it neither stops nor configures. Each
 * plan and each finished task is checkpointed, so a resumed study passes quickly through what is
 * done.
 */
final class SparkEvaluator implements Evaluator, AutoCloseable {
  private final JavaSparkContext spark;
  private final Designs designs;
  private final int chosenPartitions;
  private final String run = "run" + Long.toString(System.currentTimeMillis(), 36);
  private final ParquetSink driverSink;
  private final RunProgress progress;
  private final Checkpoints checkpoints;
  private final JobRunner runner;
  private final List<PartFile> files = new ArrayList<>();
  private final Warnings warnings = new Warnings();
  private int vectorBits = Integer.MAX_VALUE;
  private int batches;
  private int partitions;
  private int cores;

  SparkEvaluator(
      JavaSparkContext spark,
      Designs designs,
      Staging staging,
      Run.Options options,
      boolean mayAnalyseOnDriver,
      BooleanSupplier isCancelled) {
    this.spark = spark;
    this.designs = designs;
    chosenPartitions = options.partitions();
    driverSink = staging.sink(run + "-driver");
    progress = new RunProgress(spark);
    checkpoints = new Checkpoints(staging, options.resume());
    runner = new JobRunner(spark, designs, run, staging, progress, mayAnalyseOnDriver, isCancelled);
  }

  @Override
  public Map<Integer, DesignFigures> evaluate(Batch batch) {
    try {
      runner.requireNotCancelled();
      int number = batches++;
      Plan plan = plan(number, batch);
      BatchResults results = new BatchResults(designs, plan, driverSink);
      runJobs(number, batch, plan, results);
      runner.endBatch();
      partitions += plan.partitions();
      warnings.addAll(results.warnings());
      vectorBits = Math.min(vectorBits, results.vectorBits());
      return results.figures();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A resumed batch keeps the plan that it began with, whatever the cores are now. */
  private Plan plan(int number, Batch batch) throws IOException {
    Optional<Plan> begun = checkpoints.earlierPlan(number);
    if (begun.isPresent()) {
      return begun.get();
    }
    cores = cores > 0 && !Cluster.isElastic(spark.getConf()) ? cores : Cluster.cores(spark);
    Plan plan = Plan.of(designs, batch, chosenPartitions, cores);
    checkpoints.keepPlan(number, plan);
    return plan;
  }

  private void runJobs(int number, Batch batch, Plan plan, BatchResults results)
      throws IOException {
    BiConsumer<Task, TaskOutcome> take =
        (task, outcome) -> {
          files.addAll(outcome.files());
          results.add(task, outcome.result());
        };
    double earlierSeconds = 0;
    double laterSeconds = plan.jobs().stream().mapToDouble(Job::seconds).sum();
    for (int index = 0; index < plan.jobs().size(); index++) {
      Job job = plan.jobs().get(index);
      laterSeconds = Math.max(0, laterSeconds - job.seconds());
      List<Task> left = checkpoints.replay(number, job, take);
      if (!left.isEmpty()) {
        checkpoints.endReplay(files, run);
        double seconds = left.stream().mapToDouble(Task::seconds).sum();
        boolean hasUnseenWork =
            UnseenWork.hidesTimeLeft(
                batch, plan, index, cores > 0 ? cores : spark.defaultParallelism());
        progress.begin(batch.progress(), job, earlierSeconds, seconds, laterSeconds, hasUnseenWork);
        runner.run(number, plan.settings(), job, left, results.products(), take);
        earlierSeconds += seconds;
      }
      results.products().releaseAfter(job);
    }
  }

  RunProgress progress() {
    return progress;
  }

  /** Where the driver writes its own rows. */
  RowSink sink() {
    return driverSink;
  }

  /** Completes the driver's files, and returns those of the whole run. */
  List<PartFile> finish() {
    files.addAll(driverSink.finish());
    return files;
  }

  List<String> warnings() {
    return warnings.texts();
  }

  int vectorBits() {
    return vectorBits;
  }

  Manifest.Execution execution() {
    return new Manifest.Execution(spark.version(), partitions, checkpoints.replayedTasks());
  }

  @Override
  public void close() {
    driverSink.close();
    runner.close();
  }
}
