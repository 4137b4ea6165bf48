package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.SightBatch.ALL;
import static org.orbitsweep.engine.simd.SightBatch.FIRST;
import static org.orbitsweep.engine.simd.SightBatch.MARGIN;
import static org.orbitsweep.engine.simd.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.SightBatch.ROW;
import static org.orbitsweep.engine.simd.SightBatch.SPARE;

/**
 * Does the work of {@link CulminationKernel} and {@link RiseSetKernel} in about half the steps, for
 * the arcs of low and nearly circular orbits that {@link SquaredRadii} admits.
 *
 * <p>The margin of {@link RiseSetKernel} is h − s(√(W + R²s²) − Rs), where W = ρ² + 2Rh follows the
 * satellite's altitude. On such an arc W hardly changes, so the root's series makes the margin a
 * polynomial of degree 6, to about a centimetre. The elevation's rate has the sign of h′ − hW′/2(W
 * − Rh), which falls steadily while h bends downwards. So the elevation turns at most once, and the
 * ends need no probes.
 */
public abstract sealed class NearCircularKernel permits ScalarNearCircular, VectorNearCircular {
  /**
   * The sine of the highest mask, 80°, for whose edges this kernel keeps to the arcs' accuracy.
   * Nearer the zenith the margin is so flat that a centimetre in it would move an edge by more.
   */
  public static final double HIGHEST_SIN_MASK = 0.9849;

  /** The rows of the margin's seven coefficients. */
  static final int POLYNOMIAL = SPARE;

  /** The rows of the first three coefficients of W. */
  static final int ALTITUDE = FIRST + MARGIN;

  // Above 0 where the margin has a root before the turn, and where it has one after it.
  static final int HAS_RISE = FIRST + MARGIN;
  static final int HAS_SET = HAS_RISE + ROW;

  /** The most that the higher terms may take from the bend of h, as a share, in a trusted lane. */
  static final double LEEWAY = 0.6;

  /** The error left in an edge, in u, which is 10 µs. */
  static final double TOLERANCE = 5e-8;

  private final SightLineKernel sightLines;

  NearCircularKernel(SightLineKernel sightLines) {
    this.sightLines = sightLines;
  }

  /**
   * Makes the margins of a run of lanes, once they are projected. The next few lanes may be
   * overwritten.
   */
  public abstract void expand(
      SquaredRadii radii, int run, SightBatch batch, int firstLane, int endLane);

  /** Solves every lane. */
  public final void solve(SightBatch batch) {
    guessTurn(batch);
    batch.dropSpareLanes();
    sightLines.expandAtTurn(batch, ALL);
    for (int steps = 1; stepToTurn(batch); steps++) {
      if (steps == SightBatch.MOST_STEPS) {
        batch.doubtPending();
        break;
      }
      sightLines.expandAtTurn(batch, PENDING);
    }
    if (guessEdges(batch)) {
      batch.dropSpareLanes();
      approachEdges(batch);
      for (int steps = 1; stepToEdges(batch); steps++) {
        if (steps == SightBatch.MOST_STEPS) {
          batch.doubtPending();
          break;
        }
      }
    }
    classify(batch);
  }

  /**
   * Places the turn by a Newton step from the vertex of h, within the arc. Doubts a lane unless h
   * clearly bends downwards.
   */
  abstract void guessTurn(SightBatch batch);

  /** As {@link CulminationKernel#step}, with the turn held within the arc. */
  abstract boolean stepToTurn(SightBatch batch);

  /**
   * Places both edges at the roots of the margin's parabola about the turn, and tells whether any
   * lane has an edge within its arc.
   */
  abstract boolean guessEdges(SightBatch batch);

  /** Moves both edges of every lane by a first Newton step, which is never the last. */
  abstract void approachEdges(SightBatch batch);

  /** Moves the pending edges by a Newton step, and tells whether any is still pending. */
  abstract boolean stepToEdges(SightBatch batch);

  /** Puts an edge that is not within the arc at its end, and settles {@link SightBatch#kind}. */
  abstract void classify(SightBatch batch);
}
