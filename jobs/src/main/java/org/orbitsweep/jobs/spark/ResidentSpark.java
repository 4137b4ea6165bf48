package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignSource;

/** A local Spark that starts with the first run that is worth it, and stays until the JVM ends. */
public final class ResidentSpark implements SparkHost {
  private final SparkOnDemand spark = SparkOnDemand.local();

  @Override
  public void scenarioIsValid(DesignSource designs, Candidate first) {}

  @Override
  public Optional<Run.Finished> execute(
      Run run, Function<Supplier<Run.Status>, Run.Display> displays) throws IOException {
    return run.execute(spark, displays);
  }
}
