package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.plan.WorkResult;
import org.orbitsweep.engine.plan.WorkUnit;
import org.orbitsweep.jobs.parquet.PartFile;

/** What a finished unit of work has left: its result, and the files of its rows. */
record UnitOutcome(WorkResult result, List<PartFile> files) implements Serializable {
  UnitOutcome plus(UnitOutcome other) {
    result.add(other.result);
    return new UnitOutcome(result, Stream.concat(files.stream(), other.files.stream()).toList());
  }

  /** The name of the checkpoint that holds it, for a resumed run. */
  static String checkpointOf(int batch, WorkUnit unit) {
    return "unit-" + batch + "-" + unit.id();
  }
}
