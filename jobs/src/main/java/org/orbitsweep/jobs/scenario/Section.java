package org.orbitsweep.jobs.scenario;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** A set of keys whose names have been checked. It records the values that are read from it. */
final class Section {
  private final String name;
  private final Node.Mapping mapping;
  private final Map<String, Object> values = new HashMap<>();
  private final Map<String, Object> used = new LinkedHashMap<>();

  Section(String name, Node.Mapping mapping) {
    this.name = name;
    this.mapping = mapping;
  }

  boolean has(Key<?> key) {
    return mapping.members().containsKey(key.name());
  }

  /** The value of a key, or its default. One without a default is required. */
  @SuppressWarnings("unchecked") // Each value was made by the type of its key.
  <T> T get(Key<T> key) {
    if (!values.containsKey(key.name())) {
      Node node = node(key);
      T value = key.type().read(key.name(), node);
      values.put(key.name(), value);
      used.put(key.name(), plain(value, node));
    }
    return (T) Objects.requireNonNull(values.get(key.name()));
  }

  <T> Optional<T> find(Key<T> key) {
    return has(key) ? Optional.of(get(key)) : Optional.empty();
  }

  /** Which of some keys that exclude one another is given, if any. */
  Optional<Key<?>> atMostOneOf(Key<?>... keys) {
    List<Key<?>> given = Stream.of(keys).filter(this::has).toList();
    if (given.size() > 1) {
      throw place(given.get(1))
          .error(
              given.get(0).name() + " and " + given.get(1).name() + " are both given. Keep one.");
    }
    return given.stream().findFirst();
  }

  Key<?> oneOf(Key<?>... keys) {
    return atMostOneOf(keys)
        .orElseThrow(
            () -> missing(Stream.of(keys).map(Key::name).collect(Collectors.joining(" or "))));
  }

  /** Refuses keys that have no meaning beside what else is given. */
  void forbid(String beside, Key<?>... keys) {
    for (Key<?> key : keys) {
      if (has(key)) {
        throw place(key).error(key.name() + " does not go with " + beside + ". Remove it.");
      }
    }
  }

  /** A fault in the value of a key, which the message follows. */
  BadInput error(Key<?> key, String message) {
    String value = node(key) instanceof Node.Scalar scalar ? " " + scalar.text().strip() : "";
    return place(key).error(key.name() + value + " " + message);
  }

  /** Where a key is, or where the section starts if it is left out. */
  SourceLine place(Key<?> key) {
    Node.Entry member = mapping.members().get(key.name());
    return member == null ? mapping.place() : member.place();
  }

  /** What has been read so far, defaults included, as maps, lists, numbers, booleans and text. */
  Map<String, Object> used() {
    return used;
  }

  private Node node(Key<?> key) {
    Node.Entry member = mapping.members().get(key.name());
    Node node = member == null ? key.fallback() : member.value();
    if (node == null) {
      throw missing(key.name());
    }
    return node;
  }

  private BadInput missing(String wanted) {
    return mapping.place().error(name + " has no " + wanted + ". Add it.");
  }

  private static Object plain(Object value, Node node) {
    if (value instanceof Section section) {
      return section.used;
    }
    if (value instanceof List<?> list && node instanceof Node.Items items) {
      return IntStream.range(0, list.size())
          .mapToObj(k -> plain(list.get(k), items.items().get(k)))
          .toList();
    }
    return value instanceof Number || value instanceof Boolean
        ? value
        : ((Node.Scalar) node).text();
  }
}
