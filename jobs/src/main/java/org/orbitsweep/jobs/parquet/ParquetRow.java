package org.orbitsweep.jobs.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * The current row of a cursor. The object is reused for the next row, so copy what is to be kept.
 */
public final class ParquetRow {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  private final PrimitiveType[] types;
  private final boolean[] absent;
  private final long[] integers;
  private final double[] numbers;
  private final Binary[] binaries;

  ParquetRow(MessageType columns) {
    types = columns.getFields().stream().map(Type::asPrimitiveType).toArray(PrimitiveType[]::new);
    absent = new boolean[types.length];
    integers = new long[types.length];
    numbers = new double[types.length];
    binaries = new Binary[types.length];
  }

  void readNext(ColumnReader[] readers) {
    for (int k = 0; k < readers.length; k++) {
      ColumnReader reader = readers[k];
      absent[k] =
          reader.getCurrentDefinitionLevel() < reader.getDescriptor().getMaxDefinitionLevel();
      if (!absent[k]) {
        switch (types[k].getPrimitiveTypeName()) {
          case DOUBLE -> numbers[k] = reader.getDouble();
          // Widen through the shortest decimal, so that 69.66f is 69.66 and not 69.66000366.
          case FLOAT -> numbers[k] = Double.parseDouble(Float.toString(reader.getFloat()));
          case INT32 -> setInteger(k, reader.getInteger());
          case INT64 -> setInteger(k, reader.getLong());
          case BOOLEAN -> setInteger(k, reader.getBoolean() ? 1 : 0);
          default -> binaries[k] = reader.getBinary();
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

  /** The number as it is stored: NaN for null, and Unix microseconds for a result's times. */
  public double number(int column) {
    return absent[column] ? Double.NaN : numbers[column];
  }

  /** Every column, as {@link #number} gives it. */
  public double[] numbers() {
    double[] copy = new double[types.length];
    Arrays.setAll(copy, this::number);
    return copy;
  }

  /**
   * A Double, a Long, a Boolean, an Instant, text or null. Files of other writers may also give a
   * BigDecimal, a BigInteger, a UUID, a LocalDate or a LocalTime. A timestamp without a zone is
   * taken as UTC.
   */
  public @Nullable Object value(int column) {
    if (absent[column]) {
      return null;
    }
    LogicalTypeAnnotation meaning = types[column].getLogicalTypeAnnotation();
    return switch (types[column].getPrimitiveTypeName()) {
      case DOUBLE, FLOAT -> Double.valueOf(numbers[column]);
      case BOOLEAN -> Boolean.valueOf(integers[column] != 0);
      case INT32, INT64 -> ofInteger(integers[column], meaning);
      case INT96 -> ofInt96(binaries[column]);
      case BINARY, FIXED_LEN_BYTE_ARRAY -> ofBinary(binaries[column], meaning);
    };
  }

  /** The bytes of a column's text, known before it is decoded. 0 for a number. */
  public int textBytes(int column) {
    return absent[column] || binaries[column] == null ? 0 : binaries[column].length();
  }

  private static Object ofBinary(Binary stored, @Nullable LogicalTypeAnnotation meaning) {
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return new BigDecimal(new BigInteger(stored.getBytes()), decimal.getScale());
    }
    if (LogicalTypeAnnotation.uuidType().equals(meaning)) {
      ByteBuffer bytes = ByteBuffer.wrap(stored.getBytes());
      return new UUID(bytes.getLong(), bytes.getLong());
    }
    if (LogicalTypeAnnotation.float16Type().equals(meaning)) {
      return ofFloat16(stored.get2BytesLittleEndian());
    }
    return stored.toStringUsingUTF8();
  }

  /**
   * IEEE 754's binary16: a sign, five bits of exponent and ten of fraction. Java 17 cannot convert
   * it.
   */
  private static double ofFloat16(short bits) {
    int exponent = (bits >> 10) & 0x1F;
    int fraction = bits & 0x3FF;
    double size =
        exponent == 0x1F
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : exponent == 0
                ? Math.scalb((double) fraction, -24)
                : Math.scalb(1024.0 + fraction, exponent - 25);
    return bits < 0 ? -size : size;
  }

  /** Every column, as {@link #value} gives it, in a list that may be changed. */
  public List<@Nullable Object> values() {
    List<@Nullable Object> values = new ArrayList<>(types.length);
    for (int k = 0; k < types.length; k++) {
      values.add(value(k));
    }
    return values;
  }

  private static Object ofInteger(long stored, @Nullable LogicalTypeAnnotation meaning) {
    if (meaning instanceof TimestampLogicalTypeAnnotation timestamp) {
      return Instant.EPOCH.plus(stored, ChronoUnit.valueOf(timestamp.getUnit().name()));
    }
    if (meaning instanceof TimeLogicalTypeAnnotation time) {
      return LocalTime.MIDNIGHT.plus(stored, ChronoUnit.valueOf(time.getUnit().name()));
    }
    if (meaning instanceof DateLogicalTypeAnnotation) {
      return LocalDate.ofEpochDay(stored);
    }
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return BigDecimal.valueOf(stored, decimal.getScale());
    }
    if (stored < 0
        && meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation type
        && !type.isSigned()) {
      return BigInteger.ONE.shiftLeft(type.getBitWidth()).add(BigInteger.valueOf(stored));
    }
    return stored;
  }

  /** Spark's default timestamp: the nanoseconds of the day, and then the Julian day number. */
  private static Instant ofInt96(Binary stored) {
    ByteBuffer bytes = ByteBuffer.wrap(stored.getBytes()).order(ByteOrder.LITTLE_ENDIAN);
    long nanosOfDay = bytes.getLong();
    return Instant.EPOCH
        .plus(bytes.getInt() - JULIAN_DAY_OF_1970, ChronoUnit.DAYS)
        .plusNanos(nanosOfDay);
  }
}
