package org.orbitsweep.engine.orbit;

import java.io.Serializable;
import java.time.Instant;
import org.orbitsweep.engine.earth.InertialFrame;

/** What is known of a satellite at its epoch. */
public sealed interface Origin extends Serializable {

  Instant epoch();

  /** Elements, which are Brouwer's mean ones or else osculating. */
  record Orbit(Instant epoch, InertialFrame frame, Elements elements, boolean mean)
      implements Origin {}

  /** A position and a velocity. */
  record StateVector(Instant epoch, InertialFrame frame, State state) implements Origin {}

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
