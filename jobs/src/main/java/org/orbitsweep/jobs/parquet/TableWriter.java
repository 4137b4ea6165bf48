package org.orbitsweep.jobs.parquet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.ColumnPage;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;

/**
 * Writes one task's rows of a table, in as many files as keep each to a sensible size. Each range
 * of sites fills row groups of its own.
 */
public final class TableWriter<B> implements RowWriter<B>, AutoCloseable {

  private static final int FILE_ROWS = 64 * RowGroup.ROWS;

  /** Makes a file of a given name. */
  public interface Folder {
    FSDataOutputStream create(String name) throws IOException;
  }

  private final Table<B> table;
  private final Folder folder;
  private final String stem;
  private final PageEncoder encoder = new PageEncoder();
  private final List<RowGroup<B>> siteRanges = new ArrayList<>();
  private final List<PartFile> finished = new ArrayList<>();

  private @Nullable ParquetFileWriter file;
  private long rowsAdded;
  private long rowsInFile;

  /**
   * Creates a writer whose files' names start with a stem. No other attempt of any task may use the
   * same stem.
   */
  public TableWriter(Table<B> table, Folder folder, String stem) {
    this.table = table;
    this.folder = folder;
    this.stem = stem;
  }

  @Override
  public void add(B batch, int rows, int siteRange) {
    // A small table stays in one row group.
    int used = rowsAdded < ColumnPage.ROWS ? 0 : siteRange;
    while (siteRanges.size() <= used) {
      siteRanges.add(new RowGroup<>(table, encoder));
    }
    RowGroup<B> group = siteRanges.get(used);
    rowsAdded += rows;
    try {
      for (int from = 0; from < rows; ) {
        from += group.add(batch, from, rows);
        if (group.rows() == RowGroup.ROWS) {
          write(group);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Completes the files. There is no file if no row was written. */
  public List<PartFile> finish() {
    try {
      for (RowGroup<B> group : siteRanges) {
        if (group.rows() > 0) {
          write(group);
        }
      }
      if (rowsInFile > 0) {
        endFile();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return finished;
  }

  /** Writes a file that has the schema and no row. */
  public PartFile finishEmpty() throws IOException {
    endFile();
    return finished.get(0);
  }

  /** Closes a file that was not finished. */
  @Override
  public void close() {
    encoder.close();
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      // No one will read the file, and the fault that cut it short is the one to report.
    }
  }

  private void write(RowGroup<B> group) throws IOException {
    rowsInFile += group.rows();
    group.writeTo(open());
    if (rowsInFile >= FILE_ROWS) {
      endFile();
    }
  }

  private ParquetFileWriter open() throws IOException {
    if (file == null) {
      file =
          new ParquetFileWriter(
              new ParquetOutput(folder.create(fileName())),
              ParquetSchema.of(table),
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
    return table.name() + "-" + stem + "-" + finished.size() + PartFile.SUFFIX;
  }
}
