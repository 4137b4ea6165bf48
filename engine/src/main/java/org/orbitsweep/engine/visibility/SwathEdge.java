package org.orbitsweep.engine.visibility;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.interval.Roots;

/**
 * Where a side of a sensor's field meets the ellipsoid, at right angles to the track (Kolodyazhny,
 * Posudevsky and Paltsev 2014, solved exactly).
 *
 * @param atHorizon whether that side misses the Earth, so that the point is on the horizon instead
 */
public record SwathEdge(Ellipsoid.Geodetic point, boolean atHorizon) {

  /** The edge at a cross-track angle in radians, positive to the right. */
  public static SwathEdge of(
      SatelliteFrame satellite, double u, Sensor sensor, double angle, Ellipsoid shape) {
    satellite.moveTo(u).lookDown(sensor.geodetic());
    satellite.lookAhead(u);
    Vector3D nadir = new Vector3D(satellite.downX, satellite.downY, satellite.downZ);
    // Stretched along its axis, the ellipsoid is a sphere.
    double stretch = 1 / (1 - shape.flattening());
    Vector3D down = stretched(nadir, stretch);
    Vector3D right =
        stretched(new Vector3D(satellite.rightX, satellite.rightY, satellite.rightZ), stretch);
    Vector3D from = stretched(satellite.position(), stretch);
    DoubleFunction<Vector3D> ray =
        at -> new Vector3D(FastMath.cos(at), down, FastMath.sin(at), right).normalize();
    double tangent =
        Math.sqrt(from.getNormSq() - shape.equatorialRadius() * shape.equatorialRadius());
    DoubleUnaryOperator depth = at -> -from.dotProduct(ray.apply(at)) - tangent;
    boolean misses = depth.applyAsDouble(angle) < 0;
    Vector3D way = ray.apply(misses ? Roots.between(depth, 0, angle) : angle);
    double nearest = -from.dotProduct(way);
    double distance =
        misses ? nearest : nearest - Math.sqrt(Math.max(0, nearest * nearest - tangent * tangent));
    return new SwathEdge(shape.toGeodetic(stretched(from.add(distance, way), 1 / stretch)), misses);
  }

  private static Vector3D stretched(Vector3D vector, double factor) {
    return new Vector3D(vector.getX(), vector.getY(), vector.getZ() * factor);
  }
}
