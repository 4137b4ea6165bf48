package org.orbitsweep.jobs.results;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** The row that a scan stands at. It is filled anew for the next, so copy what is to be kept. */
public final class StoredRow {
  private final PrimitiveType[] types;
  private final boolean[] absent;
  private final long[] integers;
  private final double[] numbers;
  private final String[] texts;

  StoredRow(MessageType columns) {
    types =
        columns.getFields().stream()
            .map(field -> field.asPrimitiveType())
            .toArray(PrimitiveType[]::new);
    absent = new boolean[types.length];
    integers = new long[types.length];
    numbers = new double[types.length];
    texts = new String[types.length];
  }

  void advance(ColumnReader[] readers) {
    for (int k = 0; k < readers.length; k++) {
      ColumnReader reader = readers[k];
      absent[k] =
          reader.getCurrentDefinitionLevel() < reader.getDescriptor().getMaxDefinitionLevel();
      if (!absent[k]) {
        switch (types[k].getPrimitiveTypeName()) {
          case DOUBLE -> numbers[k] = reader.getDouble();
          case INT32 -> setInteger(k, reader.getInteger());
          case INT64 -> setInteger(k, reader.getLong());
          case BOOLEAN -> setInteger(k, reader.getBoolean() ? 1 : 0);
          default -> texts[k] = reader.getBinary().toStringUsingUTF8();
        }
      }
      reader.consume();
    }
  }

  private void setInteger(int column, long value) {
    integers[column] = value;
    numbers[column] = (double) value;
  }

  /** The value of a column of ids. */
  public int id(int column) {
    return (int) integers[column];
  }

  /** NaN for null, and Unix microseconds for a time. */
  public double number(int column) {
    return absent[column] ? Double.NaN : numbers[column];
  }

  /** Every column, as {@link #number} gives it. */
  public double[] numbers() {
    double[] copy = new double[types.length];
    Arrays.setAll(copy, this::number);
    return copy;
  }

  /** A Double, a Long, a Boolean, an Instant, text or null. */
  public @Nullable Object value(int column) {
    if (absent[column]) {
      return null;
    }
    if (types[column].getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation) {
      return Instant.EPOCH.plus(integers[column], ChronoUnit.MICROS);
    }
    return switch (types[column].getPrimitiveTypeName()) {
      case DOUBLE -> Double.valueOf(numbers[column]);
      case INT32, INT64 -> Long.valueOf(integers[column]);
      case BOOLEAN -> Boolean.valueOf(integers[column] != 0);
      default -> texts[column];
    };
  }

  /** Every column, as {@link #value} gives it, in a list that may be changed. */
  public List<@Nullable Object> values() {
    List<@Nullable Object> values = new ArrayList<>(types.length);
    for (int k = 0; k < types.length; k++) {
      values.add(value(k));
    }
    return values;
  }
}
