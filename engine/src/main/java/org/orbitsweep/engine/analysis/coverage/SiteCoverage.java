package org.orbitsweep.engine.analysis.coverage;

import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.statistics.DurationHistogram;

/**
 * The coverage of one site, built up slab by slab. A gap is a maximal interval in which too few
 * satellites are in view, and a revisit is a gap between two covered intervals. Its figures are in
 * seconds, with NaN for one that does not exist, and hold once it is {@linkplain #finish finished}.
 */
final class SiteCoverage {
  private static final long NEVER = -1;

  private final int minSatellites;
  private final DurationHistogram revisits;
  private final double weight;

  // Times are microseconds since the window's start.
  private long foldedUntil;
  private long gapStart;
  private long firstCovered = NEVER;
  private long timeInView;
  private long gapSum;
  private long maxGap;
  private long revisitSum;
  private long maxRevisit;

  private long passCount;
  private long gapCount;
  private long revisitCount;
  private double gapSquares;
  private double peak = SlabProfile.NO_PEAK;
  private int minInView = Integer.MAX_VALUE;
  private int maxInView;

  /** Takes the histogram that is given each revisit, with the site's weight. */
  SiteCoverage(int minSatellites, DurationHistogram revisits, double weight) {
    this.minSatellites = minSatellites;
    this.revisits = revisits;
    this.weight = weight;
  }

  /** Takes a later slab. In those that were skipped, nothing was in view. */
  void addSlab(SlabProfile slab, int site, long slabStart, long slabEnd) {
    skipTo(slabStart);
    foldedUntil = slabEnd;
    passCount += slab.passCount[site];
    peak = Math.max(peak, slab.peak[site]);
    minInView = Math.min(minInView, slab.minInView[site]);
    maxInView = Math.max(maxInView, slab.maxInView[site]);
    timeInView += slab.timeInView[site];
    if (slab.minInView[site] >= minSatellites || slab.maxInView[site] < minSatellites) {
      hold(slab.minInView[site], slabStart);
      return;
    }
    int inView = slab.inViewAtStart[site];
    long previous = slabStart;
    for (int k = slab.firstEdge[site]; k < slab.firstEdge[site + 1]; k++) {
      long time = slabStart + (slab.edges[k] >>> CoverageDigest.TIME_SHIFT);
      if (time > previous) {
        hold(inView, previous);
      }
      inView += SlabProfile.step(slab.edges[k]);
      previous = time;
    }
    hold(inView, previous);
  }

  private void skipTo(long time) {
    if (foldedUntil < time) {
      minInView = 0;
      hold(0, foldedUntil);
    }
  }

  /** Records that a number of satellites are in view from a time on. */
  private void hold(int inView, long from) {
    boolean wasCovered = gapStart == NEVER;
    if (wasCovered == (inView >= minSatellites)) {
      return;
    }
    if (wasCovered) {
      gapStart = from;
      return;
    }
    closeGap(from);
    if (firstCovered == NEVER) {
      firstCovered = from;
    } else {
      addRevisit(from - gapStart);
    }
    gapStart = NEVER;
  }

  private void closeGap(long end) {
    long gap = end - gapStart;
    gapCount += gap > 0 ? 1 : 0;
    gapSum += gap;
    maxGap = Math.max(maxGap, gap);
    gapSquares += (double) gap * gap;
  }

  private void addRevisit(long micros) {
    revisitCount++;
    revisitSum += micros;
    maxRevisit = Math.max(maxRevisit, micros);
    revisits.add(micros / 1e6, weight);
  }

  void finish(long windowMicros) {
    skipTo(windowMicros);
    foldedUntil = windowMicros;
    if (gapStart != NEVER) {
      closeGap(windowMicros);
    }
  }

  long passCount() {
    return passCount;
  }

  double coveredFraction() {
    return (double) (foldedUntil - gapSum) / foldedUntil;
  }

  long gapCount() {
    return gapCount;
  }

  double maxGap() {
    return maxGap / 1e6;
  }

  double meanGap() {
    return gapCount == 0 ? 0 : gapSum / 1e6 / gapCount;
  }

  double timeAverageGap() {
    return gapSquares / foldedUntil / 1e6;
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

  boolean hasRevisit() {
    return revisitCount > 0;
  }

  /**
   * Whether the site has a gap but no revisit, because the window is too short to hold a gap
   * between two covered intervals.
   */
  boolean lacksRevisit() {
    return gapCount > 0 && revisitCount == 0;
  }

  double firstCovered() {
    return firstCovered == NEVER ? Double.NaN : firstCovered / 1e6;
  }

  int minInView() {
    return minInView;
  }

  double meanInView() {
    return (double) timeInView / foldedUntil;
  }

  int maxInView() {
    return maxInView;
  }

  double maxElevationDeg() {
    return passCount == 0 ? Double.NaN : PassBuffer.degrees(peak);
  }
}
