package org.orbitsweep.engine.analysis.coverage;

import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.PAIR_SHIFT;
import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.RISE_SHIFT;
import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.SATELLITE_MASK;
import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.SITE_SHIFT;
import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.TIME_SHIFT;

import java.util.Arrays;
import java.util.BitSet;
import org.orbitsweep.engine.access.PassBuffer;

/**
 * How many satellites each site of a tile sees during one slab, and when there are enough for
 * coverage. Designs that differ only in the number needed share the counts.
 *
 * <p>Whether an edge changes the coverage cannot be predicted, so the loops use signs and masks in
 * place of branches.
 */
final class SlabProfile {
  /**
   * The sites that have a pass or a satellite in view. The arrays by site are valid only for these
   * sites.
   */
  final int[] busySites;

  int busyCount;

  // By site.
  final int[] minInView;
  final int[] maxInView;
  final long[] timeInView;
  final int[] passCount;
  final double[] peak;

  /**
   * The start and then the end of each interval that {@link #findCovered} has found, packed as
   * edges.
   */
  long[] covered = new long[0];

  private final int[] inViewAtStart;
  private long slabLength;

  /**
   * The rises and sets of all satellites, sorted by site and time. firstEdge holds each site's
   * first index.
   */
  private long[] edges = new long[0];

  private int[] firstEdge = new int[0];

  /**
   * The sites that see a failed satellite. The edges of their working satellites are in
   * survivingEdges.
   */
  private BitSet degraded = new BitSet();

  private long[] survivingEdges = new long[0];
  private final int[] firstSurvivingEdge;
  private final int[] endSurvivingEdge;

  /** Whether the time in view, and the least and the greatest numbers in view, are known. */
  private boolean isCounted;

  /** Takes the most sites of any digest that it will measure. */
  SlabProfile(int sites) {
    busySites = new int[sites + 1];
    minInView = new int[sites];
    maxInView = new int[sites];
    timeInView = new long[sites];
    passCount = new int[sites];
    peak = new double[sites];
    inViewAtStart = new int[sites];
    firstSurvivingEdge = new int[sites];
    endSurvivingEdge = new int[sites];
  }

  /**
   * Measures the profile of all satellites.
   *
   * @param firstEdges the index of each site's first edge in the sorted digest
   */
  void measure(CoverageDigest digest, int[] firstEdges) {
    begin(digest, firstEdges);
    isCounted = false;
    countBySite(digest.underWay, digest.underWayCount, inViewAtStart);
    countBySite(digest.ended, digest.endedCount, passCount);
    findPeaks(digest, new BitSet());
    listBusySites(digest.sites);
    reserveCovered(digest);
  }

  /**
   * Measures the profile without the failed satellites, as a correction to that of all satellites.
   *
   * @param whole the profile of all satellites
   * @param seeing a superset of the sites that see a failed satellite
   */
  void measureWithout(BitSet failed, CoverageDigest digest, SlabProfile whole, BitSet seeing) {
    begin(digest, whole.firstEdge);
    copyCounts(whole, digest.sites);
    discount(failed, digest.underWay, digest.underWayCount, inViewAtStart);
    discount(failed, digest.ended, digest.endedCount, passCount);
    findPeaks(digest, failed);
    reserveCovered(digest);
    degraded = seeing;
    recountDegraded(failed, digest);
    isCounted = true;
  }

  private void recountDegraded(BitSet failed, CoverageDigest digest) {
    if (survivingEdges.length < digest.edgeCount) {
      survivingEdges = new long[digest.edges.length];
    }
    // The bit after the highest failed id is clear, and stands for all higher ids.
    int highest = failed.length();
    long[] failedBits = Arrays.copyOf(failed.toLongArray(), highest / Long.SIZE + 1);
    int kept = 0;
    for (int site = degraded.nextSetBit(0); site >= 0; site = degraded.nextSetBit(site + 1)) {
      firstSurvivingEdge[site] = kept;
      for (int k = firstEdge[site]; k < firstEdge[site + 1]; k++) {
        int excess = ((int) edges[k] & SATELLITE_MASK) - highest;
        int id = highest + (excess & (excess >> 31));
        survivingEdges[kept] = edges[k];
        kept += (int) ~(failedBits[id >> 6] >>> id) & 1;
      }
      endSurvivingEdge[site] = kept;
      follow(site, survivingEdges, firstSurvivingEdge[site], kept, 1, 0);
    }
  }

  private void begin(CoverageDigest digest, int[] firstEdges) {
    slabLength = digest.slabLength;
    edges = digest.edges;
    firstEdge = firstEdges;
  }

  private void reserveCovered(CoverageDigest digest) {
    if (covered.length <= digest.edgeCount + 2 * busyCount) {
      covered = new long[2 * (digest.edgeCount + busyCount + 1)];
    }
  }

  private void copyCounts(SlabProfile whole, int sites) {
    if (!whole.isCounted) {
      whole.findCovered(1);
    }
    busyCount = whole.busyCount;
    System.arraycopy(whole.busySites, 0, busySites, 0, busyCount);
    System.arraycopy(whole.minInView, 0, minInView, 0, sites);
    System.arraycopy(whole.maxInView, 0, maxInView, 0, sites);
    System.arraycopy(whole.timeInView, 0, timeInView, 0, sites);
    System.arraycopy(whole.passCount, 0, passCount, 0, sites);
    System.arraycopy(whole.inViewAtStart, 0, inViewAtStart, 0, sites);
  }

  private static void countBySite(int[] pairs, int count, int[] bySite) {
    Arrays.fill(bySite, 0);
    for (int k = 0; k < count; k++) {
      bySite[pairs[k] >>> PAIR_SHIFT]++;
    }
  }

  /**
   * Subtracts the pairs of failed satellites from counts by site. A satellite's pairs are
   * neighbours, so its id is looked up once.
   */
  private static void discount(BitSet failed, int[] pairs, int count, int[] bySite) {
    for (int first = 0, end = 0; first < count; first = end) {
      int satellite = pairs[first] & SATELLITE_MASK;
      while (end < count && (pairs[end] & SATELLITE_MASK) == satellite) {
        end++;
      }
      for (int k = failed.get(satellite) ? first : end; k < end; k++) {
        bySite[pairs[k] >>> PAIR_SHIFT]--;
      }
    }
  }

  private void findPeaks(CoverageDigest digest, BitSet failed) {
    Arrays.fill(peak, 0, digest.sites, PassBuffer.NO_PEAK);
    boolean allWork = failed.isEmpty();
    for (int k = 0; digest.peaks.length > 0 && k < digest.endedCount; k++) {
      int site = digest.ended[k] >>> PAIR_SHIFT;
      if (allWork || !failed.get(digest.ended[k] & SATELLITE_MASK)) {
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
   * their count. The first call also completes the arrays by site.
   */
  int findCovered(int minSatellites) {
    int size = 0;
    for (int k = 0; k < busyCount; k++) {
      int site = busySites[k];
      if (!isCounted) {
        size = follow(site, edges, firstEdge[site], firstEdge[site + 1], minSatellites, size);
      } else if (minInView[site] >= minSatellites) {
        covered[size++] = moment(site, 0);
        covered[size++] = moment(site, slabLength);
      } else if (maxInView[site] >= minSatellites) {
        size =
            degraded.get(site)
                ? followAgain(
                    site,
                    survivingEdges,
                    firstSurvivingEdge[site],
                    endSurvivingEdge[site],
                    minSatellites,
                    size)
                : followAgain(
                    site, edges, firstEdge[site], firstEdge[site + 1], minSatellites, size);
      }
    }
    isCounted = true;
    return size / 2;
  }

  /**
   * Counts the satellites in view along a site's edges, appends the covered intervals to {@link
   * #covered}, and returns the new size of that array.
   */
  private int follow(
      int site, long[] sorted, int first, int end, int minSatellites, int sizeBefore) {
    int size = sizeBefore;
    int inView = inViewAtStart[site];
    int least = Integer.MAX_VALUE;
    int most = 0;
    long total = 0;
    long previous = moment(site, 0);
    for (int k = first; k < end; k++) {
      long now = sorted[k] & (-1L << TIME_SHIFT);
      // One satellite may rise at the very time that another sets. The count between the two edges
      // lasts no time, and is ignored.
      if (now != previous) {
        least = Math.min(least, inView);
        most = Math.max(most, inView);
        total += inView * ((now - previous) >>> TIME_SHIFT);
        covered[size] = previous;
        size = sizeAfter(size, inView, minSatellites);
        previous = now;
      }
      inView += ((int) (sorted[k] >>> (RISE_SHIFT - 1)) & 2) - 1;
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
   * As {@link #follow}, without the counts. Where one satellite sets as another rises, a covered
   * interval may be split in two, with no gap between.
   */
  private int followAgain(
      int site, long[] sorted, int first, int end, int minSatellites, int sizeBefore) {
    int spare = inViewAtStart[site] - minSatellites;
    covered[sizeBefore] = moment(site, 0);
    int size = sizeBefore + (~spare >>> 31);
    for (int k = first; k < end; k++) {
      int spareBefore = spare;
      spare += ((int) (sorted[k] >>> (RISE_SHIFT - 1)) & 2) - 1;
      covered[size] = sorted[k];
      size += (spare ^ spareBefore) >>> 31;
    }
    covered[size] = moment(site, slabLength);
    return size + (size & 1);
  }

  /**
   * The size of {@link #covered}, plus one if the coverage changes at the latest moment. The size
   * is odd while a site is covered.
   */
  private static int sizeAfter(int size, int inView, int minSatellites) {
    return size + ((((minSatellites - 1 - inView) >>> 31) ^ size) & 1);
  }

  private static long moment(int site, long time) {
    return ((long) site << SITE_SHIFT) | (time << TIME_SHIFT);
  }
}
