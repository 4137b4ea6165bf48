package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.DoubleAccumulator;
import org.orbitsweep.engine.plan.BatchSettings;
import org.orbitsweep.engine.plan.ProductStore;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.jobs.commit.Staging;
import org.orbitsweep.jobs.scenario.Designs;

/** Runs the tasks of one job after another on Spark. */
final class SparkRunner implements AutoCloseable {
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

  private static final long CANCEL_CHECK_MILLIS = 50;

  private final JavaSparkContext spark;
  private final Staging staging;
  private final DoubleAccumulator reported;
  private final Broadcasts broadcasts;
  private final Runnable cancelCheck;

  /** Takes a check that throws if the run has been cancelled. */
  SparkRunner(
      JavaSparkContext spark,
      Designs designs,
      String run,
      Staging staging,
      RunProgress progress,
      Runnable cancelCheck) {
    this.spark = spark;
    this.staging = staging;
    this.cancelCheck = cancelCheck;
    reported = spark.sc().doubleAccumulator();
    progress.countReported(reported::sum);
    RunSetup setup =
        new RunSetup(designs, run, staging, spark.hadoopConfiguration(), progress.local());
    broadcasts = new Broadcasts(spark, setup, designs);
  }

  /**
   * Runs at least one task, and checkpoints each.
   *
   * @param batch the number of the job's batch in the run
   */
  void run(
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
            reported,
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
      cancelCheck.run();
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
      cancelCheck.run();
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

  /** Frees what the jobs of a batch have shared. */
  void endBatch() {
    broadcasts.endBatch();
  }

  @Override
  public void close() {
    broadcasts.close();
  }
}
