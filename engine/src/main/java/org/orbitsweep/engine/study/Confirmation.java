package org.orbitsweep.engine.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.plan.ImpossibleDesignException;

/**
 * Runs the designs of the Pareto front again on denser grids and over a longer window, since a
 * coarse grid or a short window can miss a design's worst gaps. A design that then fails a
 * requirement leaves the front, and the designs that take its place are run in turn.
 *
 * <p>Once designs have failed, each batch also runs some that are next in line. Such a run counts
 * only if its design does reach the front, so the result is that of running them one by one.
 */
public final class Confirmation {
  private final DesignSource source;
  private final Goals goals;
  private final Evaluator evaluator;

  /** By id, the closer look at each design that has had one. */
  private final Map<Integer, Trial> closerLooks = new HashMap<>();

  public Confirmation(DesignSource source, Goals goals, Evaluator evaluator) {
    this.source = source;
    this.goals = goals;
    this.evaluator = evaluator;
  }

  /** Confirms the front of trials that are all finished, or cannot exist. */
  public StudyResult confirm(List<Trial> trials) {
    Contest contest = new Contest(goals);
    trials.forEach(contest::offer);
    return confirm(trials, contest, () -> {});
  }

  /**
   * Confirms the front of a contest.
   *
   * @param afterFailures enters any design that may be on the front now that others have left it
   */
  public StudyResult confirm(List<Trial> trials, Contest contest, Runnable afterFailures) {
    Map<Integer, Trial> confirmations = new TreeMap<>();
    String obstacle = "";
    List<Trial> front = contest.front();
    while (front.stream().anyMatch(trial -> !contest.isTried(trial.id()))) {
      List<Trial> untried = front.stream().filter(trial -> !contest.isTried(trial.id())).toList();
      if (untried.stream().anyMatch(trial -> !closerLooks.containsKey(trial.id()))) {
        lookCloser(Stream.concat(untried.stream(), contest.succession().inLine().stream()));
      }
      for (Trial trial : untried) {
        Trial closer = Objects.requireNonNull(closerLooks.get(trial.id()));
        if (closer.exists()) {
          confirmations.put(trial.id(), closer);
        } else if (obstacle.isEmpty()) {
          obstacle = closer.error();
        }
        if (closer.exists() && !goals.areMetBy(closer)) {
          contest.reject(trial.id());
        } else {
          contest.keep(trial.id());
        }
      }
      afterFailures.run();
      front = contest.front();
    }
    StudyResult result = StudyResult.of(trials, goals).confirmed(front, confirmations);
    return obstacle.isEmpty()
        ? result
        : result.withWarning(
            "Some designs of the front cannot be run for confirmation, and their confirmed is null. Smaller factors in confirm: {density, window} may allow it: "
                + obstacle);
  }

  private void lookCloser(Stream<Trial> wanted) {
    Map<Integer, Trial> trials = new TreeMap<>();
    wanted
        .filter(trial -> !closerLooks.containsKey(trial.id()))
        .forEach(trial -> trials.put(trial.id(), trial));
    List<DesignProfile> designs = new ArrayList<>();
    for (Trial trial : trials.values()) {
      try {
        designs.add(DesignProfile.of(source, trial.candidate().confirming()));
      } catch (ImpossibleDesignException e) {
        closerLooks.put(trial.id(), Trial.impossible(trial.candidate(), e.reason()));
      }
    }
    if (designs.isEmpty()) {
      return;
    }
    String note = "confirming " + designs.size() + (designs.size() == 1 ? " design" : " designs");
    evaluator
        .evaluate(
            new Batch(
                designs, Batch.Wanted.FIGURES, goals.groups(), new Batch.Progress(0, 1, note)))
        .forEach(
            (id, figures) -> {
              Trial first = Objects.requireNonNull(trials.get(id));
              closerLooks.put(
                  id, Trial.of(first.candidate().confirming(), figures, first.generation()));
            });
  }
}
