package org.orbitsweep.engine.analysis;

import java.io.Serializable;

/** What an analysis has summed over one task's share of a design, on the way to its figures. */
public interface Totals extends Serializable {
  /** Adds the totals of another share, which are of the same class. Order must not matter. */
  void add(Totals other);

  /** Gives the figures, once the totals are those of the whole design. */
  void conclude(DesignCase designCase, Findings findings);
}
