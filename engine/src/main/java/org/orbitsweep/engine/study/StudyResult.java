package org.orbitsweep.engine.study;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a study has found.
 *
 * @param trials in the order of their ids
 * @param front the Pareto front, best first. Without goals, all designs that meet the requirements
 * @param confirmations the confirmation runs by design id, or null if the study has no confirmation
 */
public record StudyResult(
    List<Trial> trials,
    List<Trial> front,
    @Nullable Map<Integer, Trial> confirmations,
    List<String> warnings) {
  /** The result of some trials, without confirmation. */
  public static StudyResult of(List<Trial> trials, Goals goals) {
    return new StudyResult(trials, goals.front(trials), null, goals.warnings(trials));
  }
}
