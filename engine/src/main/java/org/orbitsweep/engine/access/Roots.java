package org.orbitsweep.engine.access;

import java.util.function.DoubleUnaryOperator;

/** Solves for a change of sign that is known to lie in an interval. */
final class Roots {
  private static final double TOLERANCE = 1e-11;

  private Roots() {}

  /** The Illinois method, which bisects instead whenever the secant is of no help. */
  static double between(DoubleUnaryOperator function, double from, double to) {
    double kept = from;
    double keptValue = function.applyAsDouble(from);
    double latest = to;
    double latestValue = function.applyAsDouble(to);
    for (int round = 0; Math.abs(latest - kept) > TOLERANCE && latestValue != 0; round++) {
      double next = latest - latestValue * (latest - kept) / (latestValue - keptValue);
      if (round > 20 || !((next - kept) * (latest - next) >= 0)) {
        next = (kept + latest) / 2;
      }
      double value = function.applyAsDouble(next);
      if ((value > 0) != (latestValue > 0)) {
        kept = latest;
        keptValue = latestValue;
      } else {
        keptValue /= 2;
      }
      latest = next;
      latestValue = value;
    }
    return latest;
  }
}
