package org.orbitsweep.engine.interval;

import java.util.function.DoubleUnaryOperator;

/** Finds a root that is known to lie in an interval, by a change of sign. */
public final class Roots {
  /** The tolerance on the root, as a fraction of the interval. */
  private static final double TOLERANCE = 1e-8;

  private static final int SECANT_ROUNDS = 20;

  private Roots() {}

  public static double between(DoubleUnaryOperator function, double from, double to) {
    return between(function, from, function.applyAsDouble(from), to, function.applyAsDouble(to));
  }

  /** The method of Anderson and Björck (1973), with bisection wherever its step would not help. */
  static double between(
      DoubleUnaryOperator function,
      double kept,
      double keptValue,
      double latest,
      double latestValue) {
    double tolerance = Math.max(TOLERANCE * Math.abs(latest - kept), 4 * Math.ulp(latest));
    for (int round = 0; Math.abs(latest - kept) > tolerance && latestValue != 0; round++) {
      double next = latest - latestValue * (latest - kept) / (latestValue - keptValue);
      if (round > SECANT_ROUNDS || !((next - kept) * (latest - next) >= 0)) {
        next = (kept + latest) / 2;
      } else if (round > 0 && Math.abs(next - latest) < tolerance) {
        return next;
      }
      double value = function.applyAsDouble(next);
      if ((value > 0) != (latestValue > 0)) {
        kept = latest;
        keptValue = latestValue;
      } else {
        double gain = 1 - value / latestValue;
        keptValue *= gain > 0 ? gain : 0.5;
      }
      latest = next;
      latestValue = value;
    }
    return latest;
  }
}
