package org.orbitsweep.engine.earth;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Three orthogonal unit vectors. A direction's azimuth in them is measured from x towards y, and
 * its elevation towards z.
 */
public record OrthonormalBasis(Vector3D x, Vector3D y, Vector3D z) {
  public static final OrthonormalBasis IDENTITY =
      new OrthonormalBasis(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  /** North, east and up at a latitude and longitude. The angles are azimuth and elevation. */
  public static OrthonormalBasis northEastUp(double latitude, double longitude) {
    return new OrthonormalBasis(
        new Vector3D(longitude, latitude + Math.PI / 2),
        new Vector3D(longitude + Math.PI / 2, 0),
        new Vector3D(longitude, latitude));
  }

  /** The same axes, expressed in a rotation's source frame. */
  public OrthonormalBasis inverseRotated(Rotation rotation) {
    return new OrthonormalBasis(
        rotation.applyInverseTo(x), rotation.applyInverseTo(y), rotation.applyInverseTo(z));
  }

  public Vector3D components(Vector3D v) {
    return new Vector3D(v.dotProduct(x), v.dotProduct(y), v.dotProduct(z));
  }

  public Vector3D fromComponents(Vector3D components) {
    return new Vector3D(components.getX(), x, components.getY(), y, components.getZ(), z);
  }
}
