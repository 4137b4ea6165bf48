package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Packs small pieces of work, in the order given, into the tasks of one job. */
final class TaskPacker {
  /**
   * A task may grow to this multiple of its size to keep a design's work together, which spares
   * sharing that design's products.
   */
  private static final double MOST_OVERFILL = 1.5;

  private final TaskSize size;
  private final ProductPlaces products;
  private final List<TaskDraft> tasks = new ArrayList<>();
  private TaskDraft open = new TaskDraft(false);
  private double openSeconds;

  TaskPacker(TaskSize size, ProductPlaces products) {
    this.size = size;
    this.products = products;
  }

  /** Adds work to the open task, or to a new one if that is full. */
  void pack(Work work, List<DesignProfile> designs, Collection<Integer> needs) {
    if (size.isOutweighedBy(products.unplacedSeconds(needs))) {
      products.share(needs);
    }
    double seconds = work.seconds() + products.unplacedSeconds(needs);
    boolean hasDesignsProducts =
        open.stages.containsKey(designs.get(0).candidate().id())
            && products.unsharedSeconds(needs) > 0;
    double room = size.seconds() * (hasDesignsProducts ? MOST_OVERFILL : 1);
    if (openSeconds + seconds / 2 > room && !open.work.isEmpty()) {
      tasks.add(open);
      open = new TaskDraft(false);
      // Carry the rounding error into the next task, so that costs do not drift.
      openSeconds = Math.min(size.seconds() / 2, openSeconds - size.seconds());
    }
    open.add(work, designs, needs);
    products.claim(needs, open);
    openSeconds += seconds;
  }

  /**
   * Adds a task that is full. It is one of several on the same designs, so its products are shared.
   */
  void add(TaskDraft task) {
    products.share(task.needs);
    tasks.add(task);
  }

  List<TaskDraft> finish() {
    if (!open.work.isEmpty()) {
      tasks.add(open);
    }
    return tasks;
  }
}
