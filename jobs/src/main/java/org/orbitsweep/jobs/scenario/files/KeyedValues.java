package org.orbitsweep.jobs.scenario.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Yaml;

/**
 * Builds {@link Node}s from the JSON that a program has made of its values. Each node's place is
 * its key, such as {@code sites[2].lat_deg}. A {@code table} becomes the {@code file} of that name,
 * so whatever reads files reads tables too.
 */
final class KeyedValues {
  private static final String TABLE = "table";

  private final JsonParser json;
  private final Set<String> tables;
  private final String freelyNamed;
  private long values;

  private KeyedValues(JsonParser json, Set<String> tables, String freelyNamed) {
    this.json = json;
    this.tables = tables;
    this.freelyNamed = freelyNamed;
  }

  /**
   * Parses a program's JSON.
   *
   * @param tables the names of the tables that were handed over
   * @param freelyNamed the top-level key under which names are the user's own
   */
  static Node parse(InputFile file, Set<String> tables, String freelyNamed) {
    try (JsonParser json = new JsonFactory().createParser(file.content())) {
      json.nextToken();
      Node root = new KeyedValues(json, tables, freelyNamed).node("", 0);
      if (root instanceof Node.Mapping mapping) {
        mapping.members().remove(Yaml.SCHEMA_KEY);
      }
      return root;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node node(String key, int depth) throws IOException {
    SourceLine place = SourceLine.named(key.isEmpty() ? "scenario" : key);
    if (depth > InputLimits.NESTING) {
      throw place.error(
          "values are nested past the limit of " + InputLimits.NESTING + ". Check the brackets.");
    }
    if (++values > InputLimits.SCENARIO_VALUES) {
      throw place.error(
          "the scenario passes the limit of "
              + InputLimits.SCENARIO_VALUES
              + " values. Give long lists as tables.");
    }
    if (json.hasToken(JsonToken.START_OBJECT)) {
      return new Node.Mapping(members(key, depth), place);
    }
    if (json.hasToken(JsonToken.START_ARRAY)) {
      List<Node> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(node(key + "[" + items.size() + "]", depth + 1));
      }
      return new Node.Items(items, place);
    }
    return new Node.Scalar(json.hasToken(JsonToken.VALUE_NULL) ? "" : json.getText(), place);
  }

  private Map<String, Node.Entry> members(String key, int depth) throws IOException {
    Map<String, Node.Entry> members = new LinkedHashMap<>();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      Node value = node(key.isEmpty() ? name : key + "." + name, depth + 1);

      boolean isTable = name.equals(TABLE) && !key.startsWith(freelyNamed);
      if (isTable && !(value instanceof Node.Scalar scalar && tables.contains(scalar.text()))) {
        throw value
            .place()
            .error(
                "table is "
                    + value.describe()
                    + ". Give a pandas, Polars or Arrow table, or give a path as file.");
      }
      if (members.put(isTable ? FileKeys.FILE.name() : name, new Node.Entry(value.place(), value))
          != null) {
        throw value.place().error("file and table are both given. Keep one.");
      }
    }
    return members;
  }
}
