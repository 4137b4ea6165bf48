package org.orbitsweep.jobs.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class ClusterTest {
  private final SparkConf conf = new SparkConf(false).set("spark.executor.cores", "4");

  @Test
  void fixedClusterHasTheCoresThatWereAskedFor() {
    assertThat(Cluster.coresAskedFor(conf.set("spark.executor.instances", "50"))).isEqualTo(200);
  }

  @Test
  void mostExecutorsOfAnElasticClusterAreABoundAndNotASize() {
    conf.set("spark.dynamicAllocation.enabled", "true")
        .set("spark.dynamicAllocation.maxExecutors", "10000");
    assertThat(Cluster.coresAskedFor(conf)).isZero();
    assertThat(Cluster.coresAskedFor(conf.set("spark.dynamicAllocation.minExecutors", "5")))
        .isEqualTo(20);
    assertThat(Cluster.coresAskedFor(conf.set("spark.executor.instances", "50"))).isEqualTo(200);
    assertThat(Cluster.coresAskedFor(conf.set("spark.dynamicAllocation.maxExecutors", "10")))
        .isEqualTo(40);
  }
}
