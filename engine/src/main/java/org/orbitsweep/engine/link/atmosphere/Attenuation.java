package org.orbitsweep.engine.link.atmosphere;

/** What each part of the atmosphere takes from a signal on one path, in dB. */
public record Attenuation(double gasDb, double cloudDb, double rainDb, double scintillationDb) {
  /** The mean radiating temperature of the air. */
  private static final double MEDIUM_TEMPERATURE_K = 275;

  /** As ITU-R P.618-13 combines the parts. */
  public double totalDb() {
    double waterDb = rainDb + cloudDb;
    return gasDb + Math.sqrt(waterDb * waterDb + scintillationDb * scintillationDb);
  }

  /** The noise that the air radiates because it absorbs. Scintillation absorbs nothing. */
  public double skyNoiseK() {
    return MEDIUM_TEMPERATURE_K * (1 - Math.pow(10, -(gasDb + cloudDb + rainDb) / 10));
  }
}
