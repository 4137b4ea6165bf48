package org.orbitsweep.jobs.print;

/**
 * A column of printed rows.
 *
 * @param decimals the places that {@link Format#TABLE} shows of a fractional number, or {@link
 *     #SIGNIFICANT}. CSV and JSON ignore it
 */
public record Heading(String name, int decimals) {
  /** Six significant digits, for numbers of no settled size. */
  public static final int SIGNIFICANT = -1;

  public static Heading of(String name) {
    return new Heading(name, SIGNIFICANT);
  }

  public static Heading of(String name, int decimals) {
    return new Heading(name, decimals);
  }
}
