package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.World;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Member;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.tables.Staging;
import org.orbitsweep.jobs.tables.Table;
import org.orbitsweep.jobs.tables.TableWriter;

/** All that tasks need, broadcast once. They read no input file. */
record Work(
    Design design,
    World world,
    Sites sites,
    Set<Output> outputs,
    WorkPlan plan,
    Path staging,
    SerializableConfiguration hadoop)
    implements Serializable {

  boolean wants(Output output) {
    return outputs.contains(output);
  }

  List<Satellite> satellites(int first, int last) {
    return design.members().subList(first, last).stream().map(Member::satellite).toList();
  }

  /** A writer for the running task, which is closed when the task ends, however it ends. */
  <B> TableWriter<B> writer(Table<B> table) {
    TaskContext task = TaskContext.get();
    TableWriter<B> writer =
        new Staging(staging, hadoop.value()).writer(table, Long.toString(task.taskAttemptId()));
    task.addTaskCompletionListener((TaskCompletionListener) ended -> writer.close());
    return writer;
  }
}
