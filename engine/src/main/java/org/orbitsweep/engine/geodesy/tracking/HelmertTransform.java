package org.orbitsweep.engine.geodesy.tracking;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A change of datum in EPSG's coordinate frame convention: r′ = D + (1 + s)(r − R × r).
 *
 * @param shift D, in metres
 * @param rotation R, in radians
 * @param scale s, a small fraction
 */
public record HelmertTransform(Vector3D shift, Vector3D rotation, double scale) {
  public static final HelmertTransform NONE = new HelmertTransform(Vector3D.ZERO, Vector3D.ZERO, 0);

  public Vector3D apply(Vector3D r) {
    return shift.add(1 + scale, r.subtract(rotation.crossProduct(r)));
  }

  /** The exact inverse. Changing the parameters' signs is a millimetre out. */
  public Vector3D applyInverse(Vector3D moved) {
    Vector3D u = moved.subtract(shift).scalarMultiply(1 / (1 + scale));
    return new Vector3D(1, u, 1, rotation.crossProduct(u), rotation.dotProduct(u), rotation)
        .scalarMultiply(1 / (1 + rotation.getNormSq()));
  }
}
