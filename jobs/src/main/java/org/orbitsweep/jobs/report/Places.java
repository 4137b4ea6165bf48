package org.orbitsweep.jobs.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredTable;
import org.orbitsweep.jobs.results.WantedIds;

/**
 * The sites, as the places that the page draws. Each station is a place, and stations come first.
 * The other sites are the field: a place each if they are few, or else gathered into square cells.
 */
final class Places {
  static final int MOST_STATIONS = 200;
  private static final int LONGEST_NAME = 80;
  private static final List<String> COLUMNS =
      List.of("site_id", "lat_deg", "lon_deg", "weight", "name");

  private final StoredTable sites;
  private final Map<Integer, String> stations = new TreeMap<>();
  private final int[] placeOf;
  private final float[] weightOf;
  private final PageTable sheet = new PageTable(COLUMNS);
  private long named;
  private double south = 90;
  private double north = -90;
  private double west = 180;
  private double east = -180;

  /** Gathers the sites into no more than about {@code most} places, besides the stations. */
  Places(StoredTable sites, int most, PageData page) {
    this.sites = sites;
    placeOf = new int[Math.toIntExact(sites.rows())];
    weightOf = new float[placeOf.length];
    survey();
    sites.scan(
        COLUMNS,
        row -> {
          if (isStation(row.id(0))) {
            add(row);
          }
        });
    int field = placeOf.length - stations.size();
    if (field > most) {
      double step = stepFor(most);
      gather(step);
      page.put("gathered", true);
      page.note(
          "map",
          "%,d sites are gathered into %,d cells of %.3g°. A cell shows the greatest of a max"
              + " figure, the least of a min figure, and the weighted mean of any other.",
          field,
          size() - stations.size(),
          step);
    } else {
      sites.scan(
          COLUMNS,
          row -> {
            if (!isStation(row.id(0))) {
              add(row);
            }
          });
    }
    if (named > stations.size()) {
      page.note("stations", "Shows the first %,d of %,d named sites.", stations.size(), named);
    }
    page.put("places", sheet);
  }

  private void survey() {
    TopK<Map.Entry<Integer, String>> first = new TopK<>(MOST_STATIONS, Map.Entry.comparingByKey());
    sites.scan(
        COLUMNS,
        row -> {
          weightOf[row.id(0)] = (float) row.number(3);
          south = Math.min(south, row.number(1));
          north = Math.max(north, row.number(1));
          west = Math.min(west, row.number(2));
          east = Math.max(east, row.number(2));
          if (row.value(4) instanceof String name) {
            first.offer(Map.entry(row.id(0), PageData.brief(name, LONGEST_NAME)));
          }
        });
    named = first.offered();
    first.sorted().forEach(station -> stations.put(station.getKey(), station.getValue()));
  }

  private void add(ParquetRow row) {
    placeOf[row.id(0)] = size();
    List<@Nullable Object> cells = row.values();
    cells.set(4, stations.get(row.id(0)));
    sheet.rows().add(cells);
  }

  /** The finest side of a cell, in degrees, from a ladder of sides that divide 180°. */
  private double stepFor(int most) {
    double step = 180;
    for (int rows = 2; rows < 1_000_000; rows += Math.max(1, rows / 8)) {
      double finer = 180.0 / rows;
      if (((north - south) / finer + 2) * ((east - west) / finer + 2) > most) {
        break;
      }
      step = finer;
    }
    return step;
  }

  private void gather(double step) {
    Map<Long, Integer> cells = new HashMap<>();
    List<double[]> found = new ArrayList<>();
    long rows = Math.round(180 / step);
    sites.scan(
        COLUMNS.subList(0, 4),
        site -> {
          if (isStation(site.id(0))) {
            return;
          }
          long row = Math.min(rows - 1, (long) ((site.number(1) + 90) / step));
          long column = Math.min(2 * rows - 1, (long) ((site.number(2) + 180) / step));
          int cell = cells.computeIfAbsent(row * 2 * rows + column, key -> found.size());
          if (cell == found.size()) {
            found.add(
                new double[] {
                  Double.NaN, (row + 0.5) * step - 90, (column + 0.5) * step - 180, 0, Double.NaN
                });
          }
          found.get(cell)[3] += site.number(3);
          placeOf[site.id(0)] = stations.size() + cell;
        });
    found.forEach(sheet::add);
  }

  int size() {
    return sheet.rows().size();
  }

  int of(int site) {
    return placeOf[site];
  }

  double weight(int site) {
    return weightOf[site];
  }

  boolean isStation(int site) {
    return stations.containsKey(site);
  }

  WantedIds stationIds() {
    BitSet ids = new BitSet();
    stations.keySet().forEach(ids::set);
    return new WantedIds(Map.of("site_id", ids));
  }

  boolean hasStations() {
    return !stations.isEmpty();
  }
}
