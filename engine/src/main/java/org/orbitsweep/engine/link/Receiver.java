package org.orbitsweep.engine.link;

import org.orbitsweep.engine.link.atmosphere.Climate;
import org.orbitsweep.engine.link.atmosphere.Sky;

/**
 * A station's end of a link. A value that is not given is NaN.
 *
 * @param bitsPerSecond the most that the station takes
 * @param gOverTDbK its figure of merit, G/T
 * @param noiseTemperatureK the T of that figure
 */
public record Receiver(
    double bitsPerSecond,
    double gOverTDbK,
    double noiseTemperatureK,
    double antennaDiameterM,
    Climate climate) {

  /**
   * The lesser of a satellite's rate and this station's. Either may be NaN, and then the other
   * holds.
   */
  public double limit(double satelliteBitsPerSecond) {
    return Double.isNaN(satelliteBitsPerSecond) || bitsPerSecond < satelliteBitsPerSecond
        ? bitsPerSecond
        : satelliteBitsPerSecond;
  }

  /** Whether enough is known of both ends to tell the rate. */
  public boolean hasRateWith(Transmitter transmitter, Sky sky) {
    if (transmitter instanceof Radio radio) {
      return !Double.isNaN(gOverTDbK) && !lacksRain(radio, sky) && !isAboveTheModels(radio, sky);
    }
    return !(transmitter instanceof Transmitter.FlatRate flat
        && Double.isNaN(limit(flat.bitsPerSecond())));
  }

  public boolean lacksRain(Radio radio, Sky sky) {
    return sky.attenuates(radio.frequencyGhz()) && sky.hasWeather() && !climate.hasRainStatistics();
  }

  public boolean isAboveTheModels(Radio radio, Sky sky) {
    return sky.attenuates(radio.frequencyGhz()) && climate.heightKm() > Climate.GREATEST_HEIGHT_KM;
  }
}
