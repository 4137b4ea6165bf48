package org.orbitsweep.engine.analysis.ground.schedule;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Turns worths of any unit into whole numbers. Their sums are then exact, so no result depends on
 * how tasks have grouped the terms.
 *
 * @param isTime whether all worths are in one proportion to the durations, which then replace them
 * @param exponent otherwise, the power of two by which each is multiplied before it is rounded up
 */
record WorthScale(boolean isTime, int exponent) implements Serializable {
  /** All worths add up to about this power of two, well within the 53 bits of a double. */
  private static final int TOTAL_EXPONENT = 48;

  /** Covers the rounding of a duration times a priority. */
  private static final double PROPORTION_TOLERANCE = 1e-14;

  /** The scale for some contacts, which are in the order of their starts. */
  static WorthScale of(ScheduleProblem problem, int[] contacts) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    double total = 0;
    for (int contact : contacts) {
      double rate = problem.worth()[contact] / (double) problem.duration(contact);
      least = Math.min(least, rate);
      most = Math.max(most, rate);
      total += problem.worth()[contact];
    }
    return new WorthScale(
        most <= least * (1 + PROPORTION_TOLERANCE), TOTAL_EXPONENT - Math.getExponent(total));
  }

  ScheduleProblem applyTo(ScheduleProblem problem) {
    double[] whole = new double[problem.size()];
    Arrays.setAll(
        whole,
        contact ->
            isTime
                ? (double) problem.duration(contact)
                : Math.ceil(Math.scalb(problem.worth()[contact], exponent)));
    return problem.withWorth(whole);
  }
}
