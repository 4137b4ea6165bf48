package org.orbitsweep.engine.geodesy.astrometry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.orbitsweep.engine.earth.OrthonormalBasis;
import org.orbitsweep.engine.geodesy.tracking.UnsolvableException;

/**
 * The gnomonic projection about an optical axis to ξ (east) and η (north), which a lens then
 * multiplies by 1 + θ(ξ² + η²)/F².
 *
 * @param distortion θ
 */
public record CameraModel(double focalLength, double distortion) {
  /** The cosine of the widest angle from the axis, 80°. */
  private static final double WIDEST = 0.17;

  Vector2D project(Vector3D direction, Vector3D axis) {
    Vector3D local = about(axis).components(direction);
    if (local.getZ() < WIDEST) {
      throw new UnsolvableException(
          "a star lies over 80° from the optical axis. Check that the stars' places are in degrees.");
    }
    Vector2D ideal = new Vector2D(local.getY() / local.getZ(), local.getX() / local.getZ());
    return ideal.scalarMultiply(focalLength * (1 + distortion * ideal.getNormSq()));
  }

  Vector3D direction(Vector2D point, Vector3D axis) {
    double square = point.getNormSq() / (focalLength * focalLength);
    // Past this the lens would fold the image back on itself.
    if (distortion * square <= -4.0 / 27) {
      throw new UnsolvableException(
          "a point lies outside the field that this distortion allows. Check the distortion and the focal length.");
    }
    double shrink = 1;
    for (int round = 0; round < 50; round++) {
      double bulge = distortion * square * shrink * shrink;
      shrink -= (shrink * (1 + bulge) - 1) / (1 + 3 * bulge);
    }
    return about(axis)
        .fromComponents(new Vector3D(shrink * point.getY(), shrink * point.getX(), focalLength))
        .normalize();
  }

  private static OrthonormalBasis about(Vector3D axis) {
    return OrthonormalBasis.northEastUp(axis.getDelta(), axis.getAlpha());
  }
}
