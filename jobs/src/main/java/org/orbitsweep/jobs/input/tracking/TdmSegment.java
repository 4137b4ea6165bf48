package org.orbitsweep.jobs.input.tracking;

import static java.lang.Math.toRadians;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.geodesy.tracking.Observation;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.orbits.FileClock;
import org.orbitsweep.jobs.input.text.CcsdsFields;
import org.orekit.time.TimeScales;

/** One segment of a Tracking Data Message: its metadata, and the data that they describe. */
final class TdmSegment {
  private static final Range DISTANCE =
      new Range(1, 1_500_000, "Give the distance from site to satellite, in kilometres.");
  private static final Range TURN = new Range(-360, 360, "Give it in degrees.");
  private static final Range RISE = new Range(-90, 90, "Give it in degrees.");
  private static final Range ANY = Range.of(-1e300, 1e300);
  private static final Set<String> WANTED = Set.of("RANGE", "ANGLE_1", "ANGLE_2");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern UNIT = Pattern.compile(" *\\[(km|deg)]$");
  private static final Window CLOCK =
      new Window(Instant.parse("2020-01-01T00:00:00Z"), 0, LeapSeconds.BUILT_IN);

  /** A range modulus under this many kilometres makes the range of an Earth satellite ambiguous. */
  private static final double SAFE_MODULUS = 1e6;

  private record Value(String keyword, String time, String number, SourceLine place) {}

  private final SourceLine place;
  private final Map<String, CcsdsFields.Field> metadata = new HashMap<>();
  private final List<Value> values = new ArrayList<>();

  TdmSegment(SourceLine place) {
    this.place = place;
  }

  /** KVN has a value's time before it on its line, and XML in an EPOCH of its own. */
  void accept(CcsdsFields.Field field) {
    if (!WANTED.contains(field.name())) {
      metadata.put(field.name(), field);
      return;
    }
    List<String> words =
        WORD.matcher(text("EPOCH") + " " + bare(field))
            .results()
            .map(word -> word.group())
            .toList();
    if (words.size() != 2) {
      throw field.error("is not a time and a number. Write it like 2026-03-29T00:00:00 12.5.");
    }
    values.add(new Value(field.name(), words.get(0), words.get(1), field.place()));
  }

  List<TdmFile.TrackingRecord> rows(TimeScales scales, Consumer<String> warnings) {
    List<TdmFile.TrackingRecord> rows = new ArrayList<>();
    if (values.isEmpty()) {
      return rows;
    }
    if (parties().size() != 2) {
      warnings.accept(
          place
              + ": the segment is left out, since its signal does not run between one site and one satellite.");
      return rows;
    }
    if (word("TIMETAG_REF").equals("TRANSMIT")) {
      warnings.accept(place + ": TIMETAG_REF is TRANSMIT, and the times are used as they stand.");
    }
    if (word("TIME_SYSTEM").isEmpty()) {
      throw place.error("the segment has no TIME_SYSTEM. Add one, such as UTC.");
    }
    FileClock clock = FileClock.of(word("TIME_SYSTEM"), CLOCK, scales, place);
    Function<Value, Instant> time =
        value -> CLOCK.instantAt(Math.round(clock.seconds(value.time(), value.place()) * 1e6));
    rows.addAll(ranges(time, warnings));
    rows.addAll(angles(time, warnings));
    return rows;
  }

  private List<TdmFile.TrackingRecord> ranges(
      Function<Value, Instant> time, Consumer<String> warnings) {
    List<Value> ranges = of("RANGE");
    double modulus = number("RANGE_MODULUS");
    if (!ranges.isEmpty()
        && (!Set.of("", "KM").contains(word("RANGE_UNITS"))
            || (modulus > 0 && modulus < SAFE_MODULUS))) {
      warnings.accept(
          place
              + ": the ranges are left out, since RANGE_UNITS is not km, or RANGE_MODULUS makes them ambiguous.");
      return List.of();
    }
    return ranges.stream()
        .map(
            range ->
                new TdmFile.TrackingRecord(
                    parties(),
                    time.apply(range),
                    OptionalDouble.of(corrected(range, DISTANCE) * 1e3),
                    Optional.empty(),
                    range.place()))
        .toList();
  }

  private List<TdmFile.TrackingRecord> angles(
      Function<Value, Instant> time, Consumer<String> warnings) {
    List<Value> turns = of("ANGLE_1");
    Optional<Observation.AngleFrame> reference = reference();
    if (!turns.isEmpty() && reference.isEmpty()) {
      warnings.accept(
          place
              + ": the angles are left out, since they are neither AZEL nor RADEC in EME2000, ICRF, GCRF or TOD.");
      return List.of();
    }
    Map<Instant, Value> rises = new HashMap<>();
    of("ANGLE_2").forEach(rise -> rises.put(time.apply(rise), rise));
    List<TdmFile.TrackingRecord> rows = new ArrayList<>();
    for (Value turn : turns) {
      Value rise = rises.get(time.apply(turn));
      if (rise != null) {
        Observation.AnglePair angles =
            new Observation.AnglePair(
                reference.orElseThrow(),
                toRadians(corrected(turn, TURN)),
                toRadians(corrected(rise, RISE)));
        rows.add(
            new TdmFile.TrackingRecord(
                parties(),
                time.apply(turn),
                OptionalDouble.empty(),
                Optional.of(angles),
                turn.place()));
      }
    }
    if (rows.size() < Math.max(turns.size(), rises.size())) {
      warnings.accept(place + ": an ANGLE_1 or ANGLE_2 without the other at its time is left out.");
    }
    return rows;
  }

  /** ICRF and GCRF lie within 0.03″ of EME2000. */
  private Optional<Observation.AngleFrame> reference() {
    return switch (word("ANGLE_TYPE").equals("RADEC")
        ? word("REFERENCE_FRAME")
        : word("ANGLE_TYPE")) {
      case "AZEL" -> Optional.of(Observation.AngleFrame.HORIZON);
      case "EME2000", "J2000", "ICRF", "GCRF" -> Optional.of(Observation.AngleFrame.EME2000);
      case "TOD" -> Optional.of(Observation.AngleFrame.TRUE_OF_DATE);
      default -> Optional.empty();
    };
  }

  /** The participants that the signal touches, or all of them if there is no path. */
  private List<String> parties() {
    return Stream.of("1", "2", "3", "4", "5")
        .filter(number -> text("PATH").isEmpty() || text("PATH").contains(number))
        .map(number -> text("PARTICIPANT_" + number).replaceAll("^['\"]|['\"]$", ""))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Adds a correction that the message has not yet applied, as the standard prescribes. */
  private double corrected(Value value, Range range) {
    double correction =
        word("CORRECTIONS_APPLIED").equals("NO") ? number("CORRECTION_" + value.keyword()) : 0;
    return range.parse(value.keyword(), value.number(), value.place()) + correction;
  }

  private List<Value> of(String keyword) {
    return values.stream().filter(value -> value.keyword().equals(keyword)).toList();
  }

  private double number(String keyword) {
    CcsdsFields.Field field = metadata.get(keyword);
    return field == null ? 0 : ANY.parse(keyword, bare(field), field.place());
  }

  private String word(String keyword) {
    return text(keyword).toUpperCase(Locale.ROOT);
  }

  private String text(String keyword) {
    CcsdsFields.Field field = metadata.get(keyword);
    return field == null ? "" : field.value();
  }

  private static String bare(CcsdsFields.Field field) {
    return UNIT.matcher(field.value()).replaceFirst("");
  }
}
