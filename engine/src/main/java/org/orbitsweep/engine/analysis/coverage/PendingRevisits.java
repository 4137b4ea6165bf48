package org.orbitsweep.engine.analysis.coverage;

import java.util.Arrays;

/**
 * Revisits on their way to the histograms. A histogram is too large to stay in the cache while
 * other designs are folded, so it is given thousands at a time, in their order.
 */
final class PendingRevisits {
  private static final int MOST = 4096;

  /** By tile and by site within the tile. */
  private final SiteCoverage[][] sites;

  /** Each tile's number, complemented, and then its revisits as {@link SiteCoverage} packs them. */
  private long[] entries = new long[0];

  private int size;

  PendingRevisits(SiteCoverage[][] sites) {
    this.sites = sites;
  }

  void add(int tile, long[] revisits, int count) {
    if (count == 0) {
      return;
    }
    if (size + count >= MOST) {
      flush();
    }
    if (size + count >= entries.length) {
      entries =
          Arrays.copyOf(entries, Math.max(size + count + 1, Math.min(MOST, 16 * (size + count))));
    }
    entries[size++] = ~tile;
    System.arraycopy(revisits, 0, entries, size, count);
    size += count;
  }

  void flush() {
    SiteCoverage[] tile = new SiteCoverage[0];
    for (int k = 0; k < size; k++) {
      if (entries[k] < 0) {
        tile = sites[(int) ~entries[k]];
      } else {
        SiteCoverage.addToHistogram(tile, entries[k]);
      }
    }
    size = 0;
  }
}
