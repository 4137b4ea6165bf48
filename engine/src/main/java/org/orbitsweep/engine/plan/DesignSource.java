package org.orbitsweep.engine.plan;

import java.io.Serializable;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.model.SharedResults;

/** Builds the designs of a study. It is sent to every task, whose threads share it. */
public interface DesignSource extends Serializable {
  /**
   * Builds a design.
   *
   * @throws ImpossibleDesignException if its values make no design
   */
  DesignCase read(Candidate candidate);

  /** A value that is equal for two designs only if the passes over their sites are the same. */
  Object searchKey(Candidate candidate);

  /**
   * A value that is equal for designs that probably have the same orbits. Those are run one after
   * another, so that they can share their propagation.
   */
  default Object orbitsKey(Candidate candidate) {
    return searchKey(candidate);
  }

  SharedResults shared();
}
