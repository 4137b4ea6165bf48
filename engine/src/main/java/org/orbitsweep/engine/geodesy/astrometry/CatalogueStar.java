package org.orbitsweep.engine.geodesy.astrometry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.OrthonormalBasis;

/**
 * A catalogue place at J2000, in radians.
 *
 * @param eastward the proper motion in right ascension times cos δ, in radians a Julian year
 * @param northward the proper motion in declination, in the same unit
 */
public record CatalogueStar(
    double rightAscension, double declination, double eastward, double northward) {

  /** The direction from the Sun, in EME2000, some Julian years after J2000. */
  Vector3D directionAfter(double years) {
    return OrthonormalBasis.northEastUp(declination, rightAscension)
        .fromComponents(new Vector3D(northward * years, eastward * years, 1))
        .normalize();
  }
}
