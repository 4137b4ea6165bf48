package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.BatchSettings;
import org.orbitsweep.engine.plan.Job;
import org.orbitsweep.engine.plan.ProductStore;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.engine.plan.WorkResult;
import org.orbitsweep.engine.plan.Worker;
import org.orbitsweep.jobs.commit.Staging;
import org.orbitsweep.jobs.parquet.ParquetSink;
import org.orbitsweep.jobs.scenario.Designs;

/**
 * Runs the tasks of one job after another: on Spark, or on the driver if they are too small for
 * that.
 */
final class JobRunner implements AutoCloseable {
  /**
   * A task's result that is larger than this goes through the staging folder, and not through
   * Spark.
   */
  private static final long MOST_RESULT_BYTES = 16 << 20;

  /**
   * Spark fetches a result of a megabyte through a socket even within one JVM, where a file is
   * quicker.
   */
  private static final long MOST_LOCAL_RESULT_BYTES = 900_000;

  /**
   * A job with less estimated work than this, in seconds, is done sooner on the driver than by
   * Spark.
   */
  private static final double WORTH_SPARK = 0.04;

  private static final long CANCEL_CHECK_MILLIS = 50;

  private final JavaSparkContext spark;
  private final RunSetup setup;
  private final Staging staging;
  private final RunProgress progress;
  private final Broadcasts broadcasts;
  private final boolean mayAnalyseOnDriver;
  private final BooleanSupplier isCancelled;

  JobRunner(
      JavaSparkContext spark,
      Designs designs,
      String run,
      Staging staging,
      RunProgress progress,
      boolean mayAnalyseOnDriver,
      BooleanSupplier isCancelled) {
    this.spark = spark;
    this.staging = staging;
    this.progress = progress;
    this.mayAnalyseOnDriver = mayAnalyseOnDriver;
    this.isCancelled = isCancelled;
    setup = new RunSetup(designs, run, staging, spark.hadoopConfiguration(), progress.local());
    broadcasts = new Broadcasts(spark, setup, designs);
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
    // A cluster's driver may lack the vector kernels that its executors have.
    boolean writesNoRows = job.makesProducts() || settings.wanted() == Batch.Wanted.FIGURES;
    if ((mayAnalyseOnDriver || (writesNoRows && spark.isLocal()))
        && tasks.stream().mapToDouble(Task::seconds).sum() < WORTH_SPARK
        && tasks.stream().noneMatch(Task::isShuffled)) {
      // The tasks take no more threads than Spark would give them.
      Stream<Task> all =
          spark.isLocal() && tasks.size() <= spark.defaultParallelism()
              ? tasks.parallelStream()
              : tasks.stream();
      List<TaskOutcome> done =
          all.map(task -> runOnDriver(batch, settings, task, products)).toList();
      for (int k = 0; k < tasks.size(); k++) {
        outcomes.accept(tasks.get(k), done.get(k));
      }
    } else if (!tasks.isEmpty()) {
      runOnSpark(batch, settings, tasks, products, outcomes);
    }
  }

  private TaskOutcome runOnDriver(
      int batch, BatchSettings settings, Task task, ProductStore products) {
    String checkpoint = TaskOutcome.checkpointOf(batch, task);
    try (ParquetSink sink = staging.sink(setup.run + "-" + checkpoint)) {
      DoubleConsumer advance =
          seconds -> {
            requireNotCancelled();
            progress.local().add(seconds);
          };
      WorkResult result = new Worker(setup.designs, settings, task, products, sink, advance).run();
      TaskOutcome outcome =
          new TaskOutcome(result, sink.finish(), setup.designs.warningsBySubject());
      staging.writeCheckpoint(checkpoint, outcome);
      return outcome;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void runOnSpark(
      int batch,
      BatchSettings settings,
      List<Task> tasks,
      ProductStore products,
      BiConsumer<Task, TaskOutcome> outcomes)
      throws IOException {
    long allowed = spark.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    // The limit is on all of a job's results together, of which any number may be waiting.
    long mostBytes =
        Math.min(allowed > 0 ? allowed : Long.MAX_VALUE, Runtime.getRuntime().maxMemory())
            / 4
            / tasks.size();
    Inbox inbox = new Inbox();
    spark.sc().register(inbox);
    SparkJob job =
        new SparkJob(
            batch,
            broadcasts.setup(),
            broadcasts.settings(settings),
            broadcasts.products(products.all()),
            progress.reported(),
            inbox,
            Math.min(spark.isLocal() ? MOST_LOCAL_RESULT_BYTES : MOST_RESULT_BYTES, mostBytes));
    Map<Integer, Task> awaited = tasks.stream().collect(Collectors.toMap(Task::id, task -> task));
    broadcasts.setJobMayBeRunning(true);
    Future<Void> running = job.submit(spark, tasks);
    try {
      while (!awaited.isEmpty()) {
        Inbox.Letter letter = nextLetter(inbox, running);
        Task task = awaited.remove(letter.task());
        if (task != null) {
          outcomes.accept(task, outcomeOf(letter.outcome()));
        }
      }
      running.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      requireNotCancelled();
    } catch (ExecutionException e) {
      throw new IllegalStateException("the Spark job failed", e.getCause());
    } finally {
      // By the job's own handle, so that the caller's job group and other properties stay as they
      // are.
      running.cancel(true);
    }
    broadcasts.setJobMayBeRunning(false);
  }

  private Inbox.Letter nextLetter(Inbox inbox, Future<Void> running)
      throws InterruptedException, ExecutionException {
    while (true) {
      requireNotCancelled();
      boolean hasEnded = running.isDone();
      Inbox.Letter letter = inbox.take(hasEnded ? 0 : CANCEL_CHECK_MILLIS);
      if (letter != null) {
        return letter;
      }
      if (hasEnded) {
        running.get();
        throw new IllegalStateException("the Spark job ended without the results of all its tasks");
      }
    }
  }

  /** Reads what {@link TaskAttempt#complete} has sent. */
  private TaskOutcome outcomeOf(byte[] sent) throws IOException {
    Object message = Bytes.read(sent, Object.class);
    return message instanceof String name
        ? staging
            .readCheckpoint(name, TaskOutcome.class)
            .orElseThrow(() -> new IOException(name + " has gone from " + staging.folder()))
        : (TaskOutcome) message;
  }

  void requireNotCancelled() {
    if (isCancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was cancelled");
    }
  }

  /** Frees what the jobs of a batch have shared. */
  void endBatch() {
    broadcasts.endBatch();
  }

  @Override
  public void close() {
    broadcasts.close();
  }
}
