package org.orbitsweep.jobs.input.sites;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.CcsdsFields;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.XmlFile;

/** The placemarks of a KML file, as the features that GeoJSON would have. No link is followed. */
final class Kml implements XmlFile.Handler {
  private static final Pattern ROOT = Pattern.compile("<(\\w{1,20}:)?(kml|Placemark)[\\s>]");
  private static final Pattern SPACED_COMMA = Pattern.compile("(?<!\\s)\\s*+,\\s*+");
  private static final Set<String> GEOMETRIES =
      Set.of("Point", "LineString", "Polygon", "Track", "Model");

  private record Geometry(String type, Object coordinates) {}

  private final Consumer<String> warnings;
  private final Consumer<GeoJson.Feature> features;
  private final Deque<String> open = new ArrayDeque<>();
  private final List<Geometry> geometries = new ArrayList<>();
  private final Set<String> remarks = new HashSet<>();
  private Map<String, Object> properties = new LinkedHashMap<>();
  private List<List<?>> paths = new ArrayList<>();
  private String dataName = "";
  private @Nullable SourceLine placemark;

  private Kml(Consumer<String> warnings, Consumer<GeoJson.Feature> features) {
    this.warnings = warnings;
    this.features = features;
  }

  static boolean recognizes(String head) {
    return CcsdsFields.isXml(head) && ROOT.matcher(head).find();
  }

  static void read(InputFile file, Consumer<String> warnings, Consumer<GeoJson.Feature> features) {
    XmlFile.read(file, new Kml(warnings, features));
  }

  @Override
  public void start(XMLStreamReader tag, SourceLine place) {
    open.push(tag.getLocalName());
    switch (tag.getLocalName()) {
      case "Placemark" -> {
        placemark = place;
        properties = new LinkedHashMap<>();
        geometries.clear();
      }
      case "Data", "SimpleData" ->
          dataName = Objects.requireNonNullElse(tag.getAttributeValue(null, "name"), "");
      case "NetworkLink" ->
          warnOnce(place, "a NetworkLink is not followed. Save its places in the file itself.");
      default -> {
        if (GEOMETRIES.contains(tag.getLocalName())) {
          paths = new ArrayList<>();
        }
      }
    }
  }

  @Override
  public void end(XMLStreamReader tag, String text, SourceLine place) {
    String name = open.pop();
    SourceLine start = placemark;
    if (start == null) {
      return;
    }
    switch (name) {
      case "name" -> {
        if ("Placemark".equals(open.peek())) {
          properties.put("name", text);
        }
      }
      case "value", "SimpleData" -> properties.putIfAbsent(dataName, text);
      case "coordinates" ->
          paths.add(open.contains("outerBoundaryIs") ? 0 : paths.size(), positions(text, place));
      case "altitudeMode" -> {
        if (text.strip().startsWith("relative") && open.contains("Point")) {
          warnOnce(
              place,
              "a height above the ground is taken as one above the ellipsoid. Add the ground's own height.");
        }
      }
      case "Point" ->
          geometries.add(new Geometry("MultiPoint", paths.isEmpty() ? List.of() : paths.get(0)));
      case "Polygon", "LineString", "Track", "Model" -> geometries.add(new Geometry(name, paths));
      case "Placemark" -> {
        if (geometries.isEmpty()) {
          geometries.add(new Geometry("", ""));
        }
        geometries.forEach(
            geometry ->
                features.accept(
                    new GeoJson.Feature(
                        geometry.type(), geometry.coordinates(), properties, start)));
        placemark = null;
      }
      default -> {}
    }
  }

  private static List<List<String>> positions(String text, SourceLine place) {
    // A vertex takes three values in GeoJSON, and at least one comma here.
    if (text.chars().filter(c -> c == ',').count() > InputLimits.JSON_RECORD_VALUES / 3 * 2) {
      throw place.error(
          "the coordinates pass the limit of "
              + InputLimits.JSON_RECORD_VALUES
              + " values. Simplify them.");
    }
    return Pattern.compile("\\s+")
        .splitAsStream(SPACED_COMMA.matcher(text.strip()).replaceAll(","))
        .map(
            position -> {
              List<String> axes = List.of(position.split(",", -1));
              if (axes.size() < 2 || axes.size() > 3 || !axes.stream().allMatch(Range::isDecimal)) {
                throw place.error(
                    BadInput.quote(position)
                        + " is not a position. Write it as longitude,latitude,height, with decimal points.");
              }
              return axes;
            })
        .toList();
  }

  private void warnOnce(SourceLine place, String remark) {
    if (remarks.add(remark)) {
      warnings.accept(place + ": " + remark);
    }
  }
}
