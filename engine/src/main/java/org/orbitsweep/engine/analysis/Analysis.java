package org.orbitsweep.engine.analysis;

import java.util.List;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;

/**
 * One output of a design, with its settings: an immutable value. It is one of three kinds, by what
 * it needs of the pass search.
 */
public sealed interface Analysis permits PassAnalysis, FoldedAnalysis, StandaloneAnalysis {
  /** The tables that it writes. In all designs of a scenario, one name has the same columns. */
  List<Table<?>> tables();

  /** Its columns of {@code summary}. */
  default List<Figure> figures() {
    return List.of();
  }

  /**
   * Those of its figures that are gathered over sites, and so are columns of {@code groups} too.
   */
  default List<Figure> siteFigures() {
    return List.of();
  }

  /** What it takes for a whole design, beyond the pass search over the sites. */
  Cost cost(Workload workload);
}
