package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignSource;

/**
 * One Spark for many runs, which stays until it is closed or the JVM ends. A Spark that the user
 * has named starts with the first run, and a local one with the first run that is worth it.
 */
public final class ResidentSpark implements SparkHost, AutoCloseable {
  private final @Nullable String master;
  private final boolean isNamed;
  private SparkOnDemand spark = SparkOnDemand.local(() -> {});

  public ResidentSpark() {
    master = null;
    isNamed = false;
  }

  /** Takes the master that the user named, if any. */
  public ResidentSpark(@Nullable String master) {
    Cluster.check(master);
    this.master = master;
    isNamed = !Cluster.isUnnamed(master);
  }

  @Override
  public void scenarioIsValid(DesignSource designs, Candidate first) {}

  @Override
  public Optional<Run.Finished> execute(
      Run run, Function<Supplier<Run.Status>, Run.Display> displays) throws IOException {
    if (isNamed && spark.ifRunning().map(context -> context.sc().isStopped()).orElse(true)) {
      spark = SparkOnDemand.running(Cluster.start(master));
    }
    return run.execute(spark, displays);
  }

  @Override
  public void close() {
    spark.stop();
  }
}
