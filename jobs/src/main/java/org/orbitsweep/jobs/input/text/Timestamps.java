package org.orbitsweep.jobs.input.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** Reads times: ISO 8601, and the other spellings of a date that can mean only one day. */
public final class Timestamps {
  /** What a message asks for. */
  public static final String WANTED = "a time such as 2026-03-29T00:00:00Z";

  private static final Pattern PARTS =
      Pattern.compile(
          "(?i)(?<date>.{8,20}?)(?:(?:T|,? +)(?<hour>\\d\\d?):(?<minute>\\d\\d)"
              + "(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d*))?)?"
              + " *(?:Z|UTC|GMT)?(?<offset>[+-]\\d\\d?(?::?\\d\\d)?)?|Z| UTC)?");
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d\\d?)\\2(\\d\\d?)");
  private static final Pattern DAY_OF_YEAR = Pattern.compile("(\\d{4})-(\\d{3})");
  private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");
  private static final Pattern SLASHED = Pattern.compile("(\\d\\d?)/(\\d\\d?)/(\\d{4})");
  private static final Pattern NAMED =
      Pattern.compile("(\\d\\d?)[ -]([A-Za-z]{3})[a-z]*[ -](\\d{4})");
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

  private Timestamps() {}

  /** A time without an offset is UTC, and a date alone is its midnight. */
  public static Instant parse(String name, String text, SourceLine place) {
    Matcher parts = PARTS.matcher(Typography.plain(text));
    try {
      if (parts.matches()) {
        String offset = Objects.requireNonNullElse(parts.group("offset"), "Z");
        return date(parts.group("date"))
            .atTime(timeOfDay(parts))
            .toInstant(ZoneOffset.of(offset.replaceFirst("^([+-])(\\d:)", "$10$2")));
      }
      throw new DateTimeException("no date");
    } catch (DateTimeException e) {
      String fault =
          text.matches("\\d\\d?[/-]\\d\\d?[/-]\\d\\d.*")
              ? " may have the day or the month first"
              : " is not a time";
      throw place.error(name + " " + BadInput.quote(text) + fault + ". Give " + WANTED + ".");
    }
  }

  private static LocalTime timeOfDay(Matcher parts) {
    String fraction = Objects.requireNonNullElse(parts.group("fraction"), "") + "000000000";
    return LocalTime.of(
        whole(parts.group("hour")),
        whole(parts.group("minute")),
        whole(parts.group("second")),
        whole(fraction.substring(0, 9)));
  }

  private static LocalDate date(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      return LocalDate.of(whole(date.group(1)), whole(date.group(3)), whole(date.group(4)));
    }
    if (date.usePattern(DAY_OF_YEAR).matches()) {
      return LocalDate.ofYearDay(whole(date.group(1)), whole(date.group(2)));
    }
    if (date.usePattern(DOTTED).matches()) {
      return LocalDate.of(whole(date.group(3)), whole(date.group(2)), whole(date.group(1)));
    }
    if (date.usePattern(SLASHED).matches()) {
      int month = Math.min(whole(date.group(1)), whole(date.group(2)));
      int day = Math.max(whole(date.group(1)), whole(date.group(2)));
      if (day > MONTHS.size() || day == month) {
        return LocalDate.of(whole(date.group(3)), month, day);
      }
    }
    if (date.usePattern(NAMED).matches()) {
      int month = 1 + MONTHS.indexOf(date.group(2).toLowerCase(Locale.ROOT));
      return LocalDate.of(whole(date.group(3)), month, whole(date.group(1)));
    }
    throw new DateTimeException("no date");
  }

  private static int whole(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
