package org.orbitsweep.jobs.parquet;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;

/** Writes the rows of one task, or of the driver, as Parquet files in one folder. */
public final class ParquetSink implements RowSink, AutoCloseable {
  private final TableWriter.Folder folder;
  private final String stem;
  private final Map<String, TableWriter<?>> writers = new LinkedHashMap<>();

  /** Creates a sink whose files' names start with a stem. No other sink may use the same stem. */
  public ParquetSink(TableWriter.Folder folder, String stem) {
    this.folder = folder;
    this.stem = stem;
  }

  /** Writes a file to nowhere, so that the first real one does not wait for a thousand classes. */
  public static void loadLibraries() {
    Table<Integer> table = new Table<>("none", List.of(Column.real("value", "", value -> value)));
    try (ParquetSink sink = discarding()) {
      sink.writer(table).add(0);
      sink.finish();
    }
  }

  /** A sink that encodes its rows and discards the bytes. */
  public static ParquetSink discarding() {
    return new ParquetSink(
        name -> new FSDataOutputStream(OutputStream.nullOutputStream(), null), "");
  }

  @Override
  @SuppressWarnings("unchecked") // A table's name fixes the type of its rows.
  public <B> RowWriter<B> writer(Table<B> table) {
    return (RowWriter<B>)
        writers.computeIfAbsent(table.name(), name -> new TableWriter<>(table, folder, stem));
  }

  /** Completes the files. */
  public List<PartFile> finish() {
    return writers.values().stream().flatMap(writer -> writer.finish().stream()).toList();
  }

  @Override
  public void close() {
    writers.values().forEach(TableWriter::close);
  }
}
