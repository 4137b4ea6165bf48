package org.orbitsweep.jobs.tables;

import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;

/** The name and the schema of a table whose rows come in batches of type B. */
public final class Table<B> {
  private final String name;
  final List<Column<B>> columns;

  Table(String name, List<Column<B>> columns) {
    this.name = name;
    this.columns = columns;
  }

  /** One whose columns come in groups. */
  @SafeVarargs
  static <B> Table<B> of(String name, List<Column<B>>... groups) {
    List<Column<B>> columns = new ArrayList<>();
    for (List<Column<B>> group : groups) {
      columns.addAll(group);
    }
    return new Table<>(name, columns);
  }

  public String name() {
    return name;
  }

  MessageType schema() {
    return new MessageType(
        name,
        columns.stream()
            .<Type>map(column -> column.type().parquet(column.name(), column.optional()))
            .toList());
  }
}
