package org.orbitsweep.jobs.input.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.orbitsweep.engine.geodesy.gnss.GnssSystem;
import org.orbitsweep.engine.geodesy.gnss.KlobucharModel;
import org.orbitsweep.engine.geodesy.gnss.NavigationData;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.text.InputFile;

/**
 * A RINEX 2 or 3 navigation file: the healthy records of its GPS and GLONASS satellites, which are
 * named like G05 and R12. Other systems are skipped.
 *
 * @param ionosphere GPS's model, if the header has it
 */
public record NavigationFile(NavigationData broadcasts, Optional<KlobucharModel> ionosphere) {
  private static final int COEFFICIENT_WIDTH = 12;

  /** Whether a text starts as a RINEX navigation file does, of whatever version. */
  public static boolean recognizes(String text) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .limit(1)
        .anyMatch(
            line ->
                line.indexOf(RinexText.FIRST_LABEL) > RinexText.TYPE_COLUMN
                    && isNavigation(Character.toUpperCase(line.charAt(RinexText.TYPE_COLUMN))));
  }

  /** Reads a file. A last record that is cut short is left out, with a warning. */
  public static NavigationFile read(InputFile file, Consumer<String> warnings) {
    RinexText rinex = RinexText.of(file, file.text());
    if (!isNavigation(rinex.type())) {
      throw rinex.isNot("navigation data of GPS or GLONASS", "Give a navigation file.");
    }
    NavigationData broadcasts = new NavigationData();
    List<List<RinexLine>> records = records(rinex.body());
    for (int k = 0; k < records.size(); k++) {
      RinexLine first = records.get(k).get(0);
      Optional<GnssSystem> system = system(rinex, first);
      if (system.isEmpty()) {
        continue;
      }
      NavigationRecord record = new NavigationRecord(system.get(), rinex.version(), records.get(k));
      if (record.isWhole()) {
        record.healthy().ifPresent(healthy -> broadcasts.add(record.satellite(), healthy));
      } else if (k == records.size() - 1) {
        warnings.accept(first.place() + ": the last record is cut short, and is left out.");
      } else {
        throw first
            .place()
            .error(
                "the record "
                    + BadInput.quote(first.field(0, 23))
                    + " is cut short. Remove it, or fetch the file again.");
      }
    }
    return new NavigationFile(broadcasts, ionosphere(rinex));
  }

  private static boolean isNavigation(char type) {
    return type == 'N' || type == 'G';
  }

  private static Optional<GnssSystem> system(RinexText rinex, RinexLine first) {
    if (rinex.version() == 2) {
      return Optional.of(rinex.type() == 'G' ? GnssSystem.GLONASS : GnssSystem.GPS);
    }
    if (!Character.isUpperCase(first.letter(0))) {
      throw first.misread(0, 3, "a satellite such as G05");
    }
    return GnssSystem.ofLetter(first.letter(0));
  }

  /** Records differ in length by system and version, but only their first line is not indented. */
  private static List<List<RinexLine>> records(List<RinexLine> body) {
    List<List<RinexLine>> records = new ArrayList<>();
    for (RinexLine line : body) {
      if (line.text().isBlank()) {
        continue;
      }
      if (records.isEmpty() || !line.field(0, 2).isEmpty()) {
        records.add(new ArrayList<>());
      }
      records.get(records.size() - 1).add(line);
    }
    return records;
  }

  private static Optional<KlobucharModel> ionosphere(RinexText rinex) {
    return coefficients(rinex, "ION ALPHA", "GPSA")
        .flatMap(
            alpha ->
                coefficients(rinex, "ION BETA", "GPSB")
                    .map(beta -> new KlobucharModel(alpha, beta)));
  }

  private static Optional<List<Double>> coefficients(RinexText rinex, String label, String kind) {
    int from = rinex.version() == 2 ? 2 : 5;
    return rinex.labelled(rinex.version() == 2 ? label : "IONOSPHERIC CORR").stream()
        .filter(line -> rinex.version() == 2 || line.field(0, 4).equals(kind))
        .findFirst()
        .map(
            line ->
                IntStream.range(0, 4)
                    .mapToObj(k -> line.number(from + k * COEFFICIENT_WIDTH, COEFFICIENT_WIDTH))
                    .toList());
  }
}
