package org.orbitsweep.engine.orbit;

import java.io.Serializable;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Gravity;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;

/** What is known of a satellite at its epoch. */
public sealed interface Origin extends Serializable {

  Instant epoch();

  /** About how fast it goes round, in radians a second: for estimates of work. */
  double meanMotion();

  /** Elements, which are Brouwer's mean ones or else osculating. */
  record Orbit(Instant epoch, InertialFrame frame, Elements elements, boolean mean)
      implements Origin {
    @Override
    public double meanMotion() {
      return elements.meanMotion();
    }
  }

  /** A position and a velocity. */
  record StateVector(Instant epoch, InertialFrame frame, State state) implements Origin {
    @Override
    public double meanMotion() {
      return Elements.of(state).meanMotion();
    }
  }

  /** A position and a velocity over the ground, in ITRF. */
  record EarthFixed(Instant epoch, Vector3D position, Vector3D velocity) implements Origin {
    /**
     * The state in the inertial frame that ITRF passes through at the epoch, but for the pole's
     * wander.
     */
    public State frozen() {
      Vector3D carried = Vector3D.PLUS_K.crossProduct(position);
      return new State(position, velocity.add(EarthRotation.RATE, carried));
    }

    @Override
    public double meanMotion() {
      return Elements.of(frozen()).meanMotion();
    }
  }

  /** An ephemeris of one segment or more. Where they overlap, the one that starts later holds. */
  record Tabulated(List<Segment> segments) implements Origin {
    /** A gap of up to so many seconds is the rounding of a file's times. */
    public static final double SEAM = 0.0015;

    public Tabulated {
      segments = List.copyOf(segments);
    }

    @Override
    public Instant epoch() {
      return segments.get(0).epoch();
    }

    @Override
    public double meanMotion() {
      double radius = segments.get(0).samples().get(0).position().getNorm();
      return Math.sqrt(Gravity.GM / radius) / radius;
    }

    /**
     * The time from which no segment holds, if that is before {@code until}. Both are in seconds
     * since the window's start, where the search begins.
     */
    public OptionalDouble firstGap(Window window, double until) {
      ToDoubleFunction<Segment> start =
          segment -> window.secondsAt(segment.epoch()) + segment.from();
      double reached = 0;
      for (Segment segment : segments.stream().sorted(Comparator.comparingDouble(start)).toList()) {
        double end = window.secondsAt(segment.epoch()) + segment.until();
        if (start.applyAsDouble(segment) <= reached + SEAM) {
          if (end + SEAM >= until) {
            return OptionalDouble.empty();
          }
          reached = Math.max(reached, end);
        }
      }
      return OptionalDouble.of(reached);
    }
  }

  /**
   * The mean elements of a TLE, which have a meaning under SGP4 alone.
   *
   * @param meanMotion Kozai's, in radians a second
   * @param bStar the drag term, per Earth radius
   */
  record ElementSet(
      Instant epoch,
      double meanMotion,
      double eccentricity,
      double inclination,
      double raan,
      double argPerigee,
      double meanAnomaly,
      double bStar)
      implements Origin {}
}
