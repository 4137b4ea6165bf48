package org.orbitsweep.engine.analysis.delivery;

import java.util.Arrays;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.TilePasses;

/**
 * The observations of one tile's sites that end in one slab, in microseconds since the window's
 * start. One that is never delivered has the window's end as its delivery.
 */
public final class Observations implements FoldedAnalysis.Digest<Observations> {
  /** Stands for the delivery of a pass that lasts the whole window, and so is never ready. */
  static final long NEVER_READY = Long.MAX_VALUE;

  private static final int INDEX_BITS = 31;

  /** A time within a slab fits in this many bits. */
  private static final int TIME_BITS = 32;

  private int size;
  private int[] site = new int[0];
  private long[] ready = new long[0];
  private long[] delivered = new long[0];

  /** Replaces the contents. */
  Observations load(TilePasses passes, DeliveryTimes deliveries) {
    size = 0;
    PassBuffer buffer = passes.buffer();
    long window = passes.design().window().micros();
    for (int pass = 0; pass < buffer.size(); pass++) {
      if (passes.isWhole(pass)) {
        long end = buffer.end(pass);
        long start = buffer.start(pass);
        long delivered = Math.min(window, deliveries.time(passes.satelliteId(pass), start, end));
        add(buffer.site(pass), end, start == 0 && end == window ? NEVER_READY : delivered);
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
    long[] order = sorted(slabStart);
    for (int next = 0; next < size; next++) {
      int k = (int) (order[next] & ((1L << INDEX_BITS) - 1));
      sites[site[k]].add(ready[k], delivered[k]);
    }
  }

  /**
   * Each observation's time within the slab above its index, in order. They are first dealt into
   * spans of time that hold one or two each, so that little is left to sort.
   */
  private long[] sorted(long slabStart) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    int[] next = new int[(1 << bits) + 1];
    for (int k = 0; k < size; k++) {
      next[spanOf(ready[k] - slabStart, bits) + 1]++;
    }
    for (int span = 1; span < next.length; span++) {
      next[span] += next[span - 1];
    }
    long[] order = new long[size];
    for (int k = 0; k < size; k++) {
      long time = ready[k] - slabStart;
      order[next[spanOf(time, bits)]++] = (time << INDEX_BITS) | k;
    }
    for (int span = 0, first = 0; first < size; first = next[span++]) {
      if (next[span] - first > 1) {
        Arrays.sort(order, first, next[span]);
      }
    }
    return order;
  }

  private static int spanOf(long time, int bits) {
    return (int) (Math.max(0, time) >>> (TIME_BITS - bits));
  }
}
