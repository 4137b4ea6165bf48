package org.orbitsweep.jobs.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.SpaceWeather;

/** CelesTrak's space weather, in its fixed columns (SW-All.txt) or as CSV (SW-All.csv). */
public final class SpaceWeatherFile {
  /** Monthly forecasts give no Ap, so they get about the mean of the last solar cycles. */
  private static final double USUAL_AP = 12;

  private static final Range FLUX = new Range(30, 1000, "Give it in solar flux units.");
  private static final Range AP = Range.of(0, 400);
  private static final List<String> CSV_COLUMNS =
      List.of("DATE", "F10.7_OBS", "F10.7_OBS_CENTER81", "AP_AVG");
  private static final String CURE = " Use SW-All.txt or SW-All.csv from CelesTrak.";

  private SpaceWeatherFile() {}

  public static SpaceWeather read(InputFile file) {
    List<String> lines = file.text().lines().toList();
    List<SpaceWeather.Day> days = new ArrayList<>();
    List<String> header = List.of();
    for (int k = 0; k < lines.size(); k++) {
      String line = lines.get(k).strip();
      Place place = file.place(k + 1);
      if (line.contains(",") && cells(line).containsAll(CSV_COLUMNS)) {
        header = cells(line);
      } else if (line.matches("\"?\\d.*")) {
        SpaceWeather.Day day =
            day(header.isEmpty() ? fixed(line, place) : named(line, header, place), place);
        if (!days.isEmpty()) {
          checkOrder(days.get(days.size() - 1).date(), day.date(), place);
        }
        days.add(day);
      }
    }
    if (days.size() < 2) {
      throw file.place(1).error("there are not two days of space weather in this file." + CURE);
    }
    return new SpaceWeather(days);
  }

  private static void checkOrder(LocalDate last, LocalDate date, Place place) {
    // The monthly forecasts start up to two months after the daily ones end.
    if (!date.isAfter(last) || date.isAfter(last.plusDays(62))) {
      throw place.error(
          "the day " + date + " does not follow " + last + ". Give every day once, in order.");
    }
  }

  private static List<String> cells(String line) {
    return Stream.of(line.split(",", -1))
        .map(cell -> cell.replace("\"", "").strip().toUpperCase(Locale.ROOT))
        .toList();
  }

  private static List<String> named(String line, List<String> header, Place place) {
    List<String> cells = cells(line);
    if (CSV_COLUMNS.stream().anyMatch(name -> header.indexOf(name) >= cells.size())) {
      throw place.error(
          "the row has "
              + cells.size()
              + " of "
              + header.size()
              + " columns. Is the file cut short?");
    }
    return CSV_COLUMNS.stream().map(name -> cells.get(header.indexOf(name))).toList();
  }

  private static List<String> fixed(String line, Place place) {
    if (line.length() < 124) {
      throw place.error(BadInput.quote(line) + " is not a row of space weather." + CURE);
    }
    return Stream.of(
            line.substring(0, 10).replace(' ', '-'),
            line.substring(112, 118),
            line.substring(118, 124),
            line.substring(78, 82))
        .map(String::strip)
        .toList();
  }

  /** Takes the fields in the order of {@link #CSV_COLUMNS}. */
  private static SpaceWeather.Day day(List<String> fields, Place place) {
    LocalDate date;
    try {
      date = LocalDate.parse(fields.get(0));
    } catch (DateTimeException e) {
      throw place.error(BadInput.quote(fields.get(0)) + " is not a year, month and day." + CURE);
    }
    return new SpaceWeather.Day(
        date,
        FLUX.parse("the observed F10.7", fields.get(1), place),
        FLUX.parse("the 81-day mean of F10.7", fields.get(2), place),
        fields.get(3).isEmpty() ? USUAL_AP : AP.parse("the mean Ap", fields.get(3), place));
  }
}
