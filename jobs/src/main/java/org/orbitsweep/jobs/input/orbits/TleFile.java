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
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Typography;

/** Two-line element sets, with or without name lines. A set without one is named by its number. */
public final class TleFile {
  static final Range REVOLUTIONS = new Range(1e-6, 20, "Give it in revolutions a day.");

  private static final int LENGTH = 69;

  /** The columns between the fields of each line, which show whether a space was lost or added. */
  private static final int[][] BLANKS = {{9, 18, 33, 62, 64}, {8, 17, 26, 34, 43, 52}};

  /** The blank sign of a field whose exponent has two digits, which pushes the line on by one. */
  private static final Pattern WIDE_FIELD =
      Pattern.compile("(?<=^1.{43}|^1.{52}) (?=\\d{5}[+-]\\d\\d )");

  private static final Pattern EXPONENTIAL = Pattern.compile("([+-]?) *(\\d{1,5})([+ -]\\d{1,2})");
  private static final Range ANGLE = new Range(0, 360, "Check the columns of the line.");

  /** A line of a set. Columns count from 1, as in the format's definition. */
  private record Line(String text, SourceLine place) {
    String field(int first, int last) {
      return text.substring(first - 1, last).strip();
    }

    double number(String name, int first, int last, Range range) {
      return range.parse(name, field(first, last), place);
    }

    double angle(String name, int first, int last) {
      return toRadians(number(name, first, last, ANGLE));
    }

    boolean is(char number) {
      return text.length() > 30 && text.charAt(0) == number && text.charAt(1) == ' ';
    }
  }

  private TleFile() {}

  public static void read(
      InputFile file, boolean ignoreChecksum, Consumer<CatalogueEntry> entries) {
    List<Line> lines = new ArrayList<>();
    file.forEachLine(
        (written, place) -> {
          String text = Typography.tidy(written);
          if (text.isEmpty() || text.startsWith("#")) {
            return;
          }
          lines.add(
              new Line(
                  text.length() > LENGTH ? WIDE_FIELD.matcher(text).replaceFirst("") : text,
                  place));
          if (lines.size() == (isName(lines.get(0)) ? 3 : 2)) {
            entries.accept(entry(lines, ignoreChecksum));
            lines.clear();
          }
        });
    if (!lines.isEmpty()) {
      entries.accept(entry(lines, ignoreChecksum));
    }
  }

  private static boolean isName(Line line) {
    return !line.is('1') && !line.is('2');
  }

  private static CatalogueEntry entry(List<Line> lines, boolean ignoreChecksum) {
    int first = isName(lines.get(0)) ? 1 : 0;
    return entryOf(
        first == 0 ? "" : lines.get(0).text().replaceFirst("^0( +|$)", ""),
        line(lines, first, '1', ignoreChecksum),
        line(lines, first + 1, '2', ignoreChecksum));
  }

  private static Line line(List<Line> lines, int at, char number, boolean ignoreChecksum) {
    if (at == lines.size()) {
      throw lines
          .get(at - 1)
          .place()
          .error(
              "line "
                  + number
                  + " of a TLE should follow "
                  + BadInput.quote(lines.get(at - 1).text())
                  + ", but the file ends. Complete the set, or remove it.");
    }
    Line line = lines.get(at);
    if (!line.is(number)) {
      throw line.place()
          .error(
              BadInput.quote(line.text())
                  + " is not line "
                  + number
                  + " of a TLE. Give each set as an optional name, line 1 and line 2.");
    }
    if (line.text().length() < (ignoreChecksum ? LENGTH - 1 : LENGTH)) {
      throw line.place()
          .error(
              BadInput.quote(line.text())
                  + " has "
                  + line.text().length()
                  + " characters, and a TLE line has 69. Copy it again with all its spaces.");
    }
    for (int column : BLANKS[number - '1']) {
      if (line.text().charAt(column - 1) != ' ') {
        throw line.place()
            .error(
                "column "
                    + column
                    + " of "
                    + BadInput.quote(line.text())
                    + " should be blank. Copy the line again with all its spaces.");
      }
    }
    if (!ignoreChecksum && line.text().charAt(LENGTH - 1) - '0' != checksum(line.text())) {
      throw line.place()
          .error(
              "the checksum is "
                  + BadInput.quote(line.text().substring(LENGTH - 1, LENGTH))
                  + ", but the line adds up to "
                  + checksum(line.text())
                  + ". Fetch the set again, or accept it with ignore_checksum: true.");
    }
    return line;
  }

  private static int checksum(String line) {
    return line.chars()
            .limit(LENGTH - 1)
            .map(c -> c == '-' ? 1 : c >= '0' && c <= '9' ? c - '0' : 0)
            .sum()
        % 10;
  }

  private static CatalogueEntry entryOf(String name, Line first, Line second) {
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
            second.angle("the node", 18, 25),
            second.angle("the argument of perigee", 35, 42),
            second.angle("the mean anomaly", 44, 51),
            dragTerm(first));
    return new CatalogueEntry(
        name.isEmpty() ? Integer.toString(number) : name, number, elements, first.place());
  }

  private static int catalogueNumber(Line line) {
    String field = line.field(3, 7);
    return CatalogueNumber.parseAlpha5(field)
        .orElseThrow(
            () ->
                line.place()
                    .error(
                        BadInput.quote(field)
                            + " is not a catalogue number. Give five digits, or a letter and four."));
  }

  private static Instant epoch(Line line) {
    int year = (int) line.number("the epoch's year", 19, 20, Range.of(0, 99));
    double day = line.number("the epoch's day", 21, 32, Range.of(0, 367));
    return LocalDate.of(year + (year < 57 ? 2000 : 1900), 1, 1)
        .atStartOfDay(ZoneOffset.UTC)
        .toInstant()
        .plus(Math.round((day - 1) * 86400e6), ChronoUnit.MICROS);
  }

  /** The field "-11606-4" stands for −0.11606e−4. */
  private static double dragTerm(Line line) {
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
