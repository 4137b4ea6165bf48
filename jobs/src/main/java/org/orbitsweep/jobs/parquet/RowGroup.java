package org.orbitsweep.jobs.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.schema.MessageType;
import org.orbitsweep.engine.table.ColumnPage;
import org.orbitsweep.engine.table.Table;

/** The rows of one row group, kept as encoded pages until they are written. */
final class RowGroup<B> {
  /** The rows in a row group, which is the least that a reader can read or skip. */
  static final int ROWS = 8 * ColumnPage.ROWS;

  private final Table<B> table;
  private final PageEncoder encoder;
  private final List<ColumnPage> pages;
  private final List<List<PageEncoder.Encoded>> chunks;
  private int rows;

  RowGroup(Table<B> table, PageEncoder encoder) {
    this.table = table;
    this.encoder = encoder;
    pages = table.columns().stream().map(ColumnPage::new).toList();
    chunks =
        Stream.<List<PageEncoder.Encoded>>generate(ArrayList::new).limit(pages.size()).toList();
  }

  int rows() {
    return rows;
  }

  /** Adds as many of the rows in [from, to) as fit the current page, and returns their count. */
  int add(B batch, int from, int to) throws IOException {
    int count = Math.min(to - from, ColumnPage.ROWS - rows % ColumnPage.ROWS);
    for (int k = 0; k < pages.size(); k++) {
      table.columns().get(k).append(batch, from, count, pages.get(k));
    }
    rows += count;
    if (rows % ColumnPage.ROWS == 0) {
      encode();
    }
    return count;
  }

  private void encode() throws IOException {
    for (int k = 0; k < pages.size(); k++) {
      List<PageEncoder.Encoded> chunk = chunks.get(k);
      chunk.add(encoder.encode(pages.get(k), chunk.isEmpty() ? null : chunk.get(0)));
    }
  }

  /** Writes the rows, and starts afresh. */
  void writeTo(ParquetFileWriter out) throws IOException {
    if (rows % ColumnPage.ROWS != 0) {
      encode();
    }
    MessageType schema = ParquetSchema.of(table);
    out.startBlock(rows);
    for (int k = 0; k < chunks.size(); k++) {
      out.startColumn(schema.getColumns().get(k), rows, chunks.get(k).get(0).codec());
      for (PageEncoder.Encoded page : chunks.get(k)) {
        out.writeDataPage(
            page.rows(),
            page.size(),
            page.bytes(),
            page.statistics(),
            page.rows(),
            Encoding.RLE,
            Encoding.RLE,
            Encoding.PLAIN);
      }
      out.endColumn();
      chunks.get(k).clear();
    }
    out.endBlock();
    rows = 0;
  }
}
