package org.orbitsweep.engine.simd.margins;

import org.orbitsweep.engine.simd.platform.Form;

/**
 * Builds and solves <i>margins</i>: polynomials of the arc's argument that are positive while a
 * condition holds. Every smooth condition of a site and a satellite uses this one kernel.
 *
 * <p>On its interval a margin differs from its Taylor parabola by no more than its third derivative
 * allows, and the coefficients bound that. The bound mostly proves that the margin keeps its sign,
 * or is monotonic, or bends one way and so has at most two roots. Each root is then approached by
 * solving that parabola, which triples the correct digits. A margin of which nothing can be proved
 * is left {@link MarginBatch#IN_DOUBT}.
 */
public abstract sealed class MarginKernel permits ScalarMargins, VectorMargins {
  /** The error left in a root, as a length of the argument. That is 10 µs in low orbit. */
  static final double TOLERANCE = 5e-8;

  /** For each power k, k choose 3: the most that a sixth of its third derivative reaches. */
  static final double[] THIRD_WEIGHTS = {0, 0, 0, 1, 4, 10, 20, 35, 56, 84, 120};

  private static final int MOST_STEPS = 6;

  public static MarginKernel of(Form form) {
    return form == Form.VECTOR ? new VectorMargins() : new ScalarMargins();
  }

  /**
   * Sets the lanes from {@code first} to before {@code end} to the sum of each feature times a
   * polynomial that they share. The next few lanes may be overwritten.
   *
   * @param at where the polynomials start in {@code table}: the four coefficients of each power
   */
  public abstract void dot(
      double[] table, int at, LaneFeatures features, LanePolynomials out, int first, int end);

  /** Sets {@code out} to a × p + b × q, with a weight for each lane. All have one degree. */
  public abstract void combine(
      double[] a, LanePolynomials p, double[] b, LanePolynomials q, LanePolynomials out, int lanes);

  /** Adds weight × p² to {@code sum}, for a polynomial p of an arc's degree. */
  public abstract void addSquare(
      double[] weights, LanePolynomials p, LanePolynomials sum, int lanes);

  /** Finds where each margin of a batch is positive. */
  public final void solve(MarginBatch batch) {
    measure(batch);
    probe(batch, MarginBatch.CENTRE);
    boolean pending = classify(batch);
    for (int steps = 0; pending && steps < MOST_STEPS; steps++) {
      probe(batch, MarginBatch.CENTRE);
      pending = stepToExtremum(batch);
    }
    if (pending) {
      batch.doubtPending(MarginBatch.CENTRE);
    }
    solveRoot(batch, MarginBatch.RISE, 1);
    solveRoot(batch, MarginBatch.FALL, -1);
  }

  private void solveRoot(MarginBatch batch, int root, double sign) {
    for (int steps = 0;
        stepToRoot(batch, steps == 0 ? MarginBatch.CENTRE : root, root, sign);
        steps++) {
      if (steps == MOST_STEPS) {
        batch.doubtPending(root);
        return;
      }
      probe(batch, root);
    }
  }

  /** Evaluates the ends, bounds the third derivative, and puts the centre probe in the middle. */
  abstract void measure(MarginBatch batch);

  /** Evaluates Taylor's first three terms at a probe, at least where it is pending. */
  abstract void probe(MarginBatch batch, int probe);

  /**
   * Settles which roots each margin has. One that bends towards zero between ends of one sign is
   * left pending, with the centre probe near its extremum. Tells whether any is.
   */
  abstract boolean classify(MarginBatch batch);

  /** Settles a pending margin as having two roots or none, or else moves on by a Newton step. */
  abstract boolean stepToExtremum(MarginBatch batch);

  /**
   * Moves each pending root to that of the parabola at the probe {@code source}, and tells whether
   * any is still pending.
   *
   * @param sign that of the slope at the root
   */
  abstract boolean stepToRoot(MarginBatch batch, int source, int root, double sign);
}
