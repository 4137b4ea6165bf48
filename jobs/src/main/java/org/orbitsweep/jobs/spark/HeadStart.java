package org.orbitsweep.jobs.spark;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.scenario.Scenario;

/**
 * Uses the seconds that a local Spark takes to start: meanwhile the scenario is read, and a {@link
 * JitWarmup} gets the kernels compiled.
 */
public final class HeadStart {
  private final @Nullable String master;
  private final @Nullable CompletableFuture<JavaSparkContext> starting;
  private volatile BooleanSupplier isOver = () -> false;

  /**
   * Takes the master that the user named, if any.
   *
   * @param ownsProcess whether the JVM ends with this run, and so clears up a Spark that bad input
   *     has left unused
   */
  public HeadStart(@Nullable String master, boolean ownsProcess) {
    Cluster.check(master);
    this.master = master;
    starting =
        ownsProcess && Cluster.isInThisJvm(master)
            ? CompletableFuture.supplyAsync(() -> Cluster.start(master), HeadStart::inBackground)
            : null;
  }

  /** Waits for Spark, which the caller must close. */
  JavaSparkContext spark(Scenario scenario) {
    if (starting == null) {
      inBackground(() -> scenario.designs().world(scenario.first()));
      return Cluster.start(master);
    }
    inBackground(() -> JitWarmup.of(scenario, () -> isOver.getAsBoolean()));
    return starting.join();
  }

  void endWhen(BooleanSupplier condition) {
    isOver = condition;
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "head start");
    thread.setDaemon(true);
    // The run itself will meet the same fault, and report it.
    thread.setUncaughtExceptionHandler((unused, fault) -> {});
    thread.start();
  }
}
