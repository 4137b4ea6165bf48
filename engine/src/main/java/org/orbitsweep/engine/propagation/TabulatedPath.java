package org.orbitsweep.engine.propagation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;

/** A satellite's tabulated motion, in GCRF and on the window's clock. */
final class TabulatedPath {

  private record InterpolatedSpan(
      @Nullable InertialFrame frame, Interpolant path, double epoch, double from, double until) {}

  private final EarthRotation rotation;
  private final List<InterpolatedSpan> latestFirst = new ArrayList<>();

  TabulatedPath(OrbitDefinition.Ephemeris table, Environment environment) {
    rotation = environment.rotation();
    for (EphemerisSegment segment : table.segments()) {
      double epoch = environment.window().secondsAt(segment.epoch());
      double from = epoch + segment.from();
      double until = epoch + segment.until();
      if (until >= -OrbitDefinition.Ephemeris.GAP_TOLERANCE
          && from <= environment.window().seconds() + OrbitDefinition.Ephemeris.GAP_TOLERANCE) {
        latestFirst.add(
            new InterpolatedSpan(segment.frame(), new Interpolant(segment), epoch, from, until));
      }
    }
    latestFirst.sort(Comparator.comparingDouble(InterpolatedSpan::from).reversed());
  }

  /** The state t seconds after the window's start, or NaN where no segment holds. */
  StateVector at(double t) {
    InterpolatedSpan span =
        holding(t, 0).or(() -> holding(t, OrbitDefinition.Ephemeris.GAP_TOLERANCE)).orElse(null);
    if (span == null) {
      return StateVector.NAN;
    }
    StateVector state = span.path().at(t - span.epoch());
    return span.frame() == null
        ? StateVector.fromEarthFixed(state.position(), state.velocity(), rotation, t)
        : state.rotated(rotation.toGcrf(span.frame(), t));
  }

  /**
   * The times, in rising order, at which a segment takes over from the one before. They are seconds
   * after the window's start, rounded to microseconds.
   */
  double[] segmentChanges() {
    return latestFirst.size() < 2
        ? new double[0]
        : latestFirst.stream()
            .mapToDouble(span -> Math.round(span.from() * 1e6) / 1e6)
            .filter(t -> t > 0)
            .sorted()
            .toArray();
  }

  private Optional<InterpolatedSpan> holding(double t, double slack) {
    for (InterpolatedSpan span : latestFirst) {
      if (span.from() - slack <= t && t <= span.until() + slack) {
        return Optional.of(span);
      }
    }
    return Optional.empty();
  }
}
