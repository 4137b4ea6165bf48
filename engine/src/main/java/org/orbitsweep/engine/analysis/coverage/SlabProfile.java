package org.orbitsweep.engine.analysis.coverage;

import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.PAIR_SHIFT;
import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.RISE_SHIFT;
import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.SATELLITE_MASK;
import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.SITE_SHIFT;
import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.TIME_SHIFT;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.Tiling;

/**
 * How many satellites each site of a tile sees during one slab, and when that is enough. Designs
 * that differ only in how many are needed for coverage share the counts.
 *
 * <p>Whether an edge changes the coverage cannot be predicted, so the loops use signs and masks in
 * place of branches.
 */
final class SlabProfile {
  /** The sites that have a pass or a satellite in view. The arrays by site hold only for them. */
  final int[] busySites = new int[Tiling.LARGEST + 1];

  int busyCount;

  // By site.
  final int[] minInView = new int[Tiling.LARGEST];
  final int[] maxInView = new int[Tiling.LARGEST];
  final long[] timeInView = new long[Tiling.LARGEST];
  final int[] passCount = new int[Tiling.LARGEST];
  final double[] peak = new double[Tiling.LARGEST];

  /**
   * The start and then the end of each interval that {@link #findCovered} has found, packed as
   * edges.
   */
  long[] covered = new long[0];

  private final int[] inViewAtStart = new int[Tiling.LARGEST];
  private final EdgeSorter sorter = new EdgeSorter();
  private long slabLength;

  /**
   * The rises and sets of the working satellites, sorted by site and time, and the index of each
   * site's first.
   */
  private long[] edges = new long[0];

  private int[] firstEdge = new int[0];
  private final int[] firstSurvivingEdge = new int[Tiling.LARGEST + 1];
  private long[] survivingEdges = new long[0];
  private int[] firstSortedEdge = new int[0];

  /** The failed satellites that were left out, or null if the edges are not sorted yet. */
  private @Nullable BitSet measuredWithout;

  /** Whether the least and the greatest numbers in view are known. */
  private boolean isCounted;

  void forget() {
    measuredWithout = null;
  }

  void measure(CoverageDigest digest, BitSet failed) {
    if (failed.equals(measuredWithout)) {
      return;
    }
    if (measuredWithout == null) {
      firstSortedEdge = sorter.sort(digest.edges, digest.edgeCount, digest.sites);
    }
    measuredWithout = failed;
    isCounted = false;
    slabLength = digest.slabLength;
    if (failed.isEmpty()) {
      edges = digest.edges;
      firstEdge = firstSortedEdge;
    } else {
      dropFailed(digest, failed);
    }
    countPasses(digest, failed);
    if (digest.peaks.length > 0) {
      findPeaks(digest, failed);
    } else {
      Arrays.fill(peak, 0, digest.sites, PassBuffer.NO_PEAK);
    }
    listBusySites(digest.sites);
    if (covered.length <= digest.edgeCount + 2 * busyCount) {
      covered = new long[2 * (digest.edgeCount + busyCount + 1)];
    }
  }

  private void dropFailed(CoverageDigest digest, BitSet failed) {
    if (survivingEdges.length < digest.edgeCount) {
      survivingEdges = new long[digest.edges.length];
    }
    int kept = 0;
    for (int site = 0; site < digest.sites; site++) {
      for (int k = firstSortedEdge[site]; k < firstSortedEdge[site + 1]; k++) {
        survivingEdges[kept] = digest.edges[k];
        kept += failed.get((int) digest.edges[k] & SATELLITE_MASK) ? 0 : 1;
      }
      firstSurvivingEdge[site + 1] = kept;
    }
    edges = survivingEdges;
    firstEdge = firstSurvivingEdge;
  }

  private void countPasses(CoverageDigest digest, BitSet failed) {
    countBySite(digest.underWay, digest.underWayCount, failed, inViewAtStart);
    countBySite(digest.ended, digest.endedCount, failed, passCount);
  }

  private static void countBySite(int[] pairs, int count, BitSet failed, int[] bySite) {
    Arrays.fill(bySite, 0);
    boolean allWork = failed.isEmpty();
    for (int k = 0; k < count; k++) {
      bySite[pairs[k] >>> PAIR_SHIFT] += allWork || !failed.get(pairs[k] & SATELLITE_MASK) ? 1 : 0;
    }
  }

  private void findPeaks(CoverageDigest digest, BitSet failed) {
    Arrays.fill(peak, 0, digest.sites, PassBuffer.NO_PEAK);
    for (int k = 0; k < digest.endedCount; k++) {
      int site = digest.ended[k] >>> PAIR_SHIFT;
      if (!failed.get(digest.ended[k] & SATELLITE_MASK)) {
        peak[site] = Math.max(peak[site], digest.peaks[k]);
      }
    }
  }

  private void listBusySites(int sites) {
    int count = 0;
    for (int site = 0; site < sites; site++) {
      busySites[count] = site;
      count +=
          -((firstEdge[site + 1] - firstEdge[site]) | inViewAtStart[site] | passCount[site]) >>> 31;
    }
    busyCount = count;
  }

  /**
   * Fills {@link #covered} with the intervals in which enough satellites are in view, and returns
   * their count. It also completes the arrays by site.
   */
  int findCovered(int minSatellites) {
    int size = 0;
    for (int k = 0; k < busyCount; k++) {
      int site = busySites[k];
      if (!isCounted) {
        size = follow(site, minSatellites, size);
      } else if (minInView[site] >= minSatellites) {
        covered[size++] = moment(site, 0);
        covered[size++] = moment(site, slabLength);
      } else if (maxInView[site] >= minSatellites) {
        size = followAgain(site, minSatellites, size);
      }
    }
    isCounted = true;
    return size / 2;
  }

  /** Follows a site's edges, appends to {@link #covered}, and returns its new size. */
  private int follow(int site, int minSatellites, int sizeBefore) {
    int size = sizeBefore;
    int inView = inViewAtStart[site];
    int least = Integer.MAX_VALUE;
    int most = 0;
    long total = 0;
    long previous = moment(site, 0);
    for (int k = firstEdge[site], end = firstEdge[site + 1]; k < end; k++) {
      long now = edges[k] & (-1L << TIME_SHIFT);
      // One satellite may rise at the very time that another sets. That rare count lasts no time.
      if (now != previous) {
        least = Math.min(least, inView);
        most = Math.max(most, inView);
        total += inView * ((now - previous) >>> TIME_SHIFT);
        covered[size] = previous;
        size = sizeAfter(size, inView, minSatellites);
        previous = now;
      }
      inView += ((int) (edges[k] >>> (RISE_SHIFT - 1)) & 2) - 1;
    }
    minInView[site] = Math.min(least, inView);
    maxInView[site] = Math.max(most, inView);
    timeInView[site] = total + inView * (slabLength - CoverageDigest.time(previous));
    covered[size] = previous;
    size = sizeAfter(size, inView, minSatellites);
    covered[size] = moment(site, slabLength);
    return size + (size & 1);
  }

  /**
   * As {@link #follow}, without the counts. Where one satellite sets as another rises it may cut an
   * interval in two, which leaves no gap.
   */
  private int followAgain(int site, int minSatellites, int sizeBefore) {
    int spare = inViewAtStart[site] - minSatellites;
    covered[sizeBefore] = moment(site, 0);
    int size = sizeBefore + (~spare >>> 31);
    for (int k = firstEdge[site], end = firstEdge[site + 1]; k < end; k++) {
      int spareBefore = spare;
      spare += ((int) (edges[k] >>> (RISE_SHIFT - 1)) & 2) - 1;
      covered[size] = edges[k];
      size += (spare ^ spareBefore) >>> 31;
    }
    covered[size] = moment(site, slabLength);
    return size + (size & 1);
  }

  /**
   * Counts the latest moment if the coverage changes at it. The size is odd while a site is
   * covered.
   */
  private static int sizeAfter(int size, int inView, int minSatellites) {
    return size + ((((minSatellites - 1 - inView) >>> 31) ^ size) & 1);
  }

  private static long moment(int site, long time) {
    return ((long) site << SITE_SHIFT) | (time << TIME_SHIFT);
  }
}
