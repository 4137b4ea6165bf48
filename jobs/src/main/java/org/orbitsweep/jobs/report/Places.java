package org.orbitsweep.jobs.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredManifest;
import org.orbitsweep.jobs.results.StoredTable;
import org.orbitsweep.jobs.results.WantedIds;

/**
 * The sites, as the places that the page draws. The first named sites that belong to no grid come
 * first. The others are a place each if they are few, or else are gathered into square cells.
 */
final class Places {
  static final int MOST_NAMED = 200;
  private static final int NO_GRID = -1;
  private static final int LONGEST_NAME = 80;
  private static final List<String> COLUMNS =
      List.of("site_id", "lat_deg", "lon_deg", "weight", "name");

  /** A square of latitude and longitude within one grid. */
  private record Cell(int grid, long row, long column) {}

  private final StoredTable sites;
  private final List<StoredManifest> grids;
  private final TreeMap<Integer, Integer> gridByFirstSite = new TreeMap<>();

  /**
   * The names of the scenario's grids, if the manifest is too old to list each grid's sites. A site
   * with such a name, or with no name, is then taken to belong to a single grid.
   */
  private final @Nullable Set<String> gridNames;

  private final Map<Integer, String> named = new TreeMap<>();
  private final int[] placeOf;
  private final float[] weightOf;
  private final PageTable table =
      new PageTable(Stream.concat(COLUMNS.stream(), Stream.of("grid")).toList());

  /** Gathers the sites into no more than about {@code most} places, besides the named ones. */
  Places(StoredManifest manifest, StoredTable sites, int most, PageData page) {
    this.sites = sites;
    grids = manifest.parts("grids");
    for (int grid = 0; grid < grids.size(); grid++) {
      gridByFirstSite.put((int) grids.get(grid).number("first_site_id").orElse(0), grid);
    }
    gridNames =
        manifest.at("grids") != null
            ? null
            : manifest.parts("scenario", "sites").stream()
                .filter(entry -> entry.at("grid") != null)
                .map(entry -> entry.text("name"))
                .collect(Collectors.toSet());
    placeOf = new int[Math.toIntExact(sites.rows())];
    weightOf = new float[placeOf.length];
    findNamed(page);
    scan(true, this::add);
    int others = placeOf.length - named.size();
    if (others > most) {
      double step = stepFor(most);
      gather(step);
      page.put("cellDeg", step);
      page.note(
          "map",
          "%,d sites are gathered into %,d cells of %.3g°. A cell shows its sites' extreme where the summary does, and else their weighted mean.",
          others,
          size() - named.size(),
          step);
    } else {
      scan(false, this::add);
    }
    page.put("places", table);
    page.put("grids", Objects.requireNonNullElse(manifest.at("grids"), List.of()));
  }

  private int gridOf(ParquetRow site) {
    if (gridNames != null) {
      return !gridNames.isEmpty() && (site.value(4) == null || gridNames.contains(site.value(4)))
          ? 0
          : NO_GRID;
    }
    Map.Entry<Integer, Integer> last = gridByFirstSite.floorEntry(site.id(0));
    return last != null
            && site.id(0) - last.getKey()
                < grids.get(last.getValue()).number("site_count").orElse(0)
        ? last.getValue()
        : NO_GRID;
  }

  private void findNamed(PageData page) {
    TopK<Map.Entry<Integer, String>> first = new TopK<>(MOST_NAMED, Map.Entry.comparingByKey());
    sites.scan(
        COLUMNS,
        row -> {
          weightOf[row.id(0)] = (float) row.number(3);
          if (gridOf(row) == NO_GRID && row.value(4) instanceof String name) {
            first.offer(Map.entry(row.id(0), PageData.brief(name, LONGEST_NAME)));
          }
        });
    first.sorted().forEach(site -> named.put(site.getKey(), site.getValue()));
    if (first.offered() > named.size()) {
      page.note("sites", "Shows the first %,d of %,d named sites.", named.size(), first.offered());
    }
  }

  private void scan(boolean wantsNamed, Consumer<ParquetRow> action) {
    sites.scan(
        COLUMNS,
        row -> {
          if (isNamed(row.id(0)) == wantsNamed) {
            action.accept(row);
          }
        });
  }

  private void add(ParquetRow row) {
    placeOf[row.id(0)] = size();
    List<@Nullable Object> cells = row.values();
    cells.set(4, named.get(row.id(0)));
    cells.add(gridOf(row) == NO_GRID ? null : gridOf(row));
    table.rows().add(cells);
  }

  /**
   * The side of a cell, in degrees. It starts from what fits the globe, and is refined while the
   * cells in use leave room.
   */
  private double stepFor(int most) {
    long rows = Math.max(1, (long) Math.sqrt(most / 2.0));
    for (int cells = countCells(rows, most); cells < 0.6 * most && rows < 1_000_000; ) {
      long finer = (long) Math.ceil(rows * Math.min(8, 0.95 * Math.sqrt((double) most / cells)));
      cells = countCells(finer, most);
      rows = cells <= most ? finer : rows;
    }
    return 180.0 / rows;
  }

  /** The cells that hold a site. Counting stops just past {@code most}. */
  private int countCells(long rows, int most) {
    Set<Cell> cells = new HashSet<>();
    scan(
        false,
        site -> {
          if (cells.size() <= most) {
            cells.add(cellOf(site, 180.0 / rows));
          }
        });
    return cells.size();
  }

  private Cell cellOf(ParquetRow site, double step) {
    long rows = Math.round(180 / step);
    return new Cell(
        gridOf(site),
        Math.min(rows - 1, (long) ((site.number(1) + 90) / step)),
        Math.min(2 * rows - 1, (long) ((site.number(2) + 180) / step)));
  }

  private void gather(double step) {
    Map<Cell, Integer> indices = new HashMap<>();
    List<double[]> found = new ArrayList<>();
    scan(
        false,
        site -> {
          Cell cell = cellOf(site, step);
          int index = indices.computeIfAbsent(cell, key -> found.size());
          if (index == found.size()) {
            found.add(
                new double[] {
                  Double.NaN,
                  (cell.row() + 0.5) * step - 90,
                  (cell.column() + 0.5) * step - 180,
                  0,
                  Double.NaN,
                  cell.grid() == NO_GRID ? Double.NaN : cell.grid()
                });
          }
          found.get(index)[3] += site.number(3);
          placeOf[site.id(0)] = named.size() + index;
        });
    found.forEach(table::add);
  }

  int size() {
    return table.rows().size();
  }

  int siteCount() {
    return placeOf.length;
  }

  int of(int site) {
    return placeOf[site];
  }

  double weight(int site) {
    return weightOf[site];
  }

  boolean isNamed(int site) {
    return named.containsKey(site);
  }

  WantedIds namedIds() {
    BitSet ids = new BitSet();
    named.keySet().forEach(ids::set);
    return new WantedIds(Map.of(Id.SITE.column(), ids));
  }

  boolean hasNamed() {
    return !named.isEmpty();
  }
}
