package org.orbitsweep.engine.simd.passes;

import static org.orbitsweep.engine.simd.passes.SightBatch.AT;
import static org.orbitsweep.engine.simd.passes.SightBatch.DOUBT;
import static org.orbitsweep.engine.simd.passes.SightBatch.HEIGHT;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN;
import static org.orbitsweep.engine.simd.passes.SightBatch.PEAK;
import static org.orbitsweep.engine.simd.passes.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.passes.SightBatch.RANGE_SQUARED;
import static org.orbitsweep.engine.simd.passes.SightBatch.RISE;
import static org.orbitsweep.engine.simd.passes.SightBatch.ROW;
import static org.orbitsweep.engine.simd.passes.SightBatch.SET;
import static org.orbitsweep.engine.simd.passes.SightBatch.SQUARE;
import static org.orbitsweep.engine.simd.passes.SightBatch.TAYLOR;
import static org.orbitsweep.engine.simd.passes.SightBatch.TOP;
import static org.orbitsweep.engine.simd.passes.SightBatch.TURN;
import static org.orbitsweep.engine.simd.passes.SightBatch.UNUSUAL;
import static org.orbitsweep.engine.simd.passes.SightBatch.UP;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

final class ScalarNearCircular extends NearCircularKernel {
  ScalarNearCircular() {
    super(new ScalarNearCircularMargins(), new ScalarSightLines());
  }

  private static double withinArc(double u) {
    return u > 1 ? 1 : u < -1 ? -1 : u;
  }

  @Override
  void guessVertex(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      double m1 = rows[POLYNOMIAL + ROW + i];
      double m2 = rows[POLYNOMIAL + 2 * ROW + i];
      double m3 = rows[POLYNOMIAL + 3 * ROW + i] * 3;
      double m4 = rows[POLYNOMIAL + 4 * ROW + i];
      rows[DOUBT + i] = fma(Math.abs(m4), 6, fma(m2, LEEWAY, Math.abs(m3))) < 0 ? 0 : 1;
      double perBend = -0.5 / m2;
      double u = withinArc(m1 * perBend);
      u = withinArc(fma(fma(m4 * 4, u, m3), u * u, m1) * perBend);
      rows[VERTEX + i] = u;
      rows[TURN + AT + i] = u;
      rows[TOP + i] = u;
    }
  }

  @Override
  void guessTurn(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      double u = rows[VERTEX + i];
      double h4 = rows[UP + 4 * ROW + i];
      double a3 = fma(h4, u, rows[UP + 3 * ROW + i]);
      double a2 = fma(a3, u, rows[UP + 2 * ROW + i]);
      double a1 = fma(a2, u, rows[UP + ROW + i]);
      double b2 = fma(h4, u, a3);
      double b1 = fma(b2, u, a2);
      double h = fma(a1, u, rows[UP + i]);
      double rate = fma(b1, u, a1);
      double bend = fma(fma(h4, u, b2), u, b1);
      double rs = batch.innerRadius * rows[FACTOR + i];
      double w2 = rows[RADICAND + 2 * ROW + i];
      double w = fma(w2, u, rows[RADICAND + ROW + i]);
      double divisor = fma(w, u, rows[RADICAND + i]) - fma(batch.innerRadius, h, rs * rs);
      double climb = rate * divisor - h * 0.5 * fma(w2, u, w);
      rows[TURN + AT + i] = withinArc(u - climb / ((bend + bend) * divisor - h * w2));
    }
  }

  @Override
  boolean stepToTurn(SightBatch batch) {
    double[] rows = batch.rows;
    boolean any = false;
    for (int i = 0; i < batch.size; i++) {
      double pending = rows[PENDING + i];
      if (!(pending > 0)) {
        continue;
      }
      double h = rows[TAYLOR + HEIGHT + i];
      double h1 = rows[TAYLOR + HEIGHT + ROW + i];
      double h2 = rows[TAYLOR + HEIGHT + 2 * ROW + i];
      double range2 = rows[TAYLOR + SQUARE + i];
      double recession = rows[TAYLOR + SQUARE + ROW + i];
      double recessionRate = rows[TAYLOR + SQUARE + 2 * ROW + i];
      double u = rows[TURN + AT + i];
      double gain = fma(h2 + h2, range2, h1 * recession) - h * recessionRate;
      double top = withinArc(u - (h1 * range2 - h * recession) / gain);
      double step = top - u;
      h = fma(fma(h2, step, h1), step, h);
      range2 = fma(fma(recessionRate, step, recession + recession), step, range2);
      boolean found = Math.abs(step) <= CulminationKernel.LAST_STEP;
      pending = found ? 0 : pending;
      rows[PENDING + i] = pending;
      rows[TURN + AT + i] = found ? u : top;
      rows[TOP + i] = top;
      rows[PEAK + i] = h * Math.abs(h) / range2;
      rows[RANGE_SQUARED + i] = range2;
      any |= pending > 0;
    }
    return any;
  }

  @Override
  boolean guessEdges(SightBatch batch) {
    double[] rows = batch.rows;
    boolean any = false;
    for (int i = 0; i < batch.size; i++) {
      double m0 = rows[POLYNOMIAL + i];
      double m1 = rows[POLYNOMIAL + ROW + i];
      double m2 = rows[POLYNOMIAL + 2 * ROW + i];
      double m3 = rows[POLYNOMIAL + 3 * ROW + i];
      double m4 = rows[POLYNOMIAL + 4 * ROW + i];
      double m5 = rows[POLYNOMIAL + 5 * ROW + i];
      double m6 = rows[POLYNOMIAL + 6 * ROW + i];
      double u = rows[VERTEX + i];
      double a5 = fma(m6, u, m5);
      double a4 = fma(a5, u, m4);
      double a3 = fma(a4, u, m3);
      double a2 = fma(a3, u, m2);
      double a1 = fma(a2, u, m1);
      double b4 = fma(m6, u, a5);
      double b3 = fma(b4, u, a4);
      double b2 = fma(b3, u, a3);
      double b1 = fma(b2, u, a2);
      double value = fma(a1, u, m0);
      double slope = fma(b1, u, a1);
      double bend = fma(fma(fma(fma(m6, u, b4), u, b3), u, b2), u, b1);
      double root = Math.sqrt(Math.abs(slope * slope - value * 4 * bend));
      double perBend = 0.5 / bend;
      rows[RISE + i] = fma(root - slope, perBend, u);
      rows[SET + i] = u - (root + slope) * perBend;
      double vertex = withinArc(u - slope * perBend);
      value = fma(fma(bend, vertex - u, slope), vertex - u, value);
      rows[VERTEX + i] = vertex;
      rows[TURN + MARGIN + i] = value;
      double even = m0 + m2 + (m4 + m6);
      double odd = m1 + m3 + m5;
      double seen = value > 0 ? 1 : 0;
      double hasRise = even < odd ? seen : 0;
      double hasSet = even + odd < 0 ? seen : 0;
      rows[HAS_RISE + i] = hasRise;
      rows[HAS_SET + i] = hasSet;
      rows[PENDING + i] = hasRise + hasSet;
      any |= hasRise + hasSet > 0;
    }
    return any;
  }

  @Override
  void approachEdges(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      double rise = rows[RISE + i];
      double set = rows[SET + i];
      double riseSlope = slopeAt(rows, i, rise);
      double setSlope = slopeAt(rows, i, set);
      double riseStep = marginAt(rows, i, rise) / riseSlope;
      double setStep = marginAt(rows, i, set) / setSlope;
      rows[RISE + i] = rise - riseStep;
      rows[SET + i] = set - setStep;
    }
  }

  @Override
  boolean stepToEdges(SightBatch batch) {
    double[] rows = batch.rows;
    boolean any = false;
    for (int i = 0; i < batch.size; i++) {
      double pending = rows[PENDING + i];
      if (!(pending > 0)) {
        continue;
      }
      double rise = rows[RISE + i];
      double set = rows[SET + i];
      double riseSlope = slopeAt(rows, i, rise);
      double setSlope = slopeAt(rows, i, set);
      double riseStep = marginAt(rows, i, rise) / riseSlope;
      double setStep = marginAt(rows, i, set) / setSlope;
      double scale = Math.abs(rows[POLYNOMIAL + 2 * ROW + i]) * (1 / TOLERANCE);
      double riseOpen = riseStep * riseStep * scale <= riseSlope ? 0 : rows[HAS_RISE + i];
      double setOpen = setStep * setStep * scale <= -setSlope ? 0 : rows[HAS_SET + i];
      boolean moves = pending > 0;
      rows[RISE + i] = moves ? rise - riseStep : rise;
      rows[SET + i] = moves ? set - setStep : set;
      pending = moves ? riseOpen + setOpen : 0;
      rows[PENDING + i] = pending;
      any |= pending > 0;
    }
    return any;
  }

  /** A lane's margin at u, by Horner's rule in the order of the vector twin. */
  private static double marginAt(double[] rows, int lane, double u) {
    double value = rows[POLYNOMIAL + 6 * ROW + lane];
    for (int power = 5; power >= 0; power--) {
      value = fma(value, u, rows[POLYNOMIAL + power * ROW + lane]);
    }
    return value;
  }

  /** The derivative of {@link #marginAt}. */
  private static double slopeAt(double[] rows, int lane, double u) {
    double value = rows[POLYNOMIAL + 6 * ROW + lane];
    double slope = value;
    for (int power = 5; power >= 1; power--) {
      value = fma(value, u, rows[POLYNOMIAL + power * ROW + lane]);
      slope = fma(slope, u, value);
    }
    return slope;
  }

  @Override
  boolean classify(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      double rise = rows[RISE + i];
      double set = rows[SET + i];
      rise = rows[HAS_RISE + i] > 0 && rise > -1 ? rise : -1;
      set = rows[HAS_SET + i] > 0 && set < 1 ? set : 1;
      boolean isSeen = rows[TURN + MARGIN + i] > 0;
      rows[RISE + i] = isSeen ? rise : rows[TOP + i];
      rows[SET + i] = isSeen ? set : rows[TOP + i];
      double doubt = rise <= rows[VERTEX + i] && set >= rows[VERTEX + i] ? rows[DOUBT + i] : 1;
      rows[DOUBT + i] = doubt;
      rows[UNUSUAL + i] = doubt;
    }
    return true;
  }
}
