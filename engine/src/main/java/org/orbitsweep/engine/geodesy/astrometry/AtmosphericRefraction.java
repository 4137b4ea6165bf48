package org.orbitsweep.engine.geodesy.astrometry;

import static java.lang.Math.toRadians;

import org.hipparchus.util.FastMath;

/**
 * The air at a site, and the refraction of visible light in it. The series in tan z of Lupovka and
 * Lupovka (2002) is good to about 1″ down to 75° from the zenith, and fails past 85°.
 *
 * @param temperature in kelvin
 * @param pressure in pascals
 */
public record AtmosphericRefraction(double temperature, double pressure) {
  private static final double ARCSECOND = toRadians(1.0 / 3600);

  /** The refractivity at 0 °C and one atmosphere, in arcseconds. */
  private static final double REFRACTIVITY = 60.18;

  /**
   * The height in metres of a homogeneous atmosphere with that refractivity and a pressure of one
   * atmosphere at its base.
   */
  private static final double HOMOGENEOUS_HEIGHT = 7995;

  /**
   * The angle by which a source above the air is raised, in radians. A satellite is raised less
   * than a star, because it is nearer. That parallactic term depends on the mass of air overhead,
   * and so is scaled here by the pressure alone. The textbook's value, 435″ divided by the range in
   * km and scaled by the temperature too, is about 10% too small.
   *
   * @param apparent the source's apparent zenith distance
   * @param range in metres, infinite for a star
   */
  double refraction(double apparent, double range) {
    double tan = FastMath.tan(apparent);
    double astronomical = (REFRACTIVITY - 0.0682 * tan * tan) * tan * 273.15 / temperature;
    double nearness = HOMOGENEOUS_HEIGHT / (range * FastMath.cos(apparent));
    double parallax = REFRACTIVITY * nearness * tan * (1 - 0.00113 * (3 * tan * tan + 2));
    return pressure / 101_325 * Math.max(0, astronomical - parallax) * ARCSECOND;
  }
}
