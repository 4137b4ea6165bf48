package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignSource;

/** Where a run gets its Spark. */
public interface SparkHost {
  /**
   * About the seconds that a local Spark takes to start and to run its first job, on the processor
   * for which costs are stated. Unless the user names a Spark, work that this machine is estimated
   * to finish within them runs without one.
   */
  double SECONDS_WITHOUT_SPARK = 4;

  /**
   * Call it as soon as the scenario can no longer be refused, so that Spark may start meanwhile.
   */
  void scenarioIsValid(DesignSource designs, Candidate first);

  /** Runs, on Spark if the user has named one or the work is worth one. */
  Optional<Run.Finished> execute(Run run, Function<Supplier<Run.Status>, Run.Display> displays)
      throws IOException;
}
