package org.orbitsweep.jobs.input.sites;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;

/** The features of a GeoJSON file (RFC 7946). */
final class GeoJson {
  private static final Pattern LONGITUDE_AND_LATITUDE =
      Pattern.compile(".*(CRS:?84h?|\\D(4326|4979|4258|4269|4283|4674|4167|7844))");

  /** Borders that were projected and converted back overshoot the poles by a rounding error. */
  private static final double OVERSHOOT_DEG = 1e-6;

  /** The members of a feature that are not the user's own. */
  private static final Set<String> STRUCTURE =
      Set.of("type", "geometry", "properties", "bbox", "crs");

  /**
   * A geometry, with the properties of its feature.
   *
   * @param unread the names of what else the feature holds
   */
  record Feature(
      String type,
      Object coordinates,
      Map<String, Object> properties,
      List<String> unread,
      SourceLine place) {

    /** The coordinates of each part, if the type is {@code single} or its Multi form. */
    List<?> parts(String single) {
      if (type.equals(single)) {
        return List.of(coordinates);
      }
      return type.equals("Multi" + single) ? list(coordinates) : List.of();
    }

    List<?> list(Object value) {
      if (value instanceof List<?> list) {
        return list;
      }
      throw malformed();
    }

    /** Longitude and latitude in degrees, and a height in metres or NaN. */
    Coordinate position(Object value) {
      List<?> axes = list(value);
      if (axes.size() < 2) {
        throw malformed();
      }
      double lon = axis(axes.get(0));
      double lat = axis(axes.get(1));
      if (!(Math.abs(lon) <= 360 + OVERSHOOT_DEG && Math.abs(lat) <= 90 + OVERSHOOT_DEG)) {
        throw place.error(
            "the position ["
                + Json.text(lon)
                + ", "
                + Json.text(lat)
                + "] is not on the globe. Give the longitude and then the latitude, in degrees (EPSG:4326).");
      }
      boolean high = axes.size() > 2 && !axes.get(2).equals("");
      return new Coordinate(
          lon, Math.max(-90, Math.min(90, lat)), high ? axis(axes.get(2)) : Double.NaN);
    }

    private double axis(Object value) {
      if (value instanceof Double number) {
        return number;
      }
      if (value instanceof String text && Range.isDecimal(text)) {
        return Double.parseDouble(text);
      }
      throw malformed();
    }

    private BadInput malformed() {
      return place.error(
          "the coordinates do not fit a "
              + type
              + ". Check their brackets, and write each position as [longitude, latitude].");
    }
  }

  private GeoJson() {}

  /** Emits each geometry. A feature without a geometry has the type "". */
  static void read(InputFile file, Consumer<Feature> features) {
    Json.read(
        file,
        "features",
        item -> {
          checkDatum(item);
          switch (Json.text(item.get("type"))) {
            case "FeatureCollection" -> {}
            case "Topology" ->
                throw item.place().error("the file is TopoJSON. Export it as GeoJSON.");
            case "Feature" ->
                give(item.get("geometry"), propertiesOf(item), item.place(), features);
            case "Point",
                "MultiPoint",
                "LineString",
                "MultiLineString",
                "Polygon",
                "MultiPolygon",
                "GeometryCollection" ->
                give(item, Map.of(), item.place(), features);
            default ->
                throw item.place()
                    .error(
                        "the type "
                            + BadInput.quote(Json.text(item.get("type")))
                            + " is not one of GeoJSON's, such as Feature. Export the file as GeoJSON.");
          }
        });
  }

  /** A feature's id, and any other member of its own, counts as a property. */
  private static Map<String, Object> propertiesOf(Json.Item feature) {
    Map<String, Object> properties =
        new LinkedHashMap<>(
            feature.get("properties") instanceof Json.Item own ? own.members() : Map.of());
    feature
        .members()
        .forEach(
            (name, value) -> {
              if (!STRUCTURE.contains(name) && !value.equals(properties.getOrDefault(name, ""))) {
                properties.put(
                    properties.containsKey(name) ? "the feature's " + name : name, value);
              }
            });
    return properties;
  }

  private static void give(
      Object geometry,
      Map<String, Object> properties,
      SourceLine place,
      Consumer<Feature> features) {
    if (!(geometry instanceof Json.Item item)) {
      features.accept(new Feature("", "", properties, List.of(), place));
    } else if (item.get("geometries") instanceof List<?> members) {
      members.forEach(member -> give(member, properties, place, features));
    } else {
      features.accept(
          new Feature(
              Json.text(item.get("type")), item.get("coordinates"), properties, List.of(), place));
    }
  }

  /** Checks the coordinate system, since the GeoJSON of 2008 allowed any projection. */
  private static void checkDatum(Json.Item item) {
    if (item.get("crs") instanceof Json.Item crs
        && crs.get("properties") instanceof Json.Item properties
        && properties.get("name") instanceof String name
        && !name.isEmpty()
        && !LONGITUDE_AND_LATITUDE.matcher(name).matches()) {
      throw crs.place()
          .error(
              "the crs " + BadInput.quote(name) + " is not WGS-84. Export the file in EPSG:4326.");
    }
  }
}
