package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.HALF;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.WHOLE;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.A1;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.A2;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.A3;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.A4;
import static org.orbitsweep.engine.simd.propagation.StateBlock.K1;
import static org.orbitsweep.engine.simd.propagation.StateBlock.K2;
import static org.orbitsweep.engine.simd.propagation.StateBlock.ROW;
import static org.orbitsweep.engine.simd.propagation.StateBlock.VZ;
import static org.orbitsweep.engine.simd.propagation.StateBlock.X;

import org.orbitsweep.engine.simd.platform.Form;
import org.orbitsweep.engine.simd.platform.Lanes;

/**
 * The fourth-order Runge-Kutta method for a block of satellites, in Lawson's (1967) form.
 *
 * <p>Each lane's {@link LawsonCoefficients} gives a uniform circular motion that is followed
 * exactly, and RK4 integrates only the rest of the acceleration, k = a + ω² r, which is small on a
 * nearly circular orbit. With ω = 0 this is the classical method. The four stages lie at the state,
 * half a step on with k1 and without it, and a whole step on with k3. J2 alone, which most runs
 * use, has loops of its own that need no trial velocity.
 */
public abstract sealed class Rk4Kernel permits ScalarRk4, VectorRk4 {

  /** All the forces on a block. */
  public interface AccelerationModel {
    /** Writes the acceleration of the trial states, at a time in seconds. */
    void accelerate(Rk4Stage stage, double t);
  }

  public static Rk4Kernel of(Form form) {
    return form == Form.VECTOR ? new VectorRk4() : new ScalarRk4();
  }

  /** Moves every state by h seconds, which may be negative, under the central term and J2. */
  public final void step(
      StateBlock block, LawsonCoefficients reference, ZonalField field, double h) {
    if (field.degree() > 2) {
      throw new IllegalArgumentException("zonals above J2 need a stage");
    }
    reference.setStep(h);
    residual(block.rows, block.size, reference.rows, field, X, K1);
    residualHalfway(block.rows, block.size, reference.rows, field, h);
    residual(block.rows, block.size, reference.rows, field, K2, K2);
    advance(block.rows, block.size, reference.rows, h);
    residual(block.rows, block.size, reference.rows, field, K2, K2);
    kick(block.rows, block.size, h);
  }

  /** Moves every state by h seconds from t, under any forces. */
  public final void step(
      StateBlock block,
      LawsonCoefficients reference,
      Rk4Stage stage,
      AccelerationModel forces,
      double t,
      double h) {
    reference.setStep(h);
    for (int row = X; row <= VZ; row += ROW) {
      System.arraycopy(block.rows, row, stage.rows, row, stage.size + Lanes.MAX_LANES);
    }
    evaluate(stage, forces, t, A1);
    trial(block.rows, reference.rows, stage, HALF, h / 2, 0);
    evaluate(stage, forces, t + h / 2, A2);
    trial(block.rows, reference.rows, stage, HALF, 0, h / 2);
    evaluate(stage, forces, t + h / 2, A3);
    trial(block.rows, reference.rows, stage, WHOLE, h, 0);
    evaluate(stage, forces, t + h, A4);
    combine(block.rows, reference.rows, stage, h);
  }

  private static void evaluate(Rk4Stage stage, AccelerationModel forces, double t, int sum) {
    stage.sum = sum;
    forces.accelerate(stage, t);
  }

  /** Writes k at the positions in some rows. */
  abstract void residual(
      double[] states, int size, double[] weights, ZonalField field, int in, int out);

  /** Writes k3, and the second stage's position in the place of k2. */
  abstract void residualHalfway(
      double[] states, int size, double[] weights, ZonalField field, double h);

  /** Does {@link #combine} without k4, and writes the last stage's position in the place of k2. */
  abstract void advance(double[] states, int size, double[] weights, double h);

  /** Adds h k4/6 to the velocity, from the place of k2. */
  abstract void kick(double[] states, int size, double h);

  /**
   * Turns the acceleration in hand into k, and writes the next trial state: the state after a half
   * or a whole step of the circular motion, with a kick of early × k half a step before then, and
   * late × k then.
   */
  abstract void trial(
      double[] states, double[] weights, Rk4Stage stage, int span, double early, double late);

  /**
   * Follows the circular motion for a step, with kicks of h k1/6, h (k2 + k3)/3 and h k4/6 at its
   * start, middle and end.
   */
  abstract void combine(double[] states, double[] weights, Rk4Stage stage, double h);
}
