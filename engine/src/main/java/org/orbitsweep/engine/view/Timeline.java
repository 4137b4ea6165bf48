package org.orbitsweep.engine.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A table that runs through time, whose earliest rows the report holds for its pictures.
 *
 * @param columns numeric columns: a time, {@code design_id}, the ids that {@code filter} reads, and
 *     then any others
 * @param optionalColumns more columns, which are taken if the table has them
 * @param roles by column, the name under which the report's scripts read it, where that is not its
 *     own
 * @param mostRows the rows that the page has room for, shared among its designs
 * @param stepSeconds the spacing to which samples are thinned, or 0 to keep all. A thinned table
 *     has its own spacing in the scenario's key {@code <table>.step_s}
 */
public record Timeline(
    String table,
    List<String> columns,
    List<String> optionalColumns,
    Map<String, String> roles,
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
    /**
     * All rows if the page has room, and otherwise those of a few satellites, so that the earliest
     * rows span more than a moment. The third column is the satellite.
     */
    FEW_SATELLITES,
    /** The rows of the first pairs of ids, which are the third and the fourth column. */
    FIRST_PAIRS
  }

  /** Takes the names of the columns, with spaces between them. */
  public static Timeline of(String table, String columns, Filter filter, int mostRows) {
    return new Timeline(
        table, List.of(columns.split(" ")), List.of(), Map.of(), filter, mostRows, 0);
  }

  public Timeline withOptional(String... more) {
    return new Timeline(table, columns, List.of(more), roles, filter, mostRows, stepSeconds);
  }

  public Timeline thinnedTo(double seconds) {
    return new Timeline(table, columns, optionalColumns, roles, filter, mostRows, seconds);
  }

  /** Says what a column is to the scripts that draw it, so that they need not know its name. */
  public Timeline withRole(String role, String column) {
    Map<String, String> more = new HashMap<>(roles);
    more.put(column, role);
    return new Timeline(
        table, columns, optionalColumns, Map.copyOf(more), filter, mostRows, stepSeconds);
  }

  /** Adds an optional column with its role. */
  public Timeline withOptionalRole(String role, String column) {
    return withOptional(
            Stream.concat(optionalColumns.stream(), Stream.of(column)).toArray(String[]::new))
        .withRole(role, column);
  }

  public String roleOf(String column) {
    return roles.getOrDefault(column, column);
  }
}
