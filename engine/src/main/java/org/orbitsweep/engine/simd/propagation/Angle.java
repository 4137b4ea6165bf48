package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.formula.Arithmetic.twice;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import org.orbitsweep.engine.simd.formula.Formula;

/** An angle as its sine and its cosine. */
@Formula
record Angle(double sin, double cos) {
  /** Takes the row of the angle itself, which the rows of its sine and its cosine follow. */
  static Angle read(double[] rows, int angle) {
    return new Angle(rows[angle + KeplerKernel.SIN], rows[angle + KeplerKernel.COS]);
  }

  /** By two terms of each series, for a few milliradians at most. */
  static Angle small(double radians) {
    double square = radians * radians;
    return new Angle(fma(square, -1 / 6.0, 1) * radians, fma(square, -0.5, 1));
  }

  void write(double[] rows, int angle) {
    rows[angle + KeplerKernel.SIN] = sin;
    rows[angle + KeplerKernel.COS] = cos;
  }

  Angle plus(Angle other) {
    return new Angle(fma(sin, other.cos, cos * other.sin), cos * other.cos - sin * other.sin);
  }

  Angle doubled() {
    return new Angle(twice(sin) * cos, fma(sin * -2, sin, 1));
  }
}
