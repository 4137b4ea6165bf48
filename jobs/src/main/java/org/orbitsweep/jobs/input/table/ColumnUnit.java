package org.orbitsweep.jobs.input.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The unit that ends a column's name, and the words for units that convert to it. */
public enum ColumnUnit {
  DEGREE("_deg", "degrees"),
  METRE("_m", "metres"),
  KILOMETRE("_km", "kilometres"),
  NONE("", "");

  private static final Map<String, Double> METRES =
      sizes(
          Map.of(
              "m metre metres meter meters metros masl mamsl м", 1.0,
              "km kilometre kilometres kilometer kilometers км", 1e3,
              "ft feet foot", 0.3048));
  private static final Map<String, Double> DEGREES =
      sizes(
          Map.of(
              "° deg degs degree degrees dd dms grad grados degres град градусы",
              1.0,
              "rad radian radians",
              180 / Math.PI));

  final String suffix;
  final String plural;

  ColumnUnit(String suffix, String plural) {
    this.suffix = suffix;
    this.plural = plural;
  }

  public static ColumnUnit of(String column) {
    return column.endsWith(DEGREE.suffix)
        ? DEGREE
        : column.endsWith(METRE.suffix)
            ? METRE
            : column.endsWith(KILOMETRE.suffix) ? KILOMETRE : NONE;
  }

  static boolean isNamedBy(String word) {
    return METRES.containsKey(word) || DEGREES.containsKey(word);
  }

  /** How many of this unit make one of the unit that a word names, in lower case. */
  public Optional<Double> per(String word) {
    return switch (this) {
      case DEGREE -> Optional.ofNullable(DEGREES.get(word));
      case METRE -> Optional.ofNullable(METRES.get(word));
      case KILOMETRE -> Optional.ofNullable(METRES.get(word)).map(metres -> metres / 1e3);
      case NONE -> Optional.empty();
    };
  }

  private static Map<String, Double> sizes(Map<String, Double> spellings) {
    Map<String, Double> sizes = new HashMap<>();
    spellings.forEach(
        (words, size) -> Stream.of(words.split(" ")).forEach(word -> sizes.put(word, size)));
    return Map.copyOf(sizes);
  }
}
