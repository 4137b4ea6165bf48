package org.orbitsweep.jobs.input.orbits;

import static java.lang.Math.toRadians;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.text.InputFile;

/**
 * Two-line element sets, with or without name lines. A set without a name line is named by its
 * catalogue number.
 */
public final class TleFile {
  static final Range REVOLUTIONS = new Range(1e-6, 20, "Give it in revolutions a day.");

  private static final Pattern EXPONENTIAL = Pattern.compile("([+-]?) *(\\d{1,5})([+ -]\\d{1,2})");
  private static final Range ANGLE = new Range(0, 360, "Check the columns of the line.");

  private final boolean ignoreChecksum;
  private final Consumer<CatalogueEntry> entries;
  private final List<TleLine> set = new ArrayList<>();

  /** The latest line of text since the previous set, which names the next set. */
  private @Nullable TleLine name;

  private boolean underHeading;
  private @Nullable TleLine firstSkipped;
  private int skipped;

  private TleFile(boolean ignoreChecksum, Consumer<CatalogueEntry> entries) {
    this.ignoreChecksum = ignoreChecksum;
    this.entries = entries;
  }

  /** Text that names no set, such as a bulletin's heading, is skipped with a warning. */
  public static void read(
      InputFile file,
      boolean ignoreChecksum,
      Consumer<String> warnings,
      Consumer<CatalogueEntry> entries) {
    TleFile reader = new TleFile(ignoreChecksum, entries);
    file.forEachLine((written, place) -> reader.accept(TleLine.of(written, place)));
    if (!reader.set.isEmpty()) {
      reader.finishSet();
    }
    reader.skipName();
    if (reader.firstSkipped != null) {
      warnings.accept(
          reader.firstSkipped.place()
              + ": "
              + BadInput.quote(reader.firstSkipped.text())
              + " is not part of an element set, and is skipped."
              + ElementSets.likewise(reader.skipped - 1));
    }
  }

  private void accept(TleLine line) {
    if (line.text().isEmpty() || line.text().startsWith("#")) {
      return;
    }
    if (set.isEmpty() && line.isText()) {
      underHeading = name != null;
      skipName();
      name = line;
    } else {
      set.add(line);
      if (set.size() == 2) {
        finishSet();
      }
    }
  }

  private void finishSet() {
    // Text that is separated from line 1 by more lines than line 1 is from line 2 is a
    // heading, and not the set's name.
    if (name != null
        && underHeading
        && set.size() == 2
        && apart(name, set.get(0)) > apart(set.get(0), set.get(1))) {
      skipName();
    }
    if (name != null && set.get(0).is('2')) {
      set.add(0, name);
    }
    entries.accept(entry(name == null ? "" : name.text(), set, ignoreChecksum));
    set.clear();
    name = null;
  }

  private static int apart(TleLine above, TleLine below) {
    return below.place().line() - above.place().line();
  }

  private void skipName() {
    if (name != null) {
      firstSkipped = skipped++ == 0 ? name : firstSkipped;
      name = null;
    }
  }

  /** Parses one element set from its name line, which may be empty, and its two data lines. */
  static CatalogueEntry entry(String name, List<TleLine> lines, boolean ignoreChecksum) {
    TleLine first = lines.get(0).checkedAs('1', ignoreChecksum);
    if (lines.size() < 2) {
      throw first
          .place()
          .error(
              "line 2 of a TLE should follow "
                  + BadInput.quote(first.text())
                  + ", but none does. Complete the set, or remove it.");
    }
    return entryOf(
        name.replaceFirst("^0( +|$)", ""), first, lines.get(1).checkedAs('2', ignoreChecksum));
  }

  private static double angle(TleLine line, String name, int first, int last) {
    return toRadians(line.number(name, first, last, ANGLE));
  }

  private static CatalogueEntry entryOf(String name, TleLine first, TleLine second) {
    int number = catalogueNumber(first);
    if (catalogueNumber(second) != number) {
      throw second
          .place()
          .error(
              "line 2 is of object "
                  + second.field(3, 7)
                  + ", and line 1 of "
                  + first.field(3, 7)
                  + ". Put the lines of each set together.");
    }
    if (first.field(63, 63).equals("4")) {
      throw first
          .place()
          .error(
              "ephemeris type 4 marks an SGP4-XP set, which SGP4 would misread. Fetch an ordinary TLE.");
    }

    OrbitDefinition.ElementSet elements =
        new OrbitDefinition.ElementSet(
            epoch(first),
            second.number("the mean motion", 53, 63, REVOLUTIONS) * 2 * Math.PI / 86400,
            Range.of(0, 1)
                .parse(
                    "the eccentricity",
                    "0." + second.text().substring(26, 33).replace(' ', '0'),
                    second.place()),
            toRadians(second.number("the inclination", 9, 16, Range.of(0, 180))),
            angle(second, "the node", 18, 25),
            angle(second, "the argument of perigee", 35, 42),
            angle(second, "the mean anomaly", 44, 51),
            dragTerm(first));
    return new CatalogueEntry(
        name.isEmpty() ? Integer.toString(number) : name, number, elements, first.place());
  }

  private static int catalogueNumber(TleLine line) {
    String field = line.field(3, 7);
    return CatalogueNumber.parseAlpha5(field)
        .orElseThrow(
            () ->
                line.place()
                    .error(
                        BadInput.quote(field)
                            + " is not a catalogue number. Give five digits, or a letter and four."));
  }

  private static Instant epoch(TleLine line) {
    int year = (int) line.number("the epoch's year", 19, 20, Range.of(0, 99));
    double day = line.number("the epoch's day", 21, 32, Range.of(0, 367));
    return LocalDate.of(year + (year < 57 ? 2000 : 1900), 1, 1)
        .atStartOfDay(ZoneOffset.UTC)
        .toInstant()
        .plus(Math.round((day - 1) * 86400e6), ChronoUnit.MICROS);
  }

  /** The field "-11606-4" stands for −0.11606e−4. */
  private static double dragTerm(TleLine line) {
    String field = line.field(54, 61);
    if (field.isEmpty()) {
      return 0;
    }
    Matcher parts = EXPONENTIAL.matcher(field);
    if (!parts.matches()) {
      throw line.place()
          .error(
              "the drag term "
                  + BadInput.quote(field)
                  + " is not a number. Write it like 12345-4.");
    }
    String digits = "0".repeat(5 - parts.group(2).length()) + parts.group(2);
    return Double.parseDouble(parts.group(1) + "0." + digits + "e" + parts.group(3).strip());
  }
}
