package org.orbitsweep.engine.link;

import java.util.function.DoubleUnaryOperator;
import org.orbitsweep.engine.interval.LevelCrossings;

/** Integrates a rate that goes in steps with a smooth level, from the times at which it changes. */
final class RateIntegral {
  /** These keep the data within 0.02% for 99 contacts in 100. */
  static final LevelCrossings.Tolerance TOLERANCE = new LevelCrossings.Tolerance(1e-3, 3e-5);

  private final LevelCrossings crossings;

  /** By the number of thresholds that are met. */
  private final double[] rates;

  RateIntegral(RateSteps steps) {
    int count = steps.steps().size();
    double[] thresholds = new double[count];
    rates = new double[count + 1];
    for (int k = 0; k < count; k++) {
      thresholds[k] = steps.steps().get(k).threshold();
      rates[k + 1] = steps.steps().get(k).rate();
    }
    crossings = new LevelCrossings(thresholds, TOLERANCE);
  }

  /** The rate at a level, which is 0 for NaN. */
  double rateAt(double level) {
    return rates[crossings.bandOf(level)];
  }

  /** Adds the integral between two times in seconds, and returns the highest level that it met. */
  double add(DoubleUnaryOperator level, double from, double to, Throughput sum) {
    return crossings.solve(
        level, from, to, (start, end, band) -> sum.add(rates[band], end - start));
  }
}
