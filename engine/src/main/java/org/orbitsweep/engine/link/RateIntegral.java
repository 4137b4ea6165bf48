package org.orbitsweep.engine.link;

import java.util.function.DoubleUnaryOperator;
import org.orbitsweep.engine.interval.LevelCrossings;

/** Integrates a rate that goes in steps with a smooth level, from the times at which it changes. */
final class RateIntegral {
  /** The spacing is in seconds. The manual gives the error that these leave in the data. */
  static final LevelCrossings.Tolerance TOLERANCE = new LevelCrossings.Tolerance(1e-3, 3e-5, 45);

  /**
   * The time of a step by more than this share of the rate decides much of a short contact's data.
   */
  private static final double LARGE_STEP = 0.15;

  private final LevelCrossings crossings;

  /** By the number of thresholds that are met. */
  private final double[] rates;

  RateIntegral(RateSteps steps) {
    int count = steps.steps().size();
    double[] thresholds = new double[count];
    rates = new double[count + 1];
    int critical = 1;
    for (int k = 0; k < count; k++) {
      thresholds[k] = steps.steps().get(k).threshold();
      rates[k + 1] = steps.steps().get(k).rate();
      if (Math.abs(rates[k + 1] - rates[k]) > LARGE_STEP * rates[k + 1]) {
        critical = k + 1;
      }
    }
    crossings = new LevelCrossings(thresholds, critical, TOLERANCE);
  }

  /** The rate at a level, which is 0 for NaN. */
  double rateAt(double level) {
    return rates[crossings.bandOf(level)];
  }

  /** Adds the integral between two times in seconds, and returns the highest level that it met. */
  double add(DoubleUnaryOperator level, double from, double to, Throughput sum) {
    return crossings.solve(level, from, to, (start, end, band) -> sum.add(start, end, rates[band]));
  }
}
