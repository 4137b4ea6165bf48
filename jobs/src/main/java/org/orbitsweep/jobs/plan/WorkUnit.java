package org.orbitsweep.jobs.plan;

import java.io.Serializable;
import java.util.List;

/**
 * Work that is finished, or resumed, as a whole.
 *
 * @param shuffled whether its pieces are blocks of satellites over one block of sites, each
 *     searched by a task of its own. Otherwise one task does them all, one after another
 */
public record WorkUnit(int id, List<WorkSlice> pieces, boolean shuffled) implements Serializable {

  public double seconds() {
    return pieces.stream().mapToDouble(WorkSlice::seconds).sum();
  }
}
