package org.orbitsweep.engine.study;

import java.util.AbstractList;
import java.util.List;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Candidates;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.Evaluator;

/**
 * Runs every design of a list. A scenario without a sweep is a list of one design.
 *
 * @param candidates numbered from 0
 * @param confirms whether the front is run again for confirmation
 */
public record SweepStudy(DesignRunner runner, Candidates candidates, Goals goals, boolean confirms)
    implements Study {
  @Override
  public StudyResult run(Evaluator evaluator) {
    Trials trials = new Trials(candidates);
    Batch.Progress progress = new Batch.Progress(0, 1, confirms ? "confirmation follows" : "");
    runner.run(candidates, Batch.Wanted.BOTH, progress, evaluator, trials::put, trials::putAll);
    return withImpossibleDesigns(
        confirms
            ? new Confirmation(runner.source(), goals, evaluator).confirm(trials)
            : StudyResult.of(trials, goals));
  }

  /** Adds the warning about those of a sweep's designs that cannot exist, if there are any. */
  public static StudyResult withImpossibleDesigns(StudyResult result) {
    Census census = new Census();
    for (Trial trial : result.trials()) {
      if (!trial.exists()) {
        census.addImpossible(trial.candidate(), trial.error());
      }
    }
    return census.warning().map(result::withWarning).orElse(result);
  }

  @Override
  public List<DesignProfile> typicalDesigns() {
    return runner.typical();
  }

  @Override
  public Forecast forecast() {
    Census census = Census.of(runner, candidates);
    return new Forecast(
        candidates.size() - census.impossible(),
        census.impossible(),
        true,
        census.demand(),
        profiles(candidates.at(census.possibleIds(candidates.size()))),
        1,
        !runner.cutsIntoRanges(candidates),
        confirms,
        census.warning().stream().toList());
  }

  private List<DesignProfile> profiles(Candidates possible) {
    return new AbstractList<>() {
      @Override
      public DesignProfile get(int index) {
        return runner.profileOf(possible.get(index));
      }

      @Override
      public int size() {
        return possible.size();
      }
    };
  }
}
