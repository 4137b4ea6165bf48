package org.orbitsweep.engine.link.atmosphere;

/** Absorption by the liquid water of clouds, at 0 °C: ITU-R P.840-8. It holds under 200 GHz. */
final class CloudAttenuation {
  /** θ − 1, where θ is 300 K over the water's temperature. */
  private static final double COLDNESS = 300 / 273.15 - 1;

  // The double-Debye model of water's permittivity.
  private static final double STATIC_PERMITTIVITY = 77.66 + 103.3 * COLDNESS;
  private static final double MIDDLE_PERMITTIVITY = 0.0671 * STATIC_PERMITTIVITY;
  private static final double HIGH_PERMITTIVITY = 3.52;
  private static final double PRINCIPAL_RELAXATION_GHZ =
      20.20 - 146 * COLDNESS + 316 * COLDNESS * COLDNESS;
  private static final double SECONDARY_RELAXATION_GHZ = 39.8 * PRINCIPAL_RELAXATION_GHZ;

  private CloudAttenuation() {}

  /** The attenuation towards the zenith in dB. A slant path has this over the elevation's sine. */
  static double zenithDb(double frequencyGhz, double liquidKgM2) {
    double principalRatio = frequencyGhz / PRINCIPAL_RELAXATION_GHZ;
    double secondaryRatio = frequencyGhz / SECONDARY_RELAXATION_GHZ;
    double principal =
        (STATIC_PERMITTIVITY - MIDDLE_PERMITTIVITY) / (1 + principalRatio * principalRatio);
    double secondary =
        (MIDDLE_PERMITTIVITY - HIGH_PERMITTIVITY) / (1 + secondaryRatio * secondaryRatio);
    double real = principal + secondary + HIGH_PERMITTIVITY;
    double imaginary = principal * principalRatio + secondary * secondaryRatio;
    double eta = (2 + real) / imaginary;
    return liquidKgM2 * 0.819 * frequencyGhz / (imaginary * (1 + eta * eta));
  }
}
