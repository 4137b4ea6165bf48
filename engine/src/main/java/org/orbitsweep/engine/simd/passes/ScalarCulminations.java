package org.orbitsweep.engine.simd.passes;

import static org.orbitsweep.engine.simd.passes.SightBatch.AT;
import static org.orbitsweep.engine.simd.passes.SightBatch.CLIMB;
import static org.orbitsweep.engine.simd.passes.SightBatch.CLIMB_RATE;
import static org.orbitsweep.engine.simd.passes.SightBatch.DOUBT;
import static org.orbitsweep.engine.simd.passes.SightBatch.FIRST;
import static org.orbitsweep.engine.simd.passes.SightBatch.HEIGHT;
import static org.orbitsweep.engine.simd.passes.SightBatch.LAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN_RATE;
import static org.orbitsweep.engine.simd.passes.SightBatch.PEAK;
import static org.orbitsweep.engine.simd.passes.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.passes.SightBatch.RANGE_SQUARED;
import static org.orbitsweep.engine.simd.passes.SightBatch.ROW;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_MASK;
import static org.orbitsweep.engine.simd.passes.SightBatch.SQUARE;
import static org.orbitsweep.engine.simd.passes.SightBatch.TAYLOR;
import static org.orbitsweep.engine.simd.passes.SightBatch.TOP;
import static org.orbitsweep.engine.simd.passes.SightBatch.TURN;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

final class ScalarCulminations extends CulminationKernel {
  ScalarCulminations() {
    super(new ScalarSightLines());
  }

  @Override
  void probe(SightBatch batch, int taylor, int probe, int wanted) {
    double[] rows = batch.rows;
    double radius = batch.innerRadius;
    for (int i = 0; i < batch.size; i++) {
      if (rows[wanted + i] == 0) {
        continue;
      }
      double h = rows[taylor + HEIGHT + i];
      double h1 = rows[taylor + HEIGHT + ROW + i];
      double h2 = rows[taylor + HEIGHT + 2 * ROW + i];
      double range2 = rows[taylor + SQUARE + i];
      double recession = rows[taylor + SQUARE + ROW + i];
      double recessionRate = rows[taylor + SQUARE + 2 * ROW + i];
      double s = rows[SIN_MASK + i];
      double rs = radius * s;
      double divisor = fma(radius, h, range2);
      double perDivisor = 1 / divisor;
      double root = Math.sqrt(fma(radius, h, fma(rs, rs, divisor)));
      double lift = fma(radius, h1, recession);
      double climb = (h1 * range2 - h * recession) * perDivisor;
      double gain = fma(h2 + h2, range2, h1 * recession) - h * recessionRate;
      rows[probe + MARGIN + i] = fma(s, rs - root, h);
      rows[probe + MARGIN_RATE + i] = h1 - s * lift / root;
      rows[probe + CLIMB + i] = climb;
      rows[probe + CLIMB_RATE + i] = (gain - climb * (lift + recession)) * perDivisor;
    }
  }

  @Override
  void guess(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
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
      boolean monotonic = Math.abs(firstBend) + Math.abs(lastBend) < Math.abs(middleLeg) * LEEWAY;
      boolean clear = second * sum > least && third * sum > least;
      rows[DOUBT + i] = monotonic || (clear && !turns) ? 0 : 1;
      rows[PENDING + i] = turns ? 1 : 0;
      double u = sum / fall;
      double twist = (firstBend + lastBend) * 0.25;
      double bow = fma(twist, u, (lastBend - firstBend) * 0.75);
      double ends = fma(u, u, -1);
      double slope = fma(u + u, bow, ends * twist) - fall;
      rows[TURN + AT + i] = turns ? u - ends * bow / slope : sum > 0 ? 1 : -1;
    }
  }

  @Override
  boolean step(SightBatch batch) {
    double[] rows = batch.rows;
    boolean anyPending = false;
    for (int i = 0; i < batch.size; i++) {
      boolean turns = rows[FIRST + CLIMB + i] * rows[LAST + CLIMB + i] < 0;
      double step = turns ? (0 - rows[TURN + CLIMB + i]) / rows[TURN + CLIMB_RATE + i] : 0;
      double top = rows[TURN + AT + i] + step;
      double h = quadratic(rows, TAYLOR + HEIGHT + i, 1, step);
      double range2 = quadratic(rows, TAYLOR + SQUARE + i, 2, step);
      double peak = h * Math.abs(h) / range2;
      double s = rows[SIN_MASK + i];
      boolean sameSide = (peak - s * Math.abs(s)) * rows[TURN + MARGIN + i] > 0;
      if (Math.abs(step) <= (sameSide ? LAST_STEP : GRAZING_STEP) && Math.abs(top) <= 1) {
        rows[PENDING + i] = 0;
      } else {
        rows[TURN + AT + i] = top;
      }
      rows[TOP + i] = top;
      rows[PEAK + i] = peak;
      rows[RANGE_SQUARED + i] = range2;
      anyPending |= rows[PENDING + i] > 0;
    }
    return anyPending;
  }

  private static double quadratic(double[] rows, int at, int rateFactor, double step) {
    return fma(fma(rows[at + 2 * ROW], step, rateFactor * rows[at + ROW]), step, rows[at]);
  }
}
