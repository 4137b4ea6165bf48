package org.orbitsweep.jobs.scenario.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A place in the JSON Schema at which a value can stand.
 *
 * @param path such as {@code satellites.*.orbit.raan_deg}, where * is any entry of a list
 * @param forms the alternatives that the schema allows, without a sweep's parameter and without
 *     null
 * @param defaultValue a missing node if the key has no default
 */
record SchemaKey(String path, List<JsonNode> forms, JsonNode defaultValue) {
  static final String ENTRY = "*";
  private static final int DRAWS = 8;

  /** Every key, section, list and entry of a list. */
  static List<SchemaKey> allOf(JsonNode schema) {
    List<SchemaKey> keys = new ArrayList<>();
    addChildren(schema, "", keys);
    return keys;
  }

  private static void addChildren(JsonNode form, String prefix, List<SchemaKey> keys) {
    form.path("properties")
        .properties()
        .forEach(child -> add(child.getValue(), prefix + child.getKey(), keys));
    if (form.has("items")) {
      add(form.get("items"), prefix + ENTRY, keys);
    }
  }

  private static void add(JsonNode schema, String path, List<SchemaKey> keys) {
    List<JsonNode> forms = formsOf(schema).toList();
    keys.add(new SchemaKey(path, forms, schema.path("default")));
    forms.forEach(form -> addChildren(form, path + ".", keys));
  }

  private static Stream<JsonNode> formsOf(JsonNode schema) {
    if (schema.has("anyOf")) {
      return schema.get("anyOf").valueStream().flatMap(SchemaKey::formsOf);
    }
    return schema.has("$ref") || schema.path("type").asText().equals("null")
        ? Stream.empty()
        : Stream.of(schema);
  }

  List<String> steps() {
    return List.of(path.split("\\.", -1));
  }

  /** Whether it has a value of its own, and is not just a section or a list of other keys. */
  boolean isLeaf() {
    return forms.stream().anyMatch(form -> !form.has("properties") && !form.has("items"));
  }

  boolean isWithin(SchemaKey section) {
    return path.startsWith(section.path + ".");
  }

  boolean isEnumerated() {
    return forms.stream().anyMatch(form -> form.has("enum"));
  }

  /**
   * Values that the schema allows. It allows any text, so none is drawn for a key that takes text.
   *
   * @param stated the value in a base scenario, or a missing node
   */
  List<JsonNode> draw(JsonNode stated, Random random) {
    List<JsonNode> values = new ArrayList<>();
    for (JsonNode form : forms) {
      if (form.has("enum")) {
        form.get("enum").forEach(values::add);
        Collections.shuffle(values, random);
      } else if (form.path("type").path(0).asText().equals("boolean")) {
        values.addAll(List.of(BooleanNode.FALSE, BooleanNode.TRUE));
      } else if (form.has("minimum")) {
        double usual = (stated.isNumber() ? stated : defaultValue).asDouble();
        for (int draw = 0; draw < DRAWS; draw++) {
          values.add(number(form, usual, draw, random));
        }
      }
    }
    return values;
  }

  /**
   * A number on either side of the usual one in turn, at first far from it, so that rows change,
   * and then ever nearer, in case few values are valid. Without a usual number it is from 10 to
   * 1,000 where the range allows, which keeps a step long enough and a count small enough to be
   * quick.
   */
  private static JsonNode number(JsonNode form, double usual, int draw, Random random) {
    double min = form.get("minimum").asDouble();
    double max = form.get("maximum").asDouble();
    double share = random.nextDouble(0.3, 0.6) / Math.pow(4, Math.floorDiv(draw, 2));
    double value;
    if (usual != 0) {
      value = usual * (draw % 2 == 0 ? 1 + share : 1 - share);
    } else if (min < 10 && max > 1000) {
      value = Math.pow(10, random.nextDouble(1, 3));
    } else {
      value = random.nextDouble(min, max);
    }
    if (form.get("type").path(0).asText().equals("integer")) {
      value = value > usual ? Math.ceil(value) : Math.floor(value);
      return LongNode.valueOf((long) Math.max(min, Math.min(max, value)));
    }
    return DoubleNode.valueOf(Math.max(min, Math.min(max, value)));
  }
}
