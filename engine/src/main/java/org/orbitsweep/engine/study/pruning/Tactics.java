package org.orbitsweep.engine.study.pruning;

import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.FigureBound;
import org.orbitsweep.engine.analysis.PartialFigures;
import org.orbitsweep.engine.plan.BoundedRun;
import org.orbitsweep.engine.plan.Candidates;
import org.orbitsweep.engine.study.DesignRunner;
import org.orbitsweep.engine.study.Goals;

/**
 * How a sweep's designs are screened and finished. It follows from the scenario alone.
 *
 * @param firstLook how far each design is taken when it is first looked at
 * @param finishesInBatches whether designs that are still open go to the planner, which shares and
 *     splits their work but does not give up on any. Otherwise one thread takes each to its end
 */
record Tactics(Screening.Depth firstLook, boolean finishesInBatches) {
  /**
   * Where so many designs share a search, finishing them together is cheaper than screening each.
   */
  private static final int WORTH_SHARING = 8;

  static Tactics of(DesignRunner runner, Candidates candidates, Goals goals) {
    DesignCase first = runner.source().read(runner.typical().get(0).candidate());
    PartialFigures partial =
        new PartialFigures(first, Screening.figuresOf(goals), runner.source().shared());
    if (!BoundedRun.canSample(first, partial)
        || runner.designsPerSearch(candidates) >= WORTH_SHARING) {
      return new Tactics(Screening.Depth.READING, true);
    }
    boolean canFinish = BoundedRun.canFinish(first, partial);
    // A sample proves little about a mean, but it tells which designs to finish first.
    boolean hasSimulatedGoal =
        goals.goals().stream()
            .flatMap(goal -> goal.criterion().figures())
            .anyMatch(of -> !partial.known().has(of.figure()));
    if (BoundedRun.isWorthSampling(first.design())
        && (hasSimulatedGoal || partial.declared().stream().anyMatch(FigureBound::isExtreme))) {
      return new Tactics(Screening.Depth.SAMPLE, !canFinish);
    }
    return new Tactics(canFinish ? Screening.Depth.END : Screening.Depth.READING, !canFinish);
  }
}
