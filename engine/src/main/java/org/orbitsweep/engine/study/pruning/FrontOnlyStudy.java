package org.orbitsweep.engine.study.pruning;

import java.util.List;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.study.Confirmation;
import org.orbitsweep.engine.study.Forecast;
import org.orbitsweep.engine.study.Study;
import org.orbitsweep.engine.study.StudyResult;
import org.orbitsweep.engine.study.SweepStudy;

/**
 * Finds the same front as a sweep, and finishes only the designs that it cannot prove to be off it.
 * The front is then run again for its tables.
 */
public record FrontOnlyStudy(SweepStudy sweep) implements Study {
  @Override
  public StudyResult run(Evaluator evaluator) {
    FrontProof proof = new FrontProof(sweep, evaluator);
    proof.proveAll();
    StudyResult result =
        sweep.confirms()
            ? new Confirmation(sweep.runner().source(), sweep.goals(), evaluator)
                .confirm(proof.trials(), proof.contest(), proof::takeUpAgain)
            : StudyResult.of(proof.trials(), sweep.goals());
    sweep.runner().writeTables(result.front(), FrontProof.SHARE_OF_WAVES, evaluator);
    return SweepStudy.withImpossibleDesigns(result);
  }

  @Override
  public List<DesignProfile> typicalDesigns() {
    return sweep.typicalDesigns();
  }

  /** That of the whole sweep, since how much can be pruned is not known before the run. */
  @Override
  public Forecast forecast() {
    return sweep.forecast();
  }
}
