package org.orbitsweep.jobs.input.text;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.table.ColumnUnit;

/** Reads the numbers of one table, as the people of its country write them. */
public final class Numerals {
  private static final int LONGEST = 400;
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}+)\\.?");
  private static final Pattern FRACTION =
      Pattern.compile("[+-]?\\d*([.,])\\d+(?:[eE][+-]?\\d+|[ °A-Z]*)");

  /** 1,234 and 1.234 are each a thousand times more in some countries than in others. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");

  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d*)?");

  private final Consumer<String> warnings;
  private final Set<String> decimalMarks = new HashSet<>();
  private boolean warned;

  public Numerals(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** For formats in which the decimal mark is always a point. */
  public static Numerals withPoint(Consumer<String> warnings) {
    Numerals numerals = new Numerals(warnings);
    numerals.decimalMarks.add(".");
    return numerals;
  }

  /** Learns the table's decimal mark from a cell that leaves no doubt of it. */
  public void observe(String column, String cell) {
    String text = Typography.plain(cell);
    Matcher fraction = FRACTION.matcher(text);
    if (text.length() <= LONGEST
        && fraction.matches()
        && (ColumnUnit.of(column) == ColumnUnit.DEGREE || !AMBIGUOUS.matcher(text).matches())) {
      decimalMarks.add(fraction.group(1));
    }
  }

  /** A cell's value in its column's unit. A unit in the cell overrides the heading's scale. */
  public double read(String column, String cell, double scale, Range range, SourceLine place) {
    if (cell.length() > LONGEST) {
      return range.parse(column, cell, place);
    }
    String text = Typography.plain(cell);
    ColumnUnit unit = ColumnUnit.of(column);
    if (unit == ColumnUnit.DEGREE) {
      String decimal = text.replace(',', '.');
      double degrees =
          Range.isDecimal(decimal)
              ? Double.parseDouble(decimal) * scale
              : Sexagesimal.degrees(column, decimal, scale, place);
      return range.check(column, text, degrees, place);
    }
    double factor = scale;
    if (!Range.isDecimal(text)) {
      Matcher parts = WITH_UNIT.matcher(text);
      Optional<Double> own =
          parts.matches() ? unit.per(parts.group(2).toLowerCase(Locale.ROOT)) : Optional.empty();
      if (own.isPresent()) {
        factor = own.get();
        text = parts.group(1);
      }
    }
    String decimal = withoutGroups(column, text, factor, range, place).replace(',', '.');
    if (!Range.isDecimal(decimal)) {
      throw Range.notANumber(column, cell, place);
    }
    return range.check(column, cell, Double.parseDouble(decimal) * factor, place);
  }

  private String withoutGroups(
      String column, String text, double scale, Range range, SourceLine place) {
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
            place
                + ": "
                + column
                + " "
                + text
                + " is taken as "
                + joined
                + ", since other numbers in the file have another decimal mark.");
      }
      return joined;
    }
    if (mark.equals(",") && decimalMarks.size() != 1) {
      throw place.error(
          column
              + " "
              + text
              + " may be "
              + joined
              + " or "
              + text.replace(',', '.')
              + ". Write the one that you mean.");
    }
    return text;
  }
}
