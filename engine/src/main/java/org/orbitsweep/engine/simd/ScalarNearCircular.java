package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.SightBatch.AT;
import static org.orbitsweep.engine.simd.SightBatch.DOUBT;
import static org.orbitsweep.engine.simd.SightBatch.EARLY_RISE;
import static org.orbitsweep.engine.simd.SightBatch.EAST;
import static org.orbitsweep.engine.simd.SightBatch.HEIGHT;
import static org.orbitsweep.engine.simd.SightBatch.KIND;
import static org.orbitsweep.engine.simd.SightBatch.MARGIN;
import static org.orbitsweep.engine.simd.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.SightBatch.PEAK;
import static org.orbitsweep.engine.simd.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.SightBatch.RANGE_SQUARED;
import static org.orbitsweep.engine.simd.SightBatch.RISE;
import static org.orbitsweep.engine.simd.SightBatch.RISES;
import static org.orbitsweep.engine.simd.SightBatch.ROW;
import static org.orbitsweep.engine.simd.SightBatch.SET;
import static org.orbitsweep.engine.simd.SightBatch.SIN_MASK;
import static org.orbitsweep.engine.simd.SightBatch.SITE_NORTH;
import static org.orbitsweep.engine.simd.SightBatch.SITE_UP;
import static org.orbitsweep.engine.simd.SightBatch.SQUARE;
import static org.orbitsweep.engine.simd.SightBatch.TAYLOR;
import static org.orbitsweep.engine.simd.SightBatch.TOP;
import static org.orbitsweep.engine.simd.SightBatch.TURN;
import static org.orbitsweep.engine.simd.SightBatch.UNDER_WAY;
import static org.orbitsweep.engine.simd.SightBatch.UNUSUAL;
import static org.orbitsweep.engine.simd.SightBatch.UP;

final class ScalarNearCircular extends NearCircularKernel {
  ScalarNearCircular() {
    super(new ScalarSightLines());
  }

  @Override
  public void expand(SquaredRadii radii, int run, SightBatch batch, int firstLane, int endLane) {
    double[] rows = batch.rows;
    double[] terms = radii.terms;
    int at = run * SquaredRadii.TERMS;
    for (int i = firstLane; i < endLane; i++) {
      double s = rows[SIN_MASK + i];
      double rs = batch.innerRadius * s;
      double e = rows[EAST + i];
      double n = rows[NORTH + i];
      double h = rows[UP + i];
      double w0 = fma(e, e, fma(n, n, h * fma(batch.innerRadius, 2, h)));
      double g0 = Math.sqrt(fma(rs, rs, w0));
      double perTwice = 0.5 / g0;
      double north = -(rows[SITE_NORTH + i] * 2);
      double up = (batch.innerRadius - rows[SITE_UP + i]) * 2;
      double w1 = fma(north, rows[NORTH + ROW + i], fma(up, rows[UP + ROW + i], terms[at]));
      double w2 =
          fma(north, rows[NORTH + 2 * ROW + i], fma(up, rows[UP + 2 * ROW + i], terms[at + 1]));
      double w3 =
          fma(north, rows[NORTH + 3 * ROW + i], fma(up, rows[UP + 3 * ROW + i], terms[at + 2]));
      double w4 =
          fma(north, rows[NORTH + 4 * ROW + i], fma(up, rows[UP + 4 * ROW + i], terms[at + 3]));
      double w5 =
          fma(north, rows[NORTH + 5 * ROW + i], fma(up, rows[UP + 5 * ROW + i], terms[at + 4]));
      rows[ALTITUDE + i] = w0;
      rows[ALTITUDE + ROW + i] = w1;
      rows[ALTITUDE + 2 * ROW + i] = w2;
      double g1 = w1 * perTwice;
      double g2 = (w2 - g1 * g1) * perTwice;
      double by1 = -(g1 + g1);
      double by2 = -(g2 + g2);
      double g3 = fma(by1, g2, w3) * perTwice;
      double g4 = fma(by1, g3, w4 - g2 * g2) * perTwice;
      double g5 = fma(by1, g4, fma(by2, g3, w5)) * perTwice;
      double g6 = fma(by1, g5, fma(by2, g4, terms[at + 5])) * perTwice;
      double minusS = -s;
      rows[POLYNOMIAL + i] = fma(minusS, g0 - rs, h);
      rows[POLYNOMIAL + ROW + i] = fma(minusS, g1, rows[UP + ROW + i]);
      rows[POLYNOMIAL + 2 * ROW + i] = fma(minusS, g2, rows[UP + 2 * ROW + i]);
      rows[POLYNOMIAL + 3 * ROW + i] = fma(minusS, g3, rows[UP + 3 * ROW + i]);
      rows[POLYNOMIAL + 4 * ROW + i] = fma(minusS, g4, rows[UP + 4 * ROW + i]);
      rows[POLYNOMIAL + 5 * ROW + i] = fma(minusS, g5, rows[UP + 5 * ROW + i]);
      rows[POLYNOMIAL + 6 * ROW + i] = minusS * g6;
    }
  }

  @Override
  void guessTurn(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      double h1 = rows[UP + ROW + i];
      double h2 = rows[UP + 2 * ROW + i];
      double h3 = rows[UP + 3 * ROW + i];
      double h4 = rows[UP + 4 * ROW + i];
      rows[DOUBT + i] = fma(Math.abs(h3), 3, fma(Math.abs(h4), 6, h2 * LEEWAY)) < 0 ? 0 : 1;
      rows[PENDING + i] = 1;
      double u = -h1 / (h2 + h2);
      u = u > 1 ? 1 : u < -1 ? -1 : u;
      double a3 = fma(h4, u, h3);
      double a2 = fma(a3, u, h2);
      double a1 = fma(a2, u, h1);
      double b2 = fma(h4, u, a3);
      double b1 = fma(b2, u, a2);
      double h = fma(a1, u, rows[UP + i]);
      double rate = fma(b1, u, a1);
      double bend = fma(fma(h4, u, b2), u, b1);
      double w2 = rows[ALTITUDE + 2 * ROW + i];
      double w = fma(w2, u, rows[ALTITUDE + ROW + i]);
      double divisor = fma(w, u, rows[ALTITUDE + i]) - batch.innerRadius * h;
      double climb = rate * divisor - h * 0.5 * fma(w2, u, w);
      u = u - climb / ((bend + bend) * divisor - h * w2);
      rows[TURN + AT + i] = u > 1 ? 1 : u < -1 ? -1 : u;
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
      double top = u - (h1 * range2 - h * recession) / gain;
      top = top > 1 ? 1 : top < -1 ? -1 : top;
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
      double u = rows[TOP + i];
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
  void classify(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      double rise = rows[RISE + i];
      double set = rows[SET + i];
      rise = rows[HAS_RISE + i] > 0 && rise > -1 ? rise : -1;
      set = rows[HAS_SET + i] > 0 && set < 1 ? set : 1;
      rows[RISE + i] = rise;
      rows[SET + i] = set;
      double doubt = rise <= rows[TOP + i] && set >= rows[TOP + i] ? rows[DOUBT + i] : 1;
      rows[DOUBT + i] = doubt;
      double ifSeen = rise > EARLY_RISE - 1 ? RISES : UNDER_WAY;
      rows[KIND + i] = doubt > 0 ? UNUSUAL : rows[TURN + MARGIN + i] > 0 ? ifSeen : 0;
    }
  }
}
