package org.orbitsweep.engine.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a study has found.
 *
 * @param trials in the order of their ids
 * @param front the Pareto front, best first. Without goals, all designs that meet the requirements,
 *     if there are any requirements
 * @param confirmations the confirmation runs by design id, or null if the study has no confirmation
 * @param failures what a study of failed satellites adds, or null for any other study
 */
public record StudyResult(
    List<Trial> trials,
    List<Trial> front,
    @Nullable Map<Integer, Trial> confirmations,
    @Nullable FailureCases failures,
    List<String> warnings) {
  /** The result of some trials, without confirmation. */
  public static StudyResult of(List<Trial> trials, Goals goals) {
    List<Trial> front = goals.criteria().isEmpty() ? List.of() : goals.front(trials);
    return new StudyResult(trials, front, null, null, FrontWarnings.of(goals, trials, front));
  }

  StudyResult confirmed(List<Trial> confirmedFront, Map<Integer, Trial> closerLooks) {
    return new StudyResult(trials, confirmedFront, closerLooks, failures, warnings);
  }

  StudyResult withFailures(FailureCases cases) {
    return new StudyResult(trials, front, confirmations, cases, warnings);
  }

  public StudyResult withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new StudyResult(trials, front, confirmations, failures, all);
  }
}
