package org.orbitsweep.jobs.scenario.schema;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.orbitsweep.engine.table.Unit;

/**
 * Suggests the known name that a misspelled name was meant to be.
 *
 * <p>Names are compared word by word and apart from their units, because a few letters can reverse
 * a meaning: max_elevation_deg is two edits from min_elevation_deg, and height_km one from
 * height_m.
 */
public final class Spelling {
  private static final int LONGEST_NAME = 60;

  /** The long forms of words that keys abbreviate. */
  private static final Map<String, String> ABBREVIATIONS =
      Map.of(
          "latitude", "lat",
          "longitude", "lon",
          "long", "lon",
          "lng", "lon",
          "minimum", "min",
          "maximum", "max",
          "argument", "arg",
          "periapsis", "perigee",
          "apoapsis", "apogee");

  /** For a key without its unit, the other names that the field has for the same quantity. */
  private static final Map<String, List<String>> SYNONYMS =
      synonyms(
          "altitude: height",
          "height: altitude alt elevation",
          "perigee_altitude: perigee perigee_height hp",
          "apogee_altitude: apogee apogee_height ha",
          "semi_major_axis: a sma",
          "eccentricity: e",
          "inclination: i",
          "raan: right_ascension_ascending_node ra_asc_node",
          "arg_perigee: aop argp arg_pericenter",
          "true_anomaly: nu ta",
          "min_elevation: mask elevation_mask mask_angle min_el min_elevation_angle",
          "start: start_time start_date begin",
          "end: end_time end_date stop stop_time",
          "sites: stations ground_stations targets",
          "total: t satellites total_satellites num_satellites",
          "planes: p num_planes number_planes",
          "per_plane: sats_per_plane satellites_per_plane",
          "phasing: f phase_factor phasing_factor",
          "sun_synchronous: sso",
          "drag_coefficient: cd",
          "reflectivity: cr",
          "file: path filename",
          "EME2000: j2000",
          "ITRF: ecef");

  /**
   * A known name that may have been meant.
   *
   * @param otherUnit the unit that was typed in place of the name's own, or empty
   */
  private record Match(String name, int edits, String otherUnit) {}

  private Spelling() {}

  /** A sentence that offers what was meant, or else lists all the choices. */
  public static String advice(String typed, List<String> names) {
    return suggestion(typed, names).orElse("The choices are: " + String.join(", ", names) + ".");
  }

  /** A sentence that offers the nearest of the names, if any is near and means the same. */
  public static Optional<String> suggestion(String typed, List<String> names) {
    List<String> words = words(typed.substring(0, Math.min(typed.length(), LONGEST_NAME)));
    List<Match> matches =
        names.stream()
            .flatMap(name -> match(words, name).stream())
            .sorted(Comparator.comparingInt(Match::edits))
            .toList();
    if (matches.isEmpty()) {
      return Optional.empty();
    }
    Match best = matches.get(0);
    String offer =
        matches.stream()
            .filter(match -> match.edits() == best.edits())
            .map(Match::name)
            .collect(Collectors.joining(" or ", "Did you mean ", "?"));
    return Optional.of(
        best.otherUnit().isEmpty()
            ? offer
            : offer + " Its unit is another, so write " + best.otherUnit() + " after the value.");
  }

  /** Tries the typed name as it is, and then with its last one or two words as a unit. */
  private static Optional<Match> match(List<String> typed, String name) {
    Unit unit = Unit.ofName(name);
    String stem = name.substring(0, name.length() - unit.suffix().length());
    List<Match> matches = new ArrayList<>();
    for (int end = typed.size(); end >= Math.max(1, typed.size() - 2); end--) {
      String typedUnit = String.join("/", typed.subList(end, typed.size()));
      Optional<Double> scale = unit.convert(1, typedUnit);
      boolean ownUnit =
          typedUnit.isEmpty()
              || scale.equals(Optional.of(1.0))
              || (scale.isEmpty()
                  && unit.suffix().length() > 2
                  && editDistance("_" + typedUnit, unit.suffix()) <= 1);
      if (ownUnit || scale.isPresent()) {
        List<String> typedStem = typed.subList(0, end);
        Optional<Integer> edits =
            SYNONYMS.getOrDefault(stem, List.of()).contains(String.join("_", typedStem))
                ? Optional.of(1)
                : edits(typedStem, words(stem));
        edits.ifPresent(count -> matches.add(new Match(name, count, ownUnit ? "" : typedUnit)));
      }
    }
    return matches.stream().min(Comparator.comparingInt(Match::edits));
  }

  /**
   * The edit distance between two names, if they have the same words apart from misspellings and
   * abbreviations.
   */
  private static Optional<Integer> edits(List<String> typed, List<String> known) {
    if (String.join("", typed).equals(String.join("", known))) {
      return Optional.of(0);
    }
    if (typed.size() != known.size()) {
      return Optional.empty();
    }
    int sum = 0;
    for (int k = 0; k < typed.size(); k++) {
      int edits = editDistance(typed.get(k), known.get(k));
      if (!isSameWord(typed.get(k), known.get(k), edits)) {
        return Optional.empty();
      }
      sum += Math.min(edits, 2);
    }
    return Optional.of(sum);
  }

  private static boolean isSameWord(String typed, String known, int edits) {
    if (typed.charAt(0) != known.charAt(0)
        || !typed.replaceAll("\\D", "").equals(known.replaceAll("\\D", ""))) {
      return false;
    }
    if (edits == 0 || (typed.length() >= 3 && known.startsWith(typed))) {
      return true;
    }
    int length = Math.max(typed.length(), known.length());
    if (length <= 4) {
      // One different letter turns a short word into another term, as with ICRF and ITRF. So only a
      // swap of letters counts as a typo.
      return edits == 1 && sortedLetters(typed).equals(sortedLetters(known));
    }
    return edits <= (length >= 9 ? 2 : 1);
  }

  private static List<Integer> sortedLetters(String word) {
    return word.chars().sorted().boxed().toList();
  }

  /** The lower-case words of a name in snake case, camel case or with spaces. */
  private static List<String> words(String name) {
    return Stream.of(
            name.replaceAll("([a-z])([A-Z])", "$1_$2").toLowerCase(Locale.ROOT).split("[-_ ()/.]+"))
        .filter(word -> !word.isEmpty() && !word.equals("of"))
        .map(word -> ABBREVIATIONS.getOrDefault(word, word))
        .toList();
  }

  /** Insertions, deletions and substitutions. A swap of two letters counts as one edit. */
  private static int editDistance(String a, String b) {
    int edits = LevenshteinDistance.getDefaultInstance().apply(a, b);
    return edits == 2 && sortedLetters(a).equals(sortedLetters(b)) ? 1 : edits;
  }

  private static Map<String, List<String>> synonyms(String... lines) {
    Map<String, List<String>> synonyms = new HashMap<>();
    for (String line : lines) {
      List<String> names = List.of(line.split(":? "));
      synonyms.put(names.get(0), names.subList(1, names.size()));
    }
    return Map.copyOf(synonyms);
  }
}
