package org.orbitsweep.jobs.input.earth;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.table.CsvTable;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.InputFile;

/** CelesTrak's space weather, in its fixed columns (SW-All.txt) or as CSV (SW-All.csv). */
public final class SpaceWeatherFile {
  /** Monthly forecasts give no Ap, so they get about the mean of the last solar cycles. */
  private static final double USUAL_AP = 12;

  private static final Range FLUX = new Range(30, 100_000, "Give it in solar flux units.");
  private static final Range MEAN_FLUX = new Range(30, SpaceWeather.BURST_FLUX, FLUX.hint());
  private static final Range AP = Range.of(0, 400);
  private static final List<String> COLUMNS =
      List.of("date", "f107_obs", "f107_obs_center81", "ap_avg");
  private static final String CURE = " Use SW-All.txt or SW-All.csv from CelesTrak.";

  private final List<SpaceWeather.DailyIndices> days = new ArrayList<>();

  /** The last day that the earlier sections of the file cover. */
  private LocalDate covered = LocalDate.MIN;

  private SpaceWeatherFile() {}

  public static SpaceWeather read(InputFile file) {
    SpaceWeatherFile reader = new SpaceWeatherFile();
    if (CsvTable.columnsOf(file, COLUMNS).contains("date")) {
      // The file has some thirty columns, and those that are not needed deserve no warning.
      CsvTable.read(file, COLUMNS, COLUMNS, warning -> {}, reader::addRow);
    } else {
      List<String> lines = file.text().lines().map(String::strip).toList();
      for (int k = 0; k < lines.size(); k++) {
        if (lines.get(k).startsWith("BEGIN ") && !reader.days.isEmpty()) {
          reader.covered = reader.days.get(reader.days.size() - 1).date();
        } else if (!lines.get(k).isEmpty() && Character.isDigit(lines.get(k).charAt(0))) {
          reader.addLine(lines.get(k), file.place(k + 1));
        }
      }
    }
    if (reader.days.size() < 2) {
      throw file.place(1).error("there are not two days of space weather in this file." + CURE);
    }
    return new SpaceWeather(reader.days);
  }

  /** Warns of the radio bursts whose flux is replaced between two times. */
  public static void warnOfBursts(
      SpaceWeather weather, String file, Instant from, Instant until, Consumer<String> warnings) {
    for (SpaceWeather.DailyIndices day : weather.burstsBetween(from, until)) {
      warnings.accept(
          file
              + ": F10.7 of "
              + Range.plain(day.flux())
              + " on "
              + day.date()
              + " is taken for a solar radio burst, and its 81-day mean of "
              + Range.plain(day.meanFlux())
              + " is used instead.");
    }
  }

  private void addRow(TableRow row) {
    add(
        new SpaceWeather.DailyIndices(
            date(row.text("date").orElse(""), row.place()),
            row.number("f107_obs", FLUX),
            row.number("f107_obs_center81", MEAN_FLUX),
            row.number("ap_avg", AP, USUAL_AP)),
        row.place());
  }

  private void addLine(String line, SourceLine place) {
    if (line.length() < 124) {
      throw place.error(BadInput.quote(line) + " is not a row of space weather." + CURE);
    }
    LocalDate date = date(line.substring(0, 10).replace(' ', '-'), place);
    // MONTHLY_FIT repeats months for which the earlier sections have better values.
    if (!date.isAfter(covered)) {
      return;
    }
    String ap = line.substring(78, 82).strip();
    add(
        new SpaceWeather.DailyIndices(
            date,
            FLUX.parse("the observed F10.7", line.substring(112, 118).strip(), place),
            MEAN_FLUX.parse("the 81-day mean of F10.7", line.substring(118, 124).strip(), place),
            ap.isEmpty() ? USUAL_AP : AP.parse("the mean Ap", ap, place)),
        place);
  }

  private void add(SpaceWeather.DailyIndices day, SourceLine place) {
    if (!days.isEmpty()) {
      LocalDate last = days.get(days.size() - 1).date();
      // The monthly forecasts start up to two months after the daily ones end.
      if (!day.date().isAfter(last) || day.date().isAfter(last.plusDays(62))) {
        throw place.error(
            "the day "
                + day.date()
                + " does not follow "
                + last
                + ". Give every day once, in order.");
      }
    }
    days.add(day);
  }

  private static LocalDate date(String text, SourceLine place) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeException e) {
      throw place.error(BadInput.quote(text) + " is not a date like 2026-03-29." + CURE);
    }
  }
}
