package org.orbitsweep.engine.tracking;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Axes;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.orbit.State;

/**
 * A tracking site. Its biases, in metres and radians, are subtracted from what it measures.
 *
 * @param position in ITRF
 */
public record TrackingStation(
    String name, Vector3D position, double rangeBias, double azimuthBias, double elevationBias) {

  /** North, east and up on WGS-84, in ITRF. */
  public Axes horizon() {
    Ellipsoid.Geodetic place = Ellipsoid.WGS84.toGeodetic(position);
    return Axes.horizon(place.latitude(), place.longitude());
  }

  /** Where the Earth's rotation has carried it at t, in GCRF. */
  public State stateAt(EarthRotation rotation, double t) {
    return State.fromEarthFixed(position, Vector3D.ZERO, rotation, t);
  }
}
