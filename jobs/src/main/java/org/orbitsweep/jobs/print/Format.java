package org.orbitsweep.jobs.print;

/** The ways to print rows. */
public enum Format {
  /** Aligned and rounded, for reading. */
  TABLE,
  /** With a header, and numbers to 15 digits. */
  CSV,
  /** An array with one object for each row, and numbers to 15 digits. */
  JSON
}
