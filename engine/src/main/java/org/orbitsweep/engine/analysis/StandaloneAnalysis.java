package org.orbitsweep.engine.analysis;

import org.orbitsweep.engine.model.Design;

/**
 * An analysis that does without the shared pass search over sites. Its work comes in numbered
 * parts, such as satellites or hours, and any task may be given any range of them.
 */
public non-sealed interface StandaloneAnalysis extends Analysis {
  int parts(Design design);

  /**
   * Does the parts from {@code first} to {@code end} − 1. The rows must be the same however the
   * parts are divided among calls.
   */
  void run(AnalysisContext context, int first, int end);

  /** About how many passes it searches that are not over the design's sites, for {@code check}. */
  default double ownPasses() {
    return 0;
  }
}
