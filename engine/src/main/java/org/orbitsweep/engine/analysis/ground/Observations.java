package org.orbitsweep.engine.analysis.ground;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.TilePasses;

/**
 * The observations of one tile's sites that end in one slab, in microseconds since the window's
 * start. One that is never delivered has the window's end as its delivery.
 */
public final class Observations implements FoldedAnalysis.Digest<Observations> {
  private static final int INDEX_BITS = 31;

  private int size;
  private int[] site = new int[0];
  private long[] ready = new long[0];
  private long[] delivered = new long[0];
  private transient long @Nullable [] order;

  /** Replaces the contents. */
  Observations load(TilePasses passes, DeliveryTimes deliveries) {
    size = 0;
    PassBuffer buffer = passes.buffer();
    for (int pass = 0; pass < buffer.size; pass++) {
      if (passes.isWhole(pass)) {
        long end = buffer.end[pass];
        int contact = deliveries.contactFor(passes.satelliteId(pass), end);
        add(
            buffer.site[pass],
            end,
            contact == DeliveryTimes.UNDELIVERED
                ? passes.design().window().micros()
                : deliveries.time(contact, end));
      }
    }
    return this;
  }

  private void add(int siteInTile, long readyMicros, long deliveredMicros) {
    if (size == site.length) {
      site = Arrays.copyOf(site, 2 * size + 16);
      ready = Arrays.copyOf(ready, site.length);
      delivered = Arrays.copyOf(delivered, site.length);
    }
    site[size] = siteInTile;
    ready[size] = readyMicros;
    delivered[size++] = deliveredMicros;
  }

  @Override
  public void add(Observations other) {
    for (int k = 0; k < other.size; k++) {
      add(other.site[k], other.ready[k], other.delivered[k]);
    }
  }

  /** Gives each observation to its site, in the order in which they are ready. */
  void addTo(SiteDelivery[] sites, long slabStart) {
    if (order == null || order.length < size) {
      order = new long[site.length];
    }
    for (int k = 0; k < size; k++) {
      order[k] = ((ready[k] - slabStart) << INDEX_BITS) | k;
    }
    Arrays.sort(order, 0, size);
    for (int next = 0; next < size; next++) {
      int k = (int) (order[next] & ((1L << INDEX_BITS) - 1));
      sites[site[k]].add(ready[k], delivered[k]);
    }
  }
}
