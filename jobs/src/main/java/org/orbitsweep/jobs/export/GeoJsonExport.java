package org.orbitsweep.jobs.export;

import java.io.IOException;
import java.io.Writer;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.orbitsweep.jobs.export.Histories.Owner;
import org.orbitsweep.jobs.export.Histories.TimedValues;
import org.orbitsweep.jobs.results.StoredTable;

/** An ephemeris as ground tracks, swaths as areas, and any table of sites or stations as points. */
final class GeoJsonExport {
  private static final List<String> TRACK =
      List.of("design_id", "satellite_id", "satellite_name", "start_time", "end_time");
  private static final List<String> SWATH =
      Stream.concat(TRACK.stream(), Stream.of("sensor_id")).toList();

  private final TableReferences references;
  private final ZoneId zone;
  private final FeatureWriter features;

  GeoJsonExport(TableReferences references, ZoneId zone, Writer out) throws IOException {
    this.references = references;
    this.zone = zone;
    features = new FeatureWriter(out);
  }

  static boolean suits(StoredTable table) {
    return isHistory(table)
        || Stream.of("site_id", "station_id", "lat_deg", "station_lat_deg").anyMatch(table::has);
  }

  /** Whether the table's rows are joined into lines or areas, instead of being points. */
  static boolean isHistory(StoredTable table) {
    return table.name().equals("ephemeris") || table.name().equals("swaths");
  }

  void addHistories(StoredTable table, Histories histories) {
    if (table.name().equals("ephemeris")) {
      histories.forEach(List.of("lon_deg", "lat_deg"), this::addTrack);
    } else {
      histories.forEach(
          List.of("left_lon_deg", "left_lat_deg", "right_lon_deg", "right_lat_deg"),
          this::addSwath);
    }
  }

  /** Adds a point for each row with these columns, at its site, its station or its own place. */
  Consumer<List<@Nullable Object>> points(List<String> columns) {
    String prefix =
        Stream.of("site_", "station_")
            .filter(role -> columns.contains(role + "lat_deg"))
            .findFirst()
            .orElse("");
    int longitude = columns.indexOf(prefix + "lon_deg");
    int latitude = columns.indexOf(prefix + "lat_deg");
    return cells -> {
      if (cells.get(longitude) instanceof Double x && cells.get(latitude) instanceof Double y) {
        features.addPoint(new Coordinate(x, y), columns, cells);
      }
    };
  }

  void finish() throws IOException {
    features.finish();
  }

  private void addTrack(Owner owner, List<TimedValues> samples) {
    List<Coordinate> points = samples.stream().map(sample -> point(sample, 0)).toList();
    // A line needs two points, so a lone sample is given twice.
    features.addLines(
        Antimeridian.cutLine(points.size() > 1 ? points : Collections.nCopies(2, points.get(0))),
        TRACK,
        properties(owner, samples.get(0), samples.get(samples.size() - 1)));
  }

  /** A feature for each step, since a swath crosses itself and a valid polygon may not. */
  private void addSwath(Owner owner, List<TimedValues> samples) {
    for (int k = 1; k < samples.size(); k++) {
      TimedValues from = samples.get(k - 1);
      TimedValues to = samples.get(k);
      List<Coordinate> corners =
          List.of(point(from, 0), point(from, 2), point(to, 2), point(to, 0));
      List<Polygon> areas =
          corners.stream().allMatch(Coordinate::isValid)
              ? Antimeridian.cutArea(corners)
              : List.of();
      if (!areas.isEmpty()) {
        List<Object> values = properties(owner, from, to);
        values.add(owner.sensor());
        features.addAreas(areas, SWATH, values);
      }
    }
  }

  private List<Object> properties(Owner owner, TimedValues from, TimedValues to) {
    String name = references.satelliteName(owner.design(), owner.satellite());
    return new ArrayList<>(
        List.of(
            owner.design(),
            owner.satellite(),
            name,
            OffsetDateTime.ofInstant(from.time(), zone),
            OffsetDateTime.ofInstant(to.time(), zone)));
  }

  private static Coordinate point(TimedValues sample, int first) {
    return new Coordinate(sample.values()[first], sample.values()[first + 1]);
  }
}
