package org.orbitsweep.engine.simd.passes;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.formula.Arithmetic.clamp;
import static org.orbitsweep.engine.simd.formula.Arithmetic.twice;
import static org.orbitsweep.engine.simd.formula.Loops.anyLane;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.passes.SightBatch.ALL;
import static org.orbitsweep.engine.simd.passes.SightBatch.AT;
import static org.orbitsweep.engine.simd.passes.SightBatch.CLIMB_RATE;
import static org.orbitsweep.engine.simd.passes.SightBatch.DOUBT;
import static org.orbitsweep.engine.simd.passes.SightBatch.FIRST;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN;
import static org.orbitsweep.engine.simd.passes.SightBatch.PEAK;
import static org.orbitsweep.engine.simd.passes.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.passes.SightBatch.RANGE_SQUARED;
import static org.orbitsweep.engine.simd.passes.SightBatch.RISE;
import static org.orbitsweep.engine.simd.passes.SightBatch.ROW;
import static org.orbitsweep.engine.simd.passes.SightBatch.SET;
import static org.orbitsweep.engine.simd.passes.SightBatch.SPARE;
import static org.orbitsweep.engine.simd.passes.SightBatch.TAYLOR;
import static org.orbitsweep.engine.simd.passes.SightBatch.TOP;
import static org.orbitsweep.engine.simd.passes.SightBatch.TURN;
import static org.orbitsweep.engine.simd.passes.SightBatch.UNUSUAL;
import static org.orbitsweep.engine.simd.passes.SightBatch.UP;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import java.util.Arrays;
import org.orbitsweep.engine.simd.arcs.SquaredRadii;
import org.orbitsweep.engine.simd.formula.Polynomial;
import org.orbitsweep.engine.simd.formula.Taylor;
import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.platform.Form;

/**
 * Does the work of {@link CulminationKernel} and {@link RiseSetKernel} in under half the steps, for
 * the arcs of low and nearly circular orbits that {@link SquaredRadii} admits.
 *
 * <p>This kernel solves a margin of the form L − s√W, where L is linear in the satellite's position
 * and W follows its altitude. On such an arc W hardly changes, so the series of √W makes the margin
 * a polynomial of degree 6, to about a centimetre. That polynomial bends downwards, so it has at
 * most two roots, on either side of its vertex. {@link NearCircularMargins} makes the polynomial,
 * for an elevation mask or for a cone about the nadir.
 *
 * <p>The edges need no line of sight, and do not depend on whether the peak is found too.
 */
@Twins("NearCircular")
public sealed class NearCircularKernel permits ScalarNearCircular, VectorNearCircular {
  /**
   * The sine of the highest elevation, 80°, at which this kernel keeps an edge to the arcs'
   * accuracy. Nearer the zenith the margin is so flat that its centimetre of error would move an
   * edge too far.
   */
  public static final double HIGHEST_SIN_MASK = 0.9849;

  static final int MARGIN_DEGREE = SquaredRadii.TERMS - 1;

  // The rows below reuse those of a SightBatch that only the general kernels need.

  /** The rows of the seven coefficients of L, and then of the margin. */
  static final int POLYNOMIAL = SPARE;

  /**
   * The rows of the seven coefficients of W, the last six of which are {@link SightBatch#TAYLOR}.
   */
  static final int RADICAND = TURN + CLIMB_RATE;

  /** The row of s. */
  static final int FACTOR = FIRST + MARGIN;

  /** The row of the u within the arc at which the margin is greatest. */
  static final int VERTEX = FACTOR + ROW;

  // Positive where the margin has a root before its vertex, and where it has a root after it.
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
    NearCircularMargins margins = NearCircularMargins.of(form);
    SightLineKernel sightLines = SightLineKernel.of(form);
    return form == Form.VECTOR
        ? new VectorNearCircular(margins, sightLines)
        : new ScalarNearCircular(margins, sightLines);
  }

  public final NearCircularMargins margins() {
    return margins;
  }

  /** The terms of a lane's margin after {@link #solve}. They are valid in a lane in doubt too. */
  public static double[] marginOf(SightBatch batch, int lane) {
    double[] terms = new double[SquaredRadii.TERMS];
    Arrays.setAll(terms, power -> batch.rows[POLYNOMIAL + power * ROW + lane]);
    return terms;
  }

  /**
   * Solves every lane, after {@link #margins} has expanded it, and tells whether any lane is
   * {@linkplain SightBatch#isUnusual unusual}.
   *
   * @param findsPeaks whether to find where the elevation is highest too, for which the lanes must
   *     be projected. Otherwise the turn is only near that point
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

  private static Polynomial margin(double[] rows, int lane) {
    return Polynomial.read(rows, POLYNOMIAL + lane, MARGIN_DEGREE);
  }

  private static double withinArc(double u) {
    return clamp(u, -1, 1);
  }

  /**
   * Places the vertex and the turn at the vertex of the margin's parabola, corrected once for the
   * next two terms, within the arc. A lane is in doubt unless its margin clearly bends downwards.
   */
  void guessVertex(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i : lanes(batch.size)) {
      double[] m = margin(rows, i).terms();
      double thriceM3 = m[3] * 3;
      rows[DOUBT + i] = fma(abs(m[4]), 6, fma(m[2], LEEWAY, abs(thriceM3))) < 0 ? 0.0 : 1.0;
      double perBend = -0.5 / m[2];
      double u = withinArc(m[1] * perBend);
      u = withinArc(fma(fma(m[4] * 4, u, thriceM3), u * u, m[1]) * perBend);
      rows[VERTEX + i] = u;
      rows[TURN + AT + i] = u;
      rows[TOP + i] = u;
    }
  }

  /**
   * Moves the turn of a mask's margin by a Newton step. With h the up component and V = W − R²s²,
   * the elevation's rate has the sign of h′ − hV′/2(V − Rh), which falls steadily along the arc.
   * The lower terms of h and W are enough for a guess.
   */
  void guessTurn(SightBatch batch) {
    double[] rows = batch.rows;
    double radius = batch.innerRadius;
    for (int i : lanes(batch.size)) {
      double u = rows[VERTEX + i];
      Taylor h = Polynomial.read(rows, UP + i, 4).about(u);
      Taylor w = Polynomial.read(rows, RADICAND + i, 2).about(u);
      double rs = radius * rows[FACTOR + i];
      double divisor = w.value() - fma(radius, h.value(), rs * rs);
      double climb = h.slope() * divisor - h.value() * 0.5 * w.slope();
      rows[TURN + AT + i] =
          withinArc(u - climb / (twice(h.curve()) * divisor - h.value() * w.curve()));
    }
  }

  /** As {@link CulminationKernel#step}, with the turn held within the arc. */
  boolean stepToTurn(SightBatch batch) {
    double[] rows = batch.rows;
    boolean anyPending = false;
    for (int i : lanes(batch.size)) {
      double pending = rows[PENDING + i];
      if (!anyLane(pending > 0)) {
        continue;
      }
      Expansion sight = Expansion.read(rows, TAYLOR + i);
      double u = rows[TURN + AT + i];
      double top = withinArc(u - sight.ascent() / sight.ascentRate());
      double step = top - u;
      double h = sight.up().after(step);
      double range2 = sight.rangeSquaredAfter(step);
      // A lane that is done keeps its probe, and so gets the same answer again.
      boolean found = abs(step) <= CulminationKernel.LAST_STEP;
      pending = found ? 0 : pending;
      rows[PENDING + i] = pending;
      rows[TURN + AT + i] = found ? u : top;
      rows[TOP + i] = top;
      rows[PEAK + i] = h * abs(h) / range2;
      rows[RANGE_SQUARED + i] = range2;
      anyPending |= anyLane(pending > 0);
    }
    return anyPending;
  }

  /**
   * Places the vertex and both edges by the margin's parabola about the guessed vertex, and tells
   * whether any lane has an edge within its arc.
   */
  boolean guessEdges(SightBatch batch) {
    double[] rows = batch.rows;
    boolean anyEdge = false;
    for (int i : lanes(batch.size)) {
      Polynomial margin = margin(rows, i);
      double u = rows[VERTEX + i];
      Taylor near = margin.about(u);
      double root = sqrt(abs(near.slope() * near.slope() - near.value() * 4 * near.curve()));
      double perBend = 0.5 / near.curve();
      rows[RISE + i] = fma(root - near.slope(), perBend, u);
      rows[SET + i] = u - (root + near.slope()) * perBend;
      double vertex = withinArc(u - near.slope() * perBend);
      double greatest = near.after(vertex - u);
      rows[VERTEX + i] = vertex;
      rows[TURN + MARGIN + i] = greatest;
      // The margin is even − odd at the arc's start, and even + odd at its end.
      double[] m = margin.terms();
      double even = m[0] + m[2] + (m[4] + m[6]);
      double odd = m[1] + m[3] + m[5];
      double seen = greatest > 0 ? 1.0 : 0.0;
      double hasRise = even < odd ? seen : 0;
      double hasSet = even + odd < 0 ? seen : 0;
      double edges = hasRise + hasSet;
      rows[HAS_RISE + i] = hasRise;
      rows[HAS_SET + i] = hasSet;
      rows[PENDING + i] = edges;
      anyEdge |= anyLane(edges > 0);
    }
    return anyEdge;
  }

  /** Moves both edges of every lane by a first Newton step, which is never the last. */
  void approachEdges(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i : lanes(batch.size)) {
      Polynomial margin = margin(rows, i);
      double rise = rows[RISE + i];
      double set = rows[SET + i];
      Taylor atRise = margin.about(rise);
      Taylor atSet = margin.about(set);
      rows[RISE + i] = rise - atRise.value() / atRise.slope();
      rows[SET + i] = set - atSet.value() / atSet.slope();
    }
  }

  /** Moves the pending edges by a Newton step, and tells whether any is still pending. */
  boolean stepToEdges(SightBatch batch) {
    double[] rows = batch.rows;
    boolean anyPending = false;
    for (int i : lanes(batch.size)) {
      double pending = rows[PENDING + i];
      if (!anyLane(pending > 0)) {
        continue;
      }
      Polynomial margin = margin(rows, i);
      double rise = rows[RISE + i];
      double set = rows[SET + i];
      Taylor atRise = margin.about(rise);
      double riseStep = atRise.value() / atRise.slope();
      Taylor atSet = margin.about(set);
      double setStep = atSet.value() / atSet.slope();
      // The error left is the step's square times the bend over the slope, whose sign must fit too.
      double scale = abs(margin.terms()[2]) * (1 / TOLERANCE);
      double riseOpen = riseStep * riseStep * scale <= atRise.slope() ? 0 : rows[HAS_RISE + i];
      double setOpen = setStep * setStep * scale <= -atSet.slope() ? 0 : rows[HAS_SET + i];
      boolean moves = pending > 0;
      rows[RISE + i] = moves ? rise - riseStep : rise;
      rows[SET + i] = moves ? set - setStep : set;
      pending = moves ? riseOpen + setOpen : 0;
      rows[PENDING + i] = pending;
      anyPending |= anyLane(pending > 0);
    }
    return anyPending;
  }

  /**
   * Moves an edge that is outside the arc to the arc's end, empties the interval of a lane that is
   * never in view, and marks the unusual lanes. Returns false only if no lane is unusual.
   */
  boolean classify(SightBatch batch) {
    double[] rows = batch.rows;
    boolean anyDoubt = false;
    for (int i : lanes(batch.size)) {
      double rise = rows[RISE + i];
      double set = rows[SET + i];
      rise = rows[HAS_RISE + i] > 0 && rise > -1 ? rise : -1;
      set = rows[HAS_SET + i] > 0 && set < 1 ? set : 1;
      boolean isSeen = rows[TURN + MARGIN + i] > 0;
      double top = rows[TOP + i];
      rows[RISE + i] = isSeen ? rise : top;
      rows[SET + i] = isSeen ? set : top;
      // A margin that did not bend downwards could have led Newton's method to the wrong root.
      double vertex = rows[VERTEX + i];
      double doubt = rise <= vertex && set >= vertex ? rows[DOUBT + i] : 1;
      rows[DOUBT + i] = doubt;
      rows[UNUSUAL + i] = doubt;
      anyDoubt |= anyLane(doubt > 0);
    }
    return anyDoubt;
  }
}
