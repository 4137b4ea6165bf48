package org.orbitsweep.engine.study.formula;

import org.orbitsweep.engine.table.Bounds;

/** The operators, and the functions of two numbers. */
public enum BinaryOperation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX;

  double apply(double x, double y) {
    return switch (this) {
      case ADD -> x + y;
      case SUBTRACT -> x - y;
      case MULTIPLY -> x * y;
      case DIVIDE -> x / y;
      // Java takes NaN to the power of 0 as 1, which would hide a value that does not exist.
      case POWER -> Double.isNaN(x) ? x : StrictMath.pow(x, y);
      case MIN -> Math.min(x, y);
      case MAX -> Math.max(x, y);
    };
  }

  Bounds apply(Bounds x, Bounds y) {
    return switch (this) {
      case ADD, MIN, MAX ->
          Bounds.of(apply(x.least(), y.least()), apply(x.greatest(), y.greatest()));
      case SUBTRACT -> Bounds.of(x.least() - y.greatest(), x.greatest() - y.least());
      case MULTIPLY -> ofCorners(x, y);
      // A divisor of 0 may have either sign.
      case DIVIDE -> y.least() > 0 || y.greatest() < 0 ? ofCorners(x, y) : Bounds.ANY;
      case POWER ->
          x.least() > 0
                  || (x.least() == 0 && y.least() > 0)
                  || (x.isExact() && y.isExact() && x.least() != 0)
              ? ofCorners(x, y)
              : Bounds.ANY;
    };
  }

  /** For an operation that only rises or only falls with each operand, while the other is fixed. */
  private Bounds ofCorners(Bounds x, Bounds y) {
    double[] corners = {
      apply(x.least(), y.least()), apply(x.least(), y.greatest()),
      apply(x.greatest(), y.least()), apply(x.greatest(), y.greatest())
    };
    double least = corners[0];
    double greatest = corners[0];
    for (double corner : corners) {
      least = Math.min(least, corner);
      greatest = Math.max(greatest, corner);
    }
    return Bounds.of(least, greatest);
  }
}
