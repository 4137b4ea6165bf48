package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.apache.spark.SparkContext;
import org.apache.spark.util.LongAccumulator;

/**
 * Counts the steps that tasks have done. Spark reports a task's count when the task ends, so tasks
 * in the driver's own JVM also count directly.
 */
final class Progress implements Serializable, AutoCloseable {
  private static final Map<UUID, LongAdder> LOCAL = new ConcurrentHashMap<>();

  private final UUID id = UUID.randomUUID();
  private final LongAccumulator reported;

  Progress(SparkContext spark) {
    reported = spark.longAccumulator();
    LOCAL.put(id, new LongAdder());
  }

  void add(long steps) {
    reported.add(steps);
    LongAdder local = LOCAL.get(id);
    if (local != null) {
      local.add(steps);
    }
  }

  long done() {
    LongAdder local = LOCAL.get(id);
    return Math.max(reported.sum(), local == null ? 0 : local.sum());
  }

  @Override
  public void close() {
    LOCAL.remove(id);
  }
}
