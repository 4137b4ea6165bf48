package org.orbitsweep.jobs.spark;

import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.Product;
import org.orbitsweep.jobs.input.BadInput;

/** Starts Spark: as spark-submit has configured it, or else in this JVM. */
final class Cluster {
  private static final Pattern MASTER =
      Pattern.compile(
          "local(\\[(\\*|[1-9]\\d{0,3})(\\s*,\\s*\\d+)?\\])?|local-cluster\\[.+\\]|yarn|(spark|k8s)://.+");

  private Cluster() {}

  /** Takes the master that the user named, if any. */
  static JavaSparkContext start(@Nullable String master) {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", Product.NAME);
    if (master != null) {
      if (!MASTER.matcher(master).matches()) {
        throw new BadInput(
            "--master "
                + master
                + " is not a Spark master. Give one such as local[4] or spark://host:7077.");
      }
      conf.setMaster(master);
    }
    conf.setIfMissing("spark.master", "local[*]");
    // Kryo cannot build records, and a cluster's defaults may name it.
    conf.set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    if (conf.get("spark.master").startsWith("local")) {
      conf.setIfMissing("spark.ui.enabled", "false");
      conf.setIfMissing("spark.driver.bindAddress", "127.0.0.1");
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    if (!conf.contains("spark.submit.deployMode")
        && !conf.get("spark.master").matches("local(\\[.*)?")) {
      // spark-submit would have sent the jar to the executors.
      conf.setJars(JavaSparkContext.jarOfClass(Cluster.class));
    }
    return new JavaSparkContext(conf);
  }
}
