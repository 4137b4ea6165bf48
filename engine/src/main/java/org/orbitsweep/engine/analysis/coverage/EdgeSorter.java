package org.orbitsweep.engine.analysis.coverage;

import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.SITE_SHIFT;
import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.TIME_SHIFT;

import java.util.Arrays;
import org.orbitsweep.engine.access.Tiling;

/**
 * Sorts the rises and sets of a slab by site and then by time, in linear time. Two counting sorts,
 * by a coarse time and then by site, leave them so nearly in order that an insertion sort finishes
 * the work.
 */
final class EdgeSorter {
  private static final int TIME_BITS = 32;
  private static final int BUCKETS_PER_EDGE = 8;
  private static final int MAX_BUCKET_BITS = 16;

  /**
   * If the insertion sort would move an edge farther than this, many have nearly the same time, and
   * a general sort is faster.
   */
  private static final int CROWD = 64;

  private int[] buckets = new int[0];
  private final int[] starts = new int[Tiling.LARGEST + 1];
  private final int[] next = new int[Tiling.LARGEST];
  private long[] dealt = new long[0];

  /**
   * Sorts in place, and returns where each site's edges start. The result lasts until the next
   * call.
   */
  int[] sort(long[] edges, int size, int sites) {
    if (dealt.length < size) {
      dealt = new long[size + size / 2];
    }
    int wanted = BUCKETS_PER_EDGE * (size / sites + 1);
    int bits = Math.min(MAX_BUCKET_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(wanted));
    int shift = TIME_SHIFT + TIME_BITS - bits;
    if (buckets.length <= 1 << bits) {
      buckets = new int[(1 << bits) + 1];
    }
    count(edges, size, shift, 1 << bits);
    dealByTime(edges, size, shift);
    dealBySite(edges, size);
    for (int site = 0; site < sites; site++) {
      finish(edges, starts[site], starts[site + 1]);
    }
    return starts;
  }

  private void count(long[] edges, int size, int shift, int bucketCount) {
    Arrays.fill(buckets, 0, bucketCount + 1, 0);
    Arrays.fill(starts, 0);
    for (int k = 0; k < size; k++) {
      buckets[(int) (edges[k] >>> shift) + 1]++;
      starts[site(edges[k]) + 1]++;
    }
    accumulate(buckets, bucketCount);
    accumulate(starts, Tiling.LARGEST);
  }

  private static void accumulate(int[] counts, int last) {
    int sum = 0;
    for (int k = 1; k <= last; k++) {
      sum += counts[k];
      counts[k] = sum;
    }
  }

  private void dealByTime(long[] edges, int size, int shift) {
    for (int k = 0; k < size; k++) {
      dealt[buckets[(int) (edges[k] >>> shift)]++] = edges[k];
    }
  }

  private void dealBySite(long[] edges, int size) {
    System.arraycopy(starts, 0, next, 0, next.length);
    for (int k = 0; k < size; k++) {
      edges[next[site(dealt[k])]++] = dealt[k];
    }
  }

  private static void finish(long[] edges, int from, int to) {
    for (int k = from + 1; k < to; k++) {
      long edge = edges[k];
      if (edge < edges[k - 1]) {
        int place = k;
        do {
          edges[place] = edges[place - 1];
          place--;
        } while (place > from && edge < edges[place - 1]);
        edges[place] = edge;
        if (k - place > CROWD) {
          Arrays.sort(edges, from, to);
          return;
        }
      }
    }
  }

  private static int site(long edge) {
    return (int) (edge >>> SITE_SHIFT) & (Tiling.LARGEST - 1);
  }
}
