package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.Stage.A1;
import static org.orbitsweep.engine.simd.Stage.A2;
import static org.orbitsweep.engine.simd.Stage.A3;
import static org.orbitsweep.engine.simd.Stage.A4;
import static org.orbitsweep.engine.simd.Stage.NONE;

/**
 * The classical fourth-order Runge-Kutta method for a block of satellites.
 *
 * <p>A stage's trial position is r + α v + β a″ and its trial velocity v + α a′, with a′ and a″ the
 * accelerations of the last stage and the one before. So a stage stores only its acceleration. J2
 * alone, which most runs use, has loops of its own that store no trial state.
 */
public abstract sealed class Rk4Kernel permits ScalarRk4, VectorRk4 {

  /** All the forces on a block. */
  public interface Forces {
    /** Writes the acceleration of the trial states, at a time in seconds. */
    void accelerate(Stage stage, double t);
  }

  /**
   * Moves every state by {@code steps} steps of {@code h} seconds, which may be negative, under the
   * central term and J2 alone.
   */
  public final void advance(StateBlock block, ZonalField field, double h, long steps) {
    if (field.degree() > 2) {
      throw new IllegalArgumentException("zonals above J2 need a stage");
    }
    for (long step = 0; step < steps; step++) {
      pullOnLine(block.rows, block.size, field, 0, StateBlock.PULL1);
      pullOnLine(block.rows, block.size, field, h / 2, StateBlock.PULL2);
      thirdPull(block.rows, block.size, field, h);
      lastPullAndCombine(block.rows, block.size, field, h);
    }
  }

  /** Moves every state by one step from t, under any forces. */
  public final void step(StateBlock block, Stage stage, Forces forces, double t, double h) {
    trial(block.rows, stage, 0, NONE, 0, NONE);
    evaluate(stage, forces, t, A1);
    trial(block.rows, stage, h / 2, A1, 0, NONE);
    evaluate(stage, forces, t + h / 2, A2);
    trial(block.rows, stage, h / 2, A2, h * h / 4, A1);
    evaluate(stage, forces, t + h / 2, A3);
    trial(block.rows, stage, h, A3, h * h / 2, A2);
    evaluate(stage, forces, t + h, A4);
    combine(block.rows, stage, h);
  }

  private static void evaluate(Stage stage, Forces forces, double t, int sum) {
    stage.sum = sum;
    forces.accelerate(stage, t);
  }

  /** Writes the acceleration at r + alpha v. */
  abstract void pullOnLine(double[] states, int size, ZonalField field, double alpha, int out);

  abstract void thirdPull(double[] states, int size, ZonalField field, double h);

  /** One loop, so that the sums are done while the root and the division are under way. */
  abstract void lastPullAndCombine(double[] states, int size, ZonalField field, double h);

  /** Takes the rows of the last stage's acceleration, and of the one before. */
  abstract void trial(
      double[] states, Stage stage, double alpha, int last, double beta, int before);

  /** r += h v + h²(a1 + a2 + a3)/6 and v += h(a1 + 2 a2 + 2 a3 + a4)/6. */
  abstract void combine(double[] states, Stage stage, double h);
}
