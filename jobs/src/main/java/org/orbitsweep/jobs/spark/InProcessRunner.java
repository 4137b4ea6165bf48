package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.orbitsweep.engine.plan.BatchSettings;
import org.orbitsweep.engine.plan.ProductStore;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.engine.plan.Worker;
import org.orbitsweep.jobs.commit.Staging;
import org.orbitsweep.jobs.parquet.ParquetSink;
import org.orbitsweep.jobs.scenario.Designs;

/**
 * Runs the tasks of one job on threads of this process. They leave the same files and checkpoints
 * as on Spark, so either can resume what the other began.
 *
 * @param run the name of the run
 * @param batch the number of the job's batch in the run
 * @param cancelCheck throws if the run has been cancelled
 */
record InProcessRunner(
    Designs designs,
    Staging staging,
    String run,
    int batch,
    BatchSettings settings,
    ProductStore products,
    RunProgress progress,
    Runnable cancelCheck) {

  /** The searches of a shuffled task all run at once, so a job may have this many for each core. */
  private static final int MOST_SHUFFLED_SEARCHES = 4;

  /** Whether the tasks fit the memory that Spark's threads would take, or nearly. */
  static boolean canRun(List<Task> tasks, int cores) {
    return tasks.stream().filter(Task::isShuffled).mapToInt(task -> task.work().size()).sum()
        <= MOST_SHUFFLED_SEARCHES * cores;
  }

  /** Passes on each outcome in the calling thread. No task is left running, even by a failure. */
  void run(List<Task> tasks, int cores, BiConsumer<Task, TaskOutcome> outcomes) {
    if (tasks.size() == 1 && !tasks.get(0).isShuffled()) {
      outcomes.accept(tasks.get(0), complete(tasks.get(0)));
      return;
    }
    ExecutorService threads = Executors.newFixedThreadPool(cores, InProcessRunner::newThread);
    try {
      CompletionService<Map.Entry<Task, TaskOutcome>> done =
          new ExecutorCompletionService<>(threads);
      List<Future<?>> all = new ArrayList<>();
      SparkJob.longestFirst(tasks)
          .forEach(task -> all.add(done.submit(() -> Map.entry(task, complete(task)))));
      for (int left = all.size(); left > 0; left--) {
        Map.Entry<Task, TaskOutcome> next = done.take().get();
        outcomes.accept(next.getKey(), next.getValue());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException e) {
      throw failure(e);
    } finally {
      stop(threads);
    }
  }

  static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "task");
    thread.setDaemon(true);
    return thread;
  }

  static RuntimeException failure(ExecutionException failed) {
    return failed.getCause() instanceof CancellationException cancelled
        ? cancelled
        : new IllegalStateException("a task failed", failed.getCause());
  }

  /** Interrupts the threads, and waits until they have closed their files. */
  static void stop(ExecutorService threads) {
    boolean wasInterrupted = Thread.interrupted();
    threads.shutdownNow();
    try {
      threads.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      wasInterrupted = true;
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private TaskOutcome complete(Task task) {
    String checkpoint = TaskOutcome.checkpointOf(batch, task);
    TaskOutcome outcome =
        task.isShuffled()
            ? InProcessShuffle.run(task, checkpoint, this)
            : attempt(task, checkpoint, Worker::run);
    try {
      staging.writeCheckpoint(checkpoint, outcome);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return outcome;
  }

  /** Has a worker do a task, or one side of a shuffle, and write its files under a name. */
  TaskOutcome attempt(Task task, String name, Consumer<Worker> work) {
    try (ParquetSink sink = staging.sink(run + "-" + name)) {
      Worker worker = new Worker(designs, settings, task, products, sink, this::advance);
      work.accept(worker);
      return new TaskOutcome(worker.result(), sink.finish(), designs.warningsBySubject());
    }
  }

  private void advance(double seconds) {
    cancelCheck.run();
    progress.local().add(seconds);
  }
}
