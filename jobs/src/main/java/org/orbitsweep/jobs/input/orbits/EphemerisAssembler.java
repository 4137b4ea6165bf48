package org.orbitsweep.jobs.input.orbits;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;

/** Collects one satellite's states from a file, and cuts them into smooth segments. */
final class EphemerisAssembler {
  /** The valid distances from the Earth's centre, in kilometres. */
  private static final Range DISTANCE =
      new Range(6300, 2e6, "Give positions in kilometres from the Earth's centre.");

  /**
   * The longest arc between two samples, in radians. Over a longer arc, interpolation is out by
   * kilometres.
   */
  private static final double LONGEST_ARC = Math.PI / 2;

  private final String name;
  private final SourceLine place;
  private final Window window;

  private final List<EphemerisSegment> segments = new ArrayList<>();
  private final List<EphemerisSegment.DataPoint> samples = new ArrayList<>();
  private @Nullable InertialFrame frame;
  private double from = Double.NEGATIVE_INFINITY;
  private double until = Double.POSITIVE_INFINITY;

  EphemerisAssembler(String name, SourceLine place, Window window) {
    this.name = name;
    this.place = place;
    this.window = window;
  }

  /** The inertial frame that an upper-case name stands for, or empty if the name is unknown. */
  static Optional<InertialFrame> inertialFrame(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "GCRF", "ICRF", "ICRF2", "ICRF3" -> InertialFrame.GCRF;
          case "EME2000", "J2000", "EME00", "EME2K" -> InertialFrame.EME2000;
          case "TOD" -> InertialFrame.TOD;
          case "TEME" -> InertialFrame.TEME;
          default -> null;
        });
  }

  /**
   * Starts a segment whose useable span is [from, until]. A null frame is the Earth-fixed frame.
   */
  void begin(@Nullable InertialFrame frame, double from, double until) {
    cut();
    this.frame = frame;
    this.from = from;
    this.until = until;
  }

  /** Adds a state, timed in seconds since the window's start. A repeated time marks a manoeuvre. */
  void add(EphemerisSegment.DataPoint sample, SourceLine line) {
    double radius = sample.position().getNorm();
    if (!DISTANCE.holds(radius / 1e3)) {
      DISTANCE.check("the distance", Long.toString(Math.round(radius / 1e3)), radius / 1e3, line);
    }
    if (!samples.isEmpty()) {
      EphemerisSegment.DataPoint last = samples.get(samples.size() - 1);
      double step = sample.seconds() - last.seconds();
      if (step < 0) {
        throw line.error("the state is earlier than the one before it. Put them in order of time.");
      }
      double low = Math.min(radius, last.position().getNorm());
      if (step == 0 || step * Math.sqrt(EarthGravity.GM / low) / low > LONGEST_ARC) {
        cut();
      }
    }
    samples.add(sample);
  }

  /** Ends the current segment, so that nothing is interpolated across a gap in the data. */
  void cut() {
    if (samples.size() >= 2) {

      double first = Math.max(from, samples.get(0).seconds());
      double last = Math.min(until, samples.get(samples.size() - 1).seconds());
      if (first < last) {
        segments.add(new EphemerisSegment(frame, window.start(), samples, first, last));
      }
    }
    samples.clear();
  }

  CatalogueEntry entry() {
    cut();
    return new CatalogueEntry(name, null, new OrbitDefinition.Ephemeris(segments), place);
  }

  /** The rotation to GCRF from a frame of date that is frozen at a time. */
  static Rotation frozenAt(Instant time, InertialFrame frame, Window window) {
    Window moment = new Window(time, 0, window.leapSeconds());
    return new EarthRotation(moment, EarthOrientation.NONE, 0, 0).toGcrf(frame, 0);
  }
}
