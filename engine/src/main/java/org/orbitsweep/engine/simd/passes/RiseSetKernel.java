package org.orbitsweep.engine.simd.passes;

import static org.orbitsweep.engine.simd.passes.SightBatch.FIRST;
import static org.orbitsweep.engine.simd.passes.SightBatch.LAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.RISE;
import static org.orbitsweep.engine.simd.passes.SightBatch.SET;

import org.orbitsweep.engine.simd.platform.Form;

/**
 * Finds where each line of sight crosses its mask, on either side of its turn.
 *
 * <p>With h the up component, ρ the range, s the sine of the mask and R the batch's inner radius,
 * it solves the <i>margin</i> h − s(√(ρ² + 2Rh + R²s²) − Rs), which has the sign of "in view". That
 * is h less the h at which a satellite of that altitude meets the mask, so on a round orbit it is a
 * cosine of time whatever the mask. Being so smooth, it mostly takes one Newton step. A lane that
 * dips out of view or does not converge is marked {@link SightBatch#inDoubt}.
 */
public abstract sealed class RiseSetKernel permits ScalarRiseSet, VectorRiseSet {
  /**
   * An edge is kept after a Newton step that is under both of these, the second as a share of the
   * edge's distance from the turn. The error left is then under half their product.
   */
  static final double LAST_STEP = 1e-4;

  static final double LAST_STEP_SHARE = 1e-2;

  /** Steps this small are rounding. */
  static final double NOISE = 1e-10;

  public static RiseSetKernel of(Form form) {
    return form == Form.VECTOR ? new VectorRiseSet() : new ScalarRiseSet();
  }

  /**
   * Solves every lane, once {@link CulminationKernel} has, and tells whether any is {@linkplain
   * SightBatch#isUnusual unusual}.
   */
  public final boolean solve(SightBatch batch) {
    solve(batch, FIRST, RISE);
    solve(batch, LAST, SET);
    classify(batch);
    return batch.hasUnusual();
  }

  private void solve(SightBatch batch, int end, int edge) {
    guess(batch, end, edge);
    batch.dropSpareLanes();
    for (int steps = 1; step(batch, end, edge); steps++) {
      if (steps == SightBatch.MOST_STEPS) {
        batch.doubtPending();
        return;
      }
    }
  }

  /**
   * Places an edge near the root of the quintic that matches the margin and its rate at the turn
   * and at the end, and takes its last two terms from h; or at the end, if no edge lies between.
   * Doubts a lane whose end is in view while its turn is not.
   */
  abstract void guess(SightBatch batch, int end, int edge);

  /** Moves the pending edges by a Newton step, and tells whether any is still pending. */
  abstract boolean step(SightBatch batch, int end, int edge);

  /** Marks the unusual lanes, and empties the interval of each that is never in view. */
  abstract void classify(SightBatch batch);
}
