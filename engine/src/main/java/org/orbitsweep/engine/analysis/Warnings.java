package org.orbitsweep.engine.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a run must tell its user. Each is told once, however many tasks and designs raise it. */
public final class Warnings implements Serializable {
  private static final int MOST_NAMES = 5;

  private final Set<String> plain = new TreeSet<>();
  private final Map<String, Long> counted = new TreeMap<>();
  private final Map<String, TreeSet<String>> named = new TreeMap<>();

  public void add(String warning) {
    plain.add(warning);
  }

  /** Adds to a warning that starts with a count, such as that of the satellites that re-entered. */
  public void count(long count, String text) {
    if (count > 0) {
      counted.merge(text, count, Long::sum);
    }
  }

  /**
   * Adds a name to a warning that lists names in place of the %s of its template. Only the first
   * few are shown.
   */
  public void name(String template, String name) {
    TreeSet<String> names = named.computeIfAbsent(template, unused -> new TreeSet<>());
    names.add(name);
    if (names.size() > MOST_NAMES + 1) {
      names.pollLast();
    }
  }

  public void addAll(Warnings others) {
    plain.addAll(others.plain);
    others.counted.forEach((text, count) -> count(count, text));
    others.named.forEach((template, names) -> names.forEach(name -> name(template, name)));
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>(plain);
    counted.forEach((text, count) -> texts.add(count + " " + text));
    named.forEach((template, names) -> texts.add(template.replace("%s", listed(names))));
    return texts;
  }

  private static String listed(Set<String> names) {
    return names.stream()
            .limit(MOST_NAMES)
            .map(name -> name.replaceAll("\\p{Cc}", " "))
            .collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMES ? " and others" : "");
  }
}
