package org.orbitsweep.engine.simd.passes;

import static org.orbitsweep.engine.simd.passes.SightBatch.ALL;
import static org.orbitsweep.engine.simd.passes.SightBatch.CLIMB_RATE;
import static org.orbitsweep.engine.simd.passes.SightBatch.FIRST;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN;
import static org.orbitsweep.engine.simd.passes.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.passes.SightBatch.ROW;
import static org.orbitsweep.engine.simd.passes.SightBatch.SPARE;
import static org.orbitsweep.engine.simd.passes.SightBatch.TURN;

import java.util.Arrays;
import org.orbitsweep.engine.simd.arcs.SquaredRadii;
import org.orbitsweep.engine.simd.platform.Form;

/**
 * Does the work of {@link CulminationKernel} and {@link RiseSetKernel} in under half the steps, for
 * the arcs of low and nearly circular orbits that {@link SquaredRadii} admits.
 *
 * <p>It solves a margin of the form L − s√W, where L is linear in the satellite's position and W
 * follows its altitude. On such an arc W hardly changes, so the root's series makes the margin a
 * polynomial of degree 6, to about a centimetre. That polynomial bends downwards, so it has at most
 * two roots, on either side of its vertex. {@link NearCircularMargins} makes it, for an elevation
 * mask or for a cone about the nadir.
 *
 * <p>The edges need no line of sight, and do not depend on whether the peak is found too.
 */
public abstract sealed class NearCircularKernel permits ScalarNearCircular, VectorNearCircular {
  /**
   * The sine of the highest elevation, 80°, at which this kernel keeps an edge to the arcs'
   * accuracy. Nearer the zenith the margin is so flat that a centimetre in it would move an edge by
   * more.
   */
  public static final double HIGHEST_SIN_MASK = 0.9849;

  /** The rows of the seven coefficients of L, and then of the margin. */
  static final int POLYNOMIAL = SPARE;

  /** The rows of the seven coefficients of W, which run on into {@link SightBatch#TAYLOR}. */
  static final int RADICAND = TURN + CLIMB_RATE;

  /** The row of s. */
  static final int FACTOR = FIRST + MARGIN;

  /** The row of the u within the arc at which the margin is greatest. */
  static final int VERTEX = FACTOR + ROW;

  // Above 0 where the margin has a root before its vertex, and where it has one after it.
  static final int HAS_RISE = VERTEX + ROW;
  static final int HAS_SET = HAS_RISE + ROW;

  /**
   * The most that the higher terms may take from the margin's bend, as a share, in a trusted lane.
   */
  static final double LEEWAY = 0.6;

  /** The error left in an edge, in u, which is 10 µs. */
  static final double TOLERANCE = 5e-8;

  private final NearCircularMargins margins;
  private final SightLineKernel sightLines;

  NearCircularKernel(NearCircularMargins margins, SightLineKernel sightLines) {
    this.margins = margins;
    this.sightLines = sightLines;
  }

  public static NearCircularKernel of(Form form) {
    return form == Form.VECTOR ? new VectorNearCircular() : new ScalarNearCircular();
  }

  public final NearCircularMargins margins() {
    return margins;
  }

  /** A lane's margin, once it is solved. It holds in a lane that is in doubt too. */
  public static double[] marginOf(SightBatch batch, int lane) {
    double[] terms = new double[SquaredRadii.TERMS];
    Arrays.setAll(terms, power -> batch.rows[POLYNOMIAL + power * ROW + lane]);
    return terms;
  }

  /**
   * Solves every lane, once {@link #margins} has expanded it, and tells whether any is {@linkplain
   * SightBatch#isUnusual unusual}.
   *
   * @param findsPeaks whether to find where the elevation is highest too, for which the lanes must
   *     be projected. Otherwise the turn is only near that
   * @param areCones whether the margins are those of cones
   */
  public final boolean solve(SightBatch batch, boolean findsPeaks, boolean areCones) {
    margins.subtractRoot(batch);
    guessVertex(batch);
    if (findsPeaks) {
      findPeaks(batch, areCones);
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
    return classify(batch) && batch.hasUnusual();
  }

  private void findPeaks(SightBatch batch, boolean areCones) {
    if (!areCones) {
      guessTurn(batch);
    }
    batch.markAllPending();
    sightLines.expandAtTurn(batch, ALL);
    for (int steps = 1; stepToTurn(batch); steps++) {
      if (steps == SightBatch.MOST_STEPS) {
        batch.doubtPending();
        return;
      }
      sightLines.expandAtTurn(batch, PENDING);
    }
  }

  /**
   * Places the vertex and the turn at the vertex of the margin's parabola, corrected once for the
   * next two terms, within the arc. Doubts a lane unless the margin clearly bends downwards.
   */
  abstract void guessVertex(SightBatch batch);

  /**
   * Moves the turn of a mask's margin by a Newton step. With h the up component and V = W − R²s²,
   * the elevation's rate has the sign of h′ − hV′/2(V − Rh), which falls steadily along the arc.
   */
  abstract void guessTurn(SightBatch batch);

  /** As {@link CulminationKernel#step}, with the turn held within the arc. */
  abstract boolean stepToTurn(SightBatch batch);

  /**
   * Places the vertex and both edges by the margin's parabola about the guessed vertex, and tells
   * whether any lane has an edge within its arc.
   */
  abstract boolean guessEdges(SightBatch batch);

  /** Moves both edges of every lane by a first Newton step, which is never the last. */
  abstract void approachEdges(SightBatch batch);

  /** Moves the pending edges by a Newton step, and tells whether any is still pending. */
  abstract boolean stepToEdges(SightBatch batch);

  /**
   * Puts an edge that is not within the arc at its end, empties the interval of a lane that is
   * never in view, and marks the unusual lanes. It returns false only if there is none.
   */
  abstract boolean classify(SightBatch batch);
}
