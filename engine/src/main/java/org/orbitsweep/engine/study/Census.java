package org.orbitsweep.engine.study;

import java.util.Optional;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.Demand;

/** Counts the designs of a list that cannot exist, and adds up the demand of the others. */
public final class Census {
  private Demand demand = Demand.NONE;
  private int impossible;
  private int firstImpossible = Integer.MAX_VALUE;
  private String firstReason = "";

  void add(Demand more) {
    demand = demand.plus(more);
  }

  public void addImpossible(Candidate candidate, String reason) {
    addImpossible(1, candidate.id(), reason);
  }

  private void addImpossible(int count, int firstId, String reason) {
    impossible += count;
    if (firstId < firstImpossible) {
      firstImpossible = firstId;
      firstReason = reason;
    }
  }

  Census add(Census other) {
    add(other.demand);
    addImpossible(other.impossible, other.firstImpossible, other.firstReason);
    return this;
  }

  Demand demand() {
    return demand;
  }

  public int impossible() {
    return impossible;
  }

  public Optional<String> warning() {
    return impossible == 0
        ? Optional.empty()
        : Optional.of(
            impossible
                + " of the designs cannot exist. The summary's column error says why, such as: "
                + firstReason);
  }
}
