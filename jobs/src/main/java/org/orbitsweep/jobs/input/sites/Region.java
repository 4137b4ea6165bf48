package org.orbitsweep.jobs.input.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.orbitsweep.engine.model.SiteGrid;
import org.orbitsweep.jobs.input.text.Glob;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;
import org.orbitsweep.jobs.input.text.Typography;

/** The union of a GeoJSON file's polygons, whose edges are straight in longitude and latitude. */
public final class Region {
  private static final GeometryFactory PLANE = new GeometryFactory();

  /** A ring on the plane of longitude and latitude, where it may lie past 180°. */
  private record Ring(Envelope box, IndexedPointInAreaLocator locator) {
    /** Whether the point, on any turn of the globe, is within the ring, or on it if that counts. */
    boolean holds(double latDeg, double lonDeg, boolean edge) {
      double first = lonDeg + 360 * Math.ceil((box.getMinX() - lonDeg) / 360);
      for (double lon = first; box.contains(lon, latDeg); lon += 360) {
        int location = locator.locate(new Coordinate(lon, latDeg));
        if (location == Location.INTERIOR || (edge && location == Location.BOUNDARY)) {
          return true;
        }
      }
      return false;
    }
  }

  private record Polygon(Ring shell, List<Ring> holes) {
    boolean holds(double latDeg, double lonDeg) {
      return shell.holds(latDeg, lonDeg, true)
          && holes.stream().noneMatch(hole -> hole.holds(latDeg, lonDeg, false));
    }
  }

  private final STRtree index = new STRtree();
  private final List<Envelope> boxes = new ArrayList<>();
  private final Consumer<String> warnings;

  private Region(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Reads the features with a text property that {@code select} matches, if there are any. */
  public static Optional<Region> read(
      InputFile file, Optional<Glob> select, Consumer<String> warnings) {
    if (!Json.recognizes(file.head())) {
      throw file.place(1)
          .error("the file is not GeoJSON. Export the region's polygons as GeoJSON.");
    }
    file.warnOfGuess(warnings);
    Region region = new Region(warnings);
    GeoJson.read(
        file,
        feature -> {
          if (select.map(glob -> isChosen(feature, glob)).orElse(true)) {
            feature.parts("Polygon").forEach(rings -> region.add(feature, feature.list(rings)));
          }
        });
    return region.boxes.isEmpty() ? Optional.empty() : Optional.of(region);
  }

  /** Takes a longitude in (−180, 180]. */
  public boolean holds(double latDeg, double lonDeg) {
    for (Object near : index.query(new Envelope(lonDeg, lonDeg, latDeg, latDeg))) {
      if (((Polygon) near).holds(latDeg, lonDeg)) {
        return true;
      }
    }
    return false;
  }

  /** The smallest box that holds it, which leaves out the widest stretch of empty meridians. */
  public SiteGrid.Bounds bounds() {
    double south = boxes.stream().mapToDouble(Envelope::getMinY).min().orElseThrow();
    double north = boxes.stream().mapToDouble(Envelope::getMaxY).max().orElseThrow();
    SiteGrid.Bounds best = new SiteGrid.Bounds(south, north, -180, 180);
    double reached = boxes.stream().mapToDouble(Envelope::getMaxX).max().orElseThrow() - 360;
    double widest = 0;
    for (Envelope box :
        boxes.stream().sorted(Comparator.comparingDouble(Envelope::getMinX)).toList()) {
      if (box.getMinX() - reached > widest) {
        widest = box.getMinX() - reached;
        // The margin keeps rounding from cutting off a point on the region's edge.
        best = new SiteGrid.Bounds(south, north, box.getMinX() - 1e-9, reached + 360 + 1e-9);
      }
      reached = Math.max(reached, box.getMaxX());
    }
    return best;
  }

  private static boolean isChosen(GeoJson.Feature feature, Glob select) {
    return feature.properties().values().stream()
        .anyMatch(value -> value instanceof String text && select.test(Typography.tidy(text)));
  }

  private void add(GeoJson.Feature feature, List<?> coordinates) {
    List<Ring> rings = coordinates.stream().map(ring -> ring(feature, feature.list(ring))).toList();
    if (rings.isEmpty()) {
      return;
    }
    Polygon polygon = new Polygon(rings.get(0), rings.subList(1, rings.size()));
    Envelope box = new Envelope(polygon.shell().box());
    box.translate(-360 * Math.floor((box.getMinX() + 180) / 360), 0);
    boxes.add(box);
    for (int turns = -1; turns <= 1; turns++) {
      Envelope turned = new Envelope(box);
      turned.translate(360.0 * turns, 0);
      turned.expandBy(1e-9);
      if (turned.getMinX() <= 180 && turned.getMaxX() >= -180) {
        index.insert(turned, polygon);
      }
    }
  }

  private Ring ring(GeoJson.Feature feature, List<?> positions) {
    if (positions.size() < 3) {
      throw feature.place().error("a ring has under three positions. Complete it, or remove it.");
    }
    LinearRing ring = closed(positions.stream().map(feature::position).toList());
    Coordinate[] corners = ring.getCoordinates();
    double[] leaps =
        IntStream.range(1, corners.length)
            .mapToDouble(k -> Math.abs(corners[k].x - corners[k - 1].x))
            .filter(leap -> leap > 180)
            .toArray();
    if (leaps.length > 0 && (!ring.isSimple() || Area.ofRing(corners) < 1e-9)) {
      ring = theShortWay(corners);
    } else if (Arrays.stream(leaps).anyMatch(leap -> leap < 360 - 1e-6)) {
      warnings.accept(
          feature.place()
              + ": an edge spans more than 180° of longitude, and is taken as written. To cross"
              + " 180°, split the polygon there, or count on past it, as in 190 for -170.");
    }
    return new Ring(ring.getEnvelopeInternal(), new IndexedPointInAreaLocator(ring));
  }

  /**
   * A ring that makes no sense as written has its long edges cross 180°. If it then goes round the
   * globe, it holds the nearer pole.
   */
  private static LinearRing theShortWay(Coordinate[] corners) {
    List<Coordinate> path = new ArrayList<>();
    double lon = corners[0].x;
    for (Coordinate corner : corners) {
      lon = corner.x + 360 * Math.rint((lon - corner.x) / 360);
      path.add(new Coordinate(lon, corner.y));
    }
    if (lon != corners[0].x) {
      double pole = Math.copySign(90, Stream.of(corners).mapToDouble(corner -> corner.y).sum());
      path.add(new Coordinate(lon, pole));
      path.add(new Coordinate(corners[0].x, pole));
    }
    return closed(path);
  }

  private static LinearRing closed(List<Coordinate> path) {
    List<Coordinate> corners = new ArrayList<>(path);
    if (!path.get(0).equals2D(path.get(path.size() - 1))) {
      corners.add(path.get(0));
    }
    return PLANE.createLinearRing(corners.toArray(Coordinate[]::new));
  }
}
