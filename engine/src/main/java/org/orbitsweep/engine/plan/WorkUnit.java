package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.List;

/**
 * Work that is finished, or resumed, as a whole.
 *
 * @param isShuffled whether its slices are blocks of satellites over one block of sites, each
 *     searched by a task of its own. Otherwise one task does them all, one after another
 */
public record WorkUnit(int id, List<WorkSlice> slices, boolean isShuffled) implements Serializable {
  public double seconds() {
    return slices.stream().mapToDouble(WorkSlice::seconds).sum();
  }
}
