package org.orbitsweep.engine.simd.passes;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.formula.Arithmetic.twice;
import static org.orbitsweep.engine.simd.formula.Loops.anyLane;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.formula.Loops.splitLoop;
import static org.orbitsweep.engine.simd.passes.SightBatch.AT;
import static org.orbitsweep.engine.simd.passes.SightBatch.CLIMB;
import static org.orbitsweep.engine.simd.passes.SightBatch.DEGREE;
import static org.orbitsweep.engine.simd.passes.SightBatch.DOUBT;
import static org.orbitsweep.engine.simd.passes.SightBatch.EAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.FIRST;
import static org.orbitsweep.engine.simd.passes.SightBatch.LAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN_RATE;
import static org.orbitsweep.engine.simd.passes.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.passes.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.passes.SightBatch.RISE;
import static org.orbitsweep.engine.simd.passes.SightBatch.ROW;
import static org.orbitsweep.engine.simd.passes.SightBatch.SET;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_MASK;
import static org.orbitsweep.engine.simd.passes.SightBatch.SPARE;
import static org.orbitsweep.engine.simd.passes.SightBatch.SPARE_ROWS;
import static org.orbitsweep.engine.simd.passes.SightBatch.TOP;
import static org.orbitsweep.engine.simd.passes.SightBatch.TURN;
import static org.orbitsweep.engine.simd.passes.SightBatch.UNUSUAL;
import static org.orbitsweep.engine.simd.passes.SightBatch.UP;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import org.orbitsweep.engine.simd.formula.Polynomial;
import org.orbitsweep.engine.simd.formula.Taylor;
import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.platform.Form;

/**
 * Finds where each line of sight crosses its mask, on either side of its turn.
 *
 * <p>With h the up component, ρ the range, s the sine of the mask and R the batch's inner radius,
 * this kernel finds the roots of the <i>margin</i> h − s(√(ρ² + 2Rh + R²s²) − Rs), which is
 * positive while the satellite is in view. The second term is the h at which a satellite of that
 * altitude meets the mask, so on a circular orbit the margin is a cosine of time, whatever the
 * mask. It is so smooth that one Newton step is mostly enough. A lane that dips out of view or does
 * not converge is marked {@link SightBatch#inDoubt}.
 */
@Twins("RiseSet")
public sealed class RiseSetKernel permits ScalarRiseSet, VectorRiseSet {
  /**
   * A Newton step is the last if it is shorter than this, in u, and than {@link #LAST_STEP_SHARE}
   * of the edge's distance from the turn. The error left is then under half the product of the two.
   */
  static final double LAST_STEP = 1e-4;

  static final double LAST_STEP_SHARE = 1e-2;

  /** Steps this small are rounding errors. */
  static final double NOISE = 1e-10;

  RiseSetKernel() {}

  public static RiseSetKernel of(Form form) {
    return form == Form.VECTOR ? new VectorRiseSet() : new ScalarRiseSet();
  }

  /**
   * Solves every lane, after {@link CulminationKernel#solve}, and tells whether any lane is
   * {@linkplain SightBatch#isUnusual unusual}.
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
   * Guesses the edge between the turn and one end of the arc, or puts the edge at that end if the
   * margin does not cross zero. A lane is in doubt if its end is in view while its turn is not.
   *
   * <p>From the turn at x = 0 to the end at x = 1, the margin is taken as the quintic atTurn +
   * slope x − sag x² + x(1 − x) rest. That matches the margin and its rate at both points, and has
   * the two highest terms of h. The guess is a Newton step from the root of the parabola.
   */
  void guess(SightBatch batch, int end, int edge) {
    double[] rows = batch.rows;
    for (int i : lanes(batch.size)) {
      double atTurn = rows[TURN + MARGIN + i];
      double atEnd = rows[end + MARGIN + i];
      double slope = rows[TURN + MARGIN_RATE + i] * (rows[end + AT + i] - rows[TURN + AT + i]);
      double sag = atTurn + slope - atEnd;
      double root = sqrt(abs(fma(slope, slope, sag * (atTurn * 4))));
      double x = twice(atTurn) / (root - slope);
      rows[edge + i] = rows[end + AT + i];
      rows[PENDING + i] = atTurn > 0 && atEnd < 0 ? 1.0 : 0.0;
      rows[DOUBT + i] = atTurn <= 0 && atEnd > 0 ? 1 : rows[DOUBT + i];

      splitLoop(rows, SPARE, SPARE_ROWS);
      boolean crosses = rows[PENDING + i] > 0;
      if (!anyLane(crosses)) {
        continue;
      }
      double turn = rows[TURN + AT + i];
      double far = rows[end + AT + i];
      double span = far - turn;
      double y = 1 - x;
      double u = fma(x, span, turn);
      double cubic = slope - fma(rows[end + MARGIN_RATE + i], span, twice(sag));
      double square = span * span;
      double quartic =
          fma(rows[UP + 5 * ROW + i], twice(turn + far) + u, rows[UP + 4 * ROW + i])
              * (square * square * y);
      double rest = (cubic + quartic) * x;
      double restRate = rest * (twice(y) - x) - quartic * (x * x);
      rows[edge + i] = crosses ? fma(rest * (x * y) / (root - restRate), span, u) : far;
    }
  }

  /** Moves the pending edges by a Newton step, and tells whether any is still pending. */
  boolean step(SightBatch batch, int end, int edge) {
    double[] rows = batch.rows;
    double radius = batch.innerRadius;
    boolean anyPending = false;
    for (int i : lanes(batch.size)) {
      if (!anyLane(rows[PENDING + i] > 0)) {
        continue;
      }
      double u = rows[edge + i];
      Taylor e = Polynomial.read(rows, EAST + i, DEGREE).about(u);
      Taylor n = Polynomial.read(rows, NORTH + i, DEGREE).about(u);
      Taylor up = Polynomial.read(rows, UP + i, DEGREE).about(u);
      double h = up.value();
      double hRate = up.slope();
      // ρ² + 2Rh, and half its rate.
      double raised = h + radius;
      double square = fma(e.value(), e.value(), fma(n.value(), n.value(), (raised + radius) * h));
      double lift = fma(e.value(), e.slope(), fma(n.value(), n.slope(), raised * hRate));

      splitLoop(rows, SPARE, SPARE_ROWS);
      double s = rows[SIN_MASK + i];
      double rs = radius * s;
      double root = sqrt(fma(rs, rs, square));
      double step = fma(s, rs - root, h) * root / (hRate * root - s * lift);
      double next = u - step;
      double fromTurn = next - rows[TURN + AT + i];
      double length = abs(step);
      boolean found =
          length <= LAST_STEP
              && length <= fma(abs(fromTurn), LAST_STEP_SHARE, NOISE)
              && fromTurn * (rows[end + AT + i] - next) >= 0;
      double pending = rows[PENDING + i];
      rows[edge + i] = pending > 0 ? next : u;
      pending = found ? 0 : pending;
      rows[PENDING + i] = pending;
      anyPending |= anyLane(pending > 0);
    }
    return anyPending;
  }

  /** Marks the unusual lanes, and empties the interval of each lane that is never in view. */
  void classify(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i : lanes(batch.size)) {
      boolean dips = rows[FIRST + CLIMB + i] < 0 && rows[LAST + CLIMB + i] > 0;
      boolean isSeen = rows[TURN + MARGIN + i] > 0;
      rows[UNUSUAL + i] = (dips && isSeen) || rows[DOUBT + i] > 0 ? 1.0 : 0.0;
      double top = rows[TOP + i];
      rows[RISE + i] = isSeen ? rows[RISE + i] : top;
      rows[SET + i] = isSeen ? rows[SET + i] : top;
    }
  }
}
