package org.orbitsweep.jobs.input.tracking;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** A line of a RINEX file, whose fields lie in fixed columns, here counted from 0. */
record RinexLine(String text, SourceLine place) {
  private static final int LABEL_COLUMN = 60;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][+-]?\\d{1,2})?");
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4}) +(\\d\\d?) +(\\d\\d?) +(\\d\\d?) +(\\d\\d?) +([0-6]?\\d(?:\\.\\d*)?|\\.\\d+)");

  /** What a header line holds. */
  String label() {
    return field(LABEL_COLUMN, 20);
  }

  /** The text of a field, without surrounding blanks. Columns past the line's end are blank. */
  String field(int from, int width) {
    int end = Math.min(text.length(), from + width);
    return from >= end ? "" : text.substring(from, end).strip();
  }

  char letter(int column) {
    return column < text.length() ? text.charAt(column) : ' ';
  }

  /** A Fortran number. A blank is 0. */
  double number(int from, int width) {
    String field = field(from, width);
    if (field.isEmpty()) {
      return 0;
    }
    if (!NUMBER.matcher(field).matches()) {
      throw misread(from, width, "a number");
    }
    return Double.parseDouble(field.replace('D', 'E').replace('d', 'E'));
  }

  /** A whole number that is not negative. A blank is 0. */
  int count(int from, int width) {
    String field = field(from, width);
    if (!field.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw misread(from, width, "a whole number");
    }
    return field.isEmpty() ? 0 : Integer.parseInt(field);
  }

  /** Year to second, as read on the file's own clock. Years of two digits run from 1980. */
  Instant date(int from, int width) {
    Matcher parts = DATE.matcher(field(from, width));
    try {
      if (parts.matches()) {
        int[] n = IntStream.rangeClosed(1, 5).map(k -> Integer.parseInt(parts.group(k))).toArray();
        int year = n[0] >= 100 ? n[0] : n[0] + (n[0] >= 80 ? 1900 : 2000);
        if (year >= 1980 && year < 2200) {
          return LocalDateTime.of(year, n[1], n[2], n[3], n[4])
              .toInstant(ZoneOffset.UTC)
              .plusNanos(Math.round(Double.parseDouble(parts.group(6)) * 1e9));
        }
      }
    } catch (DateTimeException e) {
      // Refused below, like any other field that is no date.
    }
    throw misread(from, width, "a date and time");
  }

  BadInput misread(int from, int width, String wanted) {
    return place.error(
        String.format(
            Locale.ROOT,
            "%s in columns %d to %d is not %s. RINEX has fixed columns: mend the line, or fetch the file again.",
            BadInput.quote(field(from, width)),
            from + 1,
            from + width,
            wanted));
  }
}
