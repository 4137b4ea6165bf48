package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.List;
import org.orbitsweep.engine.access.Sites;

/** How a batch is cut into units of about equal cost. No row depends on it. */
public record WorkPlan(BatchSettings settings, List<WorkUnit> units) implements Serializable {
  /** Takes the number of partitions that was asked for, or 0 to choose it for some cores. */
  public static WorkPlan of(DesignSource source, Batch batch, int partitions, int cores) {
    Sites sites = source.read(batch.designs().get(0).candidate()).design().sites().sites();
    return new Planner(source, batch, sites, partitions, cores).plan();
  }

  /** The tasks that search. */
  public int partitions() {
    return units.stream().mapToInt(unit -> unit.isShuffled() ? unit.slices().size() : 1).sum();
  }
}
