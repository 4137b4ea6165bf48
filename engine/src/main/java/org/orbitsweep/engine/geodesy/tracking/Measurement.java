package org.orbitsweep.engine.geodesy.tracking;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.StateVector;

/**
 * An observation freed of its biases and placed in GCRF, so that a state can be held against it.
 */
public sealed interface Measurement permits PositionMeasurement, TopocentricMeasurement {

  /** What a residual is of. Lengths are in metres, and angles in radians. */
  enum Observable {
    X,
    Y,
    Z,
    RANGE,
    AZIMUTH,
    ELEVATION,
    RIGHT_ASCENSION,
    DECLINATION
  }

  static Measurement of(Observation observation, Environment world) {
    double t = world.window().secondsAt(observation.time());
    if (observation instanceof Observation.Geocentric given) {
      return PositionMeasurement.of(given.position(), world.rotation(), t);
    }
    return TopocentricMeasurement.of((Observation.Topocentric) observation, world.rotation(), t);
  }

  /** In seconds since the window's start. */
  double time();

  /** The satellite's position, with instantaneous geometry, if this measurement alone fixes it. */
  Optional<Vector3D> position();

  List<Observable> quantities();

  /**
   * Measured less computed, for each of the {@link #quantities}.
   *
   * @param satellite at {@link #time}
   * @param lightTime whether that time is the reception of a signal that went there and back
   */
  double[] residuals(StateVector satellite, boolean lightTime);
}
