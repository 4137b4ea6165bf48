package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.orbitsweep.jobs.plan.WorkUnit;
import org.orbitsweep.jobs.storage.Storage;
import org.orbitsweep.jobs.tables.Staging;
import org.orbitsweep.jobs.tables.Table;
import org.orbitsweep.jobs.tables.TableWriter;

/** One attempt of a Spark task, which writes into the run's staging folder. */
final class SparkAttempt implements Attempt {
  /**
   * Where a run's tasks write.
   *
   * @param run a name that tells this run's files from those of one that it resumes
   * @param hadoop Hadoop's settings, which its own class is slow to send
   */
  record Destination(String run, Path folder, Map<String, String> hadoop) implements Serializable {
    static Destination of(Staging staging, Configuration configuration) {
      Map<String, String> hadoop = new HashMap<>();
      configuration.forEach(setting -> hadoop.put(setting.getKey(), setting.getValue()));
      return new Destination(
          Long.toString(System.currentTimeMillis(), 36), staging.folder(), hadoop);
    }

    private Staging staging() {
      Configuration configuration = new Configuration(false);
      if (!Storage.isLocal(folder)) {
        hadoop.forEach(configuration::set);
      }
      return new Staging(folder, configuration);
    }
  }

  private final TaskContext context = TaskContext.get();
  private final String name;
  private final Staging staging;
  private final Progress progress;

  SparkAttempt(Destination destination, Progress progress) {
    name = destination.run() + "-" + context.taskAttemptId();
    staging = destination.staging();
    this.progress = progress;
  }

  @Override
  public <B> TableWriter<B> open(Table<B> table) {
    TableWriter<B> writer = staging.writer(table, name);
    context.addTaskCompletionListener((TaskCompletionListener) ended -> writer.close());
    return writer;
  }

  @Override
  public void advance(double seconds) {
    context.killTaskIfInterrupted();
    progress.add(seconds);
  }

  /** Notes that a unit, whose files are complete, need not be done again. */
  TaskResult complete(WorkUnit unit, TaskResult outcome) throws IOException {
    staging.writeCheckpoint(TaskResult.noteOf(unit), outcome);
    return outcome;
  }
}
