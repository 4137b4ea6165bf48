package org.orbitsweep.jobs.spark;

import java.util.Optional;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.filesystem.Storage;

/**
 * The Spark of a run: one that is running, or a local one that starts when a job first needs it.
 */
final class SparkOnDemand {
  private final Supplier<JavaSparkContext> starter;
  private final boolean isOptional;
  private volatile @Nullable JavaSparkContext spark;

  private SparkOnDemand(Supplier<JavaSparkContext> starter, @Nullable JavaSparkContext spark) {
    this.starter = starter;
    this.spark = spark;
    isOptional = spark == null;
  }

  /** A Spark that the user has asked for. It runs every job that writes rows. */
  static SparkOnDemand running(JavaSparkContext spark) {
    return new SparkOnDemand(() -> spark, spark);
  }

  /**
   * A Spark on all cores of this machine, which small runs do without.
   *
   * @param onStart is called just before Spark starts
   */
  static SparkOnDemand local(Runnable onStart) {
    return new SparkOnDemand(
        () -> {
          onStart.run();
          return Cluster.start(null);
        },
        null);
  }

  /** Whether any job may run in this process instead. */
  boolean isOptional() {
    return isOptional;
  }

  Optional<JavaSparkContext> ifRunning() {
    JavaSparkContext started = spark;
    return started == null || (isOptional && started.sc().isStopped())
        ? Optional.empty()
        : Optional.of(started);
  }

  /** Starts Spark, unless it is running. */
  synchronized JavaSparkContext get() {
    JavaSparkContext started = ifRunning().orElseGet(starter);
    spark = started;
    return started;
  }

  /** Stops Spark if it is running, also from a thread that has been interrupted. */
  void stop() {
    boolean wasInterrupted = Thread.interrupted();
    ifRunning().ifPresent(JavaSparkContext::close);
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Whether tasks run on this machine. */
  boolean isLocal() {
    return ifRunning().map(JavaSparkContext::isLocal).orElse(true);
  }

  /** How many tasks run at once, as far as is known now. */
  int parallelism() {
    return ifRunning()
        .map(JavaSparkContext::defaultParallelism)
        .orElse(Runtime.getRuntime().availableProcessors());
  }

  Configuration hadoopConfiguration() {
    return ifRunning().map(JavaSparkContext::hadoopConfiguration).orElseGet(Storage::configuration);
  }
}
