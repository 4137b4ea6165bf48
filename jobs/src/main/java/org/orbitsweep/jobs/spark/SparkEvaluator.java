package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.package$;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.analysis.Warnings;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.BatchResults;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.plan.Job;
import org.orbitsweep.engine.plan.Plan;
import org.orbitsweep.engine.plan.ProductStore;
import org.orbitsweep.engine.plan.RangeBatch;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.engine.plan.UnseenWork;
import org.orbitsweep.engine.plan.WorkResult;
import org.orbitsweep.engine.study.SummaryTables;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.jobs.commit.Manifest;
import org.orbitsweep.jobs.commit.Staging;
import org.orbitsweep.jobs.parquet.ParquetSink;
import org.orbitsweep.jobs.parquet.PartFile;
import org.orbitsweep.jobs.scenario.Designs;

/**
 * Runs the batches of one study, with a Spark that it neither stops nor configures. Each plan and
 * each finished task is checkpointed, so a resumed study passes quickly through what is done.
 */
final class SparkEvaluator implements Evaluator, AutoCloseable {
  private final SparkOnDemand spark;
  private final Designs designs;
  private final Staging staging;
  private final int chosenPartitions;
  private final String run = "run" + Long.toString(System.currentTimeMillis(), 36);
  private final ParquetSink driverSink;
  private final RunProgress progress;
  private final Checkpoints checkpoints;
  private final JobRunner runner;
  private final List<PartFile> files = new ArrayList<>();
  private final Warnings warnings = new Warnings();
  private int vectorBits = Integer.MAX_VALUE;

  /** The number of the present batch in the run. */
  private int batchNumber = -1;

  private int partitions;
  private int cores;

  SparkEvaluator(
      SparkOnDemand spark,
      Designs designs,
      Staging staging,
      Run.Options options,
      BooleanSupplier isCancelled) {
    this.spark = spark;
    this.designs = designs;
    this.staging = staging;
    chosenPartitions = options.partitions();
    driverSink = staging.sink(run + "-driver");
    progress = new RunProgress();
    checkpoints = new Checkpoints(staging, options.resume());
    runner = new JobRunner(spark, designs, run, staging, progress, isCancelled);
  }

  @Override
  public Map<Integer, DesignFigures> evaluate(Batch batch) {
    Plan plan = nextPlan(() -> Plan.of(designs, batch, chosenPartitions, cores));
    BatchResults results = new BatchResults(designs, plan, driverSink);
    runJobs(
        plan,
        batch.progress(),
        job -> UnseenWork.hidesTimeLeft(batch, plan, job, cores > 0 ? cores : spark.parallelism()),
        results.products(),
        results::add);
    note(results.warnings(), results.vectorBits());
    return results.figures();
  }

  @Override
  public <R extends Serializable> void evaluate(RangeBatch<R> batch, Consumer<R> results) {
    runJobs(
        nextPlan(() -> batch.plan(chosenPartitions, cores)),
        batch.progress(),
        job -> false,
        new ProductStore(designs),
        (task, result) -> {
          note(result.warnings(), result.vectorBits());
          results.accept(batch.resultOf(result));
        });
  }

  private void note(Warnings more, int bits) {
    warnings.addAll(more);
    vectorBits = Math.min(vectorBits, bits);
  }

  /** A resumed batch keeps the plan that it began with, whatever the cores are now. */
  private Plan nextPlan(Supplier<Plan> planner) {
    runner.requireNotCancelled();
    batchNumber++;
    try {
      Optional<Plan> begun = checkpoints.earlierPlan(batchNumber);
      if (begun.isPresent()) {
        return begun.get();
      }
      if (spark.isLocal()) {
        cores = spark.parallelism();
      } else if (cores == 0 || Cluster.isElastic(spark.get().getConf())) {
        cores = Cluster.cores(spark.get());
      }
      Plan plan = planner.get();
      checkpoints.keepPlan(batchNumber, plan);
      return plan;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Runs the jobs of the present batch.
   *
   * @param hidesTimeLeft whether the rate of the job with some index says little of the time left
   */
  private void runJobs(
      Plan plan,
      Batch.Progress ofBatch,
      IntPredicate hidesTimeLeft,
      ProductStore products,
      BiConsumer<Task, WorkResult> results) {
    // Tasks end in any order, and their files are numbered in the order of the plan.
    Map<Integer, List<PartFile>> filesByTask = new TreeMap<>();
    BiConsumer<Task, TaskOutcome> take =
        (task, outcome) -> {
          filesByTask.put(task.id(), outcome.files());
          designs.addWarnings(outcome.readingWarnings());
          results.accept(task, outcome.result());
        };
    double earlierSeconds = 0;
    double laterSeconds = plan.jobs().stream().mapToDouble(Job::seconds).sum();
    try {
      for (int index = 0; index < plan.jobs().size(); index++) {
        Job job = plan.jobs().get(index);
        laterSeconds = Math.max(0, laterSeconds - job.seconds());
        List<Task> left = checkpoints.replay(batchNumber, job, take);
        if (!left.isEmpty()) {
          checkpoints.endReplay(
              () ->
                  Stream.concat(files.stream(), filesByTask.values().stream().flatMap(List::stream))
                      .toList(),
              run);
          double seconds = left.stream().mapToDouble(Task::seconds).sum();
          boolean hasUnseenWork = ofBatch.isUneven() || hidesTimeLeft.test(index);
          progress.begin(ofBatch, job, earlierSeconds, seconds, laterSeconds, hasUnseenWork);
          runner.run(batchNumber, plan.settings(), job, left, products, take);
          earlierSeconds += seconds;
        }
        products.releaseAfter(job);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    runner.endBatch();
    filesByTask.values().forEach(files::addAll);
    partitions += plan.partitions();
  }

  RunProgress progress() {
    return progress;
  }

  /** Writes the parts of the summaries side by side, each into files of its own. */
  void write(List<SummaryTables.Part> parts) {
    files.addAll(
        IntStream.range(0, parts.size())
            .parallel()
            .mapToObj(
                index -> {
                  try (ParquetSink sink = staging.sink(run + "-part" + index)) {
                    parts.get(index).write(sink);
                    return sink.finish();
                  }
                })
            .flatMap(List::stream)
            .toList());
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
    return new Manifest.Execution(
        package$.MODULE$.SPARK_VERSION(),
        runner.hasUsedSpark(),
        partitions,
        checkpoints.replayedTasks());
  }

  @Override
  public void close() {
    driverSink.close();
    runner.close();
  }
}
