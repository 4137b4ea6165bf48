package org.orbitsweep.engine.link;

import org.orbitsweep.engine.link.atmosphere.Attenuation;

/**
 * A link budget at one moment, line by line. Where the satellite's antenna does not reach the
 * station, the EIRP and all that follows from it are NaN.
 *
 * @param noiseRiseDb by how much the air's own radiation raises the system's noise
 */
public record LinkBudget(
    Radio radio,
    double eirpDbw,
    double pathLossDb,
    Attenuation attenuation,
    double gOverTDbK,
    double noiseRiseDb) {
  /** In m/s. */
  private static final double SPEED_OF_LIGHT = 299_792_458;

  /** −10 log10 of Boltzmann's constant in J/K. */
  private static final double BOLTZMANN_DB = 228.599;

  /** The free-space loss over a range in metres. */
  static double pathLossDb(Radio radio, double range) {
    return 20 * Math.log10(4 * Math.PI * range * radio.frequencyHz() / SPEED_OF_LIGHT);
  }

  /** The carrier's power over the density of the noise, C/N0. */
  public double cn0DbHz() {
    return eirpDbw
        + gOverTDbK
        - pathLossDb
        - attenuation.totalDb()
        - noiseRiseDb
        - radio.lossesDb()
        + BOLTZMANN_DB;
  }

  /** A symbol's energy over the density of the noise, Es/N0. */
  public double esN0Db() {
    return cn0DbHz() - 10 * Math.log10(radio.symbolsPerSecond());
  }

  /** By how much Es/N0 is above the threshold of the most robust mode. */
  public double marginDb() {
    return esN0Db() - radio.modes().steps().get(0).threshold();
  }

  /** The shift of the carrier, to first order, for a rate of the range in m/s. */
  public double dopplerHz(double rangeRate) {
    return -radio.frequencyHz() * rangeRate / SPEED_OF_LIGHT;
  }
}
