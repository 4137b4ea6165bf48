package org.orbitsweep.jobs.parquet;

import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Table;

/** The Parquet types of tables and their columns. */
final class ParquetSchema {
  private ParquetSchema() {}

  static MessageType of(Table<?> table) {
    return new MessageType(
        table.name(),
        table.columns().stream().<org.apache.parquet.schema.Type>map(ParquetSchema::of).toList());
  }

  static PrimitiveType of(Column<?> column) {
    Repetition repetition = column.optional() ? Repetition.OPTIONAL : Repetition.REQUIRED;
    String name = column.name();
    return switch (column.type()) {
      case BOOLEAN -> new PrimitiveType(repetition, PrimitiveTypeName.BOOLEAN, name);
      case INT -> new PrimitiveType(repetition, PrimitiveTypeName.INT32, name);
      case LONG -> new PrimitiveType(repetition, PrimitiveTypeName.INT64, name);
      case TIME ->
          new PrimitiveType(repetition, PrimitiveTypeName.INT64, name)
              .withLogicalTypeAnnotation(
                  LogicalTypeAnnotation.timestampType(true, LogicalTypeAnnotation.TimeUnit.MICROS));
      case DOUBLE -> new PrimitiveType(repetition, PrimitiveTypeName.DOUBLE, name);
      case TEXT ->
          new PrimitiveType(repetition, PrimitiveTypeName.BINARY, name)
              .withLogicalTypeAnnotation(LogicalTypeAnnotation.stringType());
    };
  }
}
