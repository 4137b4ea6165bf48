package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import org.apache.spark.SparkContext;
import org.apache.spark.util.DoubleAccumulator;

/**
 * Adds up the estimated seconds of the work that is done. Spark reports a task's share when the
 * task ends, so tasks in the driver's own JVM also count directly.
 */
final class Progress implements Serializable, AutoCloseable {
  private static final Map<UUID, DoubleAdder> LOCAL = new ConcurrentHashMap<>();

  private final UUID id = UUID.randomUUID();
  private final DoubleAccumulator reported;

  Progress(SparkContext spark) {
    reported = spark.doubleAccumulator();
    LOCAL.put(id, new DoubleAdder());
  }

  void add(double seconds) {
    reported.add(seconds);
    DoubleAdder local = LOCAL.get(id);
    if (local != null) {
      local.add(seconds);
    }
  }

  double done() {
    DoubleAdder local = LOCAL.get(id);
    return Math.max(reported.sum(), local == null ? 0 : local.sum());
  }

  @Override
  public void close() {
    LOCAL.remove(id);
  }
}
