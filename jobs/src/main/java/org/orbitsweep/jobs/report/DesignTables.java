package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.study.SummaryTables;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.view.Headlines;
import org.orbitsweep.engine.view.SortedRows;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;

/** The tables that have a few rows for each design, which the page gets with all their columns. */
final class DesignTables {
  private static final int MOST_VALUES = 40_000;
  private static final int MOST_STATIONS = 500;
  private static final int LONGEST_FURTHER_NAME = 40;

  private final StoredResult result;
  private final List<Integer> designs;
  private final PageData page;

  /** A row with its sort key. The least keys are kept, and NaN sorts last. */
  private record Row(double order, double[] numbers, List<@Nullable Object> cells) {
    static final Comparator<Row> ORDER =
        Comparator.comparingDouble(Row::order).thenComparing(Row::numbers, Arrays::compare);
  }

  DesignTables(StoredResult result, List<Integer> designs, PageData page) {
    this.result = result;
    this.designs = designs;
    this.page = page;
  }

  /** Adds the outputs' listings, with the groups, the confirmations and the stations. */
  void addAll(Headlines headlines, List<SortedRows> listings) throws IOException {
    add(
        headlines.ofGroups().stream()
            .findFirst()
            .map(figure -> SortedRows.worst("groups", figure))
            .orElse(SortedRows.least("groups", Id.DESIGN.column(), "first")),
        true);
    for (SortedRows listing : listings) {
      add(listing, false);
    }
    add(SortedRows.least(SummaryTables.CONFIRMATION, Id.DESIGN.column(), "first"), true);
    if (result.has("stations")) {
      StoredTable stations = result.table("stations");
      TopK<Row> first = new TopK<>(MOST_STATIONS, Row.ORDER);
      stations.scan(stations.columns(), row -> first.offer(copy(row, row.id(0))));
      page.put(
          "stations",
          new PageTable(stations.columns(), first.sorted().stream().map(Row::cells).toList()));
      if (first.offered() > MOST_STATIONS) {
        page.note("stations", "The page holds the first %d stations.", MOST_STATIONS);
        addNamesOfFurtherStations(stations);
      }
    }
  }

  /** A ranking or a contact may name a station that the page's list of stations leaves out. */
  private void addNamesOfFurtherStations(StoredTable stations) {
    Set<Integer> wanted = page.stationsNamed();
    Map<Integer, String> names = new TreeMap<>();
    stations.scan(
        List.of(Id.STATION.column(), "name"),
        row -> {
          if (row.id(0) >= MOST_STATIONS
              && wanted.contains(row.id(0))
              && row.value(1) instanceof String name) {
            names.put(row.id(0), PageData.brief(name, LONGEST_FURTHER_NAME));
          }
        });
    page.put("furtherStationNames", names);
  }

  private void add(SortedRows listing, boolean isGathered) throws IOException {
    String name = listing.table();
    if (!result.has(name)) {
      return;
    }
    StoredTable table = result.table(name);
    List<String> columns = table.columns();
    int order = columns.indexOf(listing.sortedBy());
    int sign = listing.isAscending() ? 1 : -1;
    int most = Math.max(1, page.room(MOST_VALUES) / columns.size() / Math.max(1, designs.size()));
    Map<Integer, TopK<Row>> kept = new TreeMap<>();
    designs.forEach(design -> kept.put(design, new TopK<>(most, Row.ORDER)));
    table.scan(
        columns,
        row -> {
          TopK<Row> ofDesign = kept.get(row.id(0));
          if (ofDesign != null) {

            boolean isFirst = listing.isNullFirst() && Double.isNaN(row.number(order));
            ofDesign.offer(
                copy(row, isFirst ? Double.NEGATIVE_INFINITY : sign * row.number(order)));
          }
        });
    page.declare(table, isGathered);
    page.put(
        name,
        new PageTable(
            columns,
            kept.values().stream()
                .flatMap(rows -> rows.sorted().stream())
                .map(Row::cells)
                .toList()));
    long longest = kept.values().stream().mapToLong(TopK::offered).max().orElse(0);
    if (longest > most) {
      page.note(
          name,
          "The page holds the %s %,d of the %,d rows of %s, by %s.",
          listing.superlative(),
          most,
          longest,
          name,
          listing.sortedBy());
    }
  }

  private static Row copy(ParquetRow row, double order) {
    List<@Nullable Object> cells = row.values();
    cells.replaceAll(PageData::brief);
    return new Row(order, row.numbers(), cells);
  }
}
