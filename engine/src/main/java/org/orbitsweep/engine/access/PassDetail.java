package org.orbitsweep.engine.access;

/**
 * How much a search finds out about each pass. Each level adds to the one before, and changes no
 * time.
 */
public enum PassDetail {
  /** The start and the end. */
  TIMES,
  /**
   * The highest elevation at each site too. A pass's own may be too low, where its site has already
   * had a higher one.
   */
  SITE_PEAKS,

  /** The highest elevation of each pass, which makes the search about a third slower. */
  PEAKS,
  /** The time and the range of that peak, and the directions of both ends. */
  GEOMETRY;

  /** The least detail that serves both needs. */
  public PassDetail and(PassDetail other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
