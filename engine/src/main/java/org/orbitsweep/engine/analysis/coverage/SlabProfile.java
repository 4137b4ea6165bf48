package org.orbitsweep.engine.analysis.coverage;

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
 * How many satellites each site of a tile sees during one slab. It does not depend on how many are
 * needed for coverage, so designs that differ only in that share it.
 */
final class SlabProfile {
  /** Under every value of {@link PassBuffer#peak}. */
  static final double NO_PEAK = -2;

  // By site.
  final int[] inViewAtStart = new int[Tiling.LARGEST];
  final int[] minInView = new int[Tiling.LARGEST];
  final int[] maxInView = new int[Tiling.LARGEST];
  final long[] timeInView = new long[Tiling.LARGEST];
  final int[] passCount = new int[Tiling.LARGEST];
  final double[] peak = new double[Tiling.LARGEST];

  /**
   * The rises and sets of the working satellites, sorted by site and time, and the index of each
   * site's first.
   */
  long[] edges = new long[0];

  int[] firstEdge = new int[0];

  private final EdgeSorter sorter = new EdgeSorter();
  private final int[] firstSurvivingEdge = new int[Tiling.LARGEST + 1];
  private long[] survivingEdges = new long[0];
  private int[] firstSortedEdge = new int[0];

  /**
   * The failed satellites that were left out of the counts, or null if nothing has been counted
   * yet.
   */
  private @Nullable BitSet measuredWithout;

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
    if (failed.isEmpty()) {
      edges = digest.edges;
      firstEdge = firstSortedEdge;
    } else {
      dropFailed(digest, failed);
    }
    countPasses(digest, failed);
    for (int site = 0; site < digest.sites; site++) {
      countInView(site, digest.slabLength);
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
    Arrays.fill(inViewAtStart, 0, digest.sites, 0);
    Arrays.fill(passCount, 0, digest.sites, 0);
    Arrays.fill(peak, 0, digest.sites, NO_PEAK);
    for (int k = 0; k < digest.underWayCount; k++) {
      int pair = digest.underWay[k];
      inViewAtStart[pair >>> SITE_SHIFT] += failed.get(pair & SATELLITE_MASK) ? 0 : 1;
    }
    for (int k = 0; k < digest.endedCount; k++) {
      int site = digest.ended[k] >>> SITE_SHIFT;
      if (!failed.get(digest.ended[k] & SATELLITE_MASK)) {
        passCount[site]++;
        peak[site] = Math.max(peak[site], digest.peaks[k]);
      }
    }
  }

  private void countInView(int site, long slabLength) {
    int inView = inViewAtStart[site];
    int least = Integer.MAX_VALUE;
    int most = 0;
    long total = 0;
    long previous = 0;
    for (int k = firstEdge[site]; k < firstEdge[site + 1]; k++) {
      long time = edges[k] >>> TIME_SHIFT;
      // If one satellite rises at the very time that another sets, the count between the two
      // edges lasts no time and is ignored.
      if (time > previous) {
        least = Math.min(least, inView);
        most = Math.max(most, inView);
        total += inView * (time - previous);
      }
      inView += step(edges[k]);
      previous = time;
    }
    minInView[site] = Math.min(least, inView);
    maxInView[site] = Math.max(most, inView);
    timeInView[site] = total + inView * (slabLength - previous);
  }

  /** 1 for a rise, and −1 for a set. */
  static int step(long edge) {
    return ((int) (edge >>> (RISE_SHIFT - 1)) & 2) - 1;
  }
}
