package org.orbitsweep.jobs.scenario.schema;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.json.JsonText;

/**
 * The JSON Schema (draft 7) of a layout, for editors. The schema has each key's type, range and
 * default, but not the rules between keys. The schema accepts all that the reader accepts, and
 * leaves the checking of text, such as a number with its unit, to the reader.
 */
public final class JsonSchema {
  private static final Map<String, Object> PARAMETER = Map.of("type", "string", "pattern", "^\\$");
  private static final Map<String, Object> PARAMETER_REFERENCE =
      Map.of("$ref", "#/definitions/parameter");
  private static final List<String> BOOLEAN_OR_TEXT = List.of("boolean", "string");
  private static final Pattern LETTER = Pattern.compile("[a-z]");

  private JsonSchema() {}

  public static String of(Layout layout) {
    Map<String, Object> root = new HashMap<>(layout.schema());
    Map<Object, Object> properties =
        new HashMap<>((Map<?, ?>) Objects.requireNonNull(root.get("properties")));
    properties.put(Yaml.SCHEMA_KEY, Map.of("type", "string"));
    root.put("properties", properties);
    root.put("$schema", "http://json-schema.org/draft-07/schema#");
    root.put("definitions", Map.of("parameter", PARAMETER));
    return JsonText.pretty(root);
  }

  /** A number within a range, or text with a digit in it, such as "500 ft". */
  static Map<String, Object> bounded(String type, Range range) {
    return Map.of(
        "type",
        List.of(type, "string"),
        "pattern",
        "[0-9０-９]",
        "minimum",
        new BigDecimal(Range.plain(range.min())),
        "maximum",
        new BigDecimal(Range.plain(range.max())));
  }

  /** One of some words. The enum lets an editor complete them, and the pattern allows any case. */
  static Map<String, Object> oneOf(List<String> words) {
    return Map.of(
        "anyOf",
        List.of(Map.of("enum", words), Map.of("type", "string", "pattern", inAnyCase(words))));
  }

  static Map<String, Object> booleanOr(List<String> words) {
    return Map.of("type", BOOLEAN_OR_TEXT, "pattern", inAnyCase(words));
  }

  /** JSON Schema's regular expressions have no flag for ignoring case. */
  private static String inAnyCase(List<String> words) {
    return words.stream()
        .map(
            word ->
                LETTER
                    .matcher(word.toLowerCase(Locale.ROOT).replace(".", "\\."))
                    .replaceAll(
                        letter ->
                            "[" + letter.group() + letter.group().toUpperCase(Locale.ROOT) + "]"))
        .collect(Collectors.joining("|", "^(", ")$"));
  }

  /** A value, or a sweep's parameter in its place. */
  static Map<String, Object> orParameter(Map<String, Object> schema) {
    return Map.of("anyOf", List.of(schema, PARAMETER_REFERENCE));
  }

  /** A section that may hold these keys and no others. */
  static Map<String, Object> object(List<Key<?>> keys) {
    Map<String, Object> properties = new HashMap<>();
    for (Key<?> key : keys) {
      Map<String, Object> own = key.type().schema();
      Map<String, Object> property = new HashMap<>(orParameter(own));
      if (key.defaultValue() instanceof Node.Scalar scalar) {
        property.put("default", asJson(scalar.text(), own));
      } else if (key.defaultValue() instanceof Node.Items list) {
        property.put("default", list.plain());
      }
      properties.put(key.name(), property);
    }
    return Map.of("type", "object", "additionalProperties", false, "properties", properties);
  }

  /** A section whose keys have no defaults, and may each be null. */
  static Map<String, Object> objectWithNulls(List<Key<?>> keys) {
    Map<String, Object> properties = new HashMap<>();
    for (Key<?> key : keys) {
      properties.put(
          key.name(),
          Map.of(
              "anyOf", List.of(key.type().schema(), PARAMETER_REFERENCE, Map.of("type", "null"))));
    }
    return Map.of("type", "object", "additionalProperties", false, "properties", properties);
  }

  private static Object asJson(String text, Map<String, Object> schema) {
    if (schema.containsKey("minimum")) {
      return new BigDecimal(text);
    }
    return Objects.equals(schema.get("type"), BOOLEAN_OR_TEXT) ? Boolean.valueOf(text) : text;
  }
}
