package org.orbitsweep.jobs.spark;

import java.io.IOException;
import org.apache.spark.TaskContext;
import org.apache.spark.util.DoubleAccumulator;
import org.apache.spark.util.TaskCompletionListener;
import org.orbitsweep.engine.plan.BatchSettings;
import org.orbitsweep.engine.plan.SharedProducts;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.engine.plan.Worker;
import org.orbitsweep.jobs.commit.Staging;
import org.orbitsweep.jobs.parquet.ParquetSink;

/**
 * One attempt of a Spark task, which writes into the run's staging folder under a name of its own.
 */
final class TaskAttempt {
  /**
   * Progress is passed on in steps of this many estimated seconds, since the threads share its sum.
   */
  private static final double PROGRESS_STEP = 0.002;

  final Worker worker;

  private final TaskContext context = TaskContext.get();
  private final RunSetup setup;
  private final DoubleAccumulator progress;
  private final Staging staging;
  private final String name;
  private final ParquetSink sink;
  private double unreported;

  TaskAttempt(
      RunSetup setup,
      BatchSettings settings,
      Task task,
      SharedProducts products,
      DoubleAccumulator progress) {
    this.setup = setup;
    this.progress = progress;
    staging = setup.staging();
    name = setup.run + "-" + context.taskAttemptId();
    ParquetSink opened = staging.sink(name);
    context.addTaskCompletionListener((TaskCompletionListener) ended -> opened.close());
    sink = opened;
    worker = new Worker(setup.designs, settings, task, products, sink, this::advance);
  }

  private void advance(double seconds) {
    context.killTaskIfInterrupted();
    unreported += seconds;
    if (unreported >= PROGRESS_STEP) {
      progress.add(unreported);
      setup.addProgress(unreported);
      unreported = 0;
    }
  }

  /** Completes the files. */
  TaskOutcome finish() {
    return new TaskOutcome(worker.result(), sink.finish(), setup.designs.warningsBySubject());
  }

  /**
   * Checkpoints a task whose files are complete, and returns what the driver is sent: the outcome,
   * or if that is over some size the name of a file that holds it.
   */
  byte[] complete(String checkpoint, TaskOutcome outcome, long mostBytes) throws IOException {
    staging.writeCheckpoint(checkpoint, outcome);
    byte[] bytes = Bytes.of(outcome);
    if (bytes.length <= mostBytes) {
      return bytes;
    }
    // Another attempt may be writing the task's checkpoint just as the driver reads.
    String own = "outcome-" + name;
    staging.writeCheckpoint(own, outcome);
    return Bytes.of(own);
  }
}
