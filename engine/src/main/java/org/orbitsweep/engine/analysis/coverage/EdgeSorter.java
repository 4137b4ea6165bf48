package org.orbitsweep.engine.analysis.coverage;

import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.SITE_SHIFT;
import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.site;

import java.util.Arrays;

/**
 * Sorts the rises and sets of a slab by site and then by time, in linear time. Two counting sorts,
 * by a coarse time and then by site, leave them so nearly in order that an insertion sort finishes
 * the work.
 */
final class EdgeSorter {
  private static final int BUCKETS_PER_EDGE = 16;
  private static final int MAX_BUCKET_BITS = 16;

  /**
   * The farthest that the insertion sort may move an edge. Beyond that, many edges have nearly the
   * same time, and a general sort is faster.
   */
  private static final int CROWD = 64;

  private int[] buckets = new int[0];
  private final int[] starts;
  private final int[] next;
  private long[] dealt = new long[0];

  EdgeSorter(int mostSites) {
    starts = new int[mostSites + 1];
    next = new int[mostSites];
  }

  /**
   * Sorts in place, and returns the index of each site's first edge. The result is valid until the
   * next call.
   */
  int[] sort(long[] edges, int size, int sites) {
    if (dealt.length < size) {
      dealt = new long[size + size / 2];
    }
    int wanted = Math.min(BUCKETS_PER_EDGE, 4 * sites) * (size / sites + 4);
    int bits = Math.min(MAX_BUCKET_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(wanted));
    int bucketCount = 1 << bits;
    if (buckets.length <= bucketCount) {
      buckets = new int[bucketCount + 1];
    }
    count(edges, size, SITE_SHIFT - bits, bucketCount, sites);
    dealByTime(edges, size, SITE_SHIFT - bits, bucketCount);
    dealBySite(edges, size);
    finish(edges, size);
    return starts;
  }

  private void count(long[] edges, int size, int shift, int bucketCount, int sites) {
    Arrays.fill(buckets, 0, bucketCount + 1, 0);
    Arrays.fill(starts, 0);
    for (int k = 0; k < size; k++) {
      buckets[((int) (edges[k] >>> shift) & (bucketCount - 1)) + 1]++;
      starts[site(edges[k]) + 1]++;
    }
    accumulate(buckets, bucketCount);
    accumulate(starts, sites);
  }

  private static void accumulate(int[] counts, int last) {
    int sum = 0;
    for (int k = 1; k <= last; k++) {
      sum += counts[k];
      counts[k] = sum;
    }
  }

  private void dealByTime(long[] edges, int size, int shift, int bucketCount) {
    for (int k = 0; k < size; k++) {
      dealt[buckets[(int) (edges[k] >>> shift) & (bucketCount - 1)]++] = edges[k];
    }
  }

  private void dealBySite(long[] edges, int size) {
    System.arraycopy(starts, 0, next, 0, next.length);
    for (int k = 0; k < size; k++) {
      edges[next[site(dealt[k])]++] = dealt[k];
    }
  }

  private void finish(long[] edges, int size) {
    for (int k = 1; k < size; k++) {
      if (edges[k] < edges[k - 1]) {
        moveDown(edges, k);
      }
    }
  }

  private void moveDown(long[] edges, int from) {
    long edge = edges[from];
    int place = from;
    do {
      edges[place] = edges[place - 1];
      place--;
    } while (place > 0 && edge < edges[place - 1]);
    edges[place] = edge;
    if (from - place > CROWD) {
      Arrays.sort(edges, starts[site(edge)], starts[site(edge) + 1]);
    }
  }
}
