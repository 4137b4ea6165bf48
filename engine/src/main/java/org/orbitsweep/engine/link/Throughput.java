package org.orbitsweep.engine.link;

import org.jspecify.annotations.Nullable;

/** Sums what a link carries over some stretches of a contact. */
public final class Throughput {
  /** Takes each stretch of constant rate, in seconds since the window's start. */
  public interface Listener {
    void accept(double from, double to, double bitsPerSecond);
  }

  private final @Nullable Listener listener;
  private double bits;
  private double peakBitsPerSecond;
  private double bestMarginDb = Double.NEGATIVE_INFINITY;

  public Throughput() {
    this(null);
  }

  public Throughput(@Nullable Listener listener) {
    this.listener = listener;
  }

  void add(double from, double to, double bitsPerSecond) {
    bits += bitsPerSecond * (to - from);
    if (listener != null) {
      listener.accept(from, to, bitsPerSecond);
    }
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
