package org.orbitsweep.jobs.input.orbits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;

/**
 * The lines of element sets as text in JSON. Every service has its own keys for them, such as tle1,
 * line1 or TLE_LINE1, so they are told by their content.
 */
final class TleJson {
  /**
   * The keys that may hold a name, in order of preference, in lower case and without underscores.
   */
  private static final List<String> NAMES =
      List.of(
          "objectname",
          "name",
          "satname",
          "satellitename",
          "tle0",
          "line0",
          "tleline0",
          "satellite");

  private static final Pattern FIRST_LINE = Pattern.compile("1 [ \\w]{4}\\d[A-Z] ");

  private final boolean ignoreChecksum;
  private final Consumer<CatalogueEntry> entries;

  private TleJson(boolean ignoreChecksum, Consumer<CatalogueEntry> entries) {
    this.ignoreChecksum = ignoreChecksum;
    this.entries = entries;
  }

  static boolean seemsToHoldLines(String head) {
    return FIRST_LINE.matcher(head).find();
  }

  /** Emits the element sets in every object of a file, at any depth. */
  static void read(InputFile file, boolean ignoreChecksum, Consumer<CatalogueEntry> entries) {
    TleJson reader = new TleJson(ignoreChecksum, entries);
    Json.read(file, "data", item -> reader.readObject(item, ""));
  }

  private void readObject(Json.Item item, String outerName) {
    String name = nameOf(item).orElse(outerName);
    List<TleLine> single = new ArrayList<>();
    for (Object value : item.members().values()) {
      List<TleLine> lines = new ArrayList<>();
      collect(value, name, item.place(), lines);
      if (lines.size() > 1) {
        readLines(lines, name);
      } else {
        lines.stream().filter(line -> !line.isText()).forEach(single::add);
      }
    }
    single.sort(Comparator.comparing(line -> line.is('2')));
    readLines(single, name);
  }

  private void collect(Object value, String name, SourceLine place, List<TleLine> lines) {
    if (value instanceof Json.Item item) {
      readObject(item, name);
    } else if (value instanceof List<?> list) {
      list.forEach(member -> collect(member, name, place, lines));
    } else if (value instanceof String text) {
      text.lines()
          .filter(line -> !line.isBlank())
          .forEach(line -> lines.add(TleLine.of(line, place)));
    }
  }

  private void readLines(List<TleLine> lines, String name) {
    for (int at = 0; at < lines.size(); at++) {
      if (!lines.get(at).isText()) {
        String own = at > 0 && lines.get(at - 1).isText() ? lines.get(at - 1).text() : name;
        entries.accept(
            TleFile.entry(own, lines.subList(at, Math.min(at + 2, lines.size())), ignoreChecksum));

        at++;
      }
    }
  }

  /** N2YO keeps the name apart, under info. */
  private static Optional<String> nameOf(Json.Item item) {
    Map<String, String> texts = new HashMap<>();
    item.members()
        .forEach(
            (key, value) ->
                texts.put(key.toLowerCase(Locale.ROOT).replace("_", ""), Json.text(value)));
    return NAMES.stream()
        .map(key -> texts.getOrDefault(key, ""))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .or(() -> item.get("info") instanceof Json.Item info ? nameOf(info) : Optional.empty());
  }
}
