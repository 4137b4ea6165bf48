package org.orbitsweep.engine.geodesy.tracking;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.OrthonormalBasis;
import org.orbitsweep.engine.orbit.StateVector;

/**
 * A tracking site. Its biases, in metres and radians, are subtracted from what it measures.
 *
 * @param position in ITRF
 */
public record TrackingStation(
    String name, Vector3D position, double rangeBias, double azimuthBias, double elevationBias) {

  /** North, east and up on WGS-84, in ITRF. */
  public OrthonormalBasis horizon() {
    Ellipsoid.Geodetic place = Ellipsoid.WGS84.toGeodetic(position);
    return OrthonormalBasis.northEastUp(place.latitude(), place.longitude());
  }

  /** The station's position and velocity in GCRF at time t. */
  public StateVector stateAt(EarthRotation rotation, double t) {
    return StateVector.fromEarthFixed(position, Vector3D.ZERO, rotation, t);
  }
}
