package org.orbitsweep.jobs.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredManifest;
import org.orbitsweep.jobs.results.StoredResult;

/**
 * The tables that run through time: passes, tracks, the ephemeris and swaths. Of a long one the
 * page gets the earliest rows, since a whole beginning shows more than a scattering would.
 */
final class Timelines {
  static final List<String> TABLES = List.of("passes", "tracks", "ephemeris", "swaths");

  private static final int MOST_PASSES = 10_000;
  private static final int MOST_TRACK_SAMPLES = 15_000;
  private static final int MOST_GROUND_SAMPLES = 30_000;
  private static final int MOST_SWATH_SAMPLES = 8_000;
  private static final int MOST_SATELLITES = 100;
  private static final int LONGEST_NAME = 40;
  private static final double SKY_STEP_S = 10;
  private static final double GROUND_STEP_S = 60;

  // Every choice of columns starts with a time, the design and the satellite.
  private static final int TIME = 0;
  private static final int DESIGN = 1;
  private static final int SATELLITE = 2;
  private static final int SITE = 3;

  private final StoredResult result;
  private final Set<Integer> designs;
  private final PageData page;
  private final Places places;
  private final Set<List<Integer>> satellitesDrawn = new HashSet<>();

  Timelines(StoredResult result, List<Integer> designs, Places places, PageData page) {
    this.places = places;
    this.result = result;
    this.designs = Set.copyOf(designs);
    this.page = page;
  }

  void addAll() throws IOException {
    Predicate<ParquetRow> atStation = row -> places.isStation(row.id(SITE));
    if (places.hasStations() && result.has("passes")) {
      String columns =
          "start_time design_id satellite_id site_id duration_s peak_elevation_deg peak_range_km"
              + " start_azimuth_deg end_azimuth_deg start_clipped end_clipped";
      add("passes", columns, atStation, MOST_PASSES);
      page.put("sensors", result.table("passes").has("sensor_id"));
    }
    if (places.hasStations() && result.has("tracks")) {
      String columns = "time design_id satellite_id site_id azimuth_deg elevation_deg";
      add("tracks", columns, atStation.and(thinned("tracks", SKY_STEP_S)), MOST_TRACK_SAMPLES);
    }
    if (result.has("ephemeris")) {
      String columns = "time design_id satellite_id lat_deg lon_deg";
      add("ephemeris", columns, onGround("ephemeris"), MOST_GROUND_SAMPLES);
    }
    if (result.has("swaths")) {
      String columns =
          "time design_id satellite_id sensor_id lat_deg lon_deg"
              + " left_lat_deg left_lon_deg right_lat_deg right_lon_deg";
      add("swaths", columns, onGround("swaths"), MOST_SWATH_SAMPLES);
    }
    addNames();
  }

  private Predicate<ParquetRow> onGround(String table) {
    return thinned(table, GROUND_STEP_S).and(row -> row.id(SATELLITE) < MOST_SATELLITES);
  }

  /** Passes one sample in each {@code wanted} seconds, of a table that has more. */
  private Predicate<ParquetRow> thinned(String table, double wanted) {
    StoredManifest manifest = result.manifest();
    double step = manifest.number("scenario", table, "step_s").orElse(wanted);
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
    designs.forEach(id -> earliest.put(id, new TopK<>(most / designs.size(), Arrays::compare)));
    result
        .table(table)
        .scan(
            columns,
            places.stationIds(),
            row -> {
              if (wanted.test(row) && designs.contains(row.id(DESIGN))) {
                Objects.requireNonNull(earliest.get(row.id(DESIGN))).offer(row.numbers());
              }
            });
    PageTable sheet = new PageTable(columns);
    for (TopK<double[]> rows : earliest.values()) {
      for (double[] row : rows.sorted()) {
        row[TIME] /= 1e6;
        satellitesDrawn.add(List.of((int) row[DESIGN], (int) row[SATELLITE]));
        sheet.add(row);
      }
    }
    page.put(table, sheet);
    long offered = earliest.values().stream().mapToLong(TopK::offered).sum();
    if (offered > sheet.rows().size()) {
      page.note(
          table,
          "Only the earliest %,d of these %,d rows of %s are shown.",
          sheet.rows().size(),
          offered,
          table);
    }
  }

  private void addNames() throws IOException {
    List<String> columns = List.of("design_id", "satellite_id", "name");
    PageTable names = new PageTable(columns);
    int[] greatestId = {0};
    result
        .table("satellites")
        .scan(
            columns,
            row -> {
              greatestId[0] = Math.max(greatestId[0], row.id(1));
              if (satellitesDrawn.contains(List.of(row.id(0), row.id(1)))) {
                List<@Nullable Object> cells = row.values();
                cells.set(2, PageData.brief(String.valueOf(row.value(2)), LONGEST_NAME));
                names.rows().add(cells);
              }
            });
    page.put("satellites", names);
    if (greatestId[0] >= MOST_SATELLITES) {
      page.note("ground", "Only the first %d satellites are drawn.", MOST_SATELLITES);
    }
  }
}
