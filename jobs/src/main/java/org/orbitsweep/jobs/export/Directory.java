package org.orbitsweep.jobs.export;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.parquet.ParquetRow;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.results.StoredTable;
import org.orbitsweep.jobs.results.WantedIds;

/** The sites and satellites that a filter lets through, with their names and places. */
final class Directory {
  /** A site. One of a grid has no name. */
  record Site(@Nullable String name, double latDeg, double lonDeg) {}

  private final Filter filter;
  private final Set<Integer> designs;

  // Columns by id, since a grid may have millions of sites.
  private final BitSet sites = new BitSet();
  private final Map<Integer, String> siteNames = new HashMap<>();
  private final double[] latDeg;
  private final double[] lonDeg;

  private final Map<Integer, Map<Integer, String>> satellites = new HashMap<>();

  /**
   * Reads what the table refers to.
   *
   * @throws BadInput if the filter names something that the table or the result does not have
   */
  Directory(StoredResult result, StoredTable table, Filter filter) throws IOException {
    this.filter = filter;
    designs = Set.copyOf(filter.designs());
    requireColumn(table, "design", filter.designs());
    requireColumn(table, "site", filter.sites());
    requireColumn(table, "satellite", filter.satellites());
    long count = result.table("summary").rows();
    for (int design : filter.designs()) {
      if (design < 0 || design >= count) {
        throw new BadInput(
            "--design "
                + design
                + " is outside 0.."
                + (count - 1)
                + ". The table summary lists the designs.");
      }
    }
    latDeg = new double[table.has("site_id") ? Math.toIntExact(result.table("sites").rows()) : 0];
    lonDeg = new double[latDeg.length];
    if (table.has("site_id")) {
      readSites(result.table("sites"));
    }
    if (table.has("satellite_id")) {
      readSatellites(result.table("satellites"));
    }
  }

  private static void requireColumn(StoredTable table, String thing, List<?> wanted) {
    if (!wanted.isEmpty() && !table.has(thing + "_id")) {
      throw new BadInput(
          "--"
              + thing
              + " does not apply to "
              + table.name()
              + ", which has no "
              + thing
              + "_id. Leave it out.");
    }
  }

  private void readSites(StoredTable table) {
    Predicate<ParquetRow> wanted = matcher(table, "site", filter.sites());
    table.scan(
        List.of("site_id", "name", "lat_deg", "lon_deg"),
        row -> {
          if (wanted.test(row)) {
            int id = row.id(0);
            sites.set(id);
            latDeg[id] = row.number(2);
            lonDeg[id] = row.number(3);
            if (row.value(1) instanceof String name) {
              siteNames.put(id, name);
            }
          }
        });
  }

  private void readSatellites(StoredTable table) {
    Predicate<ParquetRow> wanted = matcher(table, "satellite", filter.satellites());
    // The designs of a sweep repeat their names.
    Map<String, String> shared = new HashMap<>();
    table.scan(
        List.of("satellite_id", "name", "design_id"),
        row -> {
          if (wantsDesign(row.id(2)) && wanted.test(row)) {
            satellites
                .computeIfAbsent(row.id(2), design -> new HashMap<>())
                .put(row.id(0), shared.computeIfAbsent(String.valueOf(row.value(1)), name -> name));
          }
        });
  }

  /** Tests rows that start with an id and a name. A word is an id only if it is nobody's name. */
  private static Predicate<ParquetRow> matcher(
      StoredTable table, String thing, List<String> words) {
    if (words.isEmpty()) {
      return row -> true;
    }
    Set<String> wanted = Set.copyOf(words);
    Set<String> names = new HashSet<>();
    Set<String> ids = new HashSet<>();
    table.scan(
        List.of(thing + "_id", "name"),
        row -> {
          if (row.value(1) instanceof String name && wanted.contains(name)) {
            names.add(name);
          }
          if (wanted.contains(Integer.toString(row.id(0)))) {
            ids.add(Integer.toString(row.id(0)));
          }
        });
    ids.removeAll(names);
    for (String word : words) {
      if (!names.contains(word) && !ids.contains(word)) {
        throw new BadInput(
            "--"
                + thing
                + " "
                + BadInput.quote(word)
                + " is neither a name nor an id. Export the table "
                + table.name()
                + " to list them.");
      }
    }
    return row ->
        (row.value(1) instanceof String name && names.contains(name))
            || ids.contains(Integer.toString(row.id(0)));
  }

  private boolean wantsDesign(int design) {
    return designs.isEmpty() || designs.contains(design);
  }

  /** The filter, for rows with these columns. */
  Predicate<ParquetRow> filterFor(List<String> columns) {
    int design = columns.indexOf("design_id");
    int site = columns.indexOf("site_id");
    int satellite = columns.indexOf("satellite_id");
    return row ->
        (design < 0 || wantsDesign(row.id(design)))
            && (site < 0 || sites.get(row.id(site)))
            && (satellite < 0 || satellitesOf(row.id(design)).containsKey(row.id(satellite)));
  }

  /** The ids that the filter may let through, by which a scan skips row groups. */
  WantedIds wantedIds() {
    BitSet designIds = new BitSet();
    designs.forEach(designIds::set);
    BitSet satelliteIds = new BitSet();
    satellites.values().forEach(names -> names.keySet().forEach(satelliteIds::set));
    Map<String, BitSet> ids = new HashMap<>(Map.of("site_id", sites, "satellite_id", satelliteIds));
    if (!designs.isEmpty()) {
      ids.put("design_id", designIds);
    }
    return new WantedIds(ids);
  }

  private Map<Integer, String> satellitesOf(int design) {
    return satellites.getOrDefault(design, Map.of());
  }

  Site site(int id) {
    return new Site(siteNames.get(id), latDeg[id], lonDeg[id]);
  }

  String satelliteName(int design, int id) {
    return Objects.requireNonNull(satellitesOf(design).get(id));
  }
}
