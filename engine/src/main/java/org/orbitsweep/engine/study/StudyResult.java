package org.orbitsweep.engine.study;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a study has found.
 *
 * @param trials in the order of their ids
 * @param front the best first. Without goals, all that meet the requirements
 * @param confirmations the closer looks by id, or null if the study takes none
 */
public record StudyResult(
    List<Trial> trials,
    List<Trial> front,
    @Nullable Map<Integer, Trial> confirmations,
    List<String> warnings) {
  /** Judges some trials as they are. */
  public static StudyResult of(List<Trial> trials, Goals goals) {
    return new StudyResult(trials, goals.front(trials), null, goals.warnings(trials));
  }
}
