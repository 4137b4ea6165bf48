package org.orbitsweep.jobs.input.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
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

  private static final int LONGEST_TEXT = 200;

  /** STK calls UTC in the Gregorian calendar UTCG. */
  private static final String UTC = "(?:Z|UTCG?|GMT|\\(UTCG?\\))";

  /**
   * After a T the colons may be left out, as in ISO 8601's basic format, and so may the minutes.
   */
  private static final Pattern DATE_AND_TIME =
      Pattern.compile(
          "(?i)(?<date>.{7,20}?)(?:(?:T(?=\\d\\d)|(?:T|_|,? +)(?=\\d\\d?:))"
              + "(?<hour>\\d\\d|\\d(?=:))(?:(?<colon>:?)(?<minute>\\d\\d)"
              + "(?:\\k<colon>(?<second>\\d\\d)(?:[.,](?<fraction>\\d*))?)?)?"
              + " *(?:(?<half>[AP])M *)?"
              + UTC
              + "?(?<offset>[+-]\\d\\d?(?::?\\d\\d)?)?| ?"
              + UTC
              + ")?");

  private static final Pattern OTHER_SCALE =
      Pattern.compile(".*\\d ?\\(?(?!UTC|GMT|[AP]M)([A-Z]{2,4}|UT1)\\)?");
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d\\d?)\\2(\\d\\d?)");
  private static final Pattern BASIC = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
  private static final Pattern DAY_OF_YEAR = Pattern.compile("(\\d{4})-?(\\d{3})");
  private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");
  private static final Pattern SLASHED = Pattern.compile("(\\d\\d?)/(\\d\\d?)/(\\d{4})");
  private static final String MONTH_NAME = "(?<month>[A-Za-z]{3})[A-Za-z]*\\.?";
  private static final List<Pattern> WITH_MONTH_NAME =
      List.of(
          Pattern.compile("(?<day>\\d\\d?)[ -]" + MONTH_NAME + "[ -](?<year>\\d{4})"),
          Pattern.compile(MONTH_NAME + " (?<day>\\d\\d?),? (?<year>\\d{4})"),
          Pattern.compile("(?<year>\\d{4})[ -]" + MONTH_NAME + "[ -](?<day>\\d\\d?)"));
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

  private Timestamps() {}

  /** A time without an offset is UTC, and a date alone is its midnight. */
  public static Instant parse(String name, String text, SourceLine place) {
    String plain = text.length() > LONGEST_TEXT ? "" : Typography.plain(text);
    Matcher parts = DATE_AND_TIME.matcher(plain);
    try {
      if (!parts.matches()) {
        throw new DateTimeException("no date");
      }
      String offset = Objects.requireNonNullElse(parts.group("offset"), "Z");
      return atTimeOfDay(date(parts.group("date")), parts)
          .toInstant(ZoneOffset.of(offset.replaceFirst("^([+-])(\\d:)", "$10$2")));
    } catch (DateTimeException e) {
      throw place.error(name + " " + BadInput.quote(text) + diagnosis(plain) + WANTED + ".");
    }
  }

  private static String diagnosis(String text) {
    Matcher scale = OTHER_SCALE.matcher(text);
    if (scale.matches()) {
      return " is in " + scale.group(1) + ", which is not read. Convert it to UTC, and give ";
    }
    return text.matches("\\d\\d?[/-]\\d\\d?[/-]\\d\\d.*")
        ? " may have the day or the month first. Give "
        : " is not a time. Give ";
  }

  private static LocalDateTime atTimeOfDay(LocalDate date, Matcher parts) {
    int hour = integer(parts.group("hour"));
    if (parts.group("half") != null) {
      if (hour > 12) {
        throw new DateTimeException("not an hour of a 12-hour clock");
      }
      hour = hour % 12 + (parts.group("half").equalsIgnoreCase("P") ? 12 : 0);
    }
    String fraction = Objects.requireNonNullElse(parts.group("fraction"), "") + "000000000";
    LocalTime withinHour =
        LocalTime.of(
            0,
            integer(parts.group("minute")),
            integer(parts.group("second")),
            integer(fraction.substring(0, 9)));
    // ISO 8601 lets 24:00 stand for the end of a day.
    return hour == 24 && withinHour.equals(LocalTime.MIDNIGHT)
        ? date.plusDays(1).atStartOfDay()
        : date.atTime(withinHour.withHour(hour));
  }

  private static LocalDate date(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      return LocalDate.of(integer(date.group(1)), integer(date.group(3)), integer(date.group(4)));
    }
    if (date.usePattern(BASIC).matches()) {
      return LocalDate.of(integer(date.group(1)), integer(date.group(2)), integer(date.group(3)));
    }
    // Seven bare digits from 2400001 on are more likely a Julian date than a day of that year.
    if (date.usePattern(DAY_OF_YEAR).matches() && integer(date.group(1)) < 2400) {
      return LocalDate.ofYearDay(integer(date.group(1)), integer(date.group(2)));
    }
    if (date.usePattern(DOTTED).matches()) {
      return LocalDate.of(integer(date.group(3)), integer(date.group(2)), integer(date.group(1)));
    }
    if (date.usePattern(SLASHED).matches()) {
      int month = Math.min(integer(date.group(1)), integer(date.group(2)));
      int day = Math.max(integer(date.group(1)), integer(date.group(2)));
      if (day > MONTHS.size() || day == month) {
        return LocalDate.of(integer(date.group(3)), month, day);
      }
    }
    for (Pattern pattern : WITH_MONTH_NAME) {
      if (date.usePattern(pattern).matches()) {
        int month = 1 + MONTHS.indexOf(date.group("month").toLowerCase(Locale.ROOT));
        return LocalDate.of(integer(date.group("year")), month, integer(date.group("day")));
      }
    }
    throw new DateTimeException("no date");
  }

  private static int integer(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
