package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.SightBatch.AT;
import static org.orbitsweep.engine.simd.SightBatch.DOUBT;
import static org.orbitsweep.engine.simd.SightBatch.FIRST;
import static org.orbitsweep.engine.simd.SightBatch.LAST;
import static org.orbitsweep.engine.simd.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.SightBatch.RISE;
import static org.orbitsweep.engine.simd.SightBatch.SET;
import static org.orbitsweep.engine.simd.SightBatch.TURN;

/**
 * Finds where lines of sight peak and where they cross their masks.
 *
 * <p>With h the up component, ρ the range, s the sine of the mask and R the batch's inner radius,
 * two functions are solved:
 *
 * <ul>
 *   <li>the <i>margin</i> h − s(√(ρ² + 2Rh + R²s²) − Rs), which has the sign of "in view". It is h
 *       less the h at which a satellite of that altitude meets the mask, so on a round orbit it is
 *       a cosine of time whatever the mask;
 *   <li>the <i>climb</i> (h′ρ² − hρρ′)/(ρ² + Rh), which has the sign of the elevation's rate, and
 *       on a round orbit is a sine of time.
 * </ul>
 *
 * <p>Being so nearly a parabola and a line, each is solved by two Newton steps. A lane that may
 * turn twice, dips out of view or does not converge is marked {@link SightBatch#inDoubt}.
 */
public abstract sealed class PassKernel permits ScalarPasses, VectorPasses {
  /** The most sites that {@link #sitesWithin} takes, and the length of each of its three rows. */
  public static final int TILE = 256;

  /** A turn is kept when it is this near the root, in u: 0.2 ms in low orbit. */
  static final double TURN_TOLERANCE = 1e-6;

  /**
   * An edge is kept after a Newton step that is under both of these, the second as a share of the
   * edge's distance from the turn. The error left is then under half their product.
   */
  static final double EDGE_STEP = 1e-4;

  static final double EDGE_STEP_SHARE = 1e-2;

  /** Steps this small are rounding. */
  static final double NOISE = 1e-10;

  /** How far the climb's Bézier form may stray from a line or a constant, and still be trusted. */
  static final double LEEWAY = 0.8;

  private static final int MAX_ITERATIONS = 6;

  /**
   * Lists the sites that lie in a swath, in order, and returns their count.
   *
   * @param directions unit vectors from the Earth's centre: rows x, y and z
   */
  public abstract int sitesWithin(Swath swath, double[] directions, int sites, int[] found);

  /**
   * Turns an Earth-fixed arc into the lines of sight of the lanes from {@code firstLane} on.
   *
   * @param arc where its coefficients start in {@code arcs}: x, y and z of each power, from 0 up
   */
  public abstract void project(double[] arcs, int arc, SightBatch batch, int firstLane);

  /** Solves every lane. */
  public final void solve(SightBatch batch) {
    // The row of the last end's u holds ones, so it selects every lane.
    int all = LAST + AT;
    probe(batch, FIRST, all);
    probe(batch, LAST, all);
    guessTurn(batch);
    probe(batch, TURN, all);
    int iterations = 0;
    while (stepTurn(batch)) {
      if (++iterations == MAX_ITERATIONS) {
        doubtPending(batch);
        break;
      }
      probe(batch, TURN, PENDING);
    }
    solveEdge(batch, FIRST, RISE);
    solveEdge(batch, LAST, SET);
  }

  private void solveEdge(SightBatch batch, int end, int edge) {
    guessEdge(batch, end, edge);
    int iterations = 0;
    while (stepEdge(batch, end, edge)) {
      if (++iterations == MAX_ITERATIONS) {
        doubtPending(batch);
        break;
      }
    }
  }

  private static void doubtPending(SightBatch batch) {
    for (int i = 0; i < batch.size; i++) {
      batch.rows[DOUBT + i] += batch.rows[PENDING + i];
    }
  }

  /** Evaluates the margin and the climb at a probe, at least where {@code wanted} is not 0. */
  abstract void probe(SightBatch batch, int probe, int wanted);

  /**
   * Places the turn at the secant's root of the climb, or at the higher end if the climb keeps its
   * sign. Doubts a lane unless the cubic through the ends' climbs and their rates is clearly
   * monotonic or clearly of one sign.
   */
  abstract void guessTurn(SightBatch batch);

  /** Moves the pending turns by a Newton step, and tells whether any is still pending. */
  abstract boolean stepTurn(SightBatch batch);

  /**
   * Places an edge at the root of the parabola that matches the margin at the turn, its rate there,
   * and the margin at the end; or at the end, if no edge lies between. Doubts a lane whose end is
   * in view while its turn is not.
   */
  abstract void guessEdge(SightBatch batch, int end, int edge);

  /** Moves the pending edges by a Newton step, and tells whether any is still pending. */
  abstract boolean stepEdge(SightBatch batch, int end, int edge);
}
