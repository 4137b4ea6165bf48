package org.orbitsweep.jobs.scenario;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orbitsweep.jobs.input.BadInput;

/**
 * The keys that a section may hold.
 *
 * @param reserved names that are kept for what this version cannot do
 */
record Layout(List<Key<?>> keys, Set<String> reserved) implements ValueType<Section> {

  static Layout of(Key<?>... keys) {
    return new Layout(List.of(keys), Set.of());
  }

  Layout reserving(String... names) {
    return with(new Layout(List.of(), Set.of(names)));
  }

  Layout with(Layout more) {
    return new Layout(
        Stream.concat(keys.stream(), more.keys.stream()).toList(),
        Stream.concat(reserved.stream(), more.reserved.stream()).collect(Collectors.toSet()));
  }

  @Override
  public Map<String, Object> schema() {
    return JsonSchema.object(keys);
  }

  @Override
  public Section read(String key, Node node) {
    List<String> names = keys.stream().map(Key::name).toList();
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
              if (reserved.contains(name)) {
                throw member.place().error(name + " is not available in this version. Remove it.");
              }
              if (!names.contains(name)) {
                throw member
                    .place()
                    .error(
                        BadInput.quote(name)
                            + " is not a key of "
                            + key
                            + ". "
                            + Spelling.advice(name, names));
              }
            });
    return new Section(key, mapping);
  }
}
