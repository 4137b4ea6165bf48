package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A task while it is being filled with work. */
final class TaskDraft {
  final List<Work> work = new ArrayList<>();

  /** The ids of the products that its work reads. */
  final Set<Integer> needs = new LinkedHashSet<>();

  final Map<Integer, List<StageProfile>> stages = new HashMap<>();
  private final boolean isShuffled;

  TaskDraft(boolean isShuffled) {
    this.isShuffled = isShuffled;
  }

  void add(Work piece, List<DesignProfile> designs, Collection<Integer> products) {
    work.add(piece);
    needs.addAll(products);
    for (DesignProfile design : designs) {
      if (!design.stages().isEmpty()) {
        stages.put(design.candidate().id(), design.stages());
      }
    }
  }

  /** Takes the time of the products that the task makes for itself. */
  Task toTask(int id, double productSeconds) {
    return new Task(
        id,
        work,
        isShuffled,
        stages,
        productSeconds + work.stream().mapToDouble(Work::seconds).sum());
  }
}
