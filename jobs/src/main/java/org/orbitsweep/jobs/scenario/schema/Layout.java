package org.orbitsweep.jobs.scenario.schema;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orbitsweep.jobs.input.BadInput;

/** The keys that a section may hold. As a type, it reads a mapping and refuses any other key. */
public record Layout(List<Key<?>> keys, List<String> names) implements ValueType<Section> {
  public Layout(List<Key<?>> keys) {
    this(keys, keys.stream().map(Key::name).toList());
  }

  public static Layout of(Key<?>... keys) {
    return new Layout(List.of(keys));
  }

  public Layout with(Layout more) {
    return new Layout(Stream.concat(keys.stream(), more.keys.stream()).toList());
  }

  /** The type of a section that is laid {@link Section#over} another, so any key may be null. */
  public ValueType<Section> asOverrides() {
    return withSchema(JsonSchema.objectWithNulls(keys));
  }

  @Override
  public Map<String, Object> schema() {
    return JsonSchema.object(keys);
  }

  @Override
  public Section read(String key, Node node) {
    if (!(node instanceof Node.Mapping mapping)) {
      throw node.place()
          .error(
              key
                  + " is "
                  + node.describe()
                  + ". Give it keys, from: "
                  + String.join(", ", names)
                  + ".");
    }
    mapping
        .members()
        .forEach(
            (name, member) -> {
              if (!names.contains(name)) {
                throw member
                    .place()
                    .error(
                        BadInput.quote(name)
                            + " is not a key of "
                            + key
                            + ". "
                            + advice(name, member.value()));
              }
            });
    return new Section(key, mapping);
  }

  /** What to do about a key that is not one of this section's. */
  private String advice(String unknown, Node value) {
    if (names.stream().anyMatch(name -> unknown.matches(Pattern.quote(name) + " ?[:=].*"))) {
      return "Write it as name: value, with a space after the colon.";
    }
    List<String> owners =
        keys.stream()
            .filter(
                key ->
                    key.type().schema().get("properties") instanceof Map<?, ?> inner
                        && inner.containsKey(unknown))
            .map(Key::name)
            .toList();
    if (!owners.isEmpty()) {
      return "Put it under " + String.join(" or ", owners) + ".";
    }
    // Within { }, the comma of {name: Paris, France} starts a key that has no value.
    if (value instanceof Node.Scalar scalar
        && scalar.text().isEmpty()
        && Spelling.suggestion(unknown, names).isEmpty()) {
      return "If it belongs to the text before the comma, put that text in quotes.";
    }
    return Spelling.advice(unknown, names);
  }
}
