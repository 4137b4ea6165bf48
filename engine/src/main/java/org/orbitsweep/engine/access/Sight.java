package org.orbitsweep.engine.access;

import org.orbitsweep.engine.simd.angles.AngleKernel;

/**
 * A satellite as a site sees it at one moment, in metres.
 *
 * @param up the satellite's height above the site's horizontal plane
 * @param siteDotSight the dot product of the site's geocentric position and the line of sight
 */
public record Sight(double up, double rangeSquared, double siteDotSight, double siteRadiusSquared) {
  /**
   * Takes the site's position from the Earth's centre, and then the line of sight, along the site's
   * own north and up. That position has no east.
   */
  static Sight from(double siteNorth, double siteUp, double north, double up, double rangeSquared) {
    return new Sight(
        up, rangeSquared, siteNorth * north + siteUp * up, siteNorth * siteNorth + siteUp * siteUp);
  }

  public double sinElevation() {
    return up / Math.sqrt(rangeSquared);
  }

  /** The angle at the satellite between the geocentric nadir and the site, in radians. */
  public double offNadir() {
    double crossSquared = siteRadiusSquared * rangeSquared - siteDotSight * siteDotSight;
    return AngleKernel.atan2(Math.sqrt(Math.abs(crossSquared)), rangeSquared + siteDotSight);
  }

  /**
   * The cosine of {@link #offNadir}, which unlike the angle is smooth as the site passes the nadir.
   */
  public double cosOffNadir() {
    double satelliteRadiusSquared = rangeSquared + 2 * siteDotSight + siteRadiusSquared;
    return (rangeSquared + siteDotSight) / Math.sqrt(rangeSquared * satelliteRadiusSquared);
  }
}
