package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.List;

/** A part of the work on some designs, which one task does. */
public sealed interface WorkSlice extends Serializable {
  List<Candidate> designs();

  /** Its estimated time on one core. */
  double seconds();

  /**
   * The passes of the satellites from one id to under another over one block of sites, and all that
   * the designs which share this search make of them.
   */
  record Search(
      List<Candidate> designs,
      int siteBlock,
      int siteBlocks,
      int firstSatellite,
      int endSatellite,
      double seconds)
      implements WorkSlice {}

  /**
   * Some parts of a standalone analysis, which has an index in the design's list.
   *
   * @param isWhole whether these are all its parts
   */
  record Standalone(
      Candidate design, int analysis, int first, int end, boolean isWhole, double seconds)
      implements WorkSlice {
    @Override
    public List<Candidate> designs() {
      return List.of(design);
    }
  }
}
