package org.orbitsweep.engine.earth;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** Geometry on the unit sphere. Angles are in radians. */
public final class SphericalGeometry {
  private SphericalGeometry() {}

  /**
   * The point that lies a distance from another, setting out at an azimuth from north through east.
   */
  public static Vector3D destination(
      double latitude, double longitude, double distance, double azimuth) {
    Vector3D up = new Vector3D(longitude, latitude);
    Vector3D east = new Vector3D(longitude + Math.PI / 2, 0);
    SinCos way = FastMath.sinCos(azimuth);
    SinCos far = FastMath.sinCos(distance);
    return new Vector3D(
        far.cos(), up, far.sin() * way.cos(), up.crossProduct(east), far.sin() * way.sin(), east);
  }
}
