package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.engine.plan.WorkResult;
import org.orbitsweep.jobs.parquet.PartFile;

/**
 * What a finished task has left: its result, and the files of its rows.
 *
 * @param readingWarnings by subject, about the designs that its JVM has read
 */
record TaskOutcome(WorkResult result, List<PartFile> files, Map<String, String> readingWarnings)
    implements Serializable {

  TaskOutcome plus(TaskOutcome other) {
    result.add(other.result);
    return new TaskOutcome(
        result, Stream.concat(files.stream(), other.files.stream()).toList(), readingWarnings);
  }

  /** The name of the checkpoint that holds a task's outcome, for a resumed run. */
  static String checkpointOf(int batch, Task task) {
    return "task-" + batch + "-" + task.id();
  }
}
