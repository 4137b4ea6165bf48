package org.orbitsweep.engine.link.atmosphere;

import static java.lang.Math.pow;

import org.orbitsweep.engine.simd.angles.AngleKernel;

/**
 * The fade by tropospheric scintillation that is exceeded for a share of the time: ITU-R P.618-13,
 * §2.4.1. It holds from 5° of elevation up.
 */
final class Scintillation {
  private static final double ANTENNA_EFFICIENCY = 0.65;
  private static final double TURBULENCE_HEIGHT_M = 1000;

  /** From this x on, an antenna averages all the scintillation out. */
  private static final double FULL_AVERAGING = 7;

  /** The fade towards the zenith for a point antenna, in dB. */
  private final double referenceDb;

  /** The argument x of the antenna's averaging factor, times the path's length in metres. */
  private final double apertureTerm;

  Scintillation(
      double frequencyGhz, double wetRefractivity, double antennaDiameterM, double percent) {
    double logP = Math.log10(percent);
    double timeFactor = ((-0.061 * logP + 0.072) * logP - 1.71) * logP + 3;
    referenceDb = timeFactor * (3.6e-3 + 1e-4 * wetRefractivity) * pow(frequencyGhz, 7.0 / 12);
    apertureTerm = 1.22 * ANTENNA_EFFICIENCY * antennaDiameterM * antennaDiameterM * frequencyGhz;
  }

  double db(double sinElevation) {
    double pathM =
        2 * TURBULENCE_HEIGHT_M / (Math.sqrt(sinElevation * sinElevation + 2.35e-4) + sinElevation);
    double x = apertureTerm / pathM;
    if (x >= FULL_AVERAGING) {
      return 0;
    }
    double averagingSquared =
        3.86 * pow(x * x + 1, 11.0 / 12) * Math.sin(11.0 / 6 * AngleKernel.atan2(1, x))
            - 7.08 * pow(x, 5.0 / 6);
    return referenceDb * Math.sqrt(Math.max(0, averagingSquared)) / pow(sinElevation, 1.2);
  }
}
