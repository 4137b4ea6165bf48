package org.orbitsweep.engine.coverage;

import org.orbitsweep.engine.access.HighestElevations;
import org.orbitsweep.engine.access.PassBuffer;

/** Follows the number of satellites in view of one site through time. Times are microseconds. */
final class CoverageFold {
  private final int minSatellites;

  private long passCount;
  private double peak = HighestElevations.NONE;
  private int minInView = Integer.MAX_VALUE;
  private int maxInView;
  private long timeInView;

  private boolean everCovered;
  private long openGap;
  private long gapCount;
  private long gapSum;
  private long maxGap;
  private double gapSquares;
  private long revisitCount;
  private long revisitSum;
  private long maxRevisit;

  CoverageFold(int minSatellites) {
    this.minSatellites = minSatellites;
  }

  void addPasses(int count, double highest) {
    passCount += count;
    peak = Math.max(peak, highest);
  }

  /** Takes the sorted edges of the next slab, in which every rise has its set. */
  void addSlab(long[] edges, int from, int to, long slabLength) {
    long previous = 0;
    int inView = 0;
    for (int k = from; k < to; k++) {
      long time = edges[k] >>> Sightings.TIME_SHIFT;
      hold(inView, time - previous);
      inView += 2 * (int) (edges[k] & 1) - 1;
      previous = time;
    }
    hold(inView, slabLength - previous);
  }

  private void hold(int inView, long length) {
    // One satellite may rise just as another sets, and the count between them never holds.
    if (length == 0) {
      return;
    }
    minInView = Math.min(minInView, inView);
    maxInView = Math.max(maxInView, inView);
    timeInView += inView * length;
    if (inView < minSatellites) {
      openGap += length;
    } else {
      if (openGap > 0) {
        closeGap(everCovered);
      }
      everCovered = true;
    }
  }

  private void closeGap(boolean isRevisit) {
    gapCount++;
    gapSum += openGap;
    maxGap = Math.max(maxGap, openGap);
    gapSquares += (double) openGap * openGap;
    if (isRevisit) {
      revisitCount++;
      revisitSum += openGap;
      maxRevisit = Math.max(maxRevisit, openGap);
    }
    openGap = 0;
  }

  /** Ends the window, whose length is given. */
  Coverage finish(long window) {
    if (openGap > 0) {
      closeGap(false);
    }
    return new Coverage(
        passCount,
        (double) (window - gapSum) / window,
        gapCount,
        maxGap / 1e6,
        gapCount == 0 ? 0 : gapSum / 1e6 / gapCount,
        gapSquares / window / 1e6,
        revisitCount == 0 ? Double.NaN : maxRevisit / 1e6,
        revisitCount == 0 ? Double.NaN : revisitSum / 1e6 / revisitCount,
        minInView,
        (double) timeInView / window,
        maxInView,
        passCount == 0 ? Double.NaN : PassBuffer.degrees(peak));
  }
}
