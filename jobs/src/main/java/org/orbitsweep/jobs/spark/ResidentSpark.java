package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignSource;

/** A local Spark that starts with the first run, and stays for the next until the JVM ends. */
public final class ResidentSpark implements SparkHost {
  private final AtomicBoolean isCold = new AtomicBoolean(true);
  private volatile boolean isStarted;
  private @Nullable JavaSparkContext spark;

  @Override
  public void scenarioIsValid(DesignSource designs, Candidate first) {
    if (isCold.getAndSet(false)) {
      HeadStart.inBackground(() -> JitWarmup.run(designs, first, () -> isStarted));
    }
  }

  @Override
  public Optional<Run.Finished> execute(
      Run run, Function<Supplier<Run.Status>, Run.Display> displays) throws IOException {
    run.allowWorkOnDriver();
    return run.execute(started(), displays);
  }

  private synchronized JavaSparkContext started() {
    try {
      if (spark == null || spark.sc().isStopped()) {
        spark = Cluster.start(null);
      }
      return spark;
    } finally {
      isStarted = true;
    }
  }
}
