package org.orbitsweep.jobs.input.earth;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.table.CsvTable;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Typography;

/** CelesTrak's Earth orientation, in its fixed columns (EOP-All.txt) or as CSV (EOP-All.csv). */
final class CelestrakEop {
  private static final Pattern SECTION =
      Pattern.compile("(?m)^\\h{0,9}(BEGIN OBSERVED|NUM_OBSERVED_POINTS)");
  private static final Pattern ROW = Pattern.compile("\\d{4} +\\d\\d? +\\d\\d? +\\d{5} .*");
  private static final List<String> COLUMNS = List.of("mjd", "x", "y", "ut1_utc");
  private static final Range DAY = new Range(15_000, 125_000, "Give the modified Julian date.");
  private static final Range POLE = new Range(-2, 2, "Give it in seconds of arc.");
  private static final Range UT1 = new Range(-2, 2, "Give it in seconds.");

  private CelestrakEop() {}

  /** Every day of a file, or none if the file is in another format. */
  static List<EarthOrientation.EopEntry> read(InputFile file) {
    List<EarthOrientation.EopEntry> days = new ArrayList<>();
    if (SECTION.matcher(file.head()).find()) {
      file.forEachLine(
          (line, place) -> readLine(Typography.tidy(line), place).ifPresent(days::add));
    } else if (isCsv(file)) {
      CsvTable.read(
          file,
          COLUMNS,
          COLUMNS,
          warning -> {},
          row ->
              days.add(
                  day(
                      row.number("mjd", DAY),
                      row.number("x", POLE),
                      row.number("y", POLE),
                      row.number("ut1_utc", UT1))));
    }
    return days;
  }

  /** The heading of a C04 file names the same columns, but not DAT, the count of leap seconds. */
  private static boolean isCsv(InputFile file) {
    return Pattern.compile("(?i)[,;\\t]\\W{0,3}DAT\\b").matcher(file.head()).find()
        && CsvTable.columnsOf(file, COLUMNS).containsAll(COLUMNS);
  }

  private static Optional<EarthOrientation.EopEntry> readLine(String line, SourceLine place) {
    if (line.isEmpty() || !Character.isDigit(line.charAt(0))) {
      return Optional.empty();
    }
    String[] words = line.split("\\s+", 9);
    if (words.length < 8 || !ROW.matcher(String.join(" ", words)).matches()) {
      throw place.error(
          BadInput.quote(line)
              + " is not a row of Earth orientation. Use EOP-All.txt or EOP-All.csv from CelesTrak.");
    }
    return Optional.of(
        day(
            DAY.parse("MJD", words[3], place),
            POLE.parse("x", words[4], place),
            POLE.parse("y", words[5], place),
            UT1.parse("UT1-UTC", words[6], place)));
  }

  /** Takes the pole in seconds of arc. */
  private static EarthOrientation.EopEntry day(double mjd, double x, double y, double ut1MinusUtc) {
    Instant time = Instant.ofEpochSecond(Math.round((mjd - EopFile.UNIX_EPOCH_MJD) * 86_400));
    return new EarthOrientation.EopEntry(
        time, ut1MinusUtc, Math.toRadians(x / 3600), Math.toRadians(y / 3600));
  }
}
