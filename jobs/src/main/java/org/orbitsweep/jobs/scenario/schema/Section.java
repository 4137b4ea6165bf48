package org.orbitsweep.jobs.scenario.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;

/**
 * A mapping of the scenario whose keys are all known. Each value is parsed when it is first asked
 * for, and recorded for the manifest.
 */
public final class Section {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final String name;
  private final boolean hasUnit;
  private final Node.Mapping mapping;
  private final Map<String, Object> values;

  /** The node of each key that has been read, or null for a value set by {@link #defaultTo}. */
  private final Map<String, @Nullable Node> nodesRead;

  private final Map<String, String> warningsByKey;
  private final List<Section> subsections;

  /** The names of the keys that may be read, or null for all. */
  private final @Nullable Set<String> readable;

  /** What {@link #over} has made of this section, from which its values are then read. */
  private @Nullable Section merged;

  public Section(String name, Node.Mapping mapping) {
    this.name = name;
    this.mapping = mapping;
    hasUnit = Unit.ofName(name) != Unit.NUMBER;
    values = new LinkedHashMap<>();
    nodesRead = new LinkedHashMap<>();
    warningsByKey = new LinkedHashMap<>();
    subsections = new ArrayList<>();
    readable = null;
  }

  private Section(Section whole, Set<String> readable) {
    name = whole.name;
    mapping = whole.mapping;
    hasUnit = whole.hasUnit;
    values = whole.values;
    nodesRead = whole.nodesRead;
    warningsByKey = whole.warningsByKey;
    subsections = whole.subsections;
    this.readable = readable;
  }

  /** A view of this section in which only the keys with these names may be read. */
  public Section only(Set<String> names) {
    return new Section(this, names);
  }

  /**
   * The keys of another section, with this section's in their place. A key that is null here is
   * left out. Every call must pass the same section.
   */
  public Section over(Section base) {
    if (merged == null) {
      Map<String, Node.Entry> members = new LinkedHashMap<>(base.mapping.members());
      members.putAll(mapping.members());
      members.values().removeIf(Section::isNull);
      merged = new Section(name, new Node.Mapping(members, mapping.place()));
      subsections.add(merged);
    }
    return merged;
  }

  private static boolean isNull(Node.Entry member) {
    return member.value() instanceof Node.Scalar scalar && scalar.text().isEmpty();
  }

  private String readableName(Key<?> key) {
    if (readable != null && !readable.contains(key.name())) {
      throw new IllegalStateException(key.name() + " is read, but is not among " + readable);
    }
    return key.name();
  }

  public boolean has(Key<?> key) {
    return mapping.members().containsKey(readableName(key));
  }

  /** The value of a key, or its default. A key without a default is required. */
  @SuppressWarnings("unchecked") // Each value was made by the type of its key.
  public <T> T get(Key<T> key) {
    Object value = values.get(readableName(key));
    if (value == null) {
      Node node = node(key);
      value = Objects.requireNonNull(key.type().read(label(key), node));
      values.put(key.name(), value);
      nodesRead.put(key.name(), node);
      noteSubsections(value, node);
    }
    return (T) value;
  }

  private void noteSubsections(Object value, Node node) {
    if (value instanceof Section section) {
      subsections.add(section);
    } else if (node instanceof Node.Items && value instanceof List<?> list) {
      for (Object item : list) {
        if (item instanceof Section section) {
          subsections.add(section);
        }
      }
    }
  }

  /**
   * The name from which a key's unit is read. A key whose own name has none takes its section's, as
   * min does in sun_elevation_deg: {min: -6}.
   */
  private String label(Key<?> key) {
    return hasUnit && Unit.ofName(key.name()) == Unit.NUMBER
        ? key.name() + " of " + name
        : key.name();
  }

  /** Sets a key that was left out to a value that follows from another section. */
  public <T> void imply(Key<T> key, T value) {
    values.put(key.name(), value);
  }

  /** As {@link #imply}, and records the value as the key's default. */
  public <T> void defaultTo(Key<T> key, T value) {
    imply(key, value);
    nodesRead.put(key.name(), null);
  }

  /** Whether a key is given as a number without a unit. */
  public boolean isBareNumber(Key<?> key) {
    return has(key) && node(key) instanceof Node.Scalar scalar && Range.isDecimal(scalar.text());
  }

  public <T> Optional<T> find(Key<T> key) {
    return has(key) ? Optional.of(get(key)) : Optional.empty();
  }

  /** Of several mutually exclusive keys, the key that is given, if any. */
  public Optional<Key<?>> atMostOneOf(Key<?>... keys) {
    Key<?> given = null;
    for (Key<?> key : keys) {
      if (has(key)) {
        if (given != null) {
          throw place(key)
              .error(given.name() + " and " + key.name() + " are both given. Keep one.");
        }
        given = key;
      }
    }
    return Optional.ofNullable(given);
  }

  public Key<?> oneOf(Key<?>... keys) {
    return atMostOneOf(keys)
        .orElseThrow(
            () -> missing(Stream.of(keys).map(Key::name).collect(Collectors.joining(" or "))));
  }

  /** Refuses any of some keys, which have no meaning next to what {@code beside} describes. */
  public void forbid(String beside, Key<?>... keys) {
    for (Key<?> key : keys) {
      if (has(key)) {
        throw place(key).error(key.name() + " does not go with " + beside + ". Remove it.");
      }
    }
  }

  /** A refusal that starts with a key's place, name and value, and goes on with the message. */
  public BadInput error(Key<?> key, String message) {
    return place(key).error(nameAndValue(key) + " " + message);
  }

  /** Keeps a warning, worded as for {@link #error}, until {@link #reportWarnings}. */
  public void warn(Key<?> key, String message) {
    warningsByKey.put(key.name(), place(key) + ": " + nameAndValue(key) + " " + message);
  }

  /** Reports the warnings of this section and of its subsections, each with the name of its key. */
  public void reportWarnings(BiConsumer<String, String> warnings) {
    warningsByKey.forEach(warnings);
    for (Section section : subsections) {
      section.reportWarnings(warnings);
    }
  }

  private String nameAndValue(Key<?> key) {
    return key.name()
        + (node(key) instanceof Node.Scalar scalar
            ? " " + CONTROL.matcher(scalar.text().strip()).replaceAll(" ")
            : "");
  }

  /** Where a key is, or where the section starts if it is left out. */
  public SourceLine place(Key<?> key) {
    Node.Entry member = mapping.members().get(key.name());
    return member == null ? mapping.place() : member.place();
  }

  /** What has been read so far, defaults included, as maps, lists, numbers, booleans and text. */
  public Map<String, Object> used() {
    Map<String, Object> used = new LinkedHashMap<>();
    if (merged != null) {
      mapping.members().keySet().forEach(key -> used.put(key, ""));
      used.putAll(merged.used());
    }
    nodesRead.forEach(
        (key, node) -> {
          Object value = Objects.requireNonNull(values.get(key));
          used.put(key, node == null ? value.toString() : plain(value, node));
        });
    return used;
  }

  /** The value of a key as it was written, or its default. */
  public Node node(Key<?> key) {
    Node.Entry member = mapping.members().get(readableName(key));
    Node node = member == null ? key.defaultValue() : member.value();
    if (node == null) {
      throw missing(key.name());
    }
    return node;
  }

  private BadInput missing(String wanted) {
    return mapping.place().error(name + " has no " + wanted + ". Add it.");
  }

  private static Object plain(Object value, Node node) {
    if (value instanceof Section section && node instanceof Node.Mapping) {
      return section.used();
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
