package org.orbitsweep.jobs.input.sites;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.Glob;
import org.orbitsweep.jobs.input.text.Json;
import org.orbitsweep.jobs.input.text.Selection;

/**
 * A region's {@code select}. A term is a glob on every text property of a feature, or on one
 * property, as in {@code ISO_A2=CH}.
 */
final class FeatureSelection {
  private static final int MOST_PROPERTIES_NAMED = 4;

  /** A term, and the features that the term has matched through each property. */
  private record Term(
      String text, Glob whole, String property, Glob value, Map<String, BitSet> matches) {
    static Term of(String text) {
      String[] sides = text.contains("=") ? text.split("=", 2) : new String[] {"", text};
      return new Term(
          text, new Glob(text), sides[0].strip(), new Glob(sides[1]), new LinkedHashMap<>());
    }

    boolean isMetBy(String name, Object held) {
      return (held instanceof String && whole.test(Json.text(held)))
          || (!property.isEmpty() && name.equals(property) && value.test(Json.text(held)));
    }
  }

  private final List<Term> terms;
  private final SourceLine place;
  private final List<String> labels = new ArrayList<>();
  private final Map<String, String> examples = new LinkedHashMap<>();

  FeatureSelection(Selection select) {
    terms = select.terms().stream().map(Term::of).toList();
    place = select.place();
  }

  boolean keeps(GeoJson.Feature feature) {
    boolean kept = false;
    for (Map.Entry<String, Object> property : feature.properties().entrySet()) {
      examples.putIfAbsent(property.getKey(), Json.text(property.getValue()));
      for (Term term : terms) {
        if (term.isMetBy(property.getKey(), property.getValue())) {
          term.matches()
              .computeIfAbsent(property.getKey(), unused -> new BitSet())
              .set(labels.size());
          kept = true;
        }
      }
    }
    if (kept) {
      labels.add(labelOf(feature));
    }
    return kept;
  }

  /** What people call a feature: its name, or else its first text. */
  static String labelOf(GeoJson.Feature feature) {
    return feature.properties().entrySet().stream()
        .filter(property -> property.getValue() instanceof String text && !text.isBlank())
        .sorted(Comparator.comparing(property -> !property.getKey().equalsIgnoreCase("name")))
        .map(property -> Json.text(property.getValue()))
        .findFirst()
        .orElse("the feature at " + feature.place());
  }

  /**
   * Refuses a term that matched nothing, and warns of an ambiguous term. Call this after every
   * feature has been tested.
   */
  void check(String file, Consumer<String> warnings) {
    for (Term term : terms) {
      if (term.matches().isEmpty()) {
        throw place.error(
            "select "
                + term.text()
                + " matches no text property of a polygon in "
                + file
                + advice(term));
      }
      Map<BitSet, String> readings = new LinkedHashMap<>();
      term.matches().forEach((property, features) -> readings.putIfAbsent(features, property));
      if (readings.size() > 1 && !term.text().equals("*")) {
        warnings.accept(
            place
                + ": select "
                + term.text()
                + " matches through several properties, and keeps them all: "
                + readings.entrySet().stream()
                    .limit(MOST_PROPERTIES_NAMED)
                    .map(
                        reading ->
                            reading.getValue()
                                + " gives "
                                + BadInput.list(
                                    reading.getKey().stream()
                                        .mapToObj(labels::get)
                                        .distinct()
                                        .toList()))
                    .collect(Collectors.joining("; "))
                + (readings.size() > MOST_PROPERTIES_NAMED ? "; and more" : "")
                + ". Name the property that you mean, as in select: \""
                + readings.values().iterator().next()
                + "="
                + term.text()
                + "\".");
      }
    }
  }

  private String advice(Term term) {
    if (!term.property().isEmpty()
        && !examples.containsKey(term.property())
        && !examples.isEmpty()) {
      return ". Its properties are "
          + BadInput.list(examples.keySet())
          + ", and their case counts.";
    }
    String example =
        term.property().isEmpty()
            ? examples.values().stream().filter(text -> !text.isEmpty()).findFirst().orElse("")
            : examples.getOrDefault(term.property(), "");
    return (example.isEmpty() ? "" : ", whose first is " + BadInput.quote(example))
        + (term.text().contains(",")
            ? ". To give several, put them in [ ]."
            : ". Mind the case, and use * for any text.");
  }
}
