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

/**
 * Earth orientation as CSV, from the IERS or CelesTrak, or in the fixed columns of CelesTrak's
 * EOP-All.txt.
 */
final class EopTable {
  private static final Pattern SECTION =
      Pattern.compile("(?m)^\\h{0,9}(BEGIN OBSERVED|BEGIN NGA_COEFFICIENTS|NUM_OBSERVED_POINTS)");
  private static final Pattern ROW = Pattern.compile("\\d{4} +\\d\\d? +\\d\\d? +\\d{5} .*");
  private static final List<String> COLUMNS = List.of("mjd", "x_pole", "y_pole", "ut1_utc");
  private static final Range DAY = new Range(15_000, 125_000, "Give the modified Julian date.");
  private static final Range POLE = new Range(-2, 2, "Give it in seconds of arc.");
  private static final Range UT1 = new Range(-2, 2, "Give it in seconds.");

  private EopTable() {}

  /** Every day of a file, or none if the file is in another format. */
  static List<EarthOrientation.EopEntry> read(InputFile file) {
    List<EarthOrientation.EopEntry> days = new ArrayList<>();
    if (SECTION.matcher(file.head()).find()) {
      boolean[] inCoefficients = {false};
      file.forEachLine(
          (written, place) -> {
            String line = Typography.tidy(written);
            // The NGA's block holds the coefficients of a formula for the days that the file lists
            // anyway.
            if (line.endsWith("NGA_COEFFICIENTS")) {
              inCoefficients[0] = line.startsWith("BEGIN");
            } else if (!inCoefficients[0]) {
              readLine(line, place).ifPresent(days::add);
            }
          });
    } else if (isCsv(file)) {
      CsvTable.read(
          file,
          COLUMNS,
          COLUMNS,
          warning -> {},
          row -> {
            // The IERS's finals end in days that have no values yet.
            if (row.text("x_pole").isPresent() || row.text("ut1_utc").isPresent()) {
              days.add(
                  day(
                      row.number("mjd", DAY),
                      row.number("x_pole", POLE),
                      row.number("y_pole", POLE),
                      row.number("ut1_utc", UT1)));
            }
          });
    }
    return days;
  }

  /**
   * Whether a file is CSV. A C04 file in fixed columns has the same headings, but no separator
   * between them.
   */
  private static boolean isCsv(InputFile file) {
    return CsvTable.columnsOf(file, COLUMNS).containsAll(COLUMNS);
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

  /** One day's entry, from polar motion in arcseconds and UT1 − UTC in seconds. */
  private static EarthOrientation.EopEntry day(double mjd, double x, double y, double ut1MinusUtc) {
    Instant time = Instant.ofEpochSecond(Math.round((mjd - EopFile.UNIX_EPOCH_MJD) * 86_400));
    return new EarthOrientation.EopEntry(
        time, ut1MinusUtc, Math.toRadians(x / 3600), Math.toRadians(y / 3600));
  }
}
