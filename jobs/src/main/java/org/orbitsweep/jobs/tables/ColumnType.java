package org.orbitsweep.jobs.tables;

import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;

/** The types of the tables' columns. */
enum ColumnType {
  BOOLEAN,
  INT,
  LONG,
  /** Unix microseconds. */
  TIME,
  DOUBLE,
  TEXT;

  PrimitiveType parquet(String name, boolean nullable) {
    Repetition repetition = nullable ? Repetition.OPTIONAL : Repetition.REQUIRED;
    return switch (this) {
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
