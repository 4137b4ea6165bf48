package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredResult;

/**
 * The tables that run through time. Of a long one the page gets the earliest rows, since a whole
 * beginning shows more than a scattering would.
 */
final class Timelines {
  static final List<String> TABLES =
      List.of("passes", "contacts", "routes", "tracks", "ephemeris", "swaths");
  private static final int MOST_PASSES = 20_000;
  private static final int MOST_CONTACTS = 40_000;
  private static final int MOST_ROUTE_SAMPLES = 30_000;
  private static final int MOST_TRACK_SAMPLES = 15_000;
  private static final int MOST_GROUND_SAMPLES = 30_000;
  private static final int MOST_SWATH_SAMPLES = 8_000;
  private static final int MOST_SATELLITES = 100;
  private static final int MOST_PAIRS = 15;
  private static final double SKY_STEP_S = 10;
  private static final double GROUND_STEP_S = 60;

  // Every choice of columns starts with a time, the design, and one or two more ids.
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

  void addAll() throws IOException {
    Predicate<ParquetRow> atNamedSite = row -> places.isNamed(row.id(SECOND_ID));
    if (places.hasNamed() && result.has("passes")) {
      String columns =
          "start_time design_id satellite_id site_id duration_s peak_elevation_deg peak_range_km"
              + " start_azimuth_deg end_azimuth_deg start_clipped end_clipped";
      add("passes", columns, atNamedSite, MOST_PASSES);
      page.put("sensors", result.table("passes").has("sensor_id"));
    }
    if (result.has("contacts")) {
      String columns = "start_time design_id satellite_id station_id duration_s";
      add(
          "contacts",
          columns + (result.table("contacts").has("antenna") ? " antenna" : ""),
          row -> true,
          MOST_CONTACTS);
    }
    if (result.has("routes")) {
      add(
          "routes",
          "time design_id from_site_id to_site_id rtt_ms",
          firstPairs(),
          MOST_ROUTE_SAMPLES);
    }
    if (places.hasNamed() && result.has("tracks")) {
      String columns = "time design_id satellite_id site_id azimuth_deg elevation_deg";
      add("tracks", columns, atNamedSite.and(thinned("tracks", SKY_STEP_S)), MOST_TRACK_SAMPLES);
    }
    if (result.has("ephemeris")) {
      add(
          "ephemeris",
          "time design_id satellite_id lat_deg lon_deg",
          onGround("ephemeris"),
          MOST_GROUND_SAMPLES);
    }
    if (result.has("swaths")) {
      String columns =
          "time design_id satellite_id sensor_id lat_deg lon_deg left_lat_deg left_lon_deg right_lat_deg right_lon_deg";
      add("swaths", columns, onGround("swaths"), MOST_SWATH_SAMPLES);
    }
    page.put("cutAt", cutAt);
  }

  private Predicate<ParquetRow> firstPairs() throws IOException {
    TreeSet<Long> pairs = new TreeSet<>();
    result
        .table("routes")
        .scan(
            List.of("from_site_id", "to_site_id"),
            row -> {
              if (pairs.add(pair(row.id(0), row.id(1))) && pairs.size() > MOST_PAIRS + 1) {
                pairs.pollLast();
              }
            });
    if (pairs.size() > MOST_PAIRS) {
      pairs.pollLast();
      page.note("routes", "Only the first %d pairs are drawn against time.", MOST_PAIRS);
    }
    return row -> pairs.contains(pair(row.id(FIRST_ID), row.id(SECOND_ID)));
  }

  private static long pair(int from, int to) {
    return ((long) from << Integer.SIZE) | to;
  }

  private Predicate<ParquetRow> onGround(String table) {
    Predicate<ParquetRow> isAmongFirst =
        row -> {
          if (row.id(FIRST_ID) >= MOST_SATELLITES && !page.hasNote("ground")) {
            page.note("ground", "Only the first %d satellites are drawn.", MOST_SATELLITES);
          }
          return row.id(FIRST_ID) < MOST_SATELLITES;
        };
    return thinned(table, GROUND_STEP_S).and(isAmongFirst);
  }

  /** Passes one sample in each {@code wanted} seconds, of a table that has more. */
  private Predicate<ParquetRow> thinned(String table, double wanted) {
    double step = result.manifest().number("scenario", table, "step_s").orElse(wanted);
    long stride = (long) (wanted / step);
    if (stride < 2) {
      return row -> true;
    }
    page.note(table, "One sample in %,d of %s is drawn.", stride, table);
    return row ->
        Math.floorMod((long) Math.floor(row.number(TIME) / 1e6 / step + 1e-3), stride) == 0;
  }

  private void add(String table, String names, Predicate<ParquetRow> wanted, int most)
      throws IOException {
    List<String> columns = List.of(names.split(" "));
    Map<Integer, TopK<double[]>> earliest = new TreeMap<>();
    designs.forEach(
        id -> earliest.put(id, new TopK<>(page.room(most) / designs.size(), Arrays::compare)));
    result
        .table(table)
        .scan(
            columns,
            places.namedIds(),
            row -> {
              if (designs.contains(row.id(DESIGN)) && wanted.test(row)) {
                Objects.requireNonNull(earliest.get(row.id(DESIGN))).offer(row.numbers());
              }
            });
    PageTable kept = new PageTable(columns);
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
