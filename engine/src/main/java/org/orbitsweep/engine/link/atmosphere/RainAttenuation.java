package org.orbitsweep.engine.link.atmosphere;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;

import org.orbitsweep.engine.simd.angles.AngleKernel;

/**
 * The fade by rain that is exceeded for a share of an average year: ITU-R P.618-13, §2.2.1.1. It
 * holds up to 55 GHz, from 5° of elevation up, and for 0.001% to 5% of the year.
 *
 * @param rainRateMmH the rate that is exceeded for 0.01% of the year
 * @param depthKm the rain's height above the station
 */
record RainAttenuation(
    double frequencyGhz,
    RainCoefficients coefficients,
    Polarization polarization,
    double latitudeDeg,
    double rainRateMmH,
    double depthKm) {

  /** In the tropics the fade has a small step at this elevation, where its exponent changes. */
  static final double STEP_ELEVATION_DEG = 25;

  double db(double sinElevation, double percent) {
    if (depthKm <= 0 || rainRateMmH == 0) {
      return 0;
    }
    double cosElevation = sqrt(Math.max(0, 1 - sinElevation * sinElevation));
    double elevationDeg = Math.toDegrees(AngleKernel.atan2(sinElevation, cosElevation));
    double gamma = coefficients.dbPerKm(rainRateMmH, cosElevation, polarization);
    double slantKm = depthKm / sinElevation;
    double groundKm = slantKm * cosElevation;
    double horizontalReduction =
        1 / (1 + 0.78 * sqrt(groundKm * gamma / frequencyGhz) - 0.38 * (1 - exp(-2 * groundKm)));
    // The path leaves the rain cell by its side if that reduction is under 1, and else by its top.
    double inRainKm = slantKm * Math.min(1, horizontalReduction);
    double chiDeg = Math.max(0, 36 - Math.abs(latitudeDeg));
    double pathTerm =
        31
            * (1 - exp(-elevationDeg / (1 + chiDeg)))
            * sqrt(inRainKm * gamma)
            / (frequencyGhz * frequencyGhz);
    double verticalAdjustment = 1 / (1 + sqrt(sinElevation) * (pathTerm - 0.45));
    double atHundredthPercentDb = gamma * inRainKm * verticalAdjustment;
    double beta =
        percent >= 1 || chiDeg == 0
            ? 0
            : 0.005 * chiDeg + (elevationDeg >= STEP_ELEVATION_DEG ? 0 : 1.8 - 4.25 * sinElevation);
    double exponent =
        0.655
            + 0.033 * log(percent)
            - 0.045 * log(atHundredthPercentDb)
            - beta * (1 - percent) * sinElevation;
    return atHundredthPercentDb * exp(-exponent * log(percent / 0.01));
  }
}
