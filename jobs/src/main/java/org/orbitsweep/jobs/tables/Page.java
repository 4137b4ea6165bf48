package org.orbitsweep.jobs.tables;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridEncoder;
import org.apache.parquet.io.api.Binary;

/**
 * The next values of one column. They are encoded a page at a time, which is several times faster
 * than Parquet's writers of single values, and plainly, which every reader takes.
 */
final class Page {
  static final int ROWS = 16_384;

  /** A page that is ready to be written. */
  record Encoded(int rows, int plainSize, BytesInput compressed, Statistics<?> statistics) {}

  final long[] integers;
  final double[] reals;
  final List<String> texts = new ArrayList<>();
  int size;

  private final Column<?> column;
  private ByteBuffer plain = ByteBuffer.allocate(0);
  private byte[] compressed = new byte[0];

  Page(Column<?> column) {
    this.column = column;
    boolean real = column.type() == ColumnType.DOUBLE;
    reals = new double[real ? ROWS : 0];
    integers = new long[real || column.type() == ColumnType.TEXT ? 0 : ROWS];
  }

  /** Encodes the page and empties it. */
  Encoded encode() throws IOException {
    Statistics<?> statistics =
        Statistics.createStats(column.type().parquet(column.name(), column.optional()));
    int rows = size;
    int room = 64 + 9 * rows + 3 * texts.stream().mapToInt(String::length).sum();
    if (plain.capacity() < room) {
      plain = ByteBuffer.allocate(room).order(ByteOrder.LITTLE_ENDIAN);
      compressed = new byte[(int) Zstd.compressBound(room)];
    }
    plain.clear();
    if (column.optional()) {
      takeOutNulls();
      statistics.incrementNumNulls(rows - size);
    }
    switch (column.type()) {
      case BOOLEAN -> putBooleans(statistics);
      case INT, LONG, TIME -> putIntegers(statistics);
      case DOUBLE -> putReals(statistics);
      case TEXT -> putTexts(statistics);
    }
    size = 0;
    texts.clear();
    int length =
        (int)
            Zstd.compressByteArray(
                compressed, 0, compressed.length, plain.array(), 0, plain.position(), 1);
    return new Encoded(
        rows, plain.position(), BytesInput.from(Arrays.copyOf(compressed, length)), statistics);
  }

  /** Writes which rows have a value, and closes up those values. */
  private void takeOutNulls() throws IOException {
    int kept = 0;
    try (RunLengthBitPackingHybridEncoder levels =
        new RunLengthBitPackingHybridEncoder(1, 64, ROWS, HeapByteBufferAllocator.getInstance())) {
      for (int row = 0; row < size; row++) {
        boolean present;
        switch (column.type()) {
          case DOUBLE -> {
            present = !Double.isNaN(reals[row]);
            reals[kept] = reals[row];
          }
          case TEXT -> {
            present = !texts.get(row).isEmpty();
            texts.set(kept, texts.get(row));
          }
          default -> {
            present = integers[row] != Column.NO_INTEGER;
            integers[kept] = integers[row];
          }
        }
        levels.writeInt(present ? 1 : 0);
        kept += present ? 1 : 0;
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      levels.toBytes().writeAllTo(bytes);
      plain.putInt(bytes.size()).put(bytes.toByteArray());
    }
    size = kept;
  }

  private void putBooleans(Statistics<?> statistics) {
    int set = 0;
    for (int first = 0; first < size; first += 8) {
      int bits = 0;
      for (int row = first; row < Math.min(size, first + 8); row++) {
        bits |= (int) integers[row] << (row - first);
      }
      plain.put((byte) bits);
      set += Integer.bitCount(bits);
    }
    if (size > 0) {
      statistics.updateStats(set == size);
      statistics.updateStats(set > 0);
    }
  }

  private void putIntegers(Statistics<?> statistics) {
    if (size == 0) {
      return;
    }
    long min = integers[0];
    long max = integers[0];
    for (int row = 0; row < size; row++) {
      min = Math.min(min, integers[row]);
      max = Math.max(max, integers[row]);
    }
    if (column.type() == ColumnType.INT) {
      int at = plain.position();
      for (int row = 0; row < size; row++) {
        plain.putInt(at + Integer.BYTES * row, (int) integers[row]);
      }
      plain.position(at + Integer.BYTES * size);
      statistics.updateStats((int) min);
      statistics.updateStats((int) max);
    } else {
      plain.asLongBuffer().put(integers, 0, size);
      plain.position(plain.position() + Long.BYTES * size);
      statistics.updateStats(min);
      statistics.updateStats(max);
    }
  }

  private void putReals(Statistics<?> statistics) {
    if (size == 0) {
      return;
    }
    double min = reals[0];
    double max = reals[0];
    for (int row = 0; row < size; row++) {
      if (reals[row] < min) {
        min = reals[row];
      }
      if (reals[row] > max) {
        max = reals[row];
      }
    }
    plain.asDoubleBuffer().put(reals, 0, size);
    plain.position(plain.position() + Double.BYTES * size);
    // The format wants a zero bound to take in the zero of the other sign.
    statistics.updateStats(min == 0 ? -0.0 : min);
    statistics.updateStats(max == 0 ? 0.0 : max);
  }

  private void putTexts(Statistics<?> statistics) {
    for (String text : texts.subList(0, size)) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      plain.putInt(bytes.length).put(bytes);
      statistics.updateStats(Binary.fromConstantByteArray(bytes));
    }
  }
}
