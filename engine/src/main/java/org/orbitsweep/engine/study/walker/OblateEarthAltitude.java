package org.orbitsweep.engine.study.walker;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;

/**
 * An altitude from which a design, which was proved on a sphere with circular orbits, also covers
 * the WGS 84 ellipsoid under J2.
 *
 * <p>A site's normal is a point of the band on the unit sphere, so the design keeps enough
 * satellites within its central angle of that normal. J2 turns all orbits alike, which leaves the
 * pattern whole. What remains is the site's offset from the sphere, and Brouwer's (1959)
 * short-period terms. Each is taken at its worst, so the result is a bound, to first order in J2,
 * and a somewhat lower altitude may cover too.
 */
public final class OblateEarthAltitude {
  /** The site's term is smooth, so these samples miss its greatest value by under 0.1 m. */
  private static final int LATITUDE_STEPS = 900;

  private OblateEarthAltitude() {}

  /**
   * The mean semi-major axis less the equatorial radius, in metres, or NaN if none is proved to
   * cover. It is never under the design's least altitude on the sphere.
   *
   * @param goal its latitudes are taken as geodetic
   * @param mask radians
   */
  public static double of(WalkerDesign design, CoverageGoal goal, double mask) {
    double onSphere = EarthGravity.RADIUS + design.minAltitude(mask);
    // The short-period terms shrink with altitude, so those of the lowest orbit bound them.
    double j2 = EarthGravity.J2 * Math.pow(EarthGravity.RADIUS / onSphere, 2);
    double sin = Math.sin(design.inclination());
    double cos = Math.cos(design.inclination());
    double alongTrack = j2 * sin * sin / 8;
    double crossTrack = j2 * 0.75 * sin * cos;
    double drop = j2 * onSphere * (0.75 * (3 * cos * cos - 1) + 0.25 * sin * sin);

    double angle =
        design.centralAngle()
            + WorstTimeSearch.loosened(WorstTimeSearch.TOLERANCE, design.centralAngle())
            + Math.hypot(alongTrack, crossTrack);
    double cosine = Math.cos(angle + mask);
    return cosine > 0
        ? Math.max(onSphere, sightLineDistance(goal, mask) / cosine + drop) - EarthGravity.RADIUS
        : Double.NaN;
  }

  /**
   * The greatest distance, in metres, of the Earth's centre below a plane that passes through a
   * site of the band and rises at the mask. On a sphere it is the radius times the mask's cosine.
   */
  private static double sightLineDistance(CoverageGoal goal, double mask) {
    double greatest = 0;
    for (int k = 0; k <= LATITUDE_STEPS; k++) {
      double latitude =
          goal.lowestLatitude()
              + (goal.highestLatitude() - goal.lowestLatitude()) * k / LATITUDE_STEPS;
      Vector3D site = Ellipsoid.WGS84.toCartesian(latitude, 0, 0);
      // The normal leans poleward of the radius, so the worst satellite is toward the pole.
      greatest = Math.max(greatest, site.dotProduct(new Vector3D(0, latitude - mask)));
    }
    return greatest;
  }
}
