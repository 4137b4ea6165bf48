package org.orbitsweep.jobs.input.table;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.parquet.ParquetReader;
import org.orbitsweep.jobs.parquet.ParquetRow;

/**
 * Enforces the limits on the text of a Parquet table. Dictionary encoding lets a tiny file repeat a
 * long name without end.
 */
final class ParquetText {
  /** A character takes up to three bytes of UTF-8. */
  private static final int CELL_BYTES = 3 * InputLimits.CELL_CHARACTERS;

  private final SourceLine start;
  private long storedBytes;
  private long expandedBytes;
  private boolean warned;

  ParquetText(SourceLine start) {
    this.start = start;
  }

  /** Refuses, by a file's footer alone, text that is too much to decompress. */
  void checkStored(ParquetReader file, MessageType columns) {
    storedBytes +=
        file.unpackedBytes(
            columns.getFields().stream()
                .filter(
                    field -> !field.asPrimitiveType().getPrimitiveTypeName().javaType.isPrimitive())
                .map(Type::getName)
                .collect(Collectors.toSet()));
    if (storedBytes > InputLimits.FILE_BYTES) {
      throw overLimit();
    }
  }

  /** Counts a row's text before it is decoded. */
  void count(ParquetRow row, MessageType columns, SourceLine place) {
    for (int at = 0; at < columns.getFieldCount(); at++) {
      int bytes = row.textBytes(at);
      if (bytes > CELL_BYTES) {
        throw place.error(
            "a cell of "
                + BadInput.quote(columns.getFieldName(at))
                + " is over the limit of "
                + InputLimits.CELL_CHARACTERS
                + " characters. Shorten it.");
      }
      expandedBytes += bytes;
    }
    if (expandedBytes > InputLimits.FILE_BYTES) {
      throw overLimit();
    }
  }

  void warnOfBytes(SourceLine place, Consumer<String> warnings) {
    if (!warned) {
      warned = true;
      warnings.accept(
          place
              + ": a cell holds bytes that are not UTF-8 text, and is garbled. Write its column as strings.");
    }
  }

  private BadInput overLimit() {
    return start.error(
        "unpacked, the table's text is over the limit of "
            + (InputLimits.FILE_BYTES >> 20)
            + " MB. Shorten its names, or split it.");
  }
}
