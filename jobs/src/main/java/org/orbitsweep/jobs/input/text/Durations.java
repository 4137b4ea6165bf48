package org.orbitsweep.jobs.input.text;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** Reads durations: 90s, 2 weeks, 1d12h, 36:00:00 and ISO 8601. A day is 86,400 SI seconds. */
public final class Durations {
  /** What a message asks for. */
  public static final String WANTED = "a duration such as 90s, 45min, 1d12h, 2 weeks or P1DT6H";

  private static final int LONGEST_TEXT = 100;
  private static final String AMOUNT = "(\\d{1,15}(?:\\.\\d{1,15})?(?:e\\d)?|\\.\\d{1,15})";
  private static final Pattern TERM = Pattern.compile(AMOUNT + " *([a-z]+)(?:,? +(?:and +)?)?");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d):([0-5]\\d)");
  private static final Pattern ISO = Pattern.compile("p([\\d.wd]*)(?:t([\\d.hms]+))?");
  private static final Pattern CALENDAR =
      Pattern.compile("p[^t]*[ym].*|.*\\d *(?:y|yrs?|years?|mos?|months?)(?![a-z]).*");

  /**
   * A duration such as 6m can mean minutes or months, and is refused. Above 12 it is taken as
   * minutes.
   */
  private static final Pattern MINUTES_OR_MONTHS = Pattern.compile("([1-9]|1[0-2]) *m");

  private Durations() {}

  public static Duration parse(String name, String text, SourceLine place) {
    String plain = Typography.plain(text).toLowerCase(Locale.ROOT);
    String subject = name + " " + BadInput.quote(text);
    if (plain.length() <= LONGEST_TEXT) {
      Matcher doubtful = MINUTES_OR_MONTHS.matcher(plain);
      if (doubtful.matches()) {
        throw place.error(
            subject + " may be minutes or months. Write " + doubtful.group(1) + "min, or days.");
      }
      Optional<Double> seconds = seconds(plain);
      if (seconds.isPresent()) {
        return Duration.of(Math.round(seconds.get() * 1e6), ChronoUnit.MICROS);
      }
      if (CALENDAR.matcher(plain).matches()) {
        throw place.error(
            subject
                + " counts months or years, whose lengths vary. Give days, such as 30d or 365d.");
      }
    }
    try {
      // ISO 8601's rarer forms: signs, and a decimal comma.
      return Duration.parse(plain);
    } catch (DateTimeException e) {
      throw place.error(subject + " is not a duration. Give " + WANTED + ".");
    }
  }

  /** The seconds in lower-case text, if it is a sum of terms that each have a smaller unit. */
  static Optional<Double> seconds(String text) {
    Matcher iso = ISO.matcher(text);
    String terms =
        iso.matches()
            ? text.substring(1).replace("t", "")
            : CLOCK.matcher(text).replaceFirst("$1h$2min$3s");
    Matcher term = TERM.matcher(terms);
    double sum = 0;
    double previousUnit = Double.POSITIVE_INFINITY;
    for (int at = 0; at < terms.length(); at = term.end()) {
      if (!term.region(at, terms.length()).lookingAt()) {
        return Optional.empty();
      }
      Optional<Double> unit = Unit.SECONDS.convert(1, term.group(2));
      if (unit.isEmpty() || unit.get() >= previousUnit) {
        return Optional.empty();
      }
      previousUnit = unit.get();
      sum += Double.parseDouble(term.group(1)) * previousUnit;
    }
    return terms.isEmpty() ? Optional.empty() : Optional.of(sum);
  }
}
