package org.orbitsweep.jobs.input.orbits;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.CcsdsFields;
import org.orbitsweep.jobs.input.text.CcsdsFields.Field;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orekit.time.TimeScales;

/** A CCSDS orbit ephemeris message, as KVN or XML. Segments of one name make one satellite. */
final class OemFile {
  private static final Pattern EARTH_FIXED = Pattern.compile("ITRF.*|ECEF|WGS-?84|PZ-?90.*");
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Range COMPONENT =
      new Range(-2e6, 2e6, "Give it in km or km/s, from the Earth's centre.");

  /** Where the states of a segment go, and how their times and axes are read. */
  private record Block(EphemerisAssembler track, FileClock clock, Rotation turn) {}

  private final Window window;
  private final TimeScales scales;

  private final Map<String, EphemerisAssembler> tracks = new LinkedHashMap<>();
  private final Map<String, Field> metadata = new HashMap<>();
  private @Nullable Block block;
  private boolean inCovariance;

  private OemFile(Window window) {
    this.window = window;

    scales = window.leapSeconds().timeScales();
  }

  static void read(InputFile file, Window window, Consumer<CatalogueEntry> entries) {
    OemFile reader = new OemFile(window);
    CcsdsFields.read(file, reader::accept);
    reader.tracks.values().forEach(track -> entries.accept(track.entry()));
  }

  private void accept(Field field) {
    switch (field.name()) {
      case "META_START" -> {
        metadata.clear();
        block = null;
        inCovariance = false;
      }
      case "META_STOP" -> block = begin(field.place());
      case "COVARIANCE_START" -> inCovariance = true;
      case "COVARIANCE_STOP" -> inCovariance = false;
      case CcsdsFields.DATA -> {
        if (!inCovariance) {
          addState(field.value(), field.place());
        }
      }
      default -> {
        if (!field.value().isEmpty()) {
          metadata.put(field.name(), field);
        }
      }
    }
  }

  private Block begin(SourceLine place) {
    Field centre = required("CENTER_NAME", place);
    if (!centre.upperCase().equals("EARTH")) {
      throw centre.error("is not the Earth. Export the ephemeris about the Earth's centre.");
    }
    Field system = required("TIME_SYSTEM", place);
    FileClock clock = FileClock.of(system.upperCase(), window, scales, system.place());
    Field axes = required("REF_FRAME", place);
    InertialFrame frame = EphemerisAssembler.inertialFrame(axes.upperCase()).orElse(null);
    if (frame == null && !EARTH_FIXED.matcher(axes.upperCase()).matches()) {
      throw axes.error("cannot be read. Export the ephemeris in GCRF, EME2000, TOD, TEME or ITRF.");
    }
    Rotation turn = Rotation.IDENTITY;
    if ((frame == InertialFrame.TOD || frame == InertialFrame.TEME)
        && metadata.containsKey("REF_FRAME_EPOCH")) {
      Instant frozen = window.instantAt(Math.round(seconds("REF_FRAME_EPOCH", clock, 0) * 1e6));
      turn = EphemerisAssembler.frozenAt(frozen, frame, window);
      frame = InertialFrame.GCRF;
    }
    Field name = required("OBJECT_NAME", place);
    Field id = metadata.getOrDefault("OBJECT_ID", name);
    EphemerisAssembler track =
        tracks.computeIfAbsent(
            name.value() + "\n" + id.value(),
            key -> new EphemerisAssembler(name.value(), name.place(), window));
    track.begin(
        frame,
        seconds("USEABLE_START_TIME", clock, Double.NEGATIVE_INFINITY),
        seconds("USEABLE_STOP_TIME", clock, Double.POSITIVE_INFINITY));
    return new Block(track, clock, turn);
  }

  private void addState(String line, SourceLine place) {
    String[] words = BLANKS.split(line.strip(), 12);
    if (block == null || (words.length != 7 && words.length != 10)) {
      throw place.error(
          BadInput.quote(line)
              + " is not a state of a segment. After META_STOP give a time, a position in km and a velocity in km/s.");
    }
    block
        .track()
        .add(
            new EphemerisSegment.DataPoint(
                block.clock().seconds(words[0], place),
                block.turn().applyTo(vector(words, 1, place)),
                block.turn().applyTo(vector(words, 4, place))),
            place);
  }

  private static Vector3D vector(String[] words, int first, SourceLine place) {
    double[] axes = new double[3];
    Arrays.setAll(axes, k -> 1e3 * COMPONENT.parse("the component", words[first + k], place));
    return new Vector3D(axes);
  }

  private double seconds(String key, FileClock clock, double fallback) {
    Field field = metadata.get(key);
    return field == null ? fallback : clock.seconds(field.value(), field.place());
  }

  private Field required(String key, SourceLine place) {
    Field field = metadata.get(key);
    if (field == null) {
      throw place.error("the segment has no " + key + ". Add it to its metadata.");
    }
    return field;
  }
}
