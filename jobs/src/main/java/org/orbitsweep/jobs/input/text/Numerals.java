package org.orbitsweep.jobs.input.text;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;

/**
 * Reads numbers as people write them: with a unit, a decimal comma or thousands separators, and
 * angles in degrees, minutes and seconds. One instance serves one table, and learns its decimal
 * mark.
 */
public final class Numerals {
  private static final int LONGEST_TEXT = 400;
  private static final Pattern WITH_UNIT =
      Pattern.compile("([+-]?[\\d.,][\\d.,'_ ]*?(?:[eE][+-]?\\d+)?) *([\\p{L}°%][\\p{L}/^²2. ]*)");
  private static final Pattern FRACTION =
      Pattern.compile("[+-]?\\d*([.,])\\d+(?:[eE][+-]?\\d+|[ °A-Z]*)");

  /** 1,234 and 1.234 are each a thousand times more in some countries than in others. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");

  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '_])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d*)?");

  private final Consumer<String> warnings;
  private final Set<String> decimalMarks = new HashSet<>();
  private boolean warned;
  private boolean warnedOfSign;

  public Numerals(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** For formats in which the decimal mark is always a point. */
  public static Numerals withPoint(Consumer<String> warnings) {
    Numerals numerals = new Numerals(warnings);
    numerals.decimalMarks.add(".");
    return numerals;
  }

  /** A number that stands alone, with no table to tell its decimal mark, in the given unit. */
  public static double parse(String name, String text, Unit unit, Range range, SourceLine place) {
    if (Range.isDecimal(text)) {
      return range.parse(name, text, place);
    }
    // The parser warns only of what it infers from other cells, and here there are no other cells.
    return new Numerals(warning -> {}).read(name, text, unit, 1, range, place);
  }

  /** Learns the table's decimal mark from a cell that leaves no doubt of it. */
  public void observe(String column, String cell) {
    String text = Typography.plain(cell);
    Matcher fraction = FRACTION.matcher(text);
    if (text.length() <= LONGEST_TEXT
        && fraction.matches()
        && (Unit.ofName(column) == Unit.DEGREES || !AMBIGUOUS.matcher(text).matches())) {
      decimalMarks.add(fraction.group(1));
    }
  }

  /**
   * A cell's value in its column's unit.
   *
   * @param scale converts the heading's unit to the column's. A unit in the cell overrides it
   */
  public double read(String column, String cell, double scale, Range range, SourceLine place) {
    double value = read(column, cell, Unit.ofName(column), scale, range, place);
    if (scale < 0 && value > 0 && !warnedOfSign && Typography.plain(cell).startsWith("-")) {
      warnedOfSign = true;
      warnings.accept(
          "%s: %s is negative under a heading that counts south or west, and is taken as %s %s. If the sign already says so, call the column %s."
              .formatted(place, BadInput.quote(cell), column, Range.plain(value), column));
    }
    return value;
  }

  private double read(
      String name, String cell, Unit unit, double scale, Range range, SourceLine place) {
    if (cell.length() > LONGEST_TEXT) {
      throw Range.notANumber(name, cell, place);
    }
    String text = Typography.plain(cell);
    String digits = text;
    String word = "";
    if (!Range.isDecimal(text)) {
      Matcher parts = WITH_UNIT.matcher(text);
      if (parts.matches()) {
        digits = parts.group(1);
        word = parts.group(2);
      }
    }
    Optional<Double> cellScale = word.isEmpty() ? Optional.empty() : unit.convert(1, word);
    boolean isAngle = unit == Unit.DEGREES;
    // No angle reaches a thousand degrees, so its comma is a decimal mark.
    String decimal =
        (isAngle ? digits : withoutSeparators(name, digits, cellScale.orElse(scale), range, place))
            .replace(',', '.');
    double value;
    if (Range.isDecimal(decimal) && word.isEmpty()) {
      value = Double.parseDouble(decimal) * scale;
    } else if (Range.isDecimal(decimal) && cellScale.isPresent()) {
      // A negative scale is a heading such as °W, whose direction holds in any unit.
      value = Math.signum(scale) * unit.convert(Double.parseDouble(decimal), word).orElseThrow();
    } else if (isAngle) {
      value = Sexagesimal.degrees(name, text.replace(',', '.'), scale, place);
    } else {
      Optional<Double> seconds =
          unit == Unit.SECONDS
              ? Durations.seconds(text.toLowerCase(Locale.ROOT))
              : Optional.empty();
      if (seconds.isEmpty()) {
        throw Range.isDecimal(decimal)
            ? unknownUnit(name, cell, unit, place)
            : Range.notANumber(name, cell, place);
      }
      value = seconds.get();
    }
    return range.check(name, text, value, place);
  }

  /** Never advises dropping the unit, since the bare number would then mean something else. */
  private static BadInput unknownUnit(String name, String cell, Unit unit, SourceLine place) {
    return place.error(
        name
            + " "
            + BadInput.quote(cell)
            + (unit == Unit.NUMBER
                ? " is not a number. Convert it to a plain number, such as 12.5."
                : " is not a number in a unit that converts. Convert it to "
                    + unit.alternatives()
                    + "."));
  }

  private String withoutSeparators(
      String name, String text, double scale, Range range, SourceLine place) {
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return text;
    }
    String mark = grouped.group(1);
    String joined = text.replace(mark, "");
    if (!AMBIGUOUS.matcher(text).matches()) {
      return joined;
    }
    if (!range.holds(Double.parseDouble(joined) * scale)) {
      return text;
    }
    if (decimalMarks.size() == 1 && !decimalMarks.contains(mark)) {
      if (!warned) {
        warned = true;
        warnings.accept(
            "%s: %s %s is taken as %s, since other numbers in the file have another decimal mark."
                .formatted(place, name, text, joined));
      }
      return joined;
    }
    if (mark.equals(",") && decimalMarks.size() != 1) {
      throw place.error(
          "%s %s may be %s or %s. Write the one that you mean."
              .formatted(name, text, joined, text.replace(',', '.')));
    }
    return text;
  }
}
