package org.orbitsweep.jobs.scenario.schema;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.SourceLine;

/**
 * A key of the scenario.
 *
 * @param defaultValue as a user would write it, or null if the key has no default
 */
public record Key<T>(String name, ValueType<T> type, @Nullable Node defaultValue) {
  private static final SourceLine DEFAULT = new SourceLine("the defaults", 1);

  public static <T> Key<T> of(String name, ValueType<T> type) {
    return new Key<>(name, type, null);
  }

  public static <T> Key<T> of(String name, ValueType<T> type, String defaultValue) {
    return new Key<>(name, type, new Node.Scalar(defaultValue, DEFAULT));
  }

  /** A section whose keys all take their defaults if it is left out. */
  public static Key<Section> section(String name, Layout layout) {
    return new Key<>(name, layout, new Node.Mapping(Map.of(), DEFAULT));
  }

  public static <T> Key<List<T>> list(String name, ValueType<T> item, String... defaultValue) {
    List<Node> items =
        Stream.of(defaultValue).<Node>map(text -> new Node.Scalar(text, DEFAULT)).toList();
    return new Key<>(name, Types.listOf(item), new Node.Items(items, DEFAULT));
  }
}
