package org.orbitsweep.jobs.scenario.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a key stands, or could stand, in one scenario.
 *
 * @param steps the names of keys, and the indices of entries, that lead to it
 */
record KeyPosition(String scenarioName, ObjectNode scenario, List<String> steps) {
  /** One position for each entry of the lists that the key lies in. */
  static Stream<KeyPosition> allOf(SchemaKey key, String scenarioName, ObjectNode scenario) {
    Stream<KeyPosition> positions = Stream.of(new KeyPosition(scenarioName, scenario, List.of()));
    for (String step : key.steps()) {
      positions =
          positions.flatMap(
              outer ->
                  step.equals(SchemaKey.ENTRY)
                      ? IntStream.range(0, Math.max(1, outer.value().size()))
                          .mapToObj(index -> outer.child(Integer.toString(index)))
                      : Stream.of(outer.child(step)));
    }
    return positions;
  }

  private KeyPosition child(String step) {
    return new KeyPosition(
        scenarioName, scenario, Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  /** The section or list around it that is so many steps from the top. */
  KeyPosition outer(int depth) {
    return new KeyPosition(scenarioName, scenario, steps.subList(0, depth));
  }

  boolean hasSection() {
    return !outer(steps.size() - 1).value().isMissingNode();
  }

  /** The value that the scenario states, or a missing node. */
  JsonNode value() {
    return valueIn(scenario);
  }

  JsonNode valueIn(JsonNode other) {
    return steps.isEmpty() ? other : other.at("/" + String.join("/", steps));
  }

  /** A copy of the scenario with a value here, and with any section that the value needs. */
  ObjectNode with(JsonNode value) {
    return (ObjectNode) replaced(scenario, 0, value);
  }

  private JsonNode replaced(JsonNode node, int depth, JsonNode value) {
    if (depth == steps.size()) {
      return value;
    }
    String step = steps.get(depth);
    if (!Character.isDigit(step.charAt(0))) {
      ObjectNode section = node.isObject() ? node.deepCopy() : scenario.objectNode();
      return section.set(step, replaced(node.path(step), depth + 1, value));
    }
    int index = Integer.parseInt(step);
    ArrayNode list = node.isArray() ? node.deepCopy() : scenario.arrayNode();
    list.remove(index);
    return list.insert(index, replaced(node.path(index), depth + 1, value));
  }

  @Override
  public String toString() {
    return String.join(".", steps) + " of the base '" + scenarioName + "'";
  }
}
