package org.orbitsweep.engine.simd.passes;

import static org.orbitsweep.engine.simd.formula.Arithmetic.twice;
import static org.orbitsweep.engine.simd.passes.SightBatch.ROW;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import org.orbitsweep.engine.simd.formula.Formula;
import org.orbitsweep.engine.simd.formula.Taylor;

/**
 * A line of sight near one point of its arc, which is all that the elevation needs there. It takes
 * six rows. Below, h is the up component, ρ is the range, and primes are derivatives by u.
 *
 * @param recession ρρ′, half the derivative of ρ²
 * @param recessionRate the derivative of ρρ′
 */
@Formula
record Expansion(Taylor up, double rangeSquared, double recession, double recessionRate) {
  static Expansion read(double[] rows, int at) {
    return new Expansion(
        Taylor.read(rows, at), rows[at + 3 * ROW], rows[at + 4 * ROW], rows[at + 5 * ROW]);
  }

  void write(double[] rows, int at) {
    up.write(rows, at);
    rows[at + 3 * ROW] = rangeSquared;
    rows[at + 4 * ROW] = recession;
    rows[at + 5 * ROW] = recessionRate;
  }

  /** h′ρ² − hρρ′, which has the sign of the elevation's rate. */
  double ascent() {
    return up.slope() * rangeSquared - up.value() * recession;
  }

  /** The derivative of {@link #ascent}. */
  double ascentRate() {
    return fma(twice(up.curve()), rangeSquared, up.slope() * recession)
        - up.value() * recessionRate;
  }

  double rangeSquaredAfter(double step) {
    return new Taylor(rangeSquared, twice(recession), recessionRate).after(step);
  }
}
