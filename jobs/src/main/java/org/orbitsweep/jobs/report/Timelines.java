package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.orbitsweep.engine.view.Timeline;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;
import org.orbitsweep.jobs.results.WantedIds;

/**
 * Puts the tables that run through time on the page. A long table is cut to its earliest rows,
 * since a complete beginning shows more than a sample would.
 */
final class Timelines {

  private static final int MOST_SATELLITES = 100;
  private static final int FEW_SATELLITES = 20;
  private static final int MOST_PAIRS = 15;

  // The columns that every Timeline starts with.
  private static final int TIME = 0;
  private static final int DESIGN = 1;
  private static final int FIRST_ID = 2;
  private static final int SECOND_ID = 3;

  private final StoredResult result;
  private final Set<Integer> designs;
  private final PageData page;
  private final Places places;

  /** For each table and design that is cut short, the time of its last row on the page. */
  private final Map<String, Map<Integer, Double>> cutAt = new TreeMap<>();

  Timelines(StoredResult result, List<Integer> designs, Places places, PageData page) {
    this.places = places;
    this.result = result;
    this.designs = Set.copyOf(designs);
    this.page = page;
  }

  void addAll(List<Timeline> timelines) throws IOException {
    Map<String, List<String>> storedColumns = new TreeMap<>();
    Map<String, Double> sampleSteps = new TreeMap<>();
    for (Timeline timeline : timelines) {
      if (result.has(timeline.table())
          && (timeline.filter() != Timeline.Filter.NAMED_SITES || places.hasNamed())) {
        StoredTable table = result.table(timeline.table());
        storedColumns.put(table.name(), table.columns());
        statedStep(timeline).ifPresent(step -> sampleSteps.put(table.name(), step));
        List<String> columns =
            Stream.concat(
                    timeline.columns().stream(),
                    timeline.optionalColumns().stream().filter(table::has))
                .toList();
        add(timeline, columns, thinned(timeline).and(filter(timeline)));
      }
    }
    page.put("storedColumns", storedColumns);
    page.put("sampleSteps", sampleSteps);
    page.put("cutAt", cutAt);
  }

  private Predicate<ParquetRow> filter(Timeline timeline) throws IOException {
    return switch (timeline.filter()) {
      case ALL -> row -> true;
      case NAMED_SITES -> row -> places.isNamed(row.id(SECOND_ID));
      case FIRST_SATELLITES -> this::isOfFirstSatellites;
      case FEW_SATELLITES -> fewSatellites(timeline);
      case FIRST_PAIRS -> firstPairs(timeline);
    };
  }

  /** The satellites are spread over the ids, so that each large entry of the scenario has some. */
  private Predicate<ParquetRow> fewSatellites(Timeline timeline) throws IOException {
    BitSet satellites = new BitSet();
    Map<Integer, Long> rowsByDesign = new TreeMap<>();
    result
        .table(timeline.table())
        .scan(
            timeline.columns().subList(DESIGN, FIRST_ID + 1),
            row -> {
              if (designs.contains(row.id(0))) {
                rowsByDesign.merge(row.id(0), 1L, Long::sum);
                satellites.set(row.id(1));
              }
            });
    int[] ids = satellites.stream().toArray();
    if (ids.length <= FEW_SATELLITES
        || Collections.max(rowsByDesign.values()) <= roomForEachDesign(timeline)) {
      return row -> true;
    }
    BitSet few = new BitSet();
    for (int k = 0; k < FEW_SATELLITES; k++) {
      few.set(ids[(int) (k * (ids.length - 1L) / (FEW_SATELLITES - 1))]);
    }
    page.note(
        timeline.table(),
        "Only %d of the %,d satellites in %s are shown, spread evenly over their ids.",
        FEW_SATELLITES,
        ids.length,
        timeline.table());
    return row -> few.get(row.id(FIRST_ID));
  }

  private int roomForEachDesign(Timeline timeline) {
    return page.room(timeline.mostRows()) / designs.size();
  }

  /** The spacing of the table's samples in seconds. Empty if it has none, or a sweep varies it. */
  private OptionalDouble statedStep(Timeline timeline) {
    return result.manifest().number("scenario", timeline.table(), "step_s");
  }

  private Predicate<ParquetRow> firstPairs(Timeline timeline) throws IOException {
    TreeSet<Long> pairs = new TreeSet<>();
    result
        .table(timeline.table())
        .scan(
            timeline.columns().subList(FIRST_ID, SECOND_ID + 1),
            row -> {
              if (pairs.add(pair(row.id(0), row.id(1))) && pairs.size() > MOST_PAIRS + 1) {
                pairs.pollLast();
              }
            });
    if (pairs.size() > MOST_PAIRS) {
      pairs.pollLast();
      page.note(timeline.table(), "Only the first %d pairs are drawn against time.", MOST_PAIRS);
    }
    return row -> pairs.contains(pair(row.id(FIRST_ID), row.id(SECOND_ID)));
  }

  private static long pair(int from, int to) {
    return ((long) from << Integer.SIZE) | to;
  }

  private boolean isOfFirstSatellites(ParquetRow row) {
    if (row.id(FIRST_ID) >= MOST_SATELLITES && !page.hasNote("ground")) {
      page.note("ground", "Only the first %d satellites are drawn.", MOST_SATELLITES);
    }
    return row.id(FIRST_ID) < MOST_SATELLITES;
  }

  /** Accepts one sample in each step of the timeline, if the table has more. */
  private Predicate<ParquetRow> thinned(Timeline timeline) {
    String table = timeline.table();
    double wanted = timeline.stepSeconds();
    double step = statedStep(timeline).orElse(wanted);
    long stride = wanted == 0 ? 1 : (long) (wanted / step);
    if (stride < 2) {
      return row -> true;
    }
    page.note(table, "One sample in %,d of %s is drawn.", stride, table);
    return row ->
        Math.floorMod((long) Math.floor(row.number(TIME) / 1e6 / step + 1e-3), stride) == 0;
  }

  private void add(Timeline timeline, List<String> columns, Predicate<ParquetRow> wanted)
      throws IOException {
    String table = timeline.table();

    Map<Integer, TopK<double[]>> earliest = new TreeMap<>();
    designs.forEach(
        id -> earliest.put(id, new TopK<>(roomForEachDesign(timeline), Arrays::compare)));
    result
        .table(table)
        .scan(
            columns,
            timeline.filter() == Timeline.Filter.NAMED_SITES ? places.namedIds() : WantedIds.ALL,
            row -> {
              if (designs.contains(row.id(DESIGN)) && wanted.test(row)) {
                Objects.requireNonNull(earliest.get(row.id(DESIGN))).offer(row.numbers());
              }
            });
    PageTable kept = new PageTable(columns.stream().map(timeline::roleOf).toList());
    earliest.forEach(
        (design, rows) -> {
          List<double[]> sorted = rows.sorted();
          for (double[] row : sorted) {
            row[TIME] /= 1e6;
            kept.add(row);
          }
          if (rows.offered() > sorted.size()) {
            cutAt
                .computeIfAbsent(table, name -> new TreeMap<>())
                .put(design, sorted.get(sorted.size() - 1)[TIME]);
          }
        });
    page.put(table, kept);
    long offered = earliest.values().stream().mapToLong(TopK::offered).sum();
    if (offered > kept.rows().size()) {
      page.note(
          table,
          "Only the earliest %,d of these %,d rows of %s are shown.",
          kept.rows().size(),
          offered,
          table);
    }
  }
}
