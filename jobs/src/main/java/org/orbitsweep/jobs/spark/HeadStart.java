package org.orbitsweep.jobs.spark;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.LawsonCoefficients;
import org.orbitsweep.engine.simd.propagation.StateBatch;
import org.orbitsweep.engine.simd.propagation.ZonalField;
import org.orbitsweep.jobs.parquet.ParquetSink;

/**
 * Gives one run of the command its Spark, and uses the seconds that a start takes: meanwhile a
 * {@link JitWarmup} gets the kernels compiled. A Spark that the user has named starts while the
 * scenario is read. Any other starts only if a job is worth it.
 */
public final class HeadStart implements SparkHost {
  private final @Nullable String master;
  private final boolean isNamed;
  private final boolean warmsUp;
  private @Nullable CompletableFuture<JavaSparkContext> starting;
  private Runnable warmup = () -> {};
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
    isNamed = !Cluster.isUnnamed(master);
    warmsUp = ownsProcess && Cluster.isInThisJvm(master);
    starting = warmsUp && isNamed ? start(master) : null;
  }

  /** Loads the Earth's rotation on another core, for a command that runs no vector kernel. */
  public static void loadEarth() {
    inBackground(EarthRotation::loadSeries);
  }

  /** Loads, on another core, what every simulation needs whatever its scenario. */
  public static void loadEngine() {
    inBackground(
        () -> {
          EarthRotation.loadSeries();
          StateBatch states = new StateBatch(1);
          Kernels.fastest()
              .rk4()
              .step(
                  states,
                  new LawsonCoefficients(new double[1]),
                  new ZonalField(1, 1, EarthGravity.zonals(2), 0, 0, 1),
                  1);
        });
  }

  /** A cluster is asked for now, since YARN does not wait for a million designs to be read. */
  @Override
  public void scenarioIsValid(DesignSource designs, Candidate first) {
    if (isNamed && starting == null) {
      starting = start(master);
    }
    if (warmsUp) {
      warmup = () -> inBackground(() -> JitWarmup.run(designs, first, () -> isOver.getAsBoolean()));
    }
    if (isNamed) {
      warmup.run();
    }
    if (warmsUp) {
      inBackground(ParquetSink::loadLibraries);
    }
    inBackground(
        () -> {
          Design design = designs.read(first).design();
          designs.shared().environment(design, design.window());
        });
  }

  /** Runs, and stops any Spark that has started. */
  @Override
  public Optional<Run.Finished> execute(
      Run run, Function<Supplier<Run.Status>, Run.Display> displays) throws IOException {
    isOver = run::isUnderWay;
    SparkOnDemand spark =
        starting == null ? SparkOnDemand.local(warmup) : SparkOnDemand.running(starting.join());
    try {
      return run.execute(spark, displays);
    } finally {
      isOver = () -> true;
      spark.stop();
    }
  }

  private static CompletableFuture<JavaSparkContext> start(@Nullable String master) {
    return CompletableFuture.supplyAsync(() -> Cluster.start(master), HeadStart::inBackground);
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "head start");
    thread.setDaemon(true);
    // The run itself will meet the same fault, and report it.
    thread.setUncaughtExceptionHandler((unused, fault) -> {});
    thread.start();
  }
}
