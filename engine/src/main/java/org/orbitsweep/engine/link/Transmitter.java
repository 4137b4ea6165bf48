package org.orbitsweep.engine.link;

/** What decides the rate at a satellite's end of a link. It is equal by value. */
public sealed interface Transmitter permits Transmitter.FlatRate, Transmitter.ByElevation, Radio {
  /** A satellite that states no rate, and so sends at that of the station. */
  FlatRate NONE = new FlatRate(Double.NaN);

  /** The same rate throughout a contact, or NaN for none. */
  record FlatRate(double bitsPerSecond) implements Transmitter {}

  /** Rates in bits a second, with the sines of elevations as their thresholds. */
  record ByElevation(RateSteps rates) implements Transmitter {}
}
