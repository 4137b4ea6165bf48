package org.orbitsweep.jobs.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Writes one task's rows of a table, in as many files as keep each to a sensible size. */
public final class TableWriter<B> implements AutoCloseable {
  private static final int GROUP_ROWS = 32 * Page.ROWS;
  private static final int FILE_ROWS = 16 * GROUP_ROWS;

  private final Table<B> table;
  private final Staging staging;
  private final String stem;
  private final List<Page> pages;
  private final List<List<Page.Encoded>> group;
  private final List<PartFile> finished = new ArrayList<>();

  private @Nullable ParquetFileWriter file;
  private int rowsInGroup;
  private long rowsInFile;

  /** Takes a stem for the files' names that no other attempt of any task uses. */
  TableWriter(Table<B> table, Staging staging, String stem) {
    this.table = table;
    this.staging = staging;
    this.stem = stem;
    pages = table.columns.stream().map(Page::new).toList();
    group = Stream.<List<Page.Encoded>>generate(ArrayList::new).limit(pages.size()).toList();
  }

  public void add(B row) {
    add(row, 1);
  }

  public void add(B batch, int rows) {
    for (int from = 0; from < rows; ) {
      int count = Math.min(rows - from, Page.ROWS - pages.get(0).size);
      for (int k = 0; k < pages.size(); k++) {
        table.columns.get(k).copier().copy(batch, from, count, pages.get(k));
        pages.get(k).size += count;
      }
      from += count;
      if (pages.get(0).size == Page.ROWS) {
        flush(false);
      }
    }
  }

  /** Completes the files, of which there are none if there was no row. */
  public List<PartFile> finish() {
    flush(true);
    return finished;
  }

  /** Writes a file that has the schema and no row. */
  PartFile finishEmpty() throws IOException {
    endFile();
    return finished.get(0);
  }

  /** Lets go of a file that was not finished. */
  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      // No one will read the file, and the fault that cut it short is the one to report.
    }
  }

  private void flush(boolean last) {
    try {
      if (pages.get(0).size > 0) {
        rowsInGroup += pages.get(0).size;
        for (int k = 0; k < pages.size(); k++) {
          group.get(k).add(pages.get(k).encode());
        }
      }
      if (rowsInGroup >= (last ? 1 : GROUP_ROWS)) {
        writeGroup();
      }
      if (rowsInFile >= (last ? 1 : FILE_ROWS)) {
        endFile();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeGroup() throws IOException {
    ParquetFileWriter out = open();
    MessageType schema = table.schema();
    out.startBlock(rowsInGroup);
    for (int k = 0; k < group.size(); k++) {
      out.startColumn(schema.getColumns().get(k), rowsInGroup, CompressionCodecName.ZSTD);
      for (Page.Encoded page : group.get(k)) {
        out.writeDataPage(
            page.rows(),
            page.plainSize(),
            page.compressed(),
            page.statistics(),
            page.rows(),
            Encoding.RLE,
            Encoding.RLE,
            Encoding.PLAIN);
      }
      out.endColumn();
      group.get(k).clear();
    }
    out.endBlock();
    rowsInFile += rowsInGroup;
    rowsInGroup = 0;
  }

  private ParquetFileWriter open() throws IOException {
    if (file == null) {
      file =
          new ParquetFileWriter(
              staging.output(fileName()),
              table.schema(),
              ParquetFileWriter.Mode.OVERWRITE,
              0,
              0,
              ParquetProperties.DEFAULT_COLUMN_INDEX_TRUNCATE_LENGTH,
              ParquetProperties.DEFAULT_COLUMN_INDEX_TRUNCATE_LENGTH,
              true);
      file.start();
    }
    return file;
  }

  private void endFile() throws IOException {
    open().end(Map.of());
    finished.add(new PartFile(table.name(), fileName(), rowsInFile));
    file = null;
    rowsInFile = 0;
  }

  private String fileName() {
    return table.name() + "-" + stem + "-" + finished.size() + Staging.PART;
  }
}
