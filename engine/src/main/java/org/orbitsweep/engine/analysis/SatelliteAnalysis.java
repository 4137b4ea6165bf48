package org.orbitsweep.engine.analysis;

import java.util.List;

/**
 * An analysis that follows each satellite through time, over its passes above all sites, as a
 * recorder or a battery does. It holds one slab of passes at a time, whatever the window's length.
 */
public non-sealed interface SatelliteAnalysis extends Analysis {

  /**
   * A pass of one satellite, as far as it is known at the end of a slab. Times are microseconds
   * since the window's start.
   *
   * @param sensor the satellite's sensor, from 0
   * @param isWhole see {@link TilePasses#isWhole}
   * @param covers see {@link TilePasses#covers}
   */
  record SitePass(int siteId, int sensor, long start, long end, boolean isWhole, boolean covers) {}

  /** Keeps the state of each of some satellites. */
  interface Fold {
    /**
     * Takes the passes of one satellite that touch one slab, sorted by start, site and sensor.
     * Slabs come in order. A satellite without passes in a slab is skipped.
     */
    void add(int slab, int satellite, List<SitePass> passes);

    /** Ends the window: writes the rows, and reports the totals. */
    void finish();
  }

  /** Starts on the satellites in [firstSatellite, endSatellite), which no other fold is given. */
  Fold fold(AnalysisContext context, int firstSatellite, int endSatellite);
}
