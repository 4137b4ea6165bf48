package org.orbitsweep.jobs;

import java.util.List;
import java.util.function.UnaryOperator;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.study.Study;
import org.orbitsweep.engine.study.StudyResult;
import org.orbitsweep.jobs.scenario.Scenario;

/** Scenarios whose study stops part of the way, for the tests of resuming. */
public final class InterruptedScenarios {
  private InterruptedScenarios() {}

  /** The same scenario, whose study calls {@code wrap}'s evaluator in place of the one given. */
  public static Scenario withEvaluator(Scenario whole, UnaryOperator<Evaluator> wrap) {
    Study study =
        new Study() {
          @Override
          public StudyResult run(Evaluator evaluator) {
            return whole.study().run(wrap.apply(evaluator));
          }

          @Override
          public List<DesignProfile> typicalDesigns() {
            return whole.study().typicalDesigns();
          }

          @Override
          public int size() {
            return whole.study().size();
          }
        };
    return new Scenario(
        whole.designs(),
        whole.space(),
        whole.goals(),
        study,
        whole.first(),
        whole.impossibleDesigns(),
        whole.isFailureStudy(),
        whole.figures(),
        whole.tables(),
        whole.resolved(),
        whole.inputHashes(),
        whole.grids(),
        whole.warnings());
  }
}
