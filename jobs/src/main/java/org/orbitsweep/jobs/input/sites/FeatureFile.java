package org.orbitsweep.jobs.input.sites;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.orbitsweep.jobs.input.text.CcsdsFields;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;

/** Points and polygons with their properties, from GeoJSON, KML or KMZ. */
final class FeatureFile {
  private static final Pattern GEOJSON =
      Pattern.compile(
          "\"(features|coordinates|geometries)\"\\s*+:\\s*+\\[|\"type\"\\s*+:\\s*+\"(Feature|FeatureCollection|Topology)\"");

  private static final Map<String, String> OTHER_XML =
      Map.of(
          "<gpx", "GPX. Export it as KML or GeoJSON.",
          "<html", "a web page. Fetch the file itself, and not the page that shows it.",
          "opengis.net/gml", "GML. Export it as GeoJSON.",
          "<osm", "OpenStreetMap's XML. Export it as GeoJSON.",
          "office:spreadsheet\"", "an XML spreadsheet. Save it as xlsx or CSV.");

  private FeatureFile() {}

  /**
   * Whether a file may hold features. True of any XML, so that XML of another kind is refused by
   * its name.
   */
  static boolean recognizes(InputFile file) {
    if (!file.isText()) {
      return false;
    }
    String head = file.head();
    return CcsdsFields.isXml(head) || (Json.recognizes(head) && GEOJSON.matcher(head).find());
  }

  static void read(InputFile file, Consumer<String> warnings, Consumer<GeoJson.Feature> features) {
    String head = file.head();
    file.warnOfGuess(warnings);
    if (Kml.recognizes(head)) {
      Kml.read(file, warnings, features);
    } else if (CcsdsFields.isXml(head)) {
      String lowerCase = head.toLowerCase(Locale.ROOT);
      throw file.place(1)
          .error(
              "the file is "
                  + OTHER_XML.keySet().stream()
                      .filter(lowerCase::contains)
                      .min(Comparator.comparing(lowerCase::indexOf))
                      .map(OTHER_XML::get)
                      .orElse("XML, but not KML. Export it as KML or GeoJSON."));
    } else {
      GeoJson.read(file, features);
    }
  }
}
