package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.SightBatch.AT;
import static org.orbitsweep.engine.simd.SightBatch.CLIMB;
import static org.orbitsweep.engine.simd.SightBatch.CLIMB_RATE;
import static org.orbitsweep.engine.simd.SightBatch.COS_LAT;
import static org.orbitsweep.engine.simd.SightBatch.COS_LON;
import static org.orbitsweep.engine.simd.SightBatch.DEGREE;
import static org.orbitsweep.engine.simd.SightBatch.DOUBT;
import static org.orbitsweep.engine.simd.SightBatch.EAST;
import static org.orbitsweep.engine.simd.SightBatch.FIRST;
import static org.orbitsweep.engine.simd.SightBatch.HEIGHT;
import static org.orbitsweep.engine.simd.SightBatch.LAST;
import static org.orbitsweep.engine.simd.SightBatch.MARGIN;
import static org.orbitsweep.engine.simd.SightBatch.MARGIN_RATE;
import static org.orbitsweep.engine.simd.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.SightBatch.PEAK;
import static org.orbitsweep.engine.simd.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.SightBatch.RANGE_SQUARED;
import static org.orbitsweep.engine.simd.SightBatch.ROW;
import static org.orbitsweep.engine.simd.SightBatch.SIN_LAT;
import static org.orbitsweep.engine.simd.SightBatch.SIN_LON;
import static org.orbitsweep.engine.simd.SightBatch.SIN_MASK;
import static org.orbitsweep.engine.simd.SightBatch.SITE_NORTH;
import static org.orbitsweep.engine.simd.SightBatch.SITE_UP;
import static org.orbitsweep.engine.simd.SightBatch.SQUARE;
import static org.orbitsweep.engine.simd.SightBatch.TOP;
import static org.orbitsweep.engine.simd.SightBatch.TURN;
import static org.orbitsweep.engine.simd.SightBatch.UP;

final class ScalarCulminations extends CulminationKernel {

  @Override
  public void project(double[] arcs, int arc, SightBatch batch, int firstLane) {
    double[] rows = batch.rows;
    for (int i = firstLane; i < batch.size; i++) {
      for (int power = 0; power <= DEGREE; power++) {
        double x = arcs[arc + 3 * power];
        double y = arcs[arc + 3 * power + 1];
        double z = arcs[arc + 3 * power + 2];
        double siteNorth = power == 0 ? rows[SITE_NORTH + i] : 0;
        double siteUp = power == 0 ? rows[SITE_UP + i] : 0;
        double outward = fma(x, rows[COS_LON + i], y * rows[SIN_LON + i]);
        int at = power * ROW + i;
        rows[EAST + at] = y * rows[COS_LON + i] - x * rows[SIN_LON + i];
        rows[NORTH + at] = z * rows[COS_LAT + i] - outward * rows[SIN_LAT + i] - siteNorth;
        rows[UP + at] = fma(outward, rows[COS_LAT + i], z * rows[SIN_LAT + i]) - siteUp;
      }
    }
  }

  @Override
  void probe(SightBatch batch, int probe, int wanted) {
    double[] rows = batch.rows;
    double radius = batch.innerRadius;
    for (int i = 0; i < batch.size; i++) {
      if (rows[wanted + i] == 0) {
        continue;
      }
      double u = rows[probe + AT + i];
      double e = batch.component(EAST, i, u);
      double n = batch.component(NORTH, i, u);
      double h = batch.component(UP, i, u);
      double e1 = batch.rate(EAST, i, u);
      double n1 = batch.rate(NORTH, i, u);
      double h1 = batch.rate(UP, i, u);
      double h2 = halfCurvature(rows, UP + i, u);
      double range2 = fma(e, e, fma(n, n, h * h));
      double recession = fma(e, e1, fma(n, n1, h * h1));
      double bend =
          fma(
              e,
              halfCurvature(rows, EAST + i, u),
              fma(n, halfCurvature(rows, NORTH + i, u), h * h2));
      double recessionRate = fma(e1, e1, fma(n1, n1, fma(h1, h1, bend + bend)));
      double s = rows[SIN_MASK + i];
      double rs = radius * s;
      double divisor = fma(radius, h, range2);
      double root = Math.sqrt(fma(rs, rs, fma(radius, h, divisor)));
      double reciprocal = 1 / (divisor * root);
      double perDivisor = reciprocal * root;
      double lift = fma(radius, h1, recession);
      double climb = (h1 * range2 - h * recession) * perDivisor;
      double gain = fma(h2 + h2, range2, h1 * recession);
      double loss = fma(h, recessionRate, climb * (lift + recession));
      rows[probe + MARGIN + i] = fma(s, rs - root, h);
      rows[probe + CLIMB + i] = climb;
      rows[probe + CLIMB_RATE + i] = (gain - loss) * perDivisor;
      rows[probe + MARGIN_RATE + i] = h1 - s * lift * (reciprocal * divisor);
      if (probe == TURN) {
        rows[HEIGHT + i] = h;
        rows[HEIGHT + ROW + i] = h1;
        rows[HEIGHT + 2 * ROW + i] = h2;
        rows[SQUARE + i] = range2;
        rows[SQUARE + ROW + i] = recession + recession;
        rows[SQUARE + 2 * ROW + i] = recessionRate;
      }
    }
  }

  private static double halfCurvature(double[] rows, int polynomial, double u) {
    double value = rows[polynomial + DEGREE * ROW];
    double rate = value;
    double half = value;
    for (int power = DEGREE - 1; power >= 2; power--) {
      value = fma(value, u, rows[polynomial + power * ROW]);
      rate = fma(rate, u, value);
      half = fma(half, u, rate);
    }
    return half;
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
      double h = quadratic(rows, HEIGHT + i, step);
      double range2 = quadratic(rows, SQUARE + i, step);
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

  private static double quadratic(double[] rows, int at, double step) {
    return fma(fma(rows[at + 2 * ROW], step, rows[at + ROW]), step, rows[at]);
  }
}
