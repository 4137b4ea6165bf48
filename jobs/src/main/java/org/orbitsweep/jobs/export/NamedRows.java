package org.orbitsweep.jobs.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredTable;

/**
 * A table's rows, with a name after each satellite's id, and a name and a position after each
 * site's or station's.
 */
final class NamedRows {
  private final StoredTable table;
  private final TableReferences references;
  private final List<String> stored;
  private final List<String> columns = new ArrayList<>();

  /** What each stored column refers to, by position. */
  private final @Nullable Subject[] subjects;

  NamedRows(StoredTable table, TableReferences references) {
    this.table = table;
    this.references = references;
    stored = table.columns();
    subjects = new Subject[stored.size()];
    for (int at = 0; at < stored.size(); at++) {
      String column = stored.get(at);
      columns.add(column);
      for (Subject subject : Subject.values()) {
        if (subject.isReferredToBy(column) && !table.name().equals(subject.table())) {
          subjects[at] = subject;
          String role = column.substring(0, column.length() - "id".length());
          columns.add(role + "name");
          columns.addAll(
              subject == Subject.SATELLITE
                  ? List.of()
                  : List.of(role + "lat_deg", role + "lon_deg"));
        }
      }
    }
  }

  List<String> columns() {
    return columns;
  }

  void forEach(Consumer<List<@Nullable Object>> action) {
    Predicate<ParquetRow> wanted = references.filterFor(stored);
    int design = stored.indexOf("design_id");
    table.scan(
        stored,
        references.wantedIds(),
        row -> {
          if (wanted.test(row)) {
            action.accept(cells(row, design < 0 ? 0 : row.id(design)));
          }
        });
  }

  private List<@Nullable Object> cells(ParquetRow row, int design) {
    List<@Nullable Object> cells = new ArrayList<>(columns.size());
    for (int at = 0; at < subjects.length; at++) {
      Object value = row.value(at);
      cells.add(value);
      Subject subject = subjects[at];
      if (subject != null) {
        NameIndex nameIndex = references.nameIndex(subject);
        cells.add(value == null ? null : nameIndex.name(design, row.id(at)));
        if (subject != Subject.SATELLITE) {
          cells.add(value == null ? null : Double.valueOf(nameIndex.latDeg(row.id(at))));
          cells.add(value == null ? null : Double.valueOf(nameIndex.lonDeg(row.id(at))));
        }
      }
    }
    return cells;
  }
}
