package org.orbitsweep.jobs.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredTable;

/** A table's rows, with the satellite's name and the site's name and place after their ids. */
final class NamedRows {
  private final StoredTable table;
  private final Directory directory;
  private final List<String> columns;
  private final int satellite;
  private final int site;

  NamedRows(StoredTable table, Directory directory) {
    this.table = table;
    this.directory = directory;
    columns = table.columns();
    satellite = table.name().equals("satellites") ? -1 : columns.indexOf("satellite_id");
    site = table.name().equals("sites") ? -1 : columns.indexOf("site_id");
  }

  List<String> columns() {
    List<String> joined = new ArrayList<>(columns);
    if (site >= 0) {
      joined.addAll(site + 1, List.of("site_name", "site_lat_deg", "site_lon_deg"));
    }
    if (satellite >= 0) {
      joined.add(satellite + 1, "satellite_name");
    }
    return joined;
  }

  /** The design's id is always the first column, and the satellite's comes before the site's. */
  void forEach(Consumer<List<@Nullable Object>> action) {
    Predicate<ParquetRow> wanted = directory.filterFor(columns);
    table.scan(
        columns,
        directory.wantedIds(),
        row -> {
          if (!wanted.test(row)) {
            return;
          }
          List<@Nullable Object> cells = row.values();
          if (site >= 0) {
            Directory.Site place = directory.site(row.id(site));
            cells.add(site + 1, place.name());
            cells.add(site + 2, place.latDeg());
            cells.add(site + 3, place.lonDeg());
          }
          if (satellite >= 0) {
            cells.add(satellite + 1, directory.satelliteName(row.id(0), row.id(satellite)));
          }
          action.accept(cells);
        });
  }
}
