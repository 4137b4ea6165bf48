package org.orbitsweep.engine.table;

import java.util.ArrayList;
import java.util.List;

/**
 * The name and the schema of a table whose rows come in batches of type B. A released column may
 * never be renamed, retyped or reinterpreted.
 */
public record Table<B>(String name, List<Column<B>> columns) {
  /** A table whose columns come in several lists. */
  @SafeVarargs
  public static <B> Table<B> of(String name, List<Column<B>>... lists) {
    List<Column<B>> columns = new ArrayList<>();
    for (List<Column<B>> list : lists) {
      columns.addAll(list);
    }
    return new Table<>(name, columns);
  }
}
