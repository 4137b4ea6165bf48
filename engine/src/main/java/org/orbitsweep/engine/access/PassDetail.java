package org.orbitsweep.engine.access;

/**
 * How much a search finds out about each pass. Each level adds to the one before, and changes none
 * of its values.
 */
public enum PassDetail {
  /** The start and the end. */
  TIMES,
  /** The highest elevation too, which makes the search about a third slower. */
  PEAKS,
  /** The time and the range of that peak, and the directions of both ends. */
  GEOMETRY;

  /** The least detail that serves both needs. */
  public PassDetail and(PassDetail other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
