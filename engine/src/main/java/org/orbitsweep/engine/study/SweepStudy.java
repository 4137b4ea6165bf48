package org.orbitsweep.engine.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.Evaluator;

/**
 * Runs a list of designs as one batch. A scenario without a sweep is a list of one.
 *
 * @param impossible the designs of the list that cannot exist
 * @param confirmation the closer look at the front, if one is asked for
 */
public record SweepStudy(
    List<DesignProfile> designs,
    List<Trial> impossible,
    Goals goals,
    @Nullable Confirmation confirmation)
    implements Study {
  @Override
  public StudyResult run(Evaluator evaluator) {
    Batch.Progress progress =
        new Batch.Progress(0, 1, confirmation == null ? "" : "confirmation follows");
    Map<Integer, DesignFigures> figures =
        evaluator.evaluate(new Batch(designs, true, goals.groups(), progress));
    List<Trial> trials = new ArrayList<>(impossible);
    for (DesignProfile design : designs) {
      Candidate candidate = design.candidate();
      trials.add(
          new Trial(candidate, Objects.requireNonNull(figures.get(candidate.id())), "", null));
    }
    trials.sort(Comparator.comparingInt(Trial::id));
    return confirmation == null
        ? StudyResult.of(trials, goals)
        : confirmation.confirm(trials, goals, evaluator);
  }

  @Override
  public List<DesignProfile> typicalDesigns() {
    return designs;
  }

  @Override
  public int size() {
    return designs.size();
  }
}
