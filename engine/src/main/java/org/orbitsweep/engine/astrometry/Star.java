package org.orbitsweep.engine.astrometry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Axes;

/**
 * A catalogue place at J2000, in radians.
 *
 * @param eastward the proper motion in right ascension times cos δ, in radians a Julian year
 * @param northward that in declination
 */
public record Star(double rightAscension, double declination, double eastward, double northward) {

  /** The direction from the Sun, in EME2000, some Julian years after J2000. */
  Vector3D directionAfter(double years) {
    return Axes.horizon(declination, rightAscension)
        .combine(new Vector3D(northward * years, eastward * years, 1))
        .normalize();
  }
}
