package org.orbitsweep.jobs.export;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows in a temporary file, which are written once and then read once. Closing it removes the file.
 */
final class SpilledRows implements Closeable {
  private static final int BUFFER_BYTES = 1 << 15;

  private static final int NULL = 0;
  private static final int INTEGER = 1;
  private static final int NUMBER = 2;
  private static final int BOOLEAN = 3;
  private static final int TIME = 4;
  private static final int TEXT = 5;

  private final FileChannel file;
  private final DataOutputStream out;
  private @Nullable DataInputStream in;
  private long rowsLeft;
  private int width;

  SpilledRows() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("orbitsweep-sort", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    out =
        new DataOutputStream(
            new BufferedOutputStream(Channels.newOutputStream(file), BUFFER_BYTES));
  }

  void write(List<@Nullable Object> row) throws IOException {
    width = row.size();
    rowsLeft++;
    for (Object cell : row) {
      if (cell == null) {
        out.write(NULL);
      } else if (cell instanceof Long integer) {
        out.write(INTEGER);
        out.writeLong(integer);
      } else if (cell instanceof Double number) {
        out.write(NUMBER);
        out.writeDouble(number);
      } else if (cell instanceof Boolean flag) {
        out.write(BOOLEAN);
        out.writeBoolean(flag);
      } else if (cell instanceof Instant time) {
        out.write(TIME);
        out.writeLong(time.getEpochSecond());
        out.writeInt(time.getNano());
      } else {
        byte[] text = cell.toString().getBytes(StandardCharsets.UTF_8);
        out.write(TEXT);
        out.writeInt(text.length);
        out.write(text);
      }
    }
  }

  /** The next row, or null after the last. */
  @Nullable List<@Nullable Object> read() throws IOException {
    if (in == null) {
      out.flush();
      in =
          new DataInputStream(
              new BufferedInputStream(Channels.newInputStream(file.position(0)), BUFFER_BYTES));
    }
    if (rowsLeft == 0) {
      return null;
    }
    rowsLeft--;
    List<@Nullable Object> row = new ArrayList<>(width);
    for (int k = 0; k < width; k++) {
      row.add(cell(in));
    }
    return row;
  }

  private static @Nullable Object cell(DataInputStream in) throws IOException {
    return switch (in.readByte()) {
      case NULL -> null;
      case INTEGER -> Long.valueOf(in.readLong());
      case NUMBER -> Double.valueOf(in.readDouble());
      case BOOLEAN -> Boolean.valueOf(in.readBoolean());
      case TIME -> Instant.ofEpochSecond(in.readLong(), in.readInt());
      default -> new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    };
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
