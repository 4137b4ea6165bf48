package org.orbitsweep.engine.analysis.coverage;

import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.statistics.DurationHistogram;

/**
 * The coverage of one site, built up slab by slab. A gap is a maximal interval in which too few
 * satellites are in view, and a revisit is a gap between two covered intervals. The figures are in
 * seconds, are NaN where they do not exist, and are valid after {@link #finish}.
 */
final class SiteCoverage {
  private static final long NEVER = -1;
  private static final int SITE_BITS = Integer.numberOfTrailingZeros(Tiling.LARGEST);

  private final DurationHistogram revisits;
  private final double weight;

  // Times are microseconds since the window's start.
  private long windowMicros;
  private long coveredUntil;
  private long firstCovered = NEVER;
  private long timeInView;
  private long revisitSum;
  private long maxRevisit;
  private long passCount;
  private long revisitCount;
  private double gapSquares;
  private double peak = PassBuffer.NO_PEAK;
  private int minInView = Integer.MAX_VALUE;
  private int maxInView;
  private int busySlabs;

  /** Each revisit will be added to the histogram, with the site's weight. */
  SiteCoverage(DurationHistogram revisits, double weight) {
    this.revisits = revisits;
    this.weight = weight;
  }

  /**
   * Adds a later slab to the coverage of a tile's sites. A skipped slab counts as having nothing in
   * view.
   *
   * @return the number of revisits that it ends. They are left at the front of {@link
   *     SlabProfile#covered}, for {@link #addToHistogram}
   */
  static int addSlab(SiteCoverage[] sites, SlabProfile slab, long slabStart, int minSatellites) {
    int intervals = slab.findCovered(minSatellites);
    for (int k = 0; k < slab.busyCount; k++) {
      sites[slab.busySites[k]].addCounts(slab, slab.busySites[k]);
    }
    // Each revisit, packed as its length and its site, overwrites an interval that has already been
    // read.
    long[] covered = slab.covered;
    int size = 0;
    for (int k = 0; k < 2 * intervals; k += 2) {
      int site = CoverageDigest.site(covered[k]);
      long revisit =
          sites[site].cover(
              slabStart + CoverageDigest.time(covered[k]),
              slabStart + CoverageDigest.time(covered[k + 1]));
      covered[size] = (revisit << SITE_BITS) | site;
      size += (int) (-revisit >>> 63);
    }
    for (int k = 0; k < size; k++) {
      sites[(int) covered[k] & (Tiling.LARGEST - 1)].addRevisit(covered[k] >>> SITE_BITS);
    }
    return size;
  }

  /** Takes a revisit of one of a tile's sites, packed as its length and its site. */
  static void addToHistogram(SiteCoverage[] sites, long revisit) {
    SiteCoverage site = sites[(int) revisit & (Tiling.LARGEST - 1)];
    site.revisits.add((revisit >>> SITE_BITS) / 1e6, site.weight);
  }

  private void addCounts(SlabProfile slab, int site) {
    busySlabs++;
    passCount += slab.passCount[site];
    peak = Math.max(peak, slab.peak[site]);
    minInView = Math.min(minInView, slab.minInView[site]);
    maxInView = Math.max(maxInView, slab.maxInView[site]);
    timeInView += slab.timeInView[site];
  }

  /** Adds a covered interval, and returns the length of the revisit that it ends, or 0. */
  private long cover(long from, long to) {
    long gap = from - coveredUntil;
    coveredUntil = to;
    if (firstCovered != NEVER) {
      return gap;
    }
    firstCovered = from;
    gapSquares = (double) gap * gap;
    return 0;
  }

  private void addRevisit(long micros) {
    revisitCount++;
    revisitSum += micros;
    // The greater of maxRevisit and this revisit, without a branch.
    maxRevisit += (micros - maxRevisit) & ((maxRevisit - micros) >> 63);
    gapSquares += (double) micros * micros;
  }

  void finish(Window window) {
    windowMicros = window.micros();
    gapSquares = gapSquaresUntil(windowMicros);
    if (busySlabs < window.slabs()) {
      minInView = 0;
    }
  }

  /** The gap at the window's start, unless it is the whole window. */
  private long firstGap() {
    return Math.max(0, firstCovered);
  }

  private long lastGap() {
    return windowMicros - coveredUntil;
  }

  private long gapSum() {
    return gapSumUntil(windowMicros);
  }

  // The next five are valid before finish. They take the end of the slabs that have been added, and
  // count the gap that is open then as far as it has gone.

  /** In microseconds. */
  long gapSumUntil(long now) {
    return firstGap() + revisitSum + now - coveredUntil;
  }

  long gapCountUntil(long now) {
    return Long.signum(firstGap()) + revisitCount + Long.signum(now - coveredUntil);
  }

  double maxGapUntil(long now) {
    return Math.max(maxRevisit, Math.max(firstGap(), now - coveredUntil)) / 1e6;
  }

  double meanGapUntil(long now) {
    return gapCountUntil(now) == 0 ? 0 : gapSumUntil(now) / 1e6 / gapCountUntil(now);
  }

  /** In square microseconds. */
  double gapSquaresUntil(long now) {
    return gapSquares + (double) (now - coveredUntil) * (now - coveredUntil);
  }

  long passCount() {
    return passCount;
  }

  double coveredFraction() {
    return (double) (windowMicros - gapSum()) / windowMicros;
  }

  long gapCount() {
    return gapCountUntil(windowMicros);
  }

  double maxGap() {
    return maxGapUntil(windowMicros);
  }

  double meanGap() {
    return meanGapUntil(windowMicros);
  }

  double timeAverageGap() {
    return gapSquares / windowMicros / 1e6;
  }

  /** The mean wait for coverage from a moment chosen at random. */
  double meanResponse() {
    return timeAverageGap() / 2;
  }

  double maxRevisit() {
    return revisitCount == 0 ? Double.NaN : maxRevisit / 1e6;
  }

  double meanRevisit() {
    return revisitCount == 0 ? Double.NaN : revisitSum / 1e6 / revisitCount;
  }

  /**
   * The mean revisit if the window repeated, so that the gaps at its two ends joined into one more
   * revisit. The end gaps tend to be the longer ones, and {@link #meanRevisit} leaves them out. NaN
   * for a site that is never covered, or always covered.
   */
  double cyclicMeanRevisit() {
    long edges = firstGap() + lastGap();
    return firstCovered == NEVER
        ? Double.NaN
        : gapSum() / 1e6 / (revisitCount + Long.signum(edges));
  }

  boolean hasRevisit() {
    return revisitCount > 0;
  }

  /**
   * Whether the site has a gap but no revisit, because the window is too short to hold a gap
   * between two covered intervals.
   */
  boolean lacksRevisit() {
    return gapCount() > 0 && revisitCount == 0;
  }

  double firstCovered() {
    return firstCovered == NEVER ? Double.NaN : firstCovered / 1e6;
  }

  int minInView() {
    return minInView;
  }

  double meanInView() {
    return (double) timeInView / windowMicros;
  }

  int maxInView() {
    return maxInView;
  }

  double maxElevationDeg() {
    return passCount == 0 ? Double.NaN : PassBuffer.degrees(peak);
  }
}
