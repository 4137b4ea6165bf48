package org.orbitsweep.jobs.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Streams a CZML document: the packets of a scene that Cesium plays. Lengths are in metres. */
final class CzmlPackets {
  private static final int DEGREE = 7;
  private static final double SPEED_UP = 60;

  /** The seconds of path drawn ahead of a satellite, and also behind it: half a low orbit. */
  private static final double PATH_S = 2700;

  private static final List<Integer> SATELLITE_COLOUR = List.of(255, 214, 10, 255);
  private static final List<Integer> PATH_COLOUR = List.of(255, 214, 10, 110);
  private static final List<Integer> GROUND_COLOUR = List.of(90, 200, 250, 255);

  /** A closed interval of time. */
  record Period(Instant start, Instant end) {
    @Override
    public String toString() {
      return start + "/" + end;
    }
  }

  private final JsonGenerator json;

  CzmlPackets(String name, Period period, Writer out) throws IOException {
    json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .createGenerator(out);
    json.writeStartArray();
    add(
        "document",
        name,
        Map.of(
            "version",
            "1.0",
            "clock",
            Map.of(
                "interval",
                period,
                "currentTime",
                period.start(),
                "multiplier",
                SPEED_UP,
                "range",
                "LOOP_STOP",
                "step",
                "SYSTEM_CLOCK_MULTIPLIER")));
  }

  /** Takes samples of x, y and z in km, in GCRF. */
  void addSatellite(String id, String name, List<Histories.TimedValues> samples) {
    Instant epoch = samples.get(0).time();
    double[] cartesian = new double[4 * samples.size()];
    for (int k = 0; k < samples.size(); k++) {
      cartesian[4 * k] = ChronoUnit.MICROS.between(epoch, samples.get(k).time()) / 1e6;
      for (int axis = 0; axis < 3; axis++) {
        cartesian[4 * k + 1 + axis] = Math.rint(samples.get(k).values()[axis] * 1e6) / 1e3;
      }
    }
    add(
        id,
        name,
        Map.of(
            "availability", new Period(epoch, samples.get(samples.size() - 1).time()),
            "position",
                Map.of(
                    "epoch",
                    epoch,
                    "referenceFrame",
                    "INERTIAL",
                    "interpolationAlgorithm",
                    "LAGRANGE",
                    "interpolationDegree",
                    Math.max(1, Math.min(DEGREE, samples.size() - 1)),
                    "cartesian",
                    cartesian),
            "point", point(SATELLITE_COLOUR),
            "label", label(name),
            "path",
                Map.of(
                    "leadTime", PATH_S, "trailTime", PATH_S, "material", material(PATH_COLOUR))));
  }

  void addPlace(
      String id, String name, double latDeg, double lonDeg, double heightM, boolean isLabelled) {
    Map<String, Object> properties = new HashMap<>();
    properties.put(
        "position", Map.of("cartographicDegrees", new double[] {lonDeg, latDeg, heightM}));
    properties.put("point", point(GROUND_COLOUR));
    if (isLabelled) {
      properties.put("label", label(name));
    }
    add(id, name, properties);
  }

  /** A straight line between two other packets, which shows during some periods. */
  void addLink(String satelliteId, String placeId, String name, List<Period> periods) {
    add(
        satelliteId + "/" + placeId,
        name,
        Map.of(
            "availability",
            periods,
            "polyline",
            Map.of(
                "positions",
                Map.of("references", List.of(satelliteId + "#position", placeId + "#position")),
                "arcType",
                "NONE",
                "width",
                2,
                "material",
                material(GROUND_COLOUR))));
  }

  private static Map<String, ?> point(List<Integer> colour) {
    return Map.of("pixelSize", 7, "color", Map.of("rgba", colour));
  }

  /** A name goes here and never in a description, which would be read as HTML. */
  private static Map<String, ?> label(String name) {
    return Map.of(
        "text",
        name,
        "font",
        "12px sans-serif",
        "horizontalOrigin",
        "LEFT",
        "pixelOffset",
        Map.of("cartesian2", List.of(8, 0)));
  }

  private static Map<String, ?> material(List<Integer> colour) {
    return Map.of("solidColor", Map.of("color", Map.of("rgba", colour)));
  }

  private void add(String id, String name, Map<String, ?> properties) {
    try {
      json.writeStartObject();
      json.writeStringField("id", id);
      json.writeStringField("name", name);
      writeMembers(properties);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In the order of their names, so that the same result gives the same bytes. */
  private void writeMembers(Map<?, ?> members) throws IOException {
    for (Map.Entry<?, ?> member : new TreeMap<>(members).entrySet()) {
      json.writeFieldName(member.getKey().toString());
      write(member.getValue());
    }
  }

  private void write(Object value) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      writeMembers(members);
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item);
      }
      json.writeEndArray();
    } else if (value instanceof double[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else {
      json.writeObject(value instanceof Number ? value : value.toString());
    }
  }

  void finish() throws IOException {
    json.writeEndArray();
    json.writeRaw('\n');
    json.close();
  }
}
