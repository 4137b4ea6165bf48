package org.orbitsweep.engine.analysis.passes;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.table.Column;

/** The values of some {@link AddedColumns} for one batch of passes. */
final class AddedValues<R> {
  private final AddedColumns.Rows<R> source;
  private final List<R> rows = new ArrayList<>();

  AddedValues(AddedColumns.Rows<R> source) {
    this.source = source;
  }

  /** The columns of a table of passes that read the values with this index. */
  static <R> List<Column<PassRows>> columns(AddedColumns<R> added, int index) {
    return added.columns().stream().map(column -> overBatches(column, index)).toList();
  }

  @SuppressWarnings(
      "unchecked") // The values with an index are those of the columns with that index.
  private static <R> Column<PassRows> overBatches(Column<R> column, int index) {
    return new Column<>(
        column.name(),
        column.type(),
        column.optional(),
        column.meaning(),
        column.figure(),
        (batch, from, count, page) -> {
          List<R> rows = ((AddedValues<R>) batch.added(index)).rows;
          int sizeBefore = page.size;
          // The added column copies one row at a time, to the page's end.
          for (int row = from; row < from + count; row++, page.size++) {
            column.copier().copy(rows.get(row), 0, 1, page);
          }
          page.size = sizeBefore;
        });
  }

  /** Replaces the values. Times are microseconds since the window's start. */
  void load(long[] satellite, long[] place, long[] start, long[] end, int count) {
    rows.clear();
    for (int row = 0; row < count; row++) {
      rows.add(source.of((int) satellite[row], (int) place[row], start[row], end[row]));
    }
  }
}
