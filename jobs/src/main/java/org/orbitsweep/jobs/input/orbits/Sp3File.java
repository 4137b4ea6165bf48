package org.orbitsweep.jobs.input.orbits;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Typography;

/** Precise orbits in SP3, versions a to d. A satellite is named as there, like G05 or L74. */
final class Sp3File {
  private static final Pattern START = Pattern.compile("\\s*#[a-d ][PV ]\\d{4} ");
  private static final Pattern EPOCH =
      Pattern.compile(
          "\\* +(\\d{4}) +(\\d\\d?) +(\\d\\d?) +(\\d\\d?) +(\\d\\d?) +(\\d{0,2})(\\.\\d*)?\\s*");
  private static final Range COMPONENT = new Range(-1e7, 1e7, "Check the columns of the line.");
  private static final int FIELD_WIDTH = 14;
  private static final int RECORD_LENGTH = 4 + 3 * FIELD_WIDTH;
  private static final int MANOEUVRE_COLUMN = 78;

  /**
   * SP3 marks an unknown clock with 999999.999999, and some producers mark an unknown vector in the
   * same way.
   */
  private static final double NINES = 999_999;

  /** A position, which a velocity may follow. */
  private record Pending(EphemerisAssembler track, Vector3D position, SourceLine place) {}

  private final Window window;

  private final Map<String, EphemerisAssembler> tracks = new LinkedHashMap<>();
  private final Set<EphemerisAssembler> seen = new HashSet<>();
  private @Nullable InertialFrame frame;
  private @Nullable FileClock clock;
  private @Nullable Pending pending;
  private double seconds = Double.NaN;

  private Sp3File(Window window) {
    this.window = window;
  }

  static boolean recognizes(String head) {
    return START.matcher(head).lookingAt();
  }

  static void read(InputFile file, Window window, Consumer<CatalogueEntry> entries) {
    Sp3File reader = new Sp3File(window);
    file.forEachLine((line, place) -> reader.accept(Typography.withPlainSpaces(line), place));
    reader.settle(null);
    reader.tracks.values().forEach(track -> entries.accept(track.entry()));
  }

  private void accept(String line, SourceLine place) {
    if (recognizes(line)) {
      frame = EphemerisAssembler.inertialFrame(field(line, 46, 5)).orElse(null);
      clock = null;
    } else if (line.startsWith("%c") && clock == null) {
      // Before version c the field was a placeholder, and the time was GPS's.
      String system = field(line, 9, 3).replace("ccc", "");
      clock =
          FileClock.of(
              system.isEmpty() ? "GPS" : system, window, window.leapSeconds().timeScales(), place);
    } else if (line.startsWith("*")) {
      readEpoch(line, place);
    } else if (line.startsWith("P")) {
      readPosition(line, place);
    } else if (line.startsWith("V")) {
      settle(vector(line, place).scalarMultiply(0.1));
    } else if (!line.isBlank() && "#+%/E".indexOf(line.charAt(0)) < 0) {
      throw misread(line, "a line", place);
    }
  }

  private void readEpoch(String line, SourceLine place) {
    settle(null);
    Matcher parts = EPOCH.matcher(line);
    if (clock == null || !parts.matches()) {
      throw misread(line, "an epoch after the header", place);
    }
    int[] whole =
        IntStream.rangeClosed(1, 6).map(k -> Integer.parseInt("0" + parts.group(k))).toArray();
    if (whole[1] < 1 || whole[1] > 12 || whole[2] > 32 || whole[3] > 24) {
      throw misread(line, "an epoch", place);
    }
    // Producers write day 0, hour 24 and a 60th minute or second, so the fields are summed and not
    // parsed as a date.
    String hour =
        LocalDateTime.of(whole[0], whole[1], 1, 0, 0)
            .plusDays(whole[2] - 1)
            .plusHours(whole[3])
            .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    double fraction = Double.parseDouble("0" + Objects.requireNonNullElse(parts.group(7), ""));
    double next = clock.seconds(hour, place) + 60 * whole[4] + whole[5] + fraction;
    if (next != seconds) {
      tracks.values().stream()
          .filter(track -> !seen.contains(track))
          .forEach(EphemerisAssembler::cut);
      seen.clear();
    }
    seconds = next;
  }

  private void readPosition(String line, SourceLine place) {
    settle(null);
    Vector3D position = vector(line, place).scalarMultiply(1e3);
    if (Double.isNaN(seconds)) {
      throw misread(line, "a position after an epoch", place);
    }
    String id =
        (line.charAt(1) == ' ' ? "G" : line.substring(1, 2))
            + line.substring(2, 4).replace(' ', '0');
    EphemerisAssembler track = tracks.computeIfAbsent(id, name -> begin(name, place));

    if (position.getNorm() > 0 && seen.add(track)) {
      if (field(line, MANOEUVRE_COLUMN, 1).equals("M")) {
        track.cut();
      }
      pending = new Pending(track, position, place);
    }
  }

  private EphemerisAssembler begin(String name, SourceLine place) {
    EphemerisAssembler track = new EphemerisAssembler(name, place, window);
    track.begin(frame, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    return track;
  }

  private void settle(@Nullable Vector3D velocity) {
    if (pending != null) {
      Vector3D known = velocity == null || velocity.getNorm() == 0 ? null : velocity;
      pending
          .track()
          .add(new EphemerisSegment.DataPoint(seconds, pending.position(), known), pending.place());
      pending = null;
    }
  }

  /** Zero stands for a vector that is not known. */
  private static Vector3D vector(String line, SourceLine place) {
    if (line.length() < RECORD_LENGTH) {
      throw misread(line, "a whole record", place);
    }
    double[] axes = new double[3];
    Arrays.setAll(
        axes,
        k ->
            COMPONENT.parse("the component", field(line, 4 + k * FIELD_WIDTH, FIELD_WIDTH), place));
    Vector3D vector = new Vector3D(axes);
    return vector.getNormInf() >= NINES ? Vector3D.ZERO : vector;
  }

  private static String field(String line, int from, int width) {
    return line.substring(Math.min(from, line.length()), Math.min(from + width, line.length()))
        .strip();
  }

  private static BadInput misread(String line, String wanted, SourceLine place) {
    return place.error(
        BadInput.quote(line) + " is not " + wanted + " of SP3. Fetch the file again.");
  }
}
