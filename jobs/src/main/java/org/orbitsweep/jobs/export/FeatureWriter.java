package org.orbitsweep.jobs.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Streams a GeoJSON feature collection (RFC 7946). */
final class FeatureWriter {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXXXX", Locale.ROOT);

  private final JsonGenerator json;

  FeatureWriter(Writer out) throws IOException {
    json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .createGenerator(out);
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeArrayFieldStart("features");
  }

  void addPoint(Coordinate point, List<String> names, List<?> values) {
    add("Point", point, names, values);
  }

  void addLines(List<List<Coordinate>> lines, List<String> names, List<?> values) {
    add("MultiLineString", lines, names, values);
  }

  void addAreas(List<Polygon> areas, List<String> names, List<?> values) {
    add("MultiPolygon", areas.stream().map(FeatureWriter::rings).toList(), names, values);
  }

  /** The outer ring runs anticlockwise, and holes clockwise. */
  private static List<List<Coordinate>> rings(Polygon area) {
    List<List<Coordinate>> rings = new ArrayList<>(List.of(wound(area.getExteriorRing(), true)));
    for (int k = 0; k < area.getNumInteriorRing(); k++) {
      rings.add(wound(area.getInteriorRingN(k), false));
    }
    return rings;
  }

  private static List<Coordinate> wound(LinearRing ring, boolean anticlockwise) {
    boolean right = Orientation.isCCW(ring.getCoordinates()) == anticlockwise;
    return List.of((right ? ring : ring.reverse()).getCoordinates());
  }

  private void add(String type, Object coordinates, List<String> names, List<?> values) {
    try {
      json.writeStartObject();
      json.writeStringField("type", "Feature");
      json.writeObjectFieldStart("properties");
      for (int k = 0; k < names.size(); k++) {
        json.writeFieldName(names.get(k));
        write(values.get(k));
      }
      json.writeEndObject();
      json.writeObjectFieldStart("geometry");
      json.writeStringField("type", type);
      json.writeFieldName("coordinates");
      write(coordinates);
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(@Nullable Object value) throws IOException {
    if (value instanceof Coordinate point) {
      json.writeArray(new double[] {point.x, point.y}, 0, 2);
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item);
      }
      json.writeEndArray();
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      json.writeNull();
    } else if (value instanceof OffsetDateTime time) {
      // GDAL keeps milliseconds, and GeoPandas fails on a time that rounds up to a whole second.
      json.writeString(TIME.format(time.plusNanos(500_000)));
    } else {
      json.writeObject(value);
    }
  }

  void finish() throws IOException {
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
  }
}
