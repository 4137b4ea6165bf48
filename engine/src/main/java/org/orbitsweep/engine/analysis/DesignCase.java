package org.orbitsweep.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;

/** A design, and what is asked of it. */
public record DesignCase(Design design, List<Analysis> analyses) {
  /** Hands the columns that any analysis adds to the analyses that own the tables. */
  public DesignCase {
    List<AddedColumns<?>> added = new ArrayList<>();
    analyses.forEach(analysis -> added.addAll(analysis.addedColumns()));
    if (!added.isEmpty()) {
      analyses = analyses.stream().map(analysis -> analysis.withAddedColumns(added)).toList();
    }
  }

  /** Its analysis of a class, which it must have. */
  public <A extends Analysis> A analysis(Class<A> type) {
    return analyses.stream().filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  /** The stages that its analyses need, each once and after its inputs. */
  public List<Stage<?>> stages() {
    List<Stage<?>> stages = new ArrayList<>();
    analyses.forEach(analysis -> addWithInputs(analysis.needs(design), stages));
    return stages;
  }

  private static void addWithInputs(List<Stage<?>> needed, List<Stage<?>> stages) {
    for (Stage<?> stage : needed) {
      if (!stages.contains(stage)) {
        addWithInputs(stage.inputs(), stages);
        stages.add(stage);
      }
    }
  }

  public List<Figure> figures() {
    return analyses.stream().flatMap(analysis -> analysis.figures().stream()).toList();
  }

  public List<Figure> siteFigures() {
    return analyses.stream().flatMap(analysis -> analysis.siteFigures().stream()).toList();
  }

  /**
   * Whether a group's row takes figures from a standalone analysis, besides those of the search.
   */
  public boolean hasGroupFiguresOutsideSearch() {
    return !design.sites().groupNames().isEmpty()
        && analyses.stream()
            .anyMatch(each -> each instanceof StandaloneAnalysis && !each.siteFigures().isEmpty());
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
