package org.orbitsweep.jobs.scenario.schema;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** A value of a YAML document. A scalar stays text until a key reads it and gives it a type. */
public sealed interface Node extends Serializable {

  SourceLine place();

  /** The node, as a message would name it. */
  String describe();

  /** The node as maps, lists and text. */
  Object plain();

  /** A scalar. The text is empty for a key without a value. */
  record Scalar(String text, SourceLine place) implements Node {
    @Override
    public String describe() {
      return text.isEmpty() ? "empty" : BadInput.quote(text);
    }

    @Override
    public Object plain() {
      return text;
    }
  }

  /** A list. */
  record Items(List<Node> items, SourceLine place) implements Node {
    @Override
    public String describe() {
      return "a list";
    }

    @Override
    public Object plain() {
      return items.stream().map(Node::plain).toList();
    }
  }

  /** Keys with their values, in the order written. */
  record Mapping(Map<String, Entry> members, SourceLine place) implements Node {
    @Override
    public String describe() {
      return "a set of keys";
    }

    @Override
    public Object plain() {
      Map<String, Object> map = new LinkedHashMap<>();
      members.forEach((key, member) -> map.put(key, member.value().plain()));
      return map;
    }
  }

  /** A value, and the place of its key. */
  record Entry(SourceLine place, Node value) implements Serializable {}
}
