package org.orbitsweep.engine.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.Evaluator;

/** Decides which designs to run, from the results so far. */
public interface Study {
  StudyResult run(Evaluator evaluator);

  /** Designs that are typical of the study, for estimates. */
  List<DesignProfile> typicalDesigns();

  /** The most designs that the study runs, leaving aside confirmation. */
  int size();

  /** The confirmation of the front, or null if the scenario asks for none. */
  default @Nullable Confirmation confirmation() {
    return null;
  }
}
