package org.orbitsweep.jobs.input.orbits;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.CcsdsFields.Field;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Timestamps;
import org.orbitsweep.jobs.input.text.Typography;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;

/**
 * An ephemeris in STK's format (.e). The format names no satellite, so the satellite takes the
 * file's name.
 */
final class StkEphemerisFile {
  private static final Pattern START = Pattern.compile("(?im)^\\h{0,20}BEGIN\\h{1,20}Ephemeris\\b");
  private static final Pattern TABLE =
      Pattern.compile("EPHEMERIS(ECI|ECF|J2000)?TIMEPOS(VEL)?(ACC)?");
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Range SECONDS = new Range(-1e10, 1e10, "Count it from ScenarioEpoch.");
  private static final Range COMPONENT = new Range(-1e10, 1e10, "Check DistanceUnit.");
  private static final Range DISTANCE =
      new Range(6300, 2e6, "Name the positions' unit, as in DistanceUnit Kilometers.");
  private static final Map<String, Double> METRES =
      Map.of(
          "METERS",
          1.0,
          "M",
          1.0,
          "KILOMETERS",
          1e3,
          "KM",
          1e3,
          "FEET",
          0.3048,
          "NAUTICALMILES",
          1852.0);

  /** The formats of time that are Gregorian dates in UTC. */
  private static final Set<String> DATES = Set.of("UTCG", "ISO-YMD", "ISO-YD");

  /**
   * The scales in which seconds may be counted from the epoch, which is itself always in UTC. All
   * but TDB tick alike.
   */
  private static final Set<String> SCALES = Set.of("TAI", "UTC", "TT", "TDT", "GPS", "TDB");

  private enum FilePart {
    HEADER,
    BOUNDARIES,
    STATES,
    OTHER
  }

  private final Window window;
  private final Consumer<String> warnings;
  private final EphemerisAssembler track;
  private final Map<String, Field> header = new HashMap<>();
  private final Set<Double> boundaries = new HashSet<>();
  private FilePart part = FilePart.HEADER;
  private Rotation turn = Rotation.IDENTITY;
  private double metres = 1;
  private int components;
  private int states;

  private StkEphemerisFile(InputFile file, Window window, Consumer<String> warnings) {
    this.warnings = warnings;
    this.window = window;
    String name =
        file.name().replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)(\\.(e|txt|gz))+$", "");
    track = new EphemerisAssembler(name, file.place(1), window);
  }

  static boolean recognizes(String head) {
    return START.matcher(head).find();
  }

  static void read(
      InputFile file, Window window, Consumer<String> warnings, Consumer<CatalogueEntry> entries) {
    StkEphemerisFile reader = new StkEphemerisFile(file, window, warnings);
    file.forEachLine((line, place) -> reader.accept(Typography.tidy(line), place));
    if (reader.states == 0) {
      throw file.place(1)
          .error("no state follows EphemerisTimePosVel. Export the ephemeris again.");
    }
    Field count = reader.header.get("NUMBEROFEPHEMERISPOINTS");
    if (count != null && !count.value().equals(Integer.toString(reader.states))) {
      warnings.accept(
          count.place()
              + ": the file announces "
              + BadInput.quote(count.value())
              + " points, and all of its "
              + reader.states
              + " are used.");
    }
    entries.accept(reader.track.entry());
  }

  private void accept(String line, SourceLine place) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    if (Character.isLetter(line.charAt(0))) {
      String[] words = BLANKS.split(line, 2);
      readKeyword(new Field(words[0], words.length == 2 ? plain(words[1]) : "", place));
    } else if (part == FilePart.STATES) {
      readState(line, place);
    } else if (part == FilePart.BOUNDARIES) {
      boundaries.add(seconds(line, place));
    }
  }

  /** A value without its quotes, the padding inside them and any trailing comment. */
  private static String plain(String value) {
    return BLANKS
        .matcher(value.replace("\"", "").replace("'", "").split("#", 2)[0])
        .replaceAll(" ")
        .strip();
  }

  private void readKeyword(Field field) {
    String keyword = field.name().toUpperCase(Locale.ROOT);
    Matcher table = TABLE.matcher(keyword);
    if (table.matches()) {
      components = table.group(3) != null ? 9 : table.group(2) != null ? 6 : 3;
      begin(table.group(1), field.place());
      part = FilePart.STATES;
    } else if (keyword.startsWith("EPHEMERIS") && keyword.contains("TIMEPOS")) {
      throw field
          .place()
          .error(
              BadInput.quote(field.name())
                  + " is not read. Export the ephemeris as EphemerisTimePosVel.");
    } else if (keyword.equals("BEGIN") && field.upperCase().equals("SEGMENTBOUNDARYTIMES")) {
      part = FilePart.BOUNDARIES;
    } else if (part == FilePart.STATES && !keyword.matches("END|BEGIN|COVARIANCE.*|STATEERROR.*")) {
      throw notAState(field.name() + " " + field.value(), field.place());
    } else {
      part = states == 0 ? FilePart.HEADER : FilePart.OTHER;
      header.put(keyword, field);
    }
  }

  /**
   * Starts the table of states.
   *
   * @param implied the frame that an obsolete table keyword implies, if any
   */
  private void begin(@Nullable String implied, SourceLine place) {
    expect(
        "CENTRALBODY",
        Set.of("EARTH"),
        "is not the Earth. Export the ephemeris about the Earth's centre.");
    expect("TIMESCALE", SCALES, "is not read. Export the ephemeris with its times in TAI or TDB.");
    Field scale = header.get("TIMESCALE");
    if (scale != null && !Set.of("TAI", "UTC").contains(scale.upperCase())) {
      warnings.accept(
          scale.place()
              + ": as in STK, the seconds are counted in "
              + scale.upperCase()
              + " from a ScenarioEpoch that is in UTC. If the epoch is in "
              + scale.upperCase()
              + ", convert it.");
    }
    if (!value("TIMEFORMAT", "EPSEC").equals("EPSEC")) {
      expect(
          "TIMESCALE",
          Set.of("TAI", "UTC"),
          "does not go with dates, which are read in UTC. Export the ephemeris with its times in EpSec.");
    }
    expect(
        "DISTANCEUNIT",
        METRES.keySet(),
        "is not read. Export the ephemeris in Meters or Kilometers.");
    metres = METRES.getOrDefault(value("DISTANCEUNIT", "METERS"), 1.0);
    // STK takes a file that names no frame to be Earth-fixed.
    String axes =
        value("COORDINATESYSTEM", implied == null || implied.equals("ECF") ? "FIXED" : "J2000");
    InertialFrame frame =
        switch (axes) {
          case "FIXED", "ITRF", "ECF", "ECEF" -> null;
          case "ICRF", "GCRF", "INERTIAL" -> InertialFrame.GCRF;
          case "J2000", "EME2000" -> InertialFrame.EME2000;
          case "TOD", "TRUEOFDATE", "TRUEOFEPOCH" -> InertialFrame.TOD;
          case "TEME", "TEMEOFDATE", "TEMEOFEPOCH" -> InertialFrame.TEME;
          default ->
              throw required("CoordinateSystem", place)
                  .error(
                      "is not read. Export the ephemeris in ICRF, J2000, TrueOfDate, TEMEOfDate or Fixed.");
        };
    if (frame != null && axes.endsWith("OFEPOCH")) {
      turn =
          EphemerisAssembler.frozenAt(
              time(required("CoordinateSystemEpoch", place)), frame, window);
      frame = InertialFrame.GCRF;
    }
    track.begin(frame, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private void readState(String line, SourceLine place) {
    List<String> words = List.of(BLANKS.split(line, 20));
    // A date such as 1 Jan 2026 00:00:00 takes several words.
    int first = words.size() - components;
    if (first < 1 || (first > 1 && !DATES.contains(value("TIMEFORMAT", "EPSEC")))) {
      throw notAState(line, place);
    }
    Vector3D position = vector(words, first, place);
    double distance = position.getNorm() / 1e3;
    DISTANCE.check("the distance in km", Long.toString(Math.round(distance)), distance, place);
    EphemerisSegment.DataPoint state =
        new EphemerisSegment.DataPoint(
            seconds(String.join(" ", words.subList(0, first)), place),
            position,
            components == 3 ? null : vector(words, first + 3, place));
    track.add(state, place);
    // A segment boundary with a single state uses that state to end one segment and to start the
    // next.
    if (boundaries.remove(state.seconds())) {
      track.add(state, place);
    }
    states++;
  }

  /** Seconds since the window's start. */
  private double seconds(String text, SourceLine place) {
    String format = value("TIMEFORMAT", "EPSEC");
    if (format.equals("EPSEC")) {
      Instant epoch = time(required("ScenarioEpoch", place));
      double counted = SECONDS.parse("the time", text, place);
      return window.secondsAt(epoch)
          + counted
          - (value("TIMESCALE", "TAI").equals("TDB") ? gainOfTdb(epoch, counted) : 0);
    }
    expect(
        "TIMEFORMAT", DATES, "is not read. Export the ephemeris with its times in EpSec or UTCG.");
    return window.secondsAt(time(new Field("the time", plain(text), place)));
  }

  /**
   * The seconds that TDB gains on atomic time after an epoch: up to 3.3 ms, or 25 m of a low orbit.
   */
  private double gainOfTdb(Instant epoch, double seconds) {
    TimeScales scales = window.leapSeconds().timeScales();
    AbsoluteDate start = new AbsoluteDate(epoch, scales.getUTC());
    return scales
        .getTDB()
        .offsetFromTAI(start.shiftedBy(seconds))
        .subtract(scales.getTDB().offsetFromTAI(start))
        .toDouble();
  }

  private static Instant time(Field field) {
    Instant time = Timestamps.parse(field.name(), field.value(), field.place());
    if (time.isBefore(InputLimits.FIRST_LAUNCH) || time.isAfter(InputLimits.LATEST)) {
      throw field.error("is outside the years 1957..2199. Correct it.");
    }
    return time;
  }

  private Vector3D vector(List<String> words, int first, SourceLine place) {
    double[] axes = new double[3];
    Arrays.setAll(
        axes, k -> metres * COMPONENT.parse("the component", words.get(first + k), place));
    return turn.applyTo(new Vector3D(axes));
  }

  private String value(String keyword, String fallback) {
    Field field = header.get(keyword);
    return field == null ? fallback : field.upperCase();
  }

  private void expect(String keyword, Set<String> allowed, String otherwise) {
    Field field = header.get(keyword);
    if (field != null && !allowed.contains(field.upperCase())) {
      throw field.error(otherwise);
    }
  }

  private Field required(String keyword, SourceLine place) {
    Field field = header.get(keyword.toUpperCase(Locale.ROOT));
    if (field == null) {
      throw place.error("no " + keyword + " comes before this line. Add it to the header.");
    }
    return field;
  }

  private BadInput notAState(String line, SourceLine place) {
    return place.error(
        BadInput.quote(line)
            + " is not a state. Give a time and "
            + components
            + " numbers, with spaces between.");
  }
}
