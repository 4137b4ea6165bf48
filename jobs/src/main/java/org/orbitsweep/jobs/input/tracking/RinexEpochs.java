package org.orbitsweep.jobs.input.tracking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.orbitsweep.engine.geodesy.gnss.GnssSystem;
import org.orbitsweep.engine.geodesy.gnss.GpsTime;
import org.orbitsweep.engine.geodesy.gnss.PseudorangeEpoch;
import org.orbitsweep.jobs.input.BadInput;

/** The body of a RINEX observation file, read epoch by epoch. */
final class RinexEpochs {
  private static final int FIELD_WIDTH = 16;
  private static final int VALUE_WIDTH = 14;
  private static final int POWER_FAILURE = 1;
  private static final int CYCLE_SLIPS = 6;
  private static final int BEIDOU_BEHIND_GPS = 14;

  // Version 2 lists an epoch's satellites in its first lines, and wraps each one's fields.
  private static final int LIST_COLUMN = 32;
  private static final int LISTED_PER_LINE = 12;
  private static final int FIELDS_PER_LINE = 5;

  private final boolean old;
  private final List<RinexLine> body;
  private final RinexTypes types;
  private final String timeSystem;

  /** Where an epoch's first line has its flag, which the count follows. */
  private final int flagColumn;

  RinexEpochs(RinexText rinex) {
    old = rinex.version() == 2;
    flagColumn = old ? 28 : 31;
    body = rinex.body();
    types = new RinexTypes(rinex.version());
    rinex.header().forEach(types::accept);
    RinexLine first = rinex.header().get(0);
    if (types.isEmpty()) {
      throw first.place().error("the header lists no observation types. Fetch the file again.");
    }
    timeSystem =
        rinex.labelled("TIME OF FIRST OBS").stream()
            .map(line -> line.field(48, 3))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse(first.letter(40) == 'R' ? "GLO" : "GPS");
  }

  List<PseudorangeEpoch> read(Consumer<String> warnings) {
    List<PseudorangeEpoch> epochs = new ArrayList<>();
    int at = 0;
    while (at < body.size()) {
      RinexLine first = body.get(at);
      if (first.text().isBlank()) {
        at++;
        continue;
      }
      boolean stump = at == body.size() - 1 && first.text().length() < flagColumn + 4;
      int end = stump ? Integer.MAX_VALUE : at + length(first);
      if (end > body.size()
          || (end == body.size() && holdsRanges(first) && endsWithinAValue(first))) {
        warnings.accept(first.place() + ": the last epoch is cut short, and is left out.");
        break;
      }
      if (holdsRanges(first)) {
        epochs.add(epoch(body.subList(at, end)));
      } else {
        body.subList(at + 1, end).forEach(types::accept);
      }
      at = end;
    }
    return epochs;
  }

  private boolean holdsRanges(RinexLine first) {
    return first.count(flagColumn, 1) <= POWER_FAILURE;
  }

  private int count(RinexLine first) {
    return first.count(flagColumn + 1, 3);
  }

  /** The number of lines in the epoch or the event that starts at a line. */
  private int length(RinexLine first) {
    char flag = first.letter(flagColumn);
    if (flag < '0'
        || flag > '0' + CYCLE_SLIPS
        || !first.field(flagColumn - 2, 2).isEmpty()
        || (!old && first.letter(0) != '>')) {
      throw first
          .place()
          .error(
              BadInput.quote(first.text().strip())
                  + " is not the start of an epoch. The epoch before it has more or fewer lines than it announces: remove that one.");
    }
    boolean listsSatellites = old && (holdsRanges(first) || flag == '0' + CYCLE_SLIPS);
    return listsSatellites
        ? listLines(first) + count(first) * linesPerSatellite()
        : 1 + count(first);
  }

  private int listLines(RinexLine first) {
    return 1 + Math.max(0, count(first) - 1) / LISTED_PER_LINE;
  }

  private int linesPerSatellite() {
    return 1 + Math.max(0, types.count('G') - 1) / FIELDS_PER_LINE;
  }

  private boolean endsWithinAValue(RinexLine first) {
    int length = body.get(body.size() - 1).text().stripTrailing().length() - (old ? 0 : 3);
    int rest = length % FIELD_WIDTH;
    return count(first) > 0 && rest != 0 && rest < VALUE_WIDTH;
  }

  private PseudorangeEpoch epoch(List<RinexLine> lines) {
    RinexLine first = lines.get(0);
    List<PseudorangeEpoch.Pseudorange> codes = new ArrayList<>();
    for (int k = 0; k < count(first); k++) {
      if (old) {
        int from = listLines(first) + k * linesPerSatellite();
        code(
                lines.get(k / LISTED_PER_LINE),
                LIST_COLUMN + 3 * (k % LISTED_PER_LINE),
                lines.subList(from, from + linesPerSatellite()))
            .ifPresent(codes::add);
      } else {
        code(lines.get(1 + k), 0, lines.subList(1 + k, 2 + k)).ifPresent(codes::add);
      }
    }
    Instant reading = first.date(1, flagColumn - 3);
    double time =
        switch (timeSystem) {
          case "GLO", "UTC" -> GpsTime.ofUtc(reading);
          case "BDT" -> GpsTime.ofCalendarTime(reading) + BEIDOU_BEHIND_GPS;
          default -> GpsTime.ofCalendarTime(reading);
        };
    return new PseudorangeEpoch(time, codes);
  }

  private Optional<PseudorangeEpoch.Pseudorange> code(
      RinexLine naming, int column, List<RinexLine> fields) {
    char letter = old && naming.letter(column) == ' ' ? 'G' : naming.letter(column);
    if (!Character.isUpperCase(letter)) {
      throw naming.misread(column, 3, "a satellite such as G05");
    }
    Optional<GnssSystem> system = GnssSystem.ofLetter(letter);
    OptionalDouble first =
        system.isEmpty() ? OptionalDouble.empty() : range(fields, types.first(letter).stream());
    if (first.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new PseudorangeEpoch.Pseudorange(
            system.get().satellite(naming.count(column + 1, 2)),
            first.getAsDouble(),
            range(fields, types.second(letter))));
  }

  /** The first pseudorange among the given fields. A missing pseudorange is blank or zero. */
  private OptionalDouble range(List<RinexLine> lines, IntStream fields) {
    return fields
        .mapToDouble(
            field ->
                old
                    ? lines
                        .get(field / FIELDS_PER_LINE)
                        .number(field % FIELDS_PER_LINE * FIELD_WIDTH, VALUE_WIDTH)
                    : lines.get(0).number(3 + field * FIELD_WIDTH, VALUE_WIDTH))
        .filter(range -> range > 0 && range < 1e10)
        .findFirst();
  }
}
