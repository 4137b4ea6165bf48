package org.orbitsweep.engine.analysis;

import java.util.List;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.FigureValues;
import org.orbitsweep.engine.table.Table;

/**
 * One output of a design, with its settings: an immutable value. It is one of four kinds, by what
 * it needs of the pass search.
 */
public sealed interface Analysis
    permits PassAnalysis, FoldedAnalysis, SatelliteAnalysis, StandaloneAnalysis {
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

  /** Sets those of its figures that follow from the design without any simulation. */
  default void putKnownFigures(Design design, FigureValues values) {}

  /** The stages whose products it reads. */
  default List<Stage<?>> needs(Design design) {
    return List.of();
  }

  /** The columns that it adds to the tables of other analyses. */
  default List<AddedColumns<?>> addedColumns() {
    return List.of();
  }

  /** The same analysis, with those of a design's added columns that are meant for its tables. */
  default Analysis withAddedColumns(List<AddedColumns<?>> ofDesign) {
    return this;
  }

  /** What it takes for a whole design, beyond the pass search over the sites and the stages. */
  Cost cost(Workload workload);
}
