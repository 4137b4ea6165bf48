package org.orbitsweep.jobs.tables;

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

  public String name() {
    return name;
  }

  MessageType schema() {
    return new MessageType(
        name,
        columns.stream()
            .<Type>map(column -> column.type().parquet(column.name(), column.nullable()))
            .toList());
  }
}
