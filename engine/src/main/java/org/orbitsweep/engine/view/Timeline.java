package org.orbitsweep.engine.view;

import java.util.List;

/**
 * A table that runs through time, whose earliest rows the report holds for its pictures.
 *
 * @param columns numeric columns: a time, {@code design_id}, the ids that {@code filter} reads, and
 *     then any others
 * @param optionalColumns more columns, which are taken if the table has them
 * @param mostRows the rows that the page has room for, shared among its designs
 * @param stepSeconds the spacing to which samples are thinned, or 0 to keep all. A thinned table
 *     has its own spacing in the scenario's key {@code <table>.step_s}
 */
public record Timeline(
    String table,
    List<String> columns,
    List<String> optionalColumns,
    Filter filter,
    int mostRows,
    double stepSeconds)
    implements View {

  /** Which rows are drawn. */
  public enum Filter {
    ALL,
    /** The rows of named sites. The fourth column is the site. */
    NAMED_SITES,
    /** The rows of the first satellites. The third column is the satellite. */
    FIRST_SATELLITES,
    /** The rows of the first pairs of ids, which are the third and the fourth column. */
    FIRST_PAIRS
  }

  /** Takes the names of the columns, with spaces between them. */
  public static Timeline of(String table, String columns, Filter filter, int mostRows) {
    return new Timeline(table, List.of(columns.split(" ")), List.of(), filter, mostRows, 0);
  }

  public Timeline withOptional(String... more) {
    return new Timeline(table, columns, List.of(more), filter, mostRows, stepSeconds);
  }

  public Timeline thinnedTo(double seconds) {
    return new Timeline(table, columns, optionalColumns, filter, mostRows, seconds);
  }
}
