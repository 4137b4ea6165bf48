package org.orbitsweep.engine.geodesy.tracking;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.StateVector;

/**
 * An observation with its biases removed, placed in GCRF so that it can be compared with a state.
 */
public sealed interface Measurement permits PositionMeasurement, TopocentricMeasurement {

  /** The quantity that a residual measures. Lengths are in metres, and angles in radians. */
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

  static Measurement of(Observation observation, Environment environment) {
    double t = environment.window().secondsAt(observation.time());
    if (observation instanceof Observation.Geocentric given) {
      return PositionMeasurement.of(given.position(), environment.rotation(), t);
    }
    return TopocentricMeasurement.of(
        (Observation.Topocentric) observation, environment.rotation(), t);
  }

  /** In seconds since the window's start. */
  double time();

  /** The satellite's position, with instantaneous geometry, if this measurement alone fixes it. */
  Optional<Vector3D> position();

  List<Observable> quantities();

  /**
   * Observed minus computed, for each of the {@link #quantities}.
   *
   * @param satellite its GCRF state at {@link #time}
   * @param lightTime whether that time is that of the reception of a two-way signal
   */
  double[] residuals(StateVector satellite, boolean lightTime);
}
