package org.orbitsweep.engine.view;

import java.util.Collection;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.orbitsweep.engine.table.Figure;

/** What the condition of a view may ask about a run. A stored result can answer all of it. */
public final class RunFacts {
  private final Set<String> tables;
  private final Set<Figure> figures;
  private final ToDoubleFunction<Figure> greatest;

  /**
   * Describes a run.
   *
   * @param tables the names of the tables that the run wrote
   * @param figures the figures of its summary
   * @param greatest the greatest value among the designs of one of those figures, or NaN
   */
  public RunFacts(
      Collection<String> tables, Collection<Figure> figures, ToDoubleFunction<Figure> greatest) {
    this.tables = Set.copyOf(tables);
    this.figures = Set.copyOf(figures);
    this.greatest = greatest;
  }

  public boolean hasTable(String name) {
    return tables.contains(name);
  }

  /** Whether the summary has the figure, even if it is null in every design. */
  public boolean has(Figure figure) {
    return figures.contains(figure);
  }

  /** Whether the figure is not null in some design. */
  public boolean hasValue(Figure figure) {
    return !Double.isNaN(greatest(figure));
  }

  /** The figure's greatest value among the designs, or NaN if no design has a value. */
  public double greatest(Figure figure) {
    return has(figure) ? greatest.applyAsDouble(figure) : Double.NaN;
  }
}
