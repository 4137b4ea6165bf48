package org.orbitsweep.engine.study;

import java.util.List;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.Evaluator;

/** Decides which designs to run, from the results so far. */
public interface Study {
  StudyResult run(Evaluator evaluator);

  /** The possible designs that have been read before the run: all, or an even sample. */
  List<DesignProfile> typicalDesigns();

  /** Counts what the run will take. This reads every design of a sweep. */
  Forecast forecast();
}
