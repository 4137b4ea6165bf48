package org.orbitsweep.jobs.scenario.schema;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.orbitsweep.jobs.input.Range;

/** Lists of pairs, such as the points of a horizon. */
public final class Pairs {
  private Pairs() {}

  /**
   * A list of [first, second].
   *
   * @param what one pair, as a message names it, such as "a point of the horizon"
   */
  public static <T> ValueType<List<List<T>>> of(String what, Key<T> first, Key<T> second) {
    return Types.listOf(
        (key, node) -> {
          if (!(node instanceof Node.Items pair) || pair.items().size() != 2) {
            throw node.place()
                .error(
                    "%s is %s. Write each as [%s, %s], all within one more [ ]."
                        .formatted(what, node.describe(), first.name(), second.name()));
          }
          return List.of(
              first.type().read(first.name(), pair.items().get(0)),
              second.type().read(second.name(), pair.items().get(1)));
        });
  }

  /** A list of at least one pair, or else a single value. {@link #in} tells the two apart. */
  public static ValueType<Object> orSingle(
      ValueType<List<List<Double>>> pairs, ValueType<?> single) {
    ValueType<Object> either =
        (key, node) -> {
          if (node instanceof Node.Items list && list.items().isEmpty()) {
            throw node.place()
                .error(key + " is an empty list. Add a pair, or give a single value.");
          }
          return node instanceof Node.Items
              ? pairs.read(key, node)
              : Objects.requireNonNull(single.read(key, node));
        };
    return either.withSchema(Map.of("anyOf", List.of(single.schema(), pairs.schema())));
  }

  /**
   * The pairs in a value that is either pairs of numbers or no list. In the second case there are
   * none.
   */
  @SuppressWarnings("unchecked") // The only lists that such a type gives.
  public static List<List<Double>> in(Object value) {
    return value instanceof List<?> ? (List<List<Double>>) value : List.of();
  }

  /** As {@link #in}, and refuses pairs whose first members, which are angles, do not rise. */
  public static List<List<Double>> byRisingAngle(Section section, Key<Object> key) {
    List<List<Double>> pairs = in(section.get(key));
    for (int k = 1; k < pairs.size(); k++) {
      double angle = pairs.get(k).get(0);
      double before = pairs.get(k - 1).get(0);
      if (angle <= before) {
        throw section.error(
            key,
            "has the angle %s after %s. Put the angle first in each pair, and list the pairs by rising angle."
                .formatted(Range.plain(angle), Range.plain(before)));
      }
    }
    return pairs;
  }
}
