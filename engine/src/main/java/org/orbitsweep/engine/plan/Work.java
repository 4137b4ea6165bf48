package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.List;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.SatelliteAnalysis;

/** One piece of a task's work on some designs. */
public sealed interface Work extends Serializable {

  List<Candidate> designs();

  /** Its estimated time on one core, without that of the products that it reads. */
  double seconds();

  /** One of some even shares of a whole, numbered from 0. */
  record Share(int index, int count) implements Serializable {
    public static final Share WHOLE = new Share(0, 1);

    /** The first of so many items that belongs to this share. */
    int first(int items) {
      return (int) ((long) index * items / count);
    }

    /** The item after its last. */
    int end(int items) {
      return (int) ((index + 1L) * items / count);
    }
  }

  /** Which analyses a search serves. A fold by satellite needs a search over all sites. */
  enum Served {
    ALL,
    ALL_BUT_SATELLITE_FOLDS,
    SATELLITE_FOLDS;

    boolean includes(Analysis analysis) {
      return this == ALL || (analysis instanceof SatelliteAnalysis) == (this == SATELLITE_FOLDS);
    }
  }

  /**
   * The passes of the satellites in [firstSatellite, endSatellite) over a share of the sites, and
   * all that the designs which share this search make of them.
   *
   * @param orbitsHash see {@link DesignProfile#orbitsHash}
   * @param heapBytes what the analyses hold while it runs
   */
  record Search(
      List<Candidate> designs,
      int orbitsHash,
      Share sites,
      int firstSatellite,
      int endSatellite,
      Served served,
      double heapBytes,
      double seconds)
      implements Work {}

  /**
   * The items in [first, end) of a standalone analysis.
   *
   * @param analysis its index in the design's list
   * @param isWhole whether these are all its items
   */
  record Standalone(
      Candidate design, int analysis, int first, int end, boolean isWhole, double seconds)
      implements Work {
    @Override
    public List<Candidate> designs() {
      return List.of(design);
    }
  }

  /** Some designs of a {@link RangeBatch}. The planner has not read them, and so lists none. */
  record Range(Candidates candidates, double seconds) implements Work {
    @Override
    public List<Candidate> designs() {
      return List.of();
    }
  }

  /**
   * A share of a stage's product, which later jobs need.
   *
   * @param design any design that names the stage
   * @param stage its index in that design's list
   */
  record Production(Candidate design, int stage, Share share, double seconds) implements Work {
    @Override
    public List<Candidate> designs() {
      return List.of(design);
    }
  }
}
