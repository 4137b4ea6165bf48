package org.orbitsweep.jobs.input.orbits;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.Typography;

/** A line of a file of element sets. Columns count from 1, as in the format's definition. */
record TleLine(String text, SourceLine place) {
  private static final int LENGTH = 69;

  /** A whole line has over 40 digits, and a heading that starts with 1 or 2 has few. */
  private static final int FEWEST_DIGITS = 20;

  /** The columns between the fields of each line, which show whether a space was lost or added. */
  private static final int[][] BLANKS = {{9, 18, 33, 62, 64}, {8, 17, 26, 34, 43, 52}};

  /**
   * Matches the blank sign of a field whose exponent has two digits, which shifts the rest of the
   * line by one column.
   */
  private static final Pattern WIDE_FIELD =
      Pattern.compile("(?<=^1.{43}|^1.{52}) (?=\\d{5}[+-]\\d\\d )");

  private static final Pattern CUT_SHORT = Pattern.compile("1 \\w\\d{4}U( .*)?");

  // The fields of each line, once a web page or a mail has folded its runs of spaces into one.
  private static final String EXPONENTIAL = "([+-]?\\d{5}[+ -]\\d|\\d{5}[+-]\\d\\d)";
  private static final String ANGLE = "(\\d{1,3}\\.\\d{4})";
  private static final List<Pattern> FOLDED =
      List.of(
          Pattern.compile(
              "1 (\\w?\\d{1,4})([A-Z]?) (?:(\\S{1,8}) )?(\\d\\d) ?(\\d{1,3}\\.\\d{8}) ([+0-]?\\.\\d{8}) "
                  + String.join(" ", EXPONENTIAL, EXPONENTIAL, "(\\d)", "(\\d{1,5})")),
          Pattern.compile(
              String.join(
                  " ",
                  "2 (\\w?\\d{1,4})",
                  ANGLE,
                  ANGLE,
                  "(\\d{7})",
                  ANGLE,
                  ANGLE,
                  "(\\d\\d?\\.\\d{8}) ?(\\d{1,6})")));
  private static final List<String> COLUMNS =
      List.of("1 %5s%1s %-8s %2s%12s %10s %8s %8s %s %5s", "2 %5s %8s %8s %7s %8s %8s %11s%6s");

  static TleLine of(String written, SourceLine place) {
    String text = Typography.tidy(written);
    return new TleLine(
        text.length() > LENGTH ? WIDE_FIELD.matcher(text).replaceFirst("") : text, place);
  }

  /** Whether this line is meant as line 1 or line 2 of a set, though it may be damaged. */
  boolean is(char number) {
    return text.length() > 2
        && text.charAt(0) == number
        && Character.isWhitespace(text.charAt(1))
        && (hasManyDigits() || CUT_SHORT.matcher(text).matches());
  }

  /** Whether this is a name, a heading or a remark. */
  boolean isText() {
    return !is('1') && !is('2');
  }

  private boolean hasManyDigits() {
    int digits = 0;
    for (int at = 0; at < text.length() && digits < FEWEST_DIGITS; at++) {
      digits += Character.isDigit(text.charAt(at)) ? 1 : 0;
    }
    return digits == FEWEST_DIGITS;
  }

  String field(int first, int last) {
    return text.substring(first - 1, last).strip();
  }

  double number(String name, int first, int last, Range range) {
    return range.parse(name, field(first, last), place);
  }

  /**
   * Validates this line as line 1 or line 2 of a set, and returns it with every field in its
   * columns.
   */
  TleLine checkedAs(char number, boolean ignoreChecksum) {
    if (!is(number)) {
      throw place.error(
          BadInput.quote(text)
              + " is not line "
              + number
              + " of a TLE. Give each set as an optional name, line 1 and line 2.");
    }
    TleLine line = text.length() >= LENGTH && filledBlank(number) == 0 ? this : unfolded(number);
    line.checkColumns(number, ignoreChecksum ? LENGTH - 1 : LENGTH);
    if (!ignoreChecksum && !line.addsUp()) {
      throw place.error(
          "the checksum is "
              + BadInput.quote(line.text.substring(LENGTH - 1, LENGTH))
              + ", but the line adds up to "
              + line.checksum()
              + ". Fetch the set again, or accept it with ignore_checksum: true.");
    }
    return line;
  }

  /** The line with its spaces put back, or as it is if its fields cannot be told apart. */
  private TleLine unfolded(char number) {
    Matcher fields = FOLDED.get(number - '1').matcher(text.replaceAll("\\s+", " "));
    if (!fields.matches()) {
      return this;
    }
    Object[] values = new Object[fields.groupCount()];
    Arrays.setAll(values, k -> Objects.requireNonNullElse(fields.group(k + 1), ""));
    return new TleLine(String.format(Locale.ROOT, COLUMNS.get(number - '1'), values), place);
  }

  private void checkColumns(char number, int shortest) {
    if (text.length() < shortest) {
      throw place.error(
          BadInput.quote(text)
              + " has "
              + text.length()
              + " characters, and a TLE line has 69. Copy it again with all its spaces.");
    }
    if (filledBlank(number) > 0) {
      throw place.error(
          "column "
              + filledBlank(number)
              + " of "
              + BadInput.quote(text)
              + " should be blank. Copy the line again with all its spaces.");
    }
  }

  /** The first column that should be blank and is not, or 0. */
  private int filledBlank(char number) {
    for (int column : BLANKS[number - '1']) {
      if (text.charAt(column - 1) != ' ') {
        return column;
      }
    }
    return 0;
  }

  private boolean addsUp() {
    return text.charAt(LENGTH - 1) - '0' == checksum();
  }

  private int checksum() {
    int sum = 0;
    for (int at = 0; at < Math.min(text.length(), LENGTH - 1); at++) {
      char c = text.charAt(at);
      sum += c == '-' ? 1 : c >= '0' && c <= '9' ? c - '0' : 0;
    }
    return sum % 10;
  }
}
