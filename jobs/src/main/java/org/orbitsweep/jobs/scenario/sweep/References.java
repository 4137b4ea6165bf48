package org.orbitsweep.jobs.scenario.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Node;

/** The values of a scenario that are written as $name, and stand for a parameter of its sweep. */
public final class References {
  private static final Pattern REFERENCE = Pattern.compile("\\$[A-Za-z_]\\w*");

  private References() {}

  /** The parameter that a node stands for, if it does. */
  static Optional<String> name(Node node) {
    return node instanceof Node.Scalar scalar
            && scalar.text().startsWith("$")
            && REFERENCE.matcher(scalar.text()).matches()
        ? Optional.of(scalar.text().substring(1))
        : Optional.empty();
  }

  /** Every parameter that is used within a node, with the first place at which it is. */
  public static Map<String, SourceLine> within(Node node) {
    Map<String, SourceLine> found = new LinkedHashMap<>();
    collect(node, found);
    return found;
  }

  private static void collect(Node node, Map<String, SourceLine> found) {
    name(node).ifPresent(name -> found.putIfAbsent(name, node.place()));
    if (node instanceof Node.Items list) {
      list.items().forEach(item -> collect(item, found));
    } else if (node instanceof Node.Mapping mapping) {
      mapping.members().values().forEach(member -> collect(member.value(), found));
    }
  }

  /** A copy with the values of one design in place of the references. */
  public static Node bind(Node node, Map<String, Node> values) {
    if (node instanceof Node.Items list) {
      return new Node.Items(
          list.items().stream().map(item -> bind(item, values)).toList(), list.place());
    }
    if (node instanceof Node.Mapping mapping) {
      Map<String, Node.Entry> members = new LinkedHashMap<>();
      mapping
          .members()
          .forEach(
              (key, member) ->
                  members.put(key, new Node.Entry(member.place(), bind(member.value(), values))));
      return new Node.Mapping(members, mapping.place());
    }
    Node value = name(node).map(values::get).orElse(node);
    return value instanceof Node.Scalar scalar
        ? new Node.Scalar(scalar.text(), node.place())
        : value;
  }

  /** What was read from one design, with the references put back as they were written. */
  public static Object restore(Object read, Node written) {
    if (name(written).isPresent()) {
      return written.plain();
    }
    if (read instanceof List<?> list && written instanceof Node.Items items) {
      return IntStream.range(0, list.size())
          .mapToObj(k -> restore(list.get(k), items.items().get(k)))
          .toList();
    }
    if (read instanceof Map<?, ?> map && written instanceof Node.Mapping mapping) {
      Map<Object, Object> restored = new LinkedHashMap<>(map);
      // These defaults follow from other values, so they may differ from design to design.
      restored.keySet().removeAll(Set.of("epoch", "plane_spacing_deg", "maximize"));
      mapping
          .members()
          .forEach(
              (key, member) ->
                  restored.put(
                      key,
                      restore(
                          Objects.requireNonNullElse(map.get(key), member.value().plain()),
                          member.value())));
      return restored;
    }
    return read;
  }

  /**
   * Every node that can stand under a top-level key, in any design, but for the numbers of
   * parameters.
   */
  public static Stream<Node> reachable(
      Node.Mapping written, Key<?> key, List<Parameter> parameters) {
    Node.Entry entry = written.members().get(key.name());
    if (entry == null) {
      return Stream.empty();
    }
    Set<String> used = within(entry.value()).keySet();
    Stream<Node> values =
        parameters.stream()
            .filter(
                parameter -> used.contains(parameter.name()) && !parameter.variable().isNumeric())
            .flatMap(parameter -> parameter.values().stream());
    return Stream.concat(Stream.of(entry.value()), values).flatMap(References::descendants);
  }

  private static Stream<Node> descendants(Node node) {
    Stream<Node> children = Stream.empty();
    if (node instanceof Node.Items list) {
      children = list.items().stream();
    } else if (node instanceof Node.Mapping mapping) {
      children = mapping.members().values().stream().map(Node.Entry::value);
    }
    return Stream.concat(Stream.of(node), children.flatMap(References::descendants));
  }

  /** The entries of a list, or a lone value, each without some of its keys. */
  public static Node without(Node node, List<String> keys) {
    if (node instanceof Node.Items list) {
      return new Node.Items(
          list.items().stream().map(item -> without(item, keys)).toList(), list.place());
    }
    if (node instanceof Node.Mapping mapping) {
      Map<String, Node.Entry> members = new LinkedHashMap<>(mapping.members());
      keys.forEach(members::remove);
      return new Node.Mapping(members, mapping.place());
    }
    return node;
  }

  /**
   * The names of the parameters that are used as the value of any of the given keys, at any depth.
   */
  static Set<String> under(Node node, Set<String> keys) {
    return descendants(node)
        .filter(Node.Mapping.class::isInstance)
        .flatMap(mapping -> ((Node.Mapping) mapping).members().entrySet().stream())
        .filter(member -> keys.contains(member.getKey()))
        .flatMap(member -> name(member.getValue().value()).stream())
        .collect(Collectors.toSet());
  }
}
