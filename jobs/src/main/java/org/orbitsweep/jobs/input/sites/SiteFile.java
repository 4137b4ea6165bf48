package org.orbitsweep.jobs.input.sites;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.table.PropertyRows;
import org.orbitsweep.jobs.input.table.TableFile;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;

/** Sites from a table, or from the points of GeoJSON or KML. */
public final class SiteFile {
  private static final List<String> GEODETIC = List.of("lat_deg", "lon_deg");
  private static final List<String> EARTH_FIXED = List.of("x_m", "y_m", "z_m");
  private static final List<String> COLUMNS =
      List.of("name", "lat_deg", "lon_deg", "height_m", "min_elevation_deg");
  private static final Range AXIS = new Range(-1e12, 1e12, "Check its unit.");

  /**
   * A third coordinate and a height property that differ by less than this are the same height,
   * rounded.
   */
  private static final double SAME_HEIGHT_M = 1;

  private final Site defaults;
  private final Ellipsoid shape;
  private final Consumer<String> warnings;
  private final BiConsumer<Site, TableRow> sites;
  private int unplaced;
  private boolean warnedOfHeight;

  private SiteFile(
      Site defaults, Ellipsoid shape, Consumer<String> warnings, BiConsumer<Site, TableRow> sites) {
    this.defaults = defaults;
    this.shape = shape;
    this.warnings = warnings;
    this.sites = sites;
  }

  /**
   * Emits each site, with its row. An empty cell takes its value from {@code defaults}.
   *
   * @param shape the ellipsoid for converting Earth-fixed coordinates to geodetic
   * @param moreColumns the known columns besides those of a place, such as {@code weight}
   */
  public static void read(
      InputFile file,
      Site defaults,
      Ellipsoid shape,
      List<String> moreColumns,
      Consumer<String> warnings,
      BiConsumer<Site, TableRow> sites) {
    SiteFile reader = new SiteFile(defaults, shape, warnings, sites);
    List<String> columns = joined(COLUMNS, moreColumns);
    if (FeatureFile.recognizes(file)) {
      reader.readFeatures(file, columns);
      return;
    }
    InputFile table = TableFile.open(file, joined(columns, EARTH_FIXED), warnings);
    if (isEarthFixed(table)) {
      List<String> known =
          joined(joined(EARTH_FIXED, List.of("name", "min_elevation_deg")), moreColumns);
      // With lat_deg among them, the other columns go by the names that they have for places.
      TableFile.read(
          table, joined(known, List.of("lat_deg")), EARTH_FIXED, warnings, reader::addEarthFixed);
    } else {
      TableFile.read(table, columns, GEODETIC, warnings, reader::addGeodetic);
    }
  }

  /**
   * Whether a table is sure to have more than {@code most} rows. Counting keeps no row in memory.
   */
  public static boolean holdsMoreThan(InputFile file, int most) {
    return TableFile.holdsMoreThan(file, COLUMNS, most);
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /**
   * Whether X, Y and Z are Earth-fixed coordinates, and not a longitude, a latitude and a height.
   * Their magnitudes decide.
   */
  private static boolean isEarthFixed(InputFile table) {
    Set<String> columns = TableFile.columnsOf(table, joined(EARTH_FIXED, GEODETIC));
    if (!columns.equals(Set.copyOf(EARTH_FIXED))) {
      return false;
    }
    if (!TableFile.columnsOf(table, GEODETIC).containsAll(GEODETIC)) {
      return true;
    }
    boolean[] large = {false};
    Pattern thousands =
        Pattern.compile("[+-]?[1-9](\\d{3}|\\d{0,2}([ ,.']\\d{3}){2}|[\\d.]*[eE]\\+?0?[3-6]$).*");
    TableFile.read(
        table,
        EARTH_FIXED,
        List.of(),
        warning -> {},
        row ->
            large[0] |=
                Stream.of("x_m", "y_m")
                    .anyMatch(axis -> thousands.matcher(row.text(axis).orElse("")).matches()));
    return large[0];
  }

  private void addGeodetic(TableRow row) {
    add(
        row,
        row.number("lat_deg", Site.LATITUDE),
        row.number("lon_deg", Site.LONGITUDE),
        row.number("height_m", Site.HEIGHT, defaults.heightM()));
  }

  private void addEarthFixed(TableRow row) {
    Vector3D position =
        new Vector3D(row.number("x_m", AXIS), row.number("y_m", AXIS), row.number("z_m", AXIS));
    Ellipsoid.Geodetic place = shape.toGeodetic(position);
    if (!Site.HEIGHT.holds(place.height())) {
      throw row.place()
          .error(
              "X, Y and Z lie "
                  + Math.round(position.getNorm())
                  + " m from the Earth's centre, which is not on the ground."
                  + " Name their unit, as in X (km), or convert a map's coordinates to latitude and longitude.");
    }
    add(row, Math.toDegrees(place.latitude()), Math.toDegrees(place.longitude()), place.height());
  }

  private void readFeatures(InputFile file, List<String> columns) {
    // A placemark saved from a virtual globe often comes with paths and outlines.
    boolean mayHoldShapes = Kml.recognizes(file.head());
    PropertyRows rows = new PropertyRows(columns, List.of(), warnings);
    FeatureFile.read(
        file,
        warnings,
        feature -> {
          if (feature.type().endsWith("Point")) {
            rows.leaveOut(feature.unread(), feature.place());
            TableRow row = rows.row(feature.properties(), feature.place());
            feature.parts("Point").forEach(point -> addPoint(row, feature.position(point)));
          } else if (feature.type().isEmpty() || mayHoldShapes) {
            unplaced++;
          } else {
            throw feature
                .place()
                .error(
                    "a "
                        + BadInput.quote(feature.type())
                        + " is not a site. Give points, or name polygons as the region of a grid.");
          }
        });
    rows.warnOfUnknown();
    if (unplaced > 0) {
      warnings.accept(file.name() + ": features without a point are left out: " + unplaced + ".");
    }
  }

  private void addPoint(TableRow row, Coordinate at) {
    // Exports fill in a third coordinate of 0 where they know no height.
    if (Double.isNaN(at.z) || at.z == 0) {
      add(row, at.y, at.x, row.number("height_m", Site.HEIGHT, defaults.heightM()));
      return;
    }
    double height = Site.HEIGHT.check("the height", Json.text(at.z), at.z, row.place());
    double property = row.number("height_m", AXIS, height);
    if (Math.abs(property - height) > SAME_HEIGHT_M && !warnedOfHeight) {
      warnedOfHeight = true;
      warnings.accept(
          "%s: the third coordinate gives a height of %s m and a property %s m, and the coordinate is used. Remove the one that is wrong."
              .formatted(row.place(), Range.plain(height), Range.plain(property)));
    }
    add(row, at.y, at.x, height);
  }

  private void add(TableRow row, double latDeg, double lonDeg, double heightM) {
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
