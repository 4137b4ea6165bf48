package org.orbitsweep.engine.plan;

import java.io.Serializable;

/**
 * Names one design of a study, so that any task can build it.
 *
 * @param point the values of the study's variables, as coordinates
 * @param isConfirming whether it is to be looked at closely: on denser grids, over a longer window
 */
public record Candidate(int id, double[] point, boolean isConfirming) implements Serializable {
  public Candidate confirming() {
    return new Candidate(id, point, true);
  }
}
