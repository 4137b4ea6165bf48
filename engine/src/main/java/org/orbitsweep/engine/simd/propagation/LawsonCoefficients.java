package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.propagation.KeplerKernel.COSINE;
import static org.orbitsweep.engine.simd.propagation.KeplerKernel.SINE;
import static org.orbitsweep.engine.simd.propagation.StateBatch.ROW;

/**
 * The part of each lane's motion that {@link Rk4Kernel} takes exactly: r″ = −ω² r, which a circular
 * orbit of rate ω obeys. That motion takes (r, v) to (COS r + SIN v, COS_RATE r + COS v).
 */
public final class LawsonCoefficients {
  // After a time t: cos ωt, sin(ωt)/ω and −ω sin ωt, as offsets from HALF or WHOLE of a step.
  static final int COS = 0;
  static final int SIN = ROW;
  static final int COS_RATE = 2 * ROW;
  static final int HALF = 0;
  static final int WHOLE = 3 * ROW;

  /** cos ωh − 1. The cosine's own rounding would change the energy alike at every step. */
  static final int COS_LESS_ONE = 6 * ROW;

  static final int SQUARED_RATE = 7 * ROW;

  final double[] rows = new double[8 * ROW];
  private final int size;
  private double step = Double.NaN;

  /** Takes each lane's ω in radians a second. With ω = 0 the motion is a straight line. */
  public LawsonCoefficients(double[] rates) {
    size = rates.length;
    setRates(rates);
  }

  /** Takes a new rate for every lane, in radians a second. */
  public void setRates(double[] rates) {
    step = Double.NaN;
    for (int lane = 0; lane < size; lane++) {
      rows[SQUARED_RATE + lane] = rates[lane] * rates[lane];
    }
  }

  /** Good to the last bit while a step of h seconds spans at most a quarter of a turn. */
  void setStep(double h) {
    if (h == step) {
      return;
    }
    step = h;
    for (int lane = 0; lane < size; lane++) {
      double squaredRate = rows[SQUARED_RATE + lane];
      double squaredAngle = squaredRate * (h * h / 4);
      double cos = series(COSINE, squaredAngle);
      double sin = series(SINE, squaredAngle) * (h / 2);
      double sag = -2 * squaredRate * sin * sin;
      write(HALF + lane, cos, sin, squaredRate);
      write(WHOLE + lane, 1 + sag, 2 * sin * cos, squaredRate);
      rows[COS_LESS_ONE + lane] = sag;
    }
  }

  private void write(int at, double cos, double sin, double squaredRate) {
    rows[at + COS] = cos;
    rows[at + SIN] = sin;
    rows[at + COS_RATE] = -squaredRate * sin;
  }

  private static double series(double[] terms, double argument) {
    double sum = 0;
    for (int k = terms.length - 1; k >= 0; k--) {
      sum = sum * argument + terms[k];
    }
    return sum;
  }
}
