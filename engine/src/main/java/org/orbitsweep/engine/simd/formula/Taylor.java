package org.orbitsweep.engine.simd.formula;

import static org.orbitsweep.engine.simd.formula.Loops.ROW;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

/**
 * The first three terms of a Taylor series, which lie in consecutive rows.
 *
 * @param curve half the second derivative
 */
@Formula
public record Taylor(double value, double slope, double curve) {
  public static Taylor read(double[] rows, int at) {
    return new Taylor(rows[at], rows[at + ROW], rows[at + 2 * ROW]);
  }

  public void write(double[] rows, int at) {
    rows[at] = value;
    rows[at + ROW] = slope;
    rows[at + 2 * ROW] = curve;
  }

  /** The parabola's value a step further on. */
  public double after(double step) {
    return fma(fma(curve, step, slope), step, value);
  }
}
