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
   * Call it as soon as the scenario can no longer be refused, so that Spark may start meanwhile.
   */
  void scenarioIsValid(DesignSource designs, Candidate first);

  /** Waits for Spark, and runs on it. */
  Optional<Run.Finished> execute(Run run, Function<Supplier<Run.Status>, Run.Display> displays)
      throws IOException;
}
