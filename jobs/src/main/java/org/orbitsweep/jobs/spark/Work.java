package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.orbitsweep.jobs.plan.WorkPlan;
import org.orbitsweep.jobs.scenario.Designs;
import org.orbitsweep.jobs.tables.Staging;

/**
 * All that tasks need, broadcast once. They read no input file.
 *
 * @param run a name that tells this run's files from those of one that it resumes
 */
record Work(
    Designs designs,
    WorkPlan plan,
    boolean hasSensors,
    String run,
    Path folder,
    SerializableConfiguration hadoop)
    implements Serializable {

  Staging staging() {
    return new Staging(folder, hadoop.value());
  }
}
