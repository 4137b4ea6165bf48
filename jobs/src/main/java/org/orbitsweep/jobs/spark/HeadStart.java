package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignSource;

/**
 * Starts a Spark for one run of the command, and uses the seconds that this takes: meanwhile the
 * scenario is read, and a {@link JitWarmup} gets the kernels compiled.
 */
public final class HeadStart implements SparkHost {
  private final @Nullable String master;
  private final boolean isSparkOptional;
  private final boolean warmsUp;
  private @Nullable CompletableFuture<JavaSparkContext> starting;
  private volatile BooleanSupplier isOver = () -> false;

  /**
   * Takes the master that the user named, if any.
   *
   * @param ownsProcess whether the JVM ends with this run, and so clears up a local Spark that bad
   *     input has left unused
   */
  public HeadStart(@Nullable String master, boolean ownsProcess) {
    Cluster.check(master);
    this.master = master;
    isSparkOptional = Cluster.isUnnamed(master);
    warmsUp = ownsProcess && Cluster.isInThisJvm(master);
    starting = warmsUp && !isSparkOptional ? start(master) : null;
  }

  /** A cluster is asked for now, since YARN does not wait for a million designs to be read. */
  @Override
  public void scenarioIsValid(DesignSource designs, Candidate first) {
    if (starting == null && !isSparkOptional) {
      starting = start(master);
    }
    inBackground(
        () -> {
          Design design = designs.read(first).design();
          designs.shared().environment(design, design.window());
          if (warmsUp) {
            JitWarmup.run(designs, first, () -> isOver.getAsBoolean());
          }
        });
  }

  /** Waits for Spark, runs on it, and stops it. */
  @Override
  public Optional<Run.Finished> execute(
      Run run, Function<Supplier<Run.Status>, Run.Display> displays) throws IOException {
    isOver = run::isUnderWay;
    SparkOnDemand spark =
        starting == null ? SparkOnDemand.local() : SparkOnDemand.running(starting.join());
    try {
      return run.execute(spark, displays);
    } finally {
      isOver = () -> true;
      spark.ifRunning().ifPresent(JavaSparkContext::close);
    }
  }

  private static CompletableFuture<JavaSparkContext> start(@Nullable String master) {
    return CompletableFuture.supplyAsync(() -> Cluster.start(master), HeadStart::inBackground);
  }

  static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "head start");
    thread.setDaemon(true);
    // The run itself will meet the same fault, and report it.
    thread.setUncaughtExceptionHandler((unused, fault) -> {});
    thread.start();
  }
}
