package org.orbitsweep.jobs.input.sites;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

/**
 * The placemarks of a KML file, as the features that GeoJSON would have. A link is followed only to
 * another document of the same KMZ.
 */
final class Kml implements XmlFile.Handler {
  private static final Pattern ROOT = Pattern.compile("<(\\w{1,20}:)?(kml|Placemark)[\\s>]");
  private static final Pattern SPACED_COMMA = Pattern.compile("(?<!\\s)\\s*+,\\s*+");
  private static final Set<String> GEOMETRIES =
      Set.of("Point", "LineString", "Polygon", "Track", "Model");

  private static final Set<String> UNREAD =
      Set.of("description", "address", "TimeSpan", "TimeStamp");

  private record Geometry(String type, Object coordinates) {}

  private final Consumer<String> warnings;
  private final Consumer<GeoJson.Feature> features;
  private final Map<String, SourceLine> links = new LinkedHashMap<>();
  private final Deque<String> open = new ArrayDeque<>();
  private final List<Geometry> geometries = new ArrayList<>();
  private final Set<String> remarks = new HashSet<>();
  private Map<String, Object> properties = new LinkedHashMap<>();
  private List<List<List<String>>> paths = new ArrayList<>();
  private List<String> unread = new ArrayList<>();
  private String dataName = "";
  private String altitudeMode = "";
  private @Nullable SourceLine placemark;

  private Kml(Consumer<String> warnings, Consumer<GeoJson.Feature> features) {
    this.warnings = warnings;
    this.features = features;
  }

  static boolean recognizes(String head) {
    return CcsdsFields.isXml(head) && ROOT.matcher(head).find();
  }

  static void read(InputFile file, Consumer<String> warnings, Consumer<GeoJson.Feature> features) {
    Kml reader = new Kml(warnings, features);
    XmlFile.read(file, reader);
    Map<String, InputFile> others = file.otherKmlDocuments();
    while (!reader.links.isEmpty()) {
      String link = reader.links.keySet().iterator().next();
      SourceLine place = Objects.requireNonNull(reader.links.remove(link));
      Optional<String> linked =
          others.keySet().stream().filter(path -> ("/" + path).endsWith("/" + link)).findFirst();
      if (linked.isPresent()) {
        XmlFile.read(Objects.requireNonNull(others.remove(linked.get())), reader);
      } else {
        reader.warnOnce(
            place, "a NetworkLink is not followed. Save its places in the file itself.");
      }
    }
    if (!others.isEmpty()) {
      warnings.accept(
          file.name()
              + ": its main document is read, and does not link to "
              + BadInput.list(others.keySet())
              + ". To use another too, unpack the archive and name that one.");
    }
  }

  @Override
  public void start(XMLStreamReader tag, SourceLine place) {
    open.push(tag.getLocalName());
    switch (tag.getLocalName()) {
      case "Placemark" -> {
        placemark = place;
        properties = new LinkedHashMap<>();
        unread = new ArrayList<>();
        geometries.clear();
      }
      case "Data", "SimpleData" ->
          dataName = Objects.requireNonNullElse(tag.getAttributeValue(null, "name"), "");
      case "GroundOverlay" ->
          warnOnce(
              place,
              "a GroundOverlay is a picture, and is left out. Draw what it shows as placemarks.");
      default -> {
        if (GEOMETRIES.contains(tag.getLocalName()) || isBareRing(tag.getLocalName())) {
          paths = new ArrayList<>();
          altitudeMode = "";
        }
      }
    }
  }

  @Override
  public void end(XMLStreamReader tag, String text, SourceLine place) {
    String name = open.pop();
    if (name.equals("href") && open.contains("NetworkLink")) {
      links.putIfAbsent(text.strip().replace("%20", " ").replaceFirst("^(\\.\\.?/)+", ""), place);
    }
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
      case "value", "SimpleData" -> addData(text);
      case "coordinates" ->
          paths.add(open.contains("outerBoundaryIs") ? 0 : paths.size(), positions(text, place));
      case "altitudeMode" -> altitudeMode = text.strip();
      case "Point" -> {
        List<List<String>> points = paths.isEmpty() ? List.of() : paths.get(0);
        geometries.add(
            points.isEmpty()
                ? new Geometry("", "")
                : new Geometry(
                    "MultiPoint",
                    points.stream().map(point -> withOwnHeight(point, place)).toList()));
      }
      case "LineString", "LinearRing" -> {
        if (!open.contains("Polygon")) {
          geometries.add(
              new Geometry(name.equals("LineString") ? "MultiLineString" : "Polygon", paths));
        }
      }
      case "Polygon", "Track", "Model" -> geometries.add(new Geometry(name, paths));
      case "Placemark" -> {
        if (geometries.isEmpty()) {
          geometries.add(new Geometry("", ""));
        }
        geometries.forEach(
            geometry ->
                features.accept(
                    new GeoJson.Feature(
                        geometry.type(), geometry.coordinates(), properties, unread, start)));
        placemark = null;
      }
      default -> {
        if (UNREAD.contains(name) && (name.startsWith("Time") || !text.isBlank())) {
          unread.add(name);
        }
      }
    }
  }

  /** A ring may stand for an area by itself, outside any polygon. */
  private boolean isBareRing(String tag) {
    return tag.equals("LinearRing") && !open.contains("Polygon");
  }

  private void addData(String text) {
    Object earlier = properties.putIfAbsent(dataName, text);
    if (earlier != null && !earlier.equals(text)) {
      unread.add(dataName + " of ExtendedData");
    }
  }

  /** A position, without any height that KML tells its readers to ignore. */
  private List<String> withOwnHeight(List<String> point, SourceLine place) {
    if (point.size() < 3 || Double.parseDouble(point.get(2)) == 0) {
      return point;
    }
    if (altitudeMode.startsWith("clamp")) {
      warnOnce(
          place,
          "the third coordinate of a point that is clamped to the ground is no height, and is ignored. If it is the height, set altitudeMode to absolute.");
      return point.subList(0, 2);
    }
    if (altitudeMode.startsWith("relative")) {
      warnOnce(
          place,
          "a height above the ground is taken as one above the ellipsoid. Add the ground's own height.");
    }
    return point;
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
        .filter(position -> !position.isEmpty())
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
