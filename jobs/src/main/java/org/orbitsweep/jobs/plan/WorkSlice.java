package org.orbitsweep.jobs.plan;

import java.io.Serializable;

/**
 * A part of one design: its satellites, or its ensemble's blocks, from {@code first} to under
 * {@code last}.
 */
public record WorkSlice(
    Kind kind, int design, int siteBlock, int siteBlocks, int first, int last, double seconds)
    implements Serializable {

  /** What is done with them. */
  public enum Kind {
    /** Their passes over a block of sites. */
    SEARCH,
    /** The tables that need no sites. */
    ORBITS,
    /** Blocks of the samples of an ensemble. */
    ENSEMBLE
  }
}
