package org.orbitsweep.engine.table;

/**
 * What is proved of a number before all the work on it is done. Unless the number turns out to be
 * null, it lies in [least, greatest]. Both are NaN if it is sure to be null.
 *
 * @param leftOut the least weight of sites that the number will leave out
 */
public record Bounds(double least, double greatest, double leftOut) {
  public static final Bounds ANY = of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public static Bounds of(double least, double greatest) {
    return new Bounds(least, greatest, 0);
  }

  public static Bounds exactly(double value) {
    return of(value, value);
  }

  public boolean isExact() {
    return least == greatest;
  }
}
