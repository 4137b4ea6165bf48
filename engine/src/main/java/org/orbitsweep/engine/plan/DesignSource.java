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

  /** As {@link #read}, for a design that is about to be run. The source may keep it for that. */
  default DesignCase readAhead(Candidate candidate) {
    return read(candidate);
  }

  SharedResults shared();
}
