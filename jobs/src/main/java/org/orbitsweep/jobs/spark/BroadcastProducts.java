package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.plan.SharedProducts;

/**
 * The shared products, as a task sees them. An executor fetches only the broadcasts that it reads.
 */
record BroadcastProducts(List<Parcel> parcels) implements SharedProducts, Serializable {

  /**
   * Products that were broadcast together.
   *
   * @param ids in ascending order
   * @param products an array in the order of the ids
   */
  record Parcel(int[] ids, Broadcast<Payload> products) implements Serializable {
    int indexOf(int id) {
      return Arrays.binarySearch(ids, id);
    }
  }

  @Override
  public @Nullable Serializable find(int id) {
    for (Parcel parcel : parcels) {
      if (parcel.indexOf(id) >= 0) {
        return parcel.products().value().get(Serializable[].class)[parcel.indexOf(id)];
      }
    }
    return null;
  }
}
