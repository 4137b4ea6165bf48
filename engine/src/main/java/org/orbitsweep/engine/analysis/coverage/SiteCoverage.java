package org.orbitsweep.engine.analysis.coverage;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.statistics.DurationHistogram;

/**
 * The coverage of one site, built up slab by slab. A gap is a maximal interval in which too few
 * satellites are in view. An inner gap lies between two covered intervals, and is a revisit unless
 * {@link SiteVisits} finds it too short. The figures are in seconds, are NaN where they do not
 * exist, and are valid after {@link #finish}.
 */
final class SiteCoverage {
  private static final long NEVER = -1;
  private static final int SITE_BITS = Integer.numberOfTrailingZeros(Tiling.LARGEST);

  private final DurationHistogram revisits;
  private final double weight;

  /** Null if every inner gap is a revisit and there are no clouds. */
  private final @Nullable SiteVisits visits;

  // Times are microseconds since the window's start.
  private long windowMicros;
  private long coveredUntil;
  private long firstCovered = NEVER;
  private long timeInView;
  private long innerGapSum;
  private long maxInnerGap;
  private long passCount;
  private long innerGapCount;
  private double gapSquares;
  private double peak = PassBuffer.NO_PEAK;
  private int minInView = Integer.MAX_VALUE;
  private int maxInView;
  private int busySlabs;

  /** Each revisit will be added to the histogram, with the site's weight. */
  SiteCoverage(DurationHistogram revisits, double weight, @Nullable SiteVisits visits) {
    this.visits = visits;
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
    // All sites of a design have visits, with the same least revisit, or none has.
    SiteVisits visitsOfFirst = sites[0].visits;
    if (visitsOfFirst != null) {
      addVisits(sites, slab.covered, intervals, slabStart);
    }
    for (int k = 0; k < slab.busyCount; k++) {
      sites[slab.busySites[k]].addCounts(slab, slab.busySites[k]);
    }
    // Each inner gap, packed as its length and its site, overwrites an interval that has already
    // been
    // read.
    long[] covered = slab.covered;
    int size = 0;
    for (int k = 0; k < 2 * intervals; k += 2) {
      int site = CoverageDigest.site(covered[k]);
      long gap =
          sites[site].cover(
              slabStart + CoverageDigest.time(covered[k]),
              slabStart + CoverageDigest.time(covered[k + 1]));
      covered[size] = (gap << SITE_BITS) | site;
      size += (int) (-gap >>> 63);
    }
    for (int k = 0; k < size; k++) {
      sites[(int) covered[k] & (Tiling.LARGEST - 1)].addInnerGap(covered[k] >>> SITE_BITS);
    }
    return visitsOfFirst == null ? size : dropShortGaps(covered, size, visitsOfFirst.minRevisit());
  }

  private static void addVisits(
      SiteCoverage[] sites, long[] covered, int intervals, long slabStart) {
    for (int k = 0; k < 2 * intervals; k += 2) {
      sites[CoverageDigest.site(covered[k])]
          .visits()
          .cover(
              slabStart + CoverageDigest.time(covered[k]),
              slabStart + CoverageDigest.time(covered[k + 1]));
    }
  }

  /** Keeps the packed gaps that are revisits, and returns their count. */
  private static int dropShortGaps(long[] gaps, int count, long minRevisit) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      gaps[kept] = gaps[k];
      kept += (gaps[k] >>> SITE_BITS) >= minRevisit ? 1 : 0;
    }
    return kept;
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

  /** Adds a covered interval, and returns the length of the inner gap that it ends, or 0. */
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

  private void addInnerGap(long micros) {
    innerGapCount++;
    innerGapSum += micros;
    // The greater of maxInnerGap and this gap, without a branch.
    maxInnerGap += (micros - maxInnerGap) & ((maxInnerGap - micros) >> 63);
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
    return firstGap() + innerGapSum + now - coveredUntil;
  }

  long gapCountUntil(long now) {
    return Long.signum(firstGap()) + innerGapCount + Long.signum(now - coveredUntil);
  }

  double maxGapUntil(long now) {
    return Math.max(maxInnerGap, Math.max(firstGap(), now - coveredUntil)) / 1e6;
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

  /** Only for a site that was given visits. */
  SiteVisits visits() {
    return Objects.requireNonNull(visits);
  }

  /** The expected {@link #meanResponse}, if only clear visits cover. */
  double meanClearResponse() {
    return visits().clearGapSquaresUntil(windowMicros, gapSquares) / windowMicros / 2e6;
  }

  /** In microseconds. */
  private long minRevisit() {
    return visits == null ? 1 : visits.minRevisit();
  }

  private long revisitCount() {
    return visits == null ? innerGapCount : Math.max(0, visits.count() - 1);
  }

  /** In microseconds. */
  private long revisitSum() {
    return visits == null ? innerGapSum : visits.revisitSum();
  }

  double maxRevisit() {
    return hasRevisit() ? maxInnerGap / 1e6 : Double.NaN;
  }

  double meanRevisit() {
    return hasRevisit() ? revisitSum() / 1e6 / revisitCount() : Double.NaN;
  }

  /**
   * The mean revisit if the window repeated, so that the gaps at its two ends joined into one more
   * revisit. The end gaps tend to be the longer ones, and {@link #meanRevisit} leaves them out. NaN
   * for a site that is never covered, or always covered.
   */
  double cyclicMeanRevisit() {
    long ends = firstGap() + lastGap() >= minRevisit() ? firstGap() + lastGap() : 0;
    return firstCovered == NEVER
        ? Double.NaN
        : (revisitSum() + ends) / 1e6 / (revisitCount() + Long.signum(ends));
  }

  /** The mean length of a visit, with the short gaps within it. */
  double meanVisit() {
    return firstCovered == NEVER
        ? Double.NaN
        : (coveredUntil - firstCovered - revisitSum()) / 1e6 / (revisitCount() + 1);
  }

  boolean hasRevisit() {
    return revisitCount() > 0;
  }

  /**
   * Whether the site must wait but has no revisit, because the window is too short to hold two
   * visits. A site whose gaps are all too short to be revisits is like one that is always covered.
   */
  boolean lacksRevisit() {
    return lacksRevisitUntil(windowMicros);
  }

  /** As {@link #lacksRevisit}, if the window ended at a time. It is valid before finish. */
  boolean lacksRevisitUntil(long now) {
    return !hasRevisit()
        && (firstCovered == NEVER || Math.max(firstGap(), now - coveredUntil) >= minRevisit());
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
