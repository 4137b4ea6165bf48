package org.orbitsweep.jobs.results;

import java.util.List;
import java.util.function.Consumer;
import org.apache.parquet.schema.MessageType;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.parquet.ParquetRow;

/** A table of a result. Its rows come in no set order. */
public final class StoredTable {
  private final String name;
  private final List<StoredPart> parts;
  private final long rows;
  private final MessageType schema;

  StoredTable(String name, List<StoredPart> parts, long rows) {
    this.name = name;
    this.parts = parts;
    this.rows = rows;
    schema = parts.get(0).schema();
  }

  public String name() {
    return name;
  }

  public long rows() {
    return rows;
  }

  public List<String> columns() {
    return schema.getFields().stream().map(field -> field.getName()).toList();
  }

  public boolean has(String column) {
    return schema.containsField(column);
  }

  /** Visits each row, with the named columns in that order. Other columns are not decoded. */
  public void scan(List<String> columns, Consumer<ParquetRow> action) {
    scan(columns, WantedIds.ALL, action);
  }

  /**
   * Skips the row groups that cannot hold a wanted id, and visits every row of the other groups.
   */
  public void scan(List<String> columns, WantedIds wanted, Consumer<ParquetRow> action) {
    for (String column : columns) {
      if (!has(column)) {
        throw new BadInput(
            "the table " + name + " has no column " + column + ". Run the scenario again.");
      }
    }
    MessageType chosen = new MessageType(name, columns.stream().map(schema::getType).toList());
    parts.forEach(part -> part.scan(chosen, wanted, action));
  }
}
