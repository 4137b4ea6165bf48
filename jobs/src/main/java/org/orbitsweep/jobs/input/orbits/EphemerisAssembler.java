package org.orbitsweep.jobs.input.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;

/** Collects one satellite's states from a file, and cuts them into smooth segments. */
final class EphemerisAssembler {
  /** Takes a position's distance in kilometres. */
  private static final Range DISTANCE =
      new Range(6300, 2e6, "Give positions in kilometres from the Earth's centre.");

  /** Over more of an orbit than this, in radians, interpolation is out by kilometres. */
  private static final double LONGEST_ARC = Math.PI / 2;

  /** Positions alone need so many for a polynomial of degree 7. */
  private static final int FEWEST_POSITIONS = 8;

  private final String name;
  private final SourceLine place;
  private final Window window;
  private final Consumer<String> warnings;
  private final List<EphemerisSegment> segments = new ArrayList<>();
  private final List<EphemerisSegment.DataPoint> samples = new ArrayList<>();
  private @Nullable InertialFrame frame;
  private double from = Double.NEGATIVE_INFINITY;
  private double until = Double.POSITIVE_INFINITY;

  EphemerisAssembler(String name, SourceLine place, Window window, Consumer<String> warnings) {
    this.name = name;
    this.place = place;
    this.window = window;
    this.warnings = warnings;
  }

  /** The inertial frame that a name in capitals stands for, if it is one that is known. */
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

  /** Starts a segment in a frame, null for the Earth-fixed one, of which a span may be used. */
  void begin(@Nullable InertialFrame frame, double from, double until) {
    cut();
    this.frame = frame;
    this.from = from;
    this.until = until;
  }

  /** Adds a state at some seconds since the window's start. One time twice marks a burn. */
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

  /** Ends the segment in hand, so that nothing is interpolated across what is missing here. */
  void cut() {
    if (samples.size() >= 2) {
      List<EphemerisSegment.DataPoint> kept = hasRates() ? samples : positionsAlone();
      double first = Math.max(from, samples.get(0).seconds());
      double last = Math.min(until, samples.get(samples.size() - 1).seconds());
      if (first < last && (kept.get(0).velocity() != null || kept.size() >= FEWEST_POSITIONS)) {
        segments.add(new EphemerisSegment(frame, window.start(), kept, first, last));
      }
    }
    samples.clear();
  }

  CatalogueEntry entry() {
    cut();
    return new CatalogueEntry(name, null, new OrbitDefinition.Ephemeris(segments), place);
  }

  /** Some producers write zeros for velocities, or the wrong unit. */
  private boolean hasRates() {
    int fitting = 0;
    for (int k = 1; k < samples.size(); k++) {
      EphemerisSegment.DataPoint before = samples.get(k - 1);
      EphemerisSegment.DataPoint after = samples.get(k);
      if (before.velocity() == null || after.velocity() == null) {
        return false;
      }
      Vector3D chord = after.position().subtract(before.position());
      Vector3D flown =
          before
              .velocity()
              .add(after.velocity())
              .scalarMultiply((after.seconds() - before.seconds()) / 2);
      fitting += flown.distance(chord) <= 0.3 * chord.getNorm() + 100 ? 1 : 0;
    }
    if (2 * fitting < samples.size() - 1) {
      warnings.accept(
          place
              + ": the velocities of "
              + BadInput.quote(name)
              + " do not fit its positions, and are ignored.");
      return false;
    }
    return true;
  }

  private List<EphemerisSegment.DataPoint> positionsAlone() {
    return samples.stream()
        .map(sample -> new EphemerisSegment.DataPoint(sample.seconds(), sample.position(), null))
        .toList();
  }
}
