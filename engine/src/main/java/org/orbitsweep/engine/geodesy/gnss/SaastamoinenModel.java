package org.orbitsweep.engine.geodesy.gnss;

import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.Ellipsoid;

/**
 * Saastamoinen's (1972) zenith delay in a standard atmosphere of 70% humidity, mapped to the
 * elevation by Black and Eisner's (1984) function, which stays finite at the horizon. Weather moves
 * it by about 0.1 m.
 */
final class SaastamoinenModel {
  private static final double HUMIDITY = 0.7;
  private static final double LOWEST = -1000;
  private static final double TROPOPAUSE = 11_000;
  private static final double STRATOSPHERE_SCALE_HEIGHT = 6342;

  private SaastamoinenModel() {}

  /** The slant delay in metres, at an elevation in radians. */
  static double delay(Ellipsoid.Geodetic receiver, double elevation) {
    double height = Math.max(LOWEST, Math.min(TROPOPAUSE, receiver.height()));
    double kelvin = 288.15 - 0.0065 * height;
    double hectopascals = 1013.25 * FastMath.pow(kelvin / 288.15, 5.2559);
    double celsius = kelvin - 273.15;
    double vapour = HUMIDITY * 6.1078 * FastMath.exp(17.27 * celsius / (celsius + 237.3));
    double gravity = 1 - 0.00266 * FastMath.cos(2 * receiver.latitude()) - 2.8e-7 * height;
    double zenith = 0.002277 * (hectopascals / gravity + (1255 / kelvin + 0.05) * vapour);
    double thinning =
        FastMath.exp(-Math.max(0, receiver.height() - TROPOPAUSE) / STRATOSPHERE_SCALE_HEIGHT);
    double sine = FastMath.sin(elevation);
    return zenith * thinning * 1.001 / Math.sqrt(0.002001 + sine * sine);
  }
}
