package org.orbitsweep.engine.visibility;

import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.simd.Kernels;

/**
 * One condition of visibility, which holds at every site. An implementation is an immutable value
 * with {@code equals}, so that designs with equal constraints can share a search.
 */
public interface Constraint {
  /**
   * The rough time that the constraint takes on one core, for each pass above the elevation mask.
   */
  double secondsPerPass();

  /** Makes the working state for one search, which one thread uses. */
  ConstraintSolver solver(Environment environment, Kernels kernels);
}
