package org.orbitsweep.engine.visibility;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The directions within an angle of an axis, in the Earth-fixed frame.
 *
 * @param x with y and z, the axis as a unit vector
 * @param cosRadius the cosine of the angle, which is from 0 to π
 */
public record SphericalCap(double x, double y, double z, double cosRadius, double sinRadius) {

  /** A cap that encloses the given caps, about the mean of their axes. */
  public static SphericalCap around(List<SphericalCap> caps) {
    Vector3D sum = Vector3D.ZERO;
    for (SphericalCap cap : caps) {
      sum = sum.add(new Vector3D(cap.x, cap.y, cap.z));
    }
    Vector3D axis = sum.getNorm() > 1e-6 ? sum.normalize() : Vector3D.PLUS_K;
    double least = 1;
    for (SphericalCap cap : caps) {
      double cosine = cap.x * axis.getX() + cap.y * axis.getY() + cap.z * axis.getZ();
      least = Math.min(least, cap.leastCosine(cosine));
    }
    return new SphericalCap(
        axis.getX(), axis.getY(), axis.getZ(), least, Math.sqrt(Math.max(0, 1 - least * least)));
  }

  /**
   * The least cosine of the angle between a direction and any point of the cap, given the cosine
   * between that direction and the axis.
   */
  public double leastCosine(double cosine) {
    return cosine <= -cosRadius
        ? -1
        : cosine * cosRadius - Math.sqrt(Math.max(0, 1 - cosine * cosine)) * sinRadius;
  }

  /** As {@link #leastCosine}, for the greatest cosine. */
  public double greatestCosine(double cosine) {
    return -leastCosine(-cosine);
  }
}
