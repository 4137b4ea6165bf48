package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.plan.BatchSettings;
import org.orbitsweep.jobs.scenario.Designs;

/**
 * What a run has broadcast to its executors. Each is sent once, and freed when no job can read it.
 */
final class Broadcasts implements AutoCloseable {
  private final JavaSparkContext spark;
  private final RunSetup runSetup;
  private final Designs designs;
  private final List<BroadcastProducts.Parcel> parcels = new ArrayList<>();
  private @Nullable Broadcast<Payload> setup;
  private int filesInSetup;
  private @Nullable Broadcast<Payload> settings;
  private boolean jobMayBeRunning;

  Broadcasts(JavaSparkContext spark, RunSetup runSetup, Designs designs) {
    this.spark = spark;
    this.runSetup = runSetup;
    this.designs = designs;
  }

  /** It is sent again only if designs have since named files that the tasks do not have. */
  Broadcast<Payload> setup() {
    if (setup == null || filesInSetup != designs.filesRead()) {
      release(setup);
      filesInSetup = designs.filesRead();
      setup = spark.broadcast(new Payload(runSetup));
    }
    return setup;
  }

  /** Takes the same settings until the batch ends. */
  Broadcast<Payload> settings(BatchSettings ofBatch) {
    if (settings == null) {
      settings = spark.broadcast(new Payload(ofBatch));
    }
    return settings;
  }

  /**
   * Takes the products that are kept for the next jobs. Sends the new ones, and frees the others.
   */
  BroadcastProducts products(Map<Integer, Serializable> kept) {
    for (BroadcastProducts.Parcel parcel : List.copyOf(parcels)) {
      if (Arrays.stream(parcel.ids()).noneMatch(kept::containsKey)) {
        release(parcel.products());
        parcels.remove(parcel);
      }
    }
    int[] unsent =
        kept.keySet().stream()
            .mapToInt(id -> id)
            .filter(id -> parcels.stream().allMatch(parcel -> parcel.indexOf(id) < 0))
            .sorted()
            .toArray();
    if (unsent.length > 0) {
      Serializable[] products =
          Arrays.stream(unsent).mapToObj(kept::get).toArray(Serializable[]::new);
      parcels.add(new BroadcastProducts.Parcel(unsent, spark.broadcast(new Payload(products))));
    }
    return new BroadcastProducts(List.copyOf(parcels));
  }

  /**
   * A job that is being cancelled would fail loudly without its broadcasts, so while one may be
   * running they are left to Spark's cleaner.
   */
  void setJobMayBeRunning(boolean mayBeRunning) {
    jobMayBeRunning = mayBeRunning;
  }

  void endBatch() {
    release(settings);
    settings = null;
    parcels.forEach(parcel -> release(parcel.products()));
    parcels.clear();
  }

  private void release(@Nullable Broadcast<Payload> broadcast) {
    if (broadcast != null && !jobMayBeRunning && !spark.sc().isStopped()) {
      broadcast.destroy();
    }
  }

  @Override
  public void close() {
    endBatch();
    release(setup);
  }
}
