package org.orbitsweep.jobs.input.sites;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.table.CsvTable;
import org.orbitsweep.jobs.input.table.Header;
import org.orbitsweep.jobs.input.table.ParquetTable;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;
import org.orbitsweep.jobs.input.text.Numerals;

/** Sites from CSV, GeoJSON points or Parquet. */
public final class SiteFile {
  private static final List<String> COLUMNS =
      List.of("name", "lat_deg", "lon_deg", "height_m", "min_elevation_deg");
  private static final List<String> REQUIRED = List.of("lat_deg", "lon_deg");

  private final Site defaults;
  private final List<String> columns;
  private final Consumer<String> warnings;
  private final BiConsumer<Site, CsvTable.Row> sites;
  private final Numerals numerals;
  private final Set<String> warned = new HashSet<>();
  private Header properties = new Header(List.of(), COLUMNS);
  private int unplaced;

  private SiteFile(
      Site defaults,
      List<String> columns,
      Consumer<String> warnings,
      BiConsumer<Site, CsvTable.Row> sites) {
    this.defaults = defaults;
    this.columns = columns;
    this.warnings = warnings;
    this.sites = sites;
    numerals = Numerals.withPoint(warnings);
  }

  /**
   * Gives each site, with its row. An empty cell takes its value from {@code defaults}.
   *
   * @param moreColumns those that are known besides a place's own, such as {@code weight}
   */
  public static void read(
      InputFile file,
      Site defaults,
      Ellipsoid shape,
      List<String> moreColumns,
      Consumer<String> warnings,
      BiConsumer<Site, CsvTable.Row> sites) {
    List<String> columns = Stream.concat(COLUMNS.stream(), moreColumns.stream()).toList();
    SiteFile reader = new SiteFile(defaults, columns, warnings, sites);
    if (ParquetTable.recognizes(file)) {
      ParquetTable.read(file, columns, REQUIRED, warnings, reader::addRow);
    } else if (Json.recognizes(file.head())) {
      file.warnOfGuess(warnings);
      GeoJson.read(file, reader::addFeature);
      if (reader.unplaced > 0) {
        warnings.accept(
            file.name() + ": features without a geometry are left out: " + reader.unplaced + ".");
      }
    } else {
      CsvTable.read(file, columns, REQUIRED, warnings, reader::addRow);
    }
  }

  /** Whether a table has more rows than some number, found without keeping any. */
  public static boolean holdsMoreThan(InputFile file, int most) {
    if (ParquetTable.recognizes(file)) {
      return ParquetTable.rows(file) > most;
    }
    byte[] bytes = file.content();
    if (IntStream.range(0, bytes.length).filter(at -> bytes[at] == '\n').count() < most
        || Json.recognizes(file.head())) {
      return false;
    }
    int[] rows = {0};
    new CsvTable(file, COLUMNS, REQUIRED, warning -> {}).forEach(row -> rows[0]++);
    return rows[0] > most;
  }

  private void addRow(CsvTable.Row row) {
    add(
        row,
        row.number("lat_deg", Site.LATITUDE),
        row.number("lon_deg", Site.LONGITUDE),
        row.number("height_m", Site.HEIGHT, defaults.heightM()));
  }

  private void addFeature(GeoJson.Feature feature) {
    if (feature.type().isEmpty()) {
      unplaced++;
      return;
    }
    if (!feature.type().endsWith("Point")) {
      throw feature
          .place()
          .error(
              "a "
                  + BadInput.quote(feature.type())
                  + " is not a site. Give points, or name polygons as the region of a grid.");
    }
    CsvTable.Row row = row(feature);
    for (Object point : feature.parts("Point")) {
      Coordinate at = feature.position(point);
      // Exports fill in a third coordinate of 0 where they know no height.
      double height =
          Double.isNaN(at.z) || at.z == 0
              ? row.number("height_m", Site.HEIGHT, at.z == 0 ? 0 : defaults.heightM())
              : Site.HEIGHT.check("the height", Json.text(at.z), at.z, feature.place());
      add(row, at.y, at.x, height);
    }
  }

  private CsvTable.Row row(GeoJson.Feature feature) {
    List<String> names = List.copyOf(feature.properties().keySet());
    if (!names.equals(properties.cells())) {
      properties = new Header(names, columns);
      Header.Column height = properties.column("height_m");
      if (height != null
          && !height.fit().assumed().isEmpty()
          && warned.add(names.get(height.at()))) {
        warnings.accept(
            feature.place()
                + ": the property "
                + BadInput.quote(names.get(height.at()))
                + " "
                + height.fit().assumed()
                + ". Call it height_m if that is right.");
      }
    }
    List<String> cells = feature.properties().values().stream().map(Json::text).toList();
    return new CsvTable.Row(properties, numerals, cells, feature.place());
  }

  private void add(CsvTable.Row row, double latDeg, double lonDeg, double heightM) {
    sites.accept(
        new Site(
            row.text("name").orElse(defaults.name()),
            latDeg,
            lonDeg,
            heightM,
            row.number("weight", Site.WEIGHT, defaults.weight()),
            row.number("min_elevation_deg", Site.ELEVATION, defaults.maskDeg())),
        row);
  }
}
