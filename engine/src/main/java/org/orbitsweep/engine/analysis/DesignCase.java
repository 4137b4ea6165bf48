package org.orbitsweep.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;

/** A design, and what is asked of it. */
public record DesignCase(Design design, List<Analysis> analyses) {
  /** Its analysis of a class, which it must have. */
  public <A extends Analysis> A analysis(Class<A> type) {
    return analyses.stream().filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  public List<Figure> figures() {
    return analyses.stream().flatMap(analysis -> analysis.figures().stream()).toList();
  }

  public List<Figure> siteFigures() {
    return analyses.stream().flatMap(analysis -> analysis.siteFigures().stream()).toList();
  }

  /** The tables of its analyses, and {@code groups} if any site has a group. */
  public List<Table<?>> tables() {
    List<Table<?>> tables = new ArrayList<>();
    analyses.forEach(analysis -> tables.addAll(analysis.tables()));
    if (!design.sites().groupNames().isEmpty()) {
      tables.add(Findings.groupsTable(siteFigures()));
    }
    return tables;
  }
}
