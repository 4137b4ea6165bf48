package org.orbitsweep.engine.analysis;

import java.util.Optional;
import org.orbitsweep.engine.access.PassDetail;

/**
 * An analysis that looks at the passes over sites as they are found, and writes rows as it goes.
 */
public non-sealed interface PassAnalysis extends Analysis {
  /**
   * Receives the passes of one search, slab by slab. A tile without passes in a slab is skipped.
   */
  interface Observer {
    void accept(TilePasses passes);

    default void finish() {}
  }

  /** What it reads of each pass. */
  default PassDetail detail() {
    return PassDetail.TIMES;
  }

  /** Whether one search must hold all satellites, which keeps the planner from splitting them. */
  default boolean needsEverySatellite() {
    return false;
  }

  /** Starts on a search. It returns nothing if it has done its work and needs no passes. */
  Optional<Observer> begin(AnalysisContext context, SearchScope scope);

  /** False for an analysis that only borrows the search's fleet. */
  default boolean readsPasses() {
    return true;
  }
}
