package org.orbitsweep.engine.geodesy.tracking;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What was reported of a satellite at one time, in metres and radians. */
public sealed interface Observation {
  Instant time();

  /** A geocentric position in EME2000. */
  record Geocentric(Instant time, Vector3D position) implements Observation {}

  /** A range, a direction or both, from a site, with its biases still in them. */
  record Topocentric(
      Instant time, TrackingStation station, OptionalDouble range, Optional<AnglePair> angles)
      implements Observation {}

  /**
   * A direction from a site.
   *
   * @param azimuthOrRa the azimuth or the right ascension
   * @param elevationOrDec the elevation or the declination
   */
  record AnglePair(AngleFrame frame, double azimuthOrRa, double elevationOrDec) {}

  /** The frame in which angles are measured. */
  enum AngleFrame {
    HORIZON,
    TRUE_OF_DATE,
    EME2000
  }
}
