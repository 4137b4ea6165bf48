package org.orbitsweep.engine.link;

import org.orbitsweep.engine.link.atmosphere.Polarization;

/**
 * A satellite's transmitter with adaptive coding and modulation.
 *
 * @param modes bits per symbol, with Es/N0 in dB as their thresholds
 * @param lossesDb pointing, polarisation, implementation and margin together
 */
public record Radio(
    double frequencyHz,
    EirpPattern eirp,
    double symbolsPerSecond,
    RateSteps modes,
    double lossesDb,
    Polarization polarization)
    implements Transmitter {

  public double frequencyGhz() {
    return frequencyHz / 1e9;
  }
}
