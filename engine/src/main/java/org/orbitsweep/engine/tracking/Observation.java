package org.orbitsweep.engine.tracking;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What was reported of a satellite at one time, in metres and radians. */
public sealed interface Observation {
  Instant time();

  /** A geocentric position in EME2000. */
  record Position(Instant time, Vector3D position) implements Observation {}

  /** A range, a direction or both, from a site, with its biases still in them. */
  record Look(Instant time, TrackingStation station, OptionalDouble range, Optional<Angles> angles)
      implements Observation {}

  /**
   * A direction from a site.
   *
   * @param turn the azimuth or the right ascension
   * @param rise the elevation or the declination
   */
  record Angles(Reference reference, double turn, double rise) {}

  /** What angles are counted from. */
  enum Reference {
    HORIZON,
    TRUE_OF_DATE,
    EME2000
  }
}
