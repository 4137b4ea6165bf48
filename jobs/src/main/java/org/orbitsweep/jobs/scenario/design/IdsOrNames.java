package org.orbitsweep.jobs.scenario.design;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.engine.model.StationCatalogue;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Spelling;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** Finds satellites, sites or stations by the ids or the names that a scenario gives. */
public final class IdsOrNames {
  private static final Pattern ID = Pattern.compile("\\d{1,9}");

  /** A station's label in a summary when its name is missing or shared: the id in brackets. */
  private static final Pattern NAME_AND_ID = Pattern.compile("(?s)(.*?) ?\\[(\\d{1,9})]");

  private static final int MOST_OFFERED = 2000;

  private static final ValueType<Object> TEXT_OR_TEXTS =
      (key, node) ->
          node instanceof Node.Items
              ? Types.listOf(Types.TEXT).read(key, node)
              : Types.TEXT.read(key, node);

  /**
   * A list of ids or names. Nested lists are flattened, so that a choice can stand beside fixed
   * members.
   */
  static final ValueType<List<Object>> TYPE =
      Types.listOf(TEXT_OR_TEXTS.withSchema(Types.TEXT.schema()));

  private final String kind;
  private final int count;
  private final IntFunction<String> names;
  private @Nullable Map<String, List<Integer>> idsByName;

  /** Creates a finder whose messages call each member a {@code kind}, such as "station". */
  public IdsOrNames(String kind, int count, IntFunction<String> names) {
    this.kind = kind;
    this.count = count;
    this.names = names;
  }

  /** The ids that a key lists. */
  public BitSet read(Section section, Key<List<Object>> key) {
    BitSet ids = new BitSet();
    for (Object item : section.get(key)) {
      for (Object text : item instanceof List<?> texts ? texts : List.of(item)) {
        find((String) text, key.name(), section.place(key)).forEach(ids::set);
      }
    }
    return ids;
  }

  /**
   * A number is taken as an id if that id exists, and else as a name. A name matches every member
   * that has it.
   */
  public IntStream find(String text, String key, SourceLine place) {
    if (isId(text)) {
      return IntStream.of(Integer.parseInt(text));
    }
    if (!named(text).isEmpty()) {
      return named(text).stream().mapToInt(id -> id);
    }
    Matcher shown = NAME_AND_ID.matcher(text);
    if (shown.matches()) {
      int id = Integer.parseInt(shown.group(2));
      if (id < count && names.apply(id).equals(shown.group(1))) {
        return IntStream.of(id);
      }
    }
    throw place.error(
        key + " has " + BadInput.quote(text) + ", which is no " + kind + ". " + advice(text));
  }

  public boolean has(String text) {
    return isId(text) || !named(text).isEmpty();
  }

  private boolean isId(String text) {
    return ID.matcher(text).matches() && Integer.parseInt(text) < count;
  }

  private List<Integer> named(String name) {
    if (idsByName == null) {
      idsByName = IntStream.range(0, count).boxed().collect(Collectors.groupingBy(names::apply));
    }
    return idsByName.getOrDefault(name, List.of());
  }

  private String advice(String unknown) {
    if (count == 0) {
      return "The scenario has no " + kind + "s. Add some, or remove it.";
    }
    List<String> known =
        IntStream.range(0, count)
            .mapToObj(names)
            .filter(name -> !name.isEmpty())
            .distinct()
            .limit(MOST_OFFERED)
            .toList();
    String ids = "an id from 0 to " + (count - 1) + ".";
    if (known.isEmpty() || ID.matcher(unknown).matches()) {
      return "Give " + ids;
    }
    return Spelling.suggestion(unknown, known)
        .orElse("Give a name such as " + BadInput.quote(known.get(0)) + ", or " + ids);
  }

  /**
   * Each member's label in a summary: its name, with its id in brackets if the name is missing or
   * shared.
   */
  public List<String> labels() {
    Map<String, Long> uses =
        IntStream.range(0, count)
            .mapToObj(names)
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    return IntStream.range(0, count)
        .mapToObj(
            id -> {
              String name = names.apply(id);
              return !name.isEmpty() && uses.getOrDefault(name, 0L) == 1
                  ? name
                  : (name + " [" + id + "]").strip();
            })
        .toList();
  }

  public static IdsOrNames ofStations(StationCatalogue stations) {
    List<String> names = stations.places().names();
    return new IdsOrNames("station", names.size(), names::get);
  }

  public static IdsOrNames ofSatellites(Constellation constellation) {
    return new IdsOrNames("satellite", constellation.size(), id -> constellation.get(id).name());
  }
}
