package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Work that is finished, checkpointed and resumed as a whole.
 *
 * @param isShuffled whether it folds the digests of its searches, which have the same sites and
 *     different satellites, and run side by side before it. Otherwise one thread does all the work
 * @param stages by design, for the designs that have any
 * @param seconds its estimated time on one core, with that of the products that it makes for itself
 */
public record Task(
    int id,
    List<Work> work,
    boolean isShuffled,
    Map<Integer, List<StageProfile>> stages,
    double seconds)
    implements Serializable {

  /** The same task with only one piece of its work, for one side of a shuffle. */
  public Task only(Work piece) {
    return new Task(id, List.of(piece), isShuffled, stages, piece.seconds());
  }

  List<StageProfile> stagesOf(Candidate design) {
    return stages.getOrDefault(design.id(), List.of());
  }
}
