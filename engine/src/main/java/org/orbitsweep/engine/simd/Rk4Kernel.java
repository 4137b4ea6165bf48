package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.StateBlock.A1;
import static org.orbitsweep.engine.simd.StateBlock.A2;
import static org.orbitsweep.engine.simd.StateBlock.A3;
import static org.orbitsweep.engine.simd.StateBlock.A4;

/**
 * The classical fourth-order Runge-Kutta method for a block of satellites.
 *
 * <p>For r″ = a(r), every stage's trial position is r + α v + β a′, with a′ the acceleration of an
 * earlier stage. So a stage stores only its acceleration, and the step is algebraically the
 * textbook one at a third of the memory traffic.
 */
public abstract sealed class Rk4Kernel permits ScalarRk4, VectorRk4 {

  /** Moves every state by {@code steps} steps of {@code h} seconds, which may be negative. */
  public final void advance(StateBlock block, ZonalField field, double h, long steps) {
    for (long step = 0; step < steps; step++) {
      stage(block, field, 0, 0, StateBlock.X, A1);
      stage(block, field, h / 2, 0, StateBlock.X, A2);
      stage(block, field, h / 2, h * h / 4, A1, A3);
      stage(block, field, h, h * h / 2, A2, A4);
      combine(block.rows, block.size, h);
    }
  }

  private void stage(
      StateBlock block, ZonalField field, double alpha, double beta, int earlier, int out) {
    centralAndJ2(block.rows, block.size, field, alpha, beta, earlier, out);
    if (field.degree() > 2) {
      addHigherZonals(block.rows, block.size, field, alpha, beta, earlier, out);
    }
  }

  /** Writes the acceleration at r + alpha v + beta × rows[earlier] to rows[out]. */
  abstract void centralAndJ2(
      double[] rows, int size, ZonalField field, double alpha, double beta, int earlier, int out);

  /**
   * Adds GM/r² Σ Jn (R/r)ⁿ (P′ₙ₊₁ r̂ − P′ₙ pole) for n from 3, with Pₙ the Legendre polynomials of
   * the sine of the latitude.
   */
  abstract void addHigherZonals(
      double[] rows, int size, ZonalField field, double alpha, double beta, int earlier, int out);

  /** r += h v + h²(a1 + a2 + a3)/6 and v += h(a1 + 2 a2 + 2 a3 + a4)/6. */
  abstract void combine(double[] rows, int size, double h);
}
