package org.orbitsweep.engine.simd.passes;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.formula.Arithmetic.twice;
import static org.orbitsweep.engine.simd.formula.Loops.anyLane;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.passes.SightBatch.ALL;
import static org.orbitsweep.engine.simd.passes.SightBatch.AT;
import static org.orbitsweep.engine.simd.passes.SightBatch.CLIMB;
import static org.orbitsweep.engine.simd.passes.SightBatch.CLIMB_RATE;
import static org.orbitsweep.engine.simd.passes.SightBatch.DOUBT;
import static org.orbitsweep.engine.simd.passes.SightBatch.FIRST;
import static org.orbitsweep.engine.simd.passes.SightBatch.LAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN_RATE;
import static org.orbitsweep.engine.simd.passes.SightBatch.PEAK;
import static org.orbitsweep.engine.simd.passes.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.passes.SightBatch.RANGE_SQUARED;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_MASK;
import static org.orbitsweep.engine.simd.passes.SightBatch.SPARE;
import static org.orbitsweep.engine.simd.passes.SightBatch.TAYLOR;
import static org.orbitsweep.engine.simd.passes.SightBatch.TOP;
import static org.orbitsweep.engine.simd.passes.SightBatch.TURN;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import org.orbitsweep.engine.simd.formula.Taylor;
import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.platform.Form;

/**
 * Finds where the elevation of each line of sight turns.
 *
 * <p>With h the up component, ρ the range and R the batch's inner radius, this kernel finds the
 * root of the <i>climb</i> (h′ρ² − hρρ′)/(ρ² + Rh). The climb has the sign of the elevation's rate,
 * and on a circular orbit is a sine of time. Along an arc it is so nearly a line that one Newton
 * step is mostly enough. A lane that may turn twice or does not converge is marked {@link
 * SightBatch#inDoubt}.
 */
@Twins("Culminations")
public sealed class CulminationKernel permits ScalarCulminations, VectorCulminations {
  /**
   * A Newton step shorter than this, in u, is the last. The error left is under the step's square,
   * which is 0.2 ms in low orbit, and the peak follows from the probe's derivatives.
   */
  static final double LAST_STEP = 1e-3;

  /** The limit for a step that crosses the mask, since a whole pass may lie within such a step. */
  static final double GRAZING_STEP = 1e-6;

  /** How far the climb's Bézier form may stray from a line or a constant, and still be trusted. */
  static final double LEEWAY = 0.8;

  private final SightLineKernel sightLines;

  CulminationKernel(SightLineKernel sightLines) {
    this.sightLines = sightLines;
  }

  public static CulminationKernel of(Form form) {
    SightLineKernel sightLines = SightLineKernel.of(form);
    return form == Form.VECTOR
        ? new VectorCulminations(sightLines)
        : new ScalarCulminations(sightLines);
  }

  /**
   * Turns an Earth-fixed arc into the lines of sight of the lanes in [firstLane, endLane). The next
   * few lanes may be overwritten.
   *
   * @param arc where the arc's coefficients start in {@code arcs}: x, y and z of each power, from 0
   *     up
   */
  public final void project(double[] arcs, int arc, SightBatch batch, int firstLane, int endLane) {
    sightLines.project(arcs, arc, batch, firstLane, endLane);
  }

  /**
   * Solves every lane, and leaves the probes from which {@link RiseSetKernel} starts. The work is
   * cut into short loops, whose rounds the processor can overlap.
   */
  public final void solve(SightBatch batch) {
    sightLines.expandAtEnds(batch);
    probe(batch, TAYLOR, FIRST, ALL);
    probe(batch, SPARE, LAST, ALL);
    guess(batch);
    batch.dropSpareLanes();
    for (int steps = 0; steps < SightBatch.MOST_STEPS; steps++) {
      int wanted = steps == 0 ? ALL : PENDING;
      sightLines.expandAtTurn(batch, wanted);
      probe(batch, TAYLOR, TURN, wanted);
      if (!step(batch)) {
        return;
      }
    }
    batch.doubtPending();
  }

  /**
   * Evaluates the climb and the margin of {@link RiseSetKernel} at a probe, from the {@link
   * Expansion} there, at least in the lanes in which the row {@code wanted} is positive.
   */
  void probe(SightBatch batch, int expansion, int probe, int wanted) {
    double[] rows = batch.rows;
    double radius = batch.innerRadius;
    for (int i : lanes(batch.size)) {
      if (!anyLane(rows[wanted + i] > 0)) {
        continue;
      }
      Expansion sight = Expansion.read(rows, expansion + i);
      Taylor h = sight.up();
      double s = rows[SIN_MASK + i];
      double rs = radius * s;
      double divisor = fma(radius, h.value(), sight.rangeSquared());
      double perDivisor = 1 / divisor;
      double root = sqrt(fma(radius, h.value(), fma(rs, rs, divisor)));
      double lift = fma(radius, h.slope(), sight.recession());
      double climb = sight.ascent() * perDivisor;
      rows[probe + MARGIN + i] = fma(s, rs - root, h.value());
      rows[probe + MARGIN_RATE + i] = h.slope() - s * lift / root;
      rows[probe + CLIMB + i] = climb;
      rows[probe + CLIMB_RATE + i] =
          (sight.ascentRate() - climb * (lift + sight.recession())) * perDivisor;
    }
  }

  /**
   * Places the turn at the root of the cubic through the climbs and their rates at the arc's ends,
   * or at the higher end if the climb keeps its sign. A lane is in doubt unless that cubic is
   * clearly monotonic or clearly of one sign.
   */
  void guess(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i : lanes(batch.size)) {
      // The cubic's Bézier points are first, second, third and last, and the legs join them.
      double first = rows[FIRST + CLIMB + i];
      double last = rows[LAST + CLIMB + i];
      double firstLeg = rows[FIRST + CLIMB_RATE + i] * (2.0 / 3);
      double lastLeg = rows[LAST + CLIMB_RATE + i] * (2.0 / 3);
      double second = first + firstLeg;
      double third = last - lastLeg;
      double middleLeg = third - second;
      double firstBend = firstLeg - middleLeg;
      double lastBend = lastLeg - middleLeg;
      double sum = first + last;
      double fall = first - last;
      double least = sum * sum * ((1 - LEEWAY) / 2);
      boolean turns = first * last < 0;
      boolean monotonic = abs(firstBend) + abs(lastBend) < abs(middleLeg) * LEEWAY;
      boolean keepsSign = second * sum > least && third * sum > least;
      double pending = turns ? 1.0 : 0.0;
      rows[DOUBT + i] = monotonic ? 0 : keepsSign ? pending : 1;
      rows[PENDING + i] = pending;
      // Twice the cubic is sum − fall u + (u² − 1) bow. Take a Newton step from the line's root.
      double u = sum / fall;
      double twist = (firstBend + lastBend) * 0.25;
      double bow = fma(twist, u, (lastBend - firstBend) * 0.75);
      double ends = fma(u, u, -1);
      double slope = fma(twice(u), bow, ends * twist) - fall;
      rows[TURN + AT + i] = turns ? u - ends * bow / slope : sum > 0 ? 1.0 : -1.0;
    }
  }

  /**
   * Finds the peak one Newton step from the probe. If that step was too long, the probe moves there
   * and the lane stays pending. Tells whether any lane is pending.
   */
  boolean step(SightBatch batch) {
    double[] rows = batch.rows;
    boolean anyPending = false;
    for (int i : lanes(batch.size)) {
      boolean turns = rows[FIRST + CLIMB + i] * rows[LAST + CLIMB + i] < 0;
      double step = turns ? (0 - rows[TURN + CLIMB + i]) / rows[TURN + CLIMB_RATE + i] : 0;
      double u = rows[TURN + AT + i];
      double top = u + step;
      Expansion sight = Expansion.read(rows, TAYLOR + i);
      double h = sight.up().after(step);
      double range2 = sight.rangeSquaredAfter(step);
      double peak = h * abs(h) / range2;
      double s = rows[SIN_MASK + i];
      boolean sameSide = (peak - s * abs(s)) * rows[TURN + MARGIN + i] > 0;
      boolean found = abs(step) <= (sameSide ? LAST_STEP : GRAZING_STEP) && abs(top) <= 1;
      double pending = found ? 0 : rows[PENDING + i];
      rows[PENDING + i] = pending;
      rows[TURN + AT + i] = found ? u : top;
      rows[TOP + i] = top;
      rows[PEAK + i] = peak;
      rows[RANGE_SQUARED + i] = range2;
      anyPending |= anyLane(pending > 0);
    }
    return anyPending;
  }
}
