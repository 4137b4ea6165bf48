package org.orbitsweep.jobs.parquet;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridEncoder;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnPage;
import org.orbitsweep.engine.table.ColumnType;

/**
 * Encodes whole pages, which is several times faster than Parquet's writers of single values. All
 * values are PLAIN, the one encoding that every reader gets right: fastparquet misreads times that
 * are packed as differences, and says nothing.
 */
final class PageEncoder implements AutoCloseable {
  /** The level of zstd that only looks for long repeats, at the speed of a copy. */
  private static final int SKIM = -100;

  /**
   * Compression is worth its time if it leaves less than this share. Of measured doubles it does
   * not.
   */
  private static final double WORTHWHILE_SHARE = 0.8;

  /** A page that is ready to be written, with its size before any compression. */
  record Encoded(
      int rows, int size, BytesInput bytes, CompressionCodecName codec, Statistics<?> statistics) {}

  private final ZstdCompressCtx zstd = new ZstdCompressCtx();
  private ByteBuffer plain = ByteBuffer.allocate(0);
  private byte[] compressed = new byte[0];

  /**
   * Encodes a page and empties it.
   *
   * @param first the first page of its column in the row group, which has decided whether they are
   *     all compressed, or null if this is that page
   */
  Encoded encode(ColumnPage page, @Nullable Encoded first) throws IOException {
    Column<?> column = page.column;
    Statistics<?> statistics = Statistics.createStats(ParquetSchema.of(column));
    int rows = page.size;
    int room = 4096 + 9 * rows + 3 * page.texts.stream().mapToInt(String::length).sum();
    if (plain.capacity() < room) {
      plain = ByteBuffer.allocate(room).order(ByteOrder.LITTLE_ENDIAN);
      compressed = new byte[(int) Zstd.compressBound(room)];
    }
    plain.clear();
    if (column.optional()) {
      putLevels(page);
      statistics.incrementNumNulls(rows - page.size);
    }

    if (page.size > 0) {
      switch (column.type()) {
        case BOOLEAN -> putBooleans(page, statistics);
        case INT, LONG, TIME -> putIntegers(page, statistics);
        case DOUBLE -> putReals(page, statistics);
        case TEXT -> putTexts(page, statistics);
      }
    }
    page.size = 0;
    page.texts.clear();
    int size = plain.position();
    if (first == null || first.codec() == CompressionCodecName.ZSTD) {
      int length =
          // Times shrink by a third at the usual level, which takes longer than finding the passes.
          zstd.setLevel(column.type() == ColumnType.TIME ? SKIM : 1)
              .compressByteArray(compressed, 0, compressed.length, plain.array(), 0, size);
      if (first != null || length < WORTHWHILE_SHARE * size) {
        return new Encoded(
            rows, size, copyOf(compressed, length), CompressionCodecName.ZSTD, statistics);
      }
    }
    return new Encoded(
        rows, size, copyOf(plain.array(), size), CompressionCodecName.UNCOMPRESSED, statistics);
  }

  private static BytesInput copyOf(byte[] bytes, int length) {
    return BytesInput.from(Arrays.copyOf(bytes, length));
  }

  @Override
  public void close() {
    zstd.close();
  }

  private void putLevels(ColumnPage page) throws IOException {
    try (RunLengthBitPackingHybridEncoder levels =
        new RunLengthBitPackingHybridEncoder(
            1, 64, ColumnPage.ROWS, HeapByteBufferAllocator.getInstance())) {
      takeOutNulls(page, levels);
      BytesInput bytes = levels.toBytes();
      plain.putInt((int) bytes.size());
      put(bytes);
    }
  }

  /**
   * Removes the nulls from the page, and gives Parquet's definition levels: for each row, whether
   * it had a value.
   */
  private static void takeOutNulls(ColumnPage page, RunLengthBitPackingHybridEncoder levels)
      throws IOException {
    int kept = 0;
    for (int row = 0; row < page.size; row++) {
      boolean present;
      switch (page.column.type()) {
        case DOUBLE -> {
          present = !Double.isNaN(page.reals[row]);
          page.reals[kept] = page.reals[row];
        }
        case TEXT -> {
          present = !page.texts.get(row).isEmpty();
          page.texts.set(kept, page.texts.get(row));
        }
        default -> {
          present = page.integers[row] != Column.NO_INTEGER;
          page.integers[kept] = page.integers[row];
        }
      }
      levels.writeInt(present ? 1 : 0);
      kept += present ? 1 : 0;
    }
    page.size = kept;
  }

  private void put(BytesInput bytes) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream((int) bytes.size());
    bytes.writeAllTo(copy);
    plain.put(copy.toByteArray());
  }

  private void putBooleans(ColumnPage page, Statistics<?> statistics) {
    int size = page.size;
    int set = 0;
    for (int first = 0; first < size; first += 8) {
      int bits = 0;
      for (int row = first; row < Math.min(size, first + 8); row++) {
        bits |= (int) page.integers[row] << (row - first);
      }
      plain.put((byte) bits);
      set += Integer.bitCount(bits);
    }
    statistics.updateStats(set == size);
    statistics.updateStats(set > 0);
  }

  private void putIntegers(ColumnPage page, Statistics<?> statistics) {
    long[] integers = page.integers;
    int size = page.size;
    long min = integers[0];
    long max = integers[0];
    for (int row = 0; row < size; row++) {
      min = Math.min(min, integers[row]);
      max = Math.max(max, integers[row]);
    }
    if (page.column.type() == ColumnType.INT) {
      int at = plain.position();
      for (int row = 0; row < size; row++) {
        plain.putInt(at + Integer.BYTES * row, (int) integers[row]);
      }
      plain.position(at + Integer.BYTES * size);
      statistics.updateStats((int) min);
      statistics.updateStats((int) max);
      return;
    }
    plain.asLongBuffer().put(integers, 0, size);
    plain.position(plain.position() + Long.BYTES * size);
    statistics.updateStats(min);
    statistics.updateStats(max);
  }

  private void putReals(ColumnPage page, Statistics<?> statistics) {
    double[] reals = page.reals;
    int size = page.size;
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
    // Parquet requires a minimum of zero to be written as −0, and a maximum as +0.
    statistics.updateStats(min == 0 ? -0.0 : min);
    statistics.updateStats(max == 0 ? 0.0 : max);
  }

  private void putTexts(ColumnPage page, Statistics<?> statistics) {
    for (String text : page.texts.subList(0, page.size)) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      plain.putInt(bytes.length).put(bytes);
      statistics.updateStats(Binary.fromConstantByteArray(bytes));
    }
  }
}
