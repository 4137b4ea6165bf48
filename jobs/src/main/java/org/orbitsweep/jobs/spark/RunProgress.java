package org.orbitsweep.jobs.spark;

import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Job;

/**
 * How far a run is, from the estimated seconds of work that its tasks report. Any thread may ask.
 */
final class RunProgress {

  /**
   * The job that is running. The shares are those of the study.
   *
   * @param secondsBefore what tasks had reported when it began
   */
  private record Running(
      double fromShare,
      double toShare,
      double secondsBefore,
      double seconds,
      String note,
      boolean hasUnseenWork) {}

  private volatile DoubleSupplier reported = () -> 0;
  private final DoubleAdder local = new DoubleAdder();
  private volatile Running running = new Running(0, 1, 0, 1, "", false);

  /** Takes the sum to which Spark adds a task's progress when the task ends. */
  void countReported(DoubleSupplier seconds) {
    reported = seconds;
  }

  /** Tasks in the driver's JVM add to this as they go. */
  DoubleAdder local() {
    return local;
  }

  /**
   * Starts on a job. The three times are the estimated seconds of the batch's work that this run
   * does before the job, in it, and after it.
   */
  void begin(
      Batch.Progress batch,
      Job job,
      double earlier,
      double seconds,
      double later,
      boolean hasUnseenWork) {
    double sharePerSecond = (batch.to() - batch.from()) / (earlier + seconds + later);
    String note =
        Stream.of(job.activity(), batch.note())
            .filter(words -> !words.isEmpty())
            .collect(Collectors.joining("; "));
    running =
        new Running(
            batch.from() + earlier * sharePerSecond,
            batch.to() - later * sharePerSecond,
            secondsDone(),
            seconds,
            note,
            hasUnseenWork);
  }

  double secondsDone() {
    return Math.max(reported.getAsDouble(), local.sum());
  }

  Run.Status status() {
    Running now = running;
    double ofJob =
        now.seconds() > 0 ? Math.min(1, (secondsDone() - now.secondsBefore()) / now.seconds()) : 1;
    return new Run.Status(
        now.fromShare() + ofJob * (now.toShare() - now.fromShare()),
        now.note(),
        now.hasUnseenWork());
  }
}
