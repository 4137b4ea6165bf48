package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.coverage.CoverageFigures;
import org.orbitsweep.engine.analysis.ground.DownlinkFigures;
import org.orbitsweep.engine.analysis.network.RouteTotals;
import org.orbitsweep.engine.study.SummaryTables;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;

/** The tables that have a few rows for each design, which the page gets with all their columns. */
final class DesignTables {
  private static final int MOST_VALUES = 40_000;
  private static final int MOST_STATIONS = 500;

  private final StoredResult result;
  private final List<Integer> designs;
  private final PageData page;

  /** A row, and the number by which it is kept: the least first, and NaN last. */
  private record Row(double order, double[] numbers, List<@Nullable Object> cells) {
    static final Comparator<Row> ORDER =
        Comparator.comparingDouble(Row::order).thenComparing(Row::numbers, Arrays::compare);
  }

  DesignTables(StoredResult result, List<Integer> designs, PageData page) {
    this.result = result;
    this.designs = designs;
    this.page = page;
  }

  /** Where a table is too long for the page, its worst rows are kept. */
  void addAll(Headlines headlines) throws IOException {
    addWorst(
        "groups", headlines.ofGroups().stream().findFirst().orElse(CoverageFigures.MAX_GAP), true);
    addWorst("downlink", DownlinkFigures.MAX_CONTACT_GAP, false);
    addWorst("route_statistics", RouteTotals.MEAN_RTT, false);
    add("separation", "distance_km", 1, "closest", false);
    add("ensemble_bands", "south_deg", 1, "southernmost", false);
    add(SummaryTables.CONFIRMATION, Id.DESIGN.column(), 1, "first", true);
    if (result.has("stations")) {
      StoredTable stations = result.table("stations");
      TopK<Row> first = new TopK<>(MOST_STATIONS, Row.ORDER);
      stations.scan(stations.columns(), row -> first.offer(copy(row, row.id(0))));
      page.put(
          "stations",
          new PageTable(stations.columns(), first.sorted().stream().map(Row::cells).toList()));
      if (first.offered() > MOST_STATIONS) {
        page.note("stations", "The page holds the first %d stations.", MOST_STATIONS);
      }
    }
  }

  private void addWorst(String name, Figure figure, boolean isGathered) throws IOException {
    add(name, figure.name(), figure.better() == Figure.Better.HIGHER ? 1 : -1, "worst", isGathered);
  }

  private void add(String name, String sortedBy, int sign, String which, boolean isGathered)
      throws IOException {
    if (!result.has(name)) {
      return;
    }
    StoredTable table = result.table(name);
    List<String> columns = table.columns();
    int order = columns.indexOf(sortedBy);
    int most = Math.max(1, page.room(MOST_VALUES) / columns.size() / Math.max(1, designs.size()));
    Map<Integer, TopK<Row>> kept = new TreeMap<>();
    designs.forEach(design -> kept.put(design, new TopK<>(most, Row.ORDER)));
    table.scan(
        columns,
        row -> {
          TopK<Row> ofDesign = kept.get(row.id(0));
          if (ofDesign != null) {
            // A row without a value is the worst.
            boolean isWorst = Double.isNaN(row.number(order)) && which.equals("worst");
            ofDesign.offer(
                copy(row, isWorst ? Double.NEGATIVE_INFINITY : sign * row.number(order)));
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
          which,
          most,
          longest,
          name,
          sortedBy);
    }
  }

  private static Row copy(ParquetRow row, double order) {
    List<@Nullable Object> cells = row.values();
    cells.replaceAll(PageData::brief);
    return new Row(order, row.numbers(), cells);
  }
}
