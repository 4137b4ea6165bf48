package org.orbitsweep.jobs.spark;

import static org.orbitsweep.jobs.spark.ExecutorOptions.VECTOR_MODULE;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.Product;
import org.orbitsweep.jobs.input.BadInput;

/** Starts Spark: as spark-submit has configured it, or else in this JVM. */
public final class Cluster {
  /** The warning for a driver that spark-submit started without the Vector API. */
  public static final String SUBMIT_ADVICE =
      "With a local master, give spark-submit --driver-java-options --add-modules="
          + VECTOR_MODULE
          + ".";

  private static final Pattern MASTER =
      Pattern.compile(
          "local(\\[(\\*|[1-9]\\d{0,3})(\\s*,\\s*\\d+)?\\])?|local-cluster\\[.+\\]|yarn|(spark|k8s)://.+");

  private static final int MOST_CORES = 100_000;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

  /** Executors that were asked for together come within about this time of each other. */
  private static final Duration LULL = Duration.ofSeconds(1);

  private Cluster() {}

  /** Takes the master that the user named, if any. */
  static void check(@Nullable String master) {
    if (master != null && !MASTER.matcher(master).matches()) {
      throw new BadInput(
          "--master "
              + master
              + " is not a Spark master. Give one such as local[4] or spark://host:7077.");
    }
  }

  /** Whether neither the user nor spark-submit has named a master. */
  static boolean isUnnamed(@Nullable String master) {
    return master == null && System.getProperty("spark.master") == null;
  }

  static boolean isInThisJvm(@Nullable String master) {
    return (master != null ? master : System.getProperty("spark.master", "local"))
        .matches("local(\\[.*)?");
  }

  /** Spark's documented way to ask, getOrCreate, would start a context where there is none. */
  static Optional<JavaSparkContext> active() {
    scala.Option<SparkContext> active = SparkContext$.MODULE$.getActive();
    return active.isDefined() && !active.get().isStopped()
        ? Optional.of(new JavaSparkContext(active.get()))
        : Optional.empty();
  }

  static JavaSparkContext start(@Nullable String master) {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", Product.NAME);
    if (master != null) {
      conf.setMaster(master);
    }
    conf.setIfMissing("spark.master", "local[*]");

    ExecutorOptions.addTo(conf);
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    if (conf.get("spark.master").startsWith("local")) {
      conf.setIfMissing("spark.ui.enabled", "false");
      conf.setIfMissing("spark.driver.bindAddress", "127.0.0.1");
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    if (!conf.contains("spark.submit.deployMode") && !isInThisJvm(conf.get("spark.master"))) {
      // spark-submit would have sent the jar to the executors.
      conf.setJars(JavaSparkContext.jarOfClass(Cluster.class));
    }
    return new JavaSparkContext(conf);
  }

  /** The cores to plan for. Spark counts only the executors that have come, at first none. */
  static int cores(JavaSparkContext spark) throws IOException {
    SparkConf conf = spark.getConf();
    if (spark.isLocal() || conf.contains("spark.default.parallelism")) {
      return spark.defaultParallelism();
    }
    int asked = coresAskedFor(conf);
    if (asked == 0 && !isElastic(conf)) {
      awaitExecutors(spark);
    }
    return Math.max(spark.defaultParallelism(), asked);
  }

  /** Whether executors come and go with the tasks that are waiting. */
  static boolean isElastic(SparkConf conf) {
    return conf.getBoolean("spark.dynamicAllocation.enabled", false);
  }

  /**
   * The cores that will come whatever the work is, or 0 if the settings do not say. Under dynamic
   * allocation the maxima are only bounds: a long job has many tasks anyway, and they call for
   * more.
   */
  static int coresAskedFor(SparkConf conf) {
    long executors = conf.getInt("spark.executor.instances", 0);
    long each = conf.getInt("spark.executor.cores", 1);
    if (!isElastic(conf)) {
      return (int)
          Math.min(MOST_CORES, Math.max(executors * each, conf.getInt("spark.cores.max", 0)));
    }
    long initial =
        Math.max(
            executors,
            Math.max(
                conf.getInt("spark.dynamicAllocation.minExecutors", 0),
                conf.getInt("spark.dynamicAllocation.initialExecutors", 0)));
    long most = conf.getInt("spark.dynamicAllocation.maxExecutors", Integer.MAX_VALUE);
    return (int)
        Math.min(
            Math.min(initial, most) * each,
            Math.min(MOST_CORES, conf.getInt("spark.cores.max", MOST_CORES)));
  }

  private static void awaitExecutors(JavaSparkContext spark) throws IOException {
    if (System.currentTimeMillis() - spark.sc().startTime() > LONGEST_WAIT.toMillis()) {
      return;
    }
    int before = 0;
    for (long lull = 0; lull < LONGEST_WAIT.dividedBy(LULL); lull++) {
      // The driver is listed too.
      int now = spark.sc().statusTracker().getExecutorInfos().length - 1;
      if ((now > 0 && now == before) || spark.sc().isStopped()) {
        return;
      }
      before = now;
      try {
        Thread.sleep(LULL.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IOException("interrupted while waiting for executors", e);
      }
    }
  }

  /** Local tasks run in the driver, whose JVM had started before any setting could be made. */
  static Optional<String> vectorAdvice(JavaSparkContext spark) {
    boolean submitted = spark.getConf().contains("spark.submit.deployMode");
    return submitted && spark.isLocal() && ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()
        ? Optional.of(SUBMIT_ADVICE)
        : Optional.empty();
  }
}
