package org.orbitsweep.jobs.scenario;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.orbitsweep.jobs.input.Range;

/**
 * The JSON Schema (draft 7) of a layout, for editors. It knows each key's type, range and default,
 * but not the rules between keys.
 */
final class JsonSchema {
  private static final Map<String, Object> PARAMETER = Map.of("type", "string", "pattern", "^\\$");

  private JsonSchema() {}

  static String of(Layout layout) {
    Map<String, Object> root = new HashMap<>(layout.schema());
    root.put("$schema", "http://json-schema.org/draft-07/schema#");
    root.put("definitions", Map.of("parameter", PARAMETER));
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(json, root);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  static Map<String, Object> bounded(String type, Range range) {
    return Map.of(
        "type", type,
        "minimum", new BigDecimal(Range.plain(range.min())),
        "maximum", new BigDecimal(Range.plain(range.max())));
  }

  /** A set of keys, any of whose values may be a sweep's parameter. */
  static Map<String, Object> object(List<Key<?>> keys) {
    Map<String, Object> properties = new HashMap<>();
    for (Key<?> key : keys) {
      Map<String, Object> own = key.type().schema();
      Map<String, Object> property = new HashMap<>();
      property.put("anyOf", List.of(own, Map.of("$ref", "#/definitions/parameter")));
      if (key.fallback() instanceof Node.Scalar fallback) {
        property.put("default", typed(fallback.text(), own));
      }
      properties.put(key.name(), property);
    }
    return Map.of("type", "object", "additionalProperties", false, "properties", properties);
  }

  private static Object typed(String text, Map<String, Object> schema) {
    if (schema.containsKey("minimum")) {
      return new BigDecimal(text);
    }
    return Objects.equals(schema.get("type"), "boolean") ? Boolean.valueOf(text) : text;
  }

  /** Sorts keys, so that the same layout always gives the same text. */
  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : new TreeMap<>(map).entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(json, member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
