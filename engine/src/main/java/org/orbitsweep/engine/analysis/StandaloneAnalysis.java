package org.orbitsweep.engine.analysis;

import org.orbitsweep.engine.model.Design;

/**
 * An analysis that does without the shared pass search over sites. Its work comes in numbered
 * items, such as satellites or samples, and any task may be given any range of them.
 */
public non-sealed interface StandaloneAnalysis extends Analysis {
  int items(Design design);

  /**
   * Does the items in [first, end). The rows must be the same however the items are divided among
   * calls.
   */
  void run(AnalysisContext context, int first, int end);

  /** About how many passes it searches that are not over the design's sites, for {@code check}. */
  default double ownPasses(Design design) {
    return 0;
  }
}
