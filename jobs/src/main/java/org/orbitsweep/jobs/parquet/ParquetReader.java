package org.orbitsweep.jobs.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.schema.MessageType;

/**
 * Reads the flat columns of a Parquet file, with one row group in memory at a time.
 *
 * <p>On a damaged file, parquet-java may throw any kind of exception. Here each exception becomes
 * an {@link IOException}, so that a caller can tell the file's faults from its own.
 */
public final class ParquetReader implements Closeable {
  private final ParquetFileReader file;

  private ParquetReader(ParquetFileReader file) {
    this.file = file;
  }

  public static ParquetReader open(InputFile file) throws IOException {
    try {
      return new ParquetReader(
          ParquetFileReader.open(
              file, ParquetReadOptions.builder(new PlainParquetConfiguration()).build()));
    } catch (RuntimeException e) {
      throw new IOException(e);
    }
  }

  public static ParquetReader open(byte[] bytes) throws IOException {
    return open(new InMemoryFile(bytes));
  }

  public long rowCount() {
    return file.getRecordCount();
  }

  public MessageType schema() {
    return file.getFileMetaData().getSchema();
  }

  /** The codecs that the file's column chunks are compressed with. */
  public List<CompressionCodecName> codecs() {
    return file.getRowGroups().stream()
        .flatMap(group -> group.getColumns().stream())
        .map(ColumnChunkMetaData::getCodec)
        .distinct()
        .toList();
  }

  /**
   * The bytes that some columns take once they are decompressed, with each dictionary's entries
   * counted once.
   */
  public long unpackedBytes(Set<String> columns) {
    return file.getRowGroups().stream()
        .flatMap(group -> group.getColumns().stream())
        .filter(chunk -> columns.contains(chunk.getPath().toDotString()))
        .mapToLong(ColumnChunkMetaData::getTotalUncompressedSize)
        .sum();
  }

  /**
   * Opens a cursor before the first row, and invalidates any earlier cursor.
   *
   * @param columns the columns to decode, none of them nested or repeated
   * @param wanted decides from a row group's statistics whether the group is read
   */
  public Cursor rows(MessageType columns, Predicate<BlockMetaData> wanted) {
    file.setRequestedSchema(columns);
    return new Cursor(columns, wanted);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** A position among the file's rows. */
  public final class Cursor {
    private final MessageType columns;
    private final Predicate<BlockMetaData> wanted;
    private final ParquetRow row;
    private ColumnReader[] readers = {};
    private int nextGroup;
    private long rowsLeftInGroup;

    private Cursor(MessageType columns, Predicate<BlockMetaData> wanted) {
      this.columns = columns;
      this.wanted = wanted;
      row = new ParquetRow(columns);
    }

    /** Moves to the next row, and tells whether there is one. */
    public boolean next() throws IOException {
      try {
        while (rowsLeftInGroup <= 0) {
          if (nextGroup == file.getRowGroups().size()) {
            return false;
          }
          startGroup(nextGroup++);
        }
        rowsLeftInGroup--;
        row.readNext(readers);
        return true;
      } catch (RuntimeException e) {
        throw new IOException(e);
      }
    }

    public ParquetRow row() {
      return row;
    }

    private void startGroup(int index) throws IOException {
      BlockMetaData metadata = file.getRowGroups().get(index);
      if (metadata.getRowCount() == 0 || !wanted.test(metadata)) {
        return;
      }
      PageReadStore pages = file.readRowGroup(index);
      ColumnReadStoreImpl store =
          new ColumnReadStoreImpl(
              pages,
              new DummyRecordConverter(columns).getRootConverter(),
              columns,
              file.getFileMetaData().getCreatedBy());
      readers =
          columns.getColumns().stream().map(store::getColumnReader).toArray(ColumnReader[]::new);
      rowsLeftInGroup = pages.getRowCount();
    }
  }
}
