package org.orbitsweep.engine.visibility;

import org.orbitsweep.engine.propagation.Arcs;

/**
 * Applies one {@link Constraint} within one search. Only {@link #cut} decides the result. The other
 * methods give safe bounds, by which the search skips work.
 */
public interface ConstraintSolver {
  /** What is certain about a condition, over a whole arc and for all sites of a region. */
  enum Verdict {
    NEVER,
    /** Nothing is certain. */
    PARTLY,
    ALWAYS
  }

  /** Cuts each interval of a batch down to where the condition holds. */
  void cut(IntervalBatch batch);

  /**
   * Whether {@link #cut} reads the polynomials of {@link IntervalBatch#sight}, which are made only
   * on demand.
   */
  default boolean needsLinesOfSight() {
    return true;
  }

  /** Prepares for another slab. Every call passes the same object, filled again. */
  default void beginSlab(Arcs arcs) {}

  /** Judges an arc for the sites whose directions from the Earth's centre lie in a cap. */
  default Verdict judge(int arc, SphericalCap sites) {
    return Verdict.PARTLY;
  }

  /**
   * Removes from a list sites for which the condition never holds on an arc. The search calls this
   * where the verdict for the sites' tile is {@link Verdict#PARTLY}.
   *
   * @return how many sites remain, in their order, at the front of {@code sites}
   */
  default int cull(int arc, SiteVectors tile, int[] sites, int count) {
    return count;
  }

  /** The range beyond which the condition never holds, in metres. */
  default double maxRange() {
    return Double.POSITIVE_INFINITY;
  }
}
