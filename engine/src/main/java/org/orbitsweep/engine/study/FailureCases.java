package org.orbitsweep.engine.study;

import java.util.List;
import java.util.Optional;

/**
 * What a study of failed satellites has drawn, and the constellation without those failures.
 *
 * @param choices the indices of the variables that choose satellites
 * @param drawn how many different sets of failures were run
 * @param all how many such sets there are, which may be more than a long holds
 * @param intact a trial for each setting of the other variables, with the id of its first case
 */
public record FailureCases(
    DesignSpace space, List<Integer> choices, int drawn, double all, List<Trial> intact) {
  /** The intact constellation that has the same other variables as a case, if it was run. */
  public Optional<Trial> intactOf(Trial failureCase) {
    List<String> setting = space.textsWithout(choices, failureCase.candidate().point());
    return intact.stream()
        .filter(trial -> space.textsWithout(choices, trial.candidate().point()).equals(setting))
        .findFirst();
  }
}
