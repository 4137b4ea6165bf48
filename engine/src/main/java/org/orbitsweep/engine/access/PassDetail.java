package org.orbitsweep.engine.access;

/**
 * How much a search finds out about each pass. Each level includes the levels before it. The times
 * of a pass are the same at every level.
 */
public enum PassDetail {
  /** The start and the end. */
  TIMES,
  /**
   * Also the highest elevation at each site. A pass's peak need not be its own, but the highest of
   * a site's passes is right.
   */
  SITE_PEAKS,

  /** The highest elevation of each pass, which makes the search about a third slower. */
  PEAKS,
  /** The time and the range of that peak, and the directions of both ends. */
  GEOMETRY,
  /** Also the line of sight at the peak, for {@link PassBuffer#peakSight}. */
  PEAK_SIGHT;

  boolean hasGeometry() {
    return this == GEOMETRY || this == PEAK_SIGHT;
  }

  /** The least detail that serves both needs. */
  public PassDetail and(PassDetail other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
