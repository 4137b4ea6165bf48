package org.orbitsweep.jobs.input.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.orbitsweep.engine.model.SiteGrid;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;
import org.orbitsweep.jobs.input.text.Selection;

/** The union of a file's polygons, whose edges are straight in longitude and latitude. */
public final class Region {

  /** A ring on the plane of longitude and latitude, where it may lie past 180°. */
  private record Ring(LinearRing path, Envelope box, IndexedPointInAreaLocator locator) {
    /**
     * Whether a point lies within the ring, at its longitude plus any multiple of 360°. {@code
     * edge} says whether the ring itself counts.
     */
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

  /** One polygon of a feature, with its position among the file's polygons. */
  private record Polygon(int order, String group, Ring shell, List<Ring> holes) {
    boolean holds(double latDeg, double lonDeg) {
      return shell.holds(latDeg, lonDeg, true)
          && holes.stream().noneMatch(hole -> hole.holds(latDeg, lonDeg, false));
    }
  }

  private final STRtree index = new STRtree();
  private final List<Envelope> boxes = new ArrayList<>();
  private final List<Polygon> polygons = new ArrayList<>();
  private final Set<String> propertyNames = new LinkedHashSet<>();
  private final Set<String> areaLabels = new LinkedHashSet<>();
  private final Set<String> outlineLabels = new LinkedHashSet<>();
  private final Set<String> leftOutLabels = new LinkedHashSet<>();
  private final Consumer<String> warnings;

  private Region(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /**
   * Reads the features that {@code select} matches, if any has an area.
   *
   * @param groupBy the property that names a feature's group
   */
  public static Optional<Region> read(
      InputFile file,
      Optional<Selection> select,
      Optional<String> groupBy,
      Consumer<String> warnings) {
    if (!FeatureFile.recognizes(file)) {
      throw file.place(1)
          .error("the file is not GeoJSON or KML. Export the region's polygons as GeoJSON.");
    }
    Region region = new Region(warnings);
    Optional<FeatureSelection> selection = select.map(FeatureSelection::new);
    FeatureFile.read(
        file,
        warnings,
        feature -> {
          if (selection.map(terms -> terms.keeps(feature)).orElse(true)) {
            region.addFeature(
                feature, groupBy.map(feature.properties()::get).map(Json::text).orElse(""));
          }
        });
    selection.ifPresent(terms -> terms.check(file.name(), warnings));
    region.warnOfShapes(file.name());
    return region.boxes.isEmpty() ? Optional.empty() : Optional.of(region);
  }

  /**
   * The group of the first feature that contains a point: "" if that feature has no group, or empty
   * if no feature contains the point. The longitude must be in (−180, 180].
   */
  public Optional<String> groupAt(double latDeg, double lonDeg) {
    Polygon first = null;
    for (Object near : index.query(new Envelope(lonDeg, lonDeg, latDeg, latDeg))) {
      Polygon polygon = (Polygon) near;
      if ((first == null || polygon.order() < first.order()) && polygon.holds(latDeg, lonDeg)) {
        first = polygon;
      }
    }
    return Optional.ofNullable(first).map(Polygon::group);
  }

  /** The groups in the file's order, with "" if some polygon has none. */
  public Set<String> groups() {
    return polygons.stream()
        .map(Polygon::group)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The names of the region's features. */
  public List<String> featureNames() {
    return List.copyOf(areaLabels);
  }

  public List<String> propertyNames() {
    return List.copyOf(propertyNames);
  }

  /** Gives the corners of each closed ring, holes included, and its group. */
  public void forEachRing(BiConsumer<Coordinate[], String> rings) {
    for (Polygon polygon : polygons) {
      rings.accept(polygon.shell().path().getCoordinates(), polygon.group());
      polygon.holes().forEach(hole -> rings.accept(hole.path().getCoordinates(), polygon.group()));
    }
  }

  /**
   * The region's polygons, in degrees of longitude and latitude. They may overlap, and lie past
   * 180°.
   */
  public List<Geometry> shapes() {
    return polygons.stream()
        .<Geometry>map(
            polygon ->
                PlaneRings.PLANE.createPolygon(
                    polygon.shell().path(),
                    polygon.holes().stream().map(Ring::path).toArray(LinearRing[]::new)))
        .toList();
  }

  /** The region's smallest bounding box, which leaves out the widest stretch of empty meridians. */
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

  /** Adds a feature's polygons, and the areas that its closed paths outline. */
  private void addFeature(GeoJson.Feature feature, String group) {
    int before = polygons.size();
    String label = FeatureSelection.labelOf(feature);
    feature.parts("Polygon").forEach(rings -> add(feature, group, feature.list(rings)));
    for (Object part : feature.parts("LineString")) {
      List<?> path = feature.list(part);
      if (path.size() >= 4
          && feature.position(path.get(0)).equals2D(feature.position(path.get(path.size() - 1)))) {
        add(feature, group, List.of(path));
        outlineLabels.add(label);
      } else {
        leftOutLabels.add(label);
      }
    }
    if (polygons.size() == before) {
      leftOutLabels.add(label);
    } else {
      areaLabels.add(label);
      propertyNames.addAll(feature.properties().keySet());
    }
  }

  private void warnOfShapes(String file) {
    if (!outlineLabels.isEmpty()) {
      warnings.accept(
          file
              + ": closed paths are taken as the areas within them: "
              + BadInput.list(outlineLabels)
              + ". If one is no area, remove it, or use select.");
    }
    if (!leftOutLabels.isEmpty()) {
      warnings.accept(
          file
              + ": points, open paths and empty shapes have no area, and are left out: "
              + BadInput.list(leftOutLabels)
              + ". If one outlines an area, close it.");
    }
  }

  private void add(GeoJson.Feature feature, String group, List<?> coordinates) {
    if (coordinates.isEmpty() || feature.list(coordinates.get(0)).isEmpty()) {
      return;
    }
    List<Ring> rings =
        coordinates.stream()
            .map(feature::list)
            .filter(ring -> !ring.isEmpty())
            .map(ring -> ring(feature, ring))
            .toList();
    Polygon polygon =
        new Polygon(polygons.size(), group, rings.get(0), rings.subList(1, rings.size()));
    polygons.add(polygon);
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
    LinearRing ring =
        PlaneRings.of(
            positions.stream().map(feature::position).toList(), feature.place(), warnings);
    return new Ring(ring, ring.getEnvelopeInternal(), new IndexedPointInAreaLocator(ring));
  }
}
