package org.orbitsweep.engine.link.atmosphere;

import static org.hipparchus.util.FastMath.exp;
import static org.hipparchus.util.FastMath.log;
import static org.hipparchus.util.FastMath.pow;

/**
 * Absorption by oxygen and water vapour: ITU-R P.676-12, Annex 2, with the vapour's part from its
 * column. It holds from 1 to 55 GHz, and on a slant path from 5° of elevation up.
 */
final class GasAttenuation {
  /** The oxygen lines of Table 3, which enter the equivalent height: f in GHz, and c. */
  private static final double[][] HEIGHT_LINES = {
    {118.750334, 0.1597},
    {368.498246, 0.1066},
    {424.763020, 0.1325},
    {487.249273, 0.1242},
    {715.392902, 0.0938},
    {773.839490, 0.1448},
    {834.145546, 0.1374}
  };

  private static final double REFERENCE_GHZ = 20.6;
  private static final double REFERENCE_HPA = 845;

  /** In a drier column the reference temperature would fall towards absolute zero. */
  private static final double LEAST_REFERENCE_COLUMN_KG_M2 = 0.1;

  /** The state of the air at one place. */
  record Air(double dryPressureHpa, double temperatureK, double vapourDensityGM3) {
    /** The standard atmosphere at a height, with a scale height of 2 km for the vapour. */
    static Air standard(double heightKm, double vapourColumnKgM2) {
      double temperatureK = 288.15 - 6.5 * heightKm;
      return new Air(
          1013.25 * pow(temperatureK / 288.15, 5.2559), temperatureK, vapourColumnKgM2 / 2);
    }

    double vapourPressureHpa() {
      return vapourDensityGM3 * temperatureK / 216.7;
    }
  }

  private GasAttenuation() {}

  /** The attenuation towards the zenith in dB. A slant path has this over the elevation's sine. */
  static double zenithDb(
      double frequencyGhz, Air surface, double vapourColumnKgM2, double heightKm) {
    return oxygenDbPerKm(frequencyGhz, surface) * oxygenHeightKm(frequencyGhz, surface)
        + vapourZenithDb(frequencyGhz, vapourColumnKgM2, heightKm);
  }

  /** The sum over the oxygen lines, and the dry continuum, by Annex 1. */
  private static double oxygenDbPerKm(double f, Air air) {
    double p = air.dryPressureHpa();
    double e = air.vapourPressureHpa();
    double theta = 300 / air.temperatureK();
    double broadening = pow(theta, 0.8);
    double refractivity = 0;
    for (SpectralLines.Oxygen line : SpectralLines.OXYGEN) {
      double strength = line.a1() * 1e-7 * p * pow(theta, 3) * exp(line.a2() * (1 - theta));
      double pressureWidth = line.a3() * 1e-4 * (p * broadening + 1.1 * e * theta);
      double withZeemanSplitting = Math.sqrt(square(pressureWidth) + 2.25e-6);
      double interference = (line.a5() + line.a6() * theta) * 1e-4 * (p + e) * broadening;
      refractivity +=
          strength * lineShape(f, line.frequencyGhz(), withZeemanSplitting, interference);
    }
    double debyeWidth = 5.6e-4 * (p + e) * broadening;
    double debye = 6.14e-5 / (debyeWidth * (1 + square(f / debyeWidth)));
    double nitrogen = 1.4e-12 * p * pow(theta, 1.5) / (1 + 1.9e-5 * pow(f, 1.5));
    return 0.1820 * f * (refractivity + f * p * square(theta) * (debye + nitrogen));
  }

  /** The sum over the lines of water vapour, by Annex 1. */
  private static double vapourDbPerKm(double f, Air air) {
    double p = air.dryPressureHpa();
    double e = air.vapourPressureHpa();
    double theta = 300 / air.temperatureK();
    double refractivity = 0;
    for (SpectralLines.WaterVapour line : SpectralLines.WATER_VAPOUR) {
      double strength = line.b1() * 0.1 * e * pow(theta, 3.5) * exp(line.b2() * (1 - theta));
      double pressureWidth =
          line.b3() * 1e-4 * (p * pow(theta, line.b4()) + line.b5() * e * pow(theta, line.b6()));
      double withDoppler =
          0.535 * pressureWidth
              + Math.sqrt(
                  0.217 * square(pressureWidth) + 2.1316e-12 * square(line.frequencyGhz()) / theta);
      refractivity += strength * lineShape(f, line.frequencyGhz(), withDoppler, 0);
    }
    return 0.1820 * f * refractivity;
  }

  private static double lineShape(double f, double centre, double width, double interference) {
    double below = centre - f;
    double mirrored = centre + f;
    return f
        / centre
        * ((width - interference * below) / (square(below) + square(width))
            + (width - interference * mirrored) / (square(mirrored) + square(width)));
  }

  /** The equivalent height of oxygen, under 70 GHz. */
  private static double oxygenHeightKm(double f, Air air) {
    double rp = (air.dryPressureHpa() + air.vapourPressureHpa()) / 1013.25;
    double t1 =
        5.1040
            / (1 + 0.066 * pow(rp, -2.3))
            * exp(-square((f - 59.7) / (2.87 + 12.4 * exp(-7.9 * rp))));
    double t2 = 0;
    for (double[] line : HEIGHT_LINES) {
      t2 += line[1] * exp(2.12 * rp) / (square(f - line[0]) + 0.025 * exp(2.2 * rp));
    }
    double ratio =
        (15.02 * f * f - 1353 * f + 5.333e4) / (f * f * f - 151.3 * f * f + 9629 * f - 6803);
    double t3 = 0.0114 * f / (1 + 0.14 * pow(rp, -2.6)) * ratio;
    double warmth = 0.7832 + 0.00709 * (air.temperatureK() - 273.15);
    return Math.min(
        6.1 * warmth / (1 + 0.17 * pow(rp, -1.1)) * (1 + t1 + t2 + t3), 10.7 * pow(rp, 0.3));
  }

  private static double vapourZenithDb(double f, double columnKgM2, double heightKm) {
    double densityGM3 = Math.max(columnKgM2, LEAST_REFERENCE_COLUMN_KG_M2) / 2.38;
    Air reference = new Air(REFERENCE_HPA, 14 * log(0.22 * densityGM3) + 3 + 273.15, densityGM3);
    double atSeaLevel =
        0.0176 * columnKgM2 * vapourDbPerKm(f, reference) / vapourDbPerKm(REFERENCE_GHZ, reference);
    if (f < 20) {
      return atSeaLevel;
    }
    double a =
        0.2048 * exp(-square((f - 22.43) / 3.097))
            + 0.2326 * exp(-square((f - 183.5) / 4.096))
            + 0.2073 * exp(-square((f - 325) / 3.651))
            - 0.1113;
    double b = 8.741e4 * exp(-0.587 * f) + 312.2 * pow(f, -2.38) + 0.723;
    return atSeaLevel * (a * pow(Math.max(0, Math.min(4, heightKm)), b) + 1);
  }

  private static double square(double x) {
    return x * x;
  }
}
