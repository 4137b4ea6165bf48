package org.orbitsweep.engine.view;

import org.orbitsweep.engine.table.Figure;

/**
 * A table with a few rows for each design, which the report holds with all its columns. Its first
 * column is {@code design_id}. If the rows are too many, the first in this order are kept.
 *
 * @param isNullFirst whether a row without a value comes first, and not last
 * @param superlative what a note calls the rows that are kept, such as "closest"
 */
public record SortedRows(
    String table, String sortedBy, boolean isAscending, boolean isNullFirst, String superlative)
    implements View {
  /** Keeps the rows that fare worst in a figure. A null is the worst. */
  public static SortedRows worst(String table, Figure figure) {
    return new SortedRows(
        table, figure.name(), figure.better() == Figure.Better.HIGHER, true, "worst");
  }

  /** Keeps the rows with the most of a figure. */
  public static SortedRows most(String table, Figure figure, String superlative) {
    return new SortedRows(table, figure.name(), false, false, superlative);
  }

  /** Keeps the rows with the least values in a column. */
  public static SortedRows least(String table, String column, String superlative) {
    return new SortedRows(table, column, true, false, superlative);
  }
}
