package org.orbitsweep.engine.link;

/** Sums what a link carries over some stretches of a contact. */
public final class Throughput {
  private double bits;
  private double peakBitsPerSecond;
  private double bestMarginDb = Double.NEGATIVE_INFINITY;

  void add(double bitsPerSecond, double seconds) {
    bits += bitsPerSecond * seconds;
    if (bitsPerSecond > peakBitsPerSecond) {
      peakBitsPerSecond = bitsPerSecond;
    }
  }

  void reachMargin(double marginDb) {
    if (marginDb > bestMarginDb) {
      bestMarginDb = marginDb;
    }
  }

  public double bits() {
    return bits;
  }

  public double peakBitsPerSecond() {
    return peakBitsPerSecond;
  }

  /**
   * The greatest {@link LinkBudget#marginDb margin}, or −∞ if no radio has reached the station. It
   * is never too high. If negative it is within about 0.1 dB, and otherwise only its sign is sure.
   */
  public double bestMarginDb() {
    return bestMarginDb;
  }
}
