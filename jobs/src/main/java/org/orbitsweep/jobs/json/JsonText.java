package org.orbitsweep.jobs.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, text, numbers, booleans and null as JSON. A number that is not finite is
 * null.
 */
public final class JsonText {
  private JsonText() {}

  /** On one line. */
  public static String compact(@Nullable Object value) {
    return text(value, null);
  }

  /** Indented, with a line break at its end. */
  public static String pretty(@Nullable Object value) {
    return text(
            value, new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
        + "\n";
  }

  private static String text(@Nullable Object value, @Nullable DefaultPrettyPrinter printer) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      write(value, json.setPrettyPrinter(printer));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : inOrder(map).entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(member.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value instanceof Double number && !Double.isFinite(number) ? null : value);
    }
  }

  /**
   * A map without an order of its own is sorted, so that the same value always gives the same text.
   */
  private static Map<?, ?> inOrder(Map<?, ?> map) {
    return map instanceof LinkedHashMap<?, ?> ? map : new TreeMap<>(map);
  }
}
