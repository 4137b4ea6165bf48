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

  SharedResults shared();
}
