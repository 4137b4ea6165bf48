package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.Fused.fma;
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
import static org.orbitsweep.engine.simd.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.SightBatch.RANGE_SQUARED;
import static org.orbitsweep.engine.simd.SightBatch.ROW;
import static org.orbitsweep.engine.simd.SightBatch.SIN_LAT;
import static org.orbitsweep.engine.simd.SightBatch.SIN_LON;
import static org.orbitsweep.engine.simd.SightBatch.SIN_MASK;
import static org.orbitsweep.engine.simd.SightBatch.SITE_NORTH;
import static org.orbitsweep.engine.simd.SightBatch.SITE_UP;
import static org.orbitsweep.engine.simd.SightBatch.TURN;
import static org.orbitsweep.engine.simd.SightBatch.UP;

final class ScalarPasses extends PassKernel {

  @Override
  public int sitesWithin(Swath swath, double[] directions, int sites, int[] found) {
    int count = 0;
    for (int site = 0; site < sites; site++) {
      double x = directions[site];
      double y = directions[TILE + site];
      double z = directions[2 * TILE + site];
      double along = fma(x, swath.axisX, fma(y, swath.axisY, z * swath.axisZ));
      double across = fma(x, swath.normalX, fma(y, swath.normalY, z * swath.normalZ));
      if (along >= swath.cosCap && Math.abs(across) <= swath.sinBand) {
        found[count++] = site;
      }
    }
    return count;
  }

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
        rows[NORTH + at] = z * rows[COS_LAT + i] - fma(outward, rows[SIN_LAT + i], siteNorth);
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
      double e1 = rate(rows, EAST + i, u);
      double n1 = rate(rows, NORTH + i, u);
      double h1 = rate(rows, UP + i, u);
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
      rows[MARGIN_RATE + i] = h1 - s * lift * (reciprocal * divisor);
      rows[HEIGHT + i] = h;
      rows[RANGE_SQUARED + i] = range2;
    }
  }

  private static double rate(double[] rows, int polynomial, double u) {
    double value = rows[polynomial + DEGREE * ROW];
    double rate = value;
    for (int power = DEGREE - 1; power >= 1; power--) {
      value = fma(value, u, rows[polynomial + power * ROW]);
      rate = fma(rate, u, value);
    }
    return rate;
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
  void guessTurn(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      double first = rows[FIRST + CLIMB + i];
      double last = rows[LAST + CLIMB + i];
      double firstLeg = rows[FIRST + CLIMB_RATE + i] * (2.0 / 3);
      double lastLeg = rows[LAST + CLIMB_RATE + i] * (2.0 / 3);
      double second = first + firstLeg;
      double third = last - lastLeg;
      double middleLeg = third - second;
      double sum = first + last;
      double least = sum * sum * ((1 - LEEWAY) / 2);
      double bend = Math.abs(firstLeg - middleLeg) + Math.abs(lastLeg - middleLeg);
      boolean turns = first * last < 0;
      boolean monotonic = bend < Math.abs(middleLeg) * LEEWAY;
      boolean clear = second * sum > least && third * sum > least;
      rows[DOUBT + i] = monotonic || (clear && !turns) ? 0 : 1;
      rows[PENDING + i] = turns ? 1 : 0;
      rows[TURN + AT + i] = turns ? sum / (first - last) : sum > 0 ? 1 : -1;
    }
  }

  @Override
  boolean stepTurn(SightBatch batch) {
    double[] rows = batch.rows;
    boolean anyPending = false;
    for (int i = 0; i < batch.size; i++) {
      if (rows[PENDING + i] == 0) {
        continue;
      }
      double step = rows[TURN + CLIMB + i] / rows[TURN + CLIMB_RATE + i];
      if (Math.abs(step) <= TURN_TOLERANCE && Math.abs(rows[TURN + AT + i]) <= 1) {
        rows[PENDING + i] = 0;
      } else {
        rows[TURN + AT + i] -= step;
        anyPending = true;
      }
    }
    return anyPending;
  }

  @Override
  void guessEdge(SightBatch batch, int end, int edge) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      double turn = rows[TURN + AT + i];
      double far = rows[end + AT + i];
      double atTurn = rows[TURN + MARGIN + i];
      double atEnd = rows[end + MARGIN + i];
      double span = far - turn;
      double slope = rows[MARGIN_RATE + i] * span;
      double sag = atTurn + slope - atEnd;
      double root = Math.sqrt(Math.abs(fma(slope, slope, sag * atTurn * 4)));
      boolean crosses = atTurn > 0 && atEnd < 0;
      rows[edge + i] = crosses ? fma((atTurn + atTurn) / (root - slope), span, turn) : far;
      rows[PENDING + i] = crosses ? 1 : 0;
      if (atTurn <= 0 && atEnd > 0) {
        rows[DOUBT + i] = 1;
      }
    }
  }

  @Override
  boolean stepEdge(SightBatch batch, int end, int edge) {
    double[] rows = batch.rows;
    double radius = batch.innerRadius;
    boolean anyPending = false;
    for (int i = 0; i < batch.size; i++) {
      if (rows[PENDING + i] == 0) {
        continue;
      }
      double u = rows[edge + i];
      double e = batch.component(EAST, i, u);
      double n = batch.component(NORTH, i, u);
      double h = batch.component(UP, i, u);
      double h1 = rate(rows, UP + i, u);
      double s = rows[SIN_MASK + i];
      double rs = radius * s;
      double raised = h + radius;
      double root = Math.sqrt(fma(rs, rs, fma(e, e, fma(n, n, (raised + radius) * h))));
      double lift = fma(e, rate(rows, EAST + i, u), fma(n, rate(rows, NORTH + i, u), raised * h1));
      double step = fma(s, rs - root, h) * root / (h1 * root - s * lift);
      double next = u - step;
      double fromTurn = next - rows[TURN + AT + i];
      rows[edge + i] = next;
      if (Math.abs(step) <= EDGE_STEP
          && Math.abs(step) <= fma(Math.abs(fromTurn), EDGE_STEP_SHARE, NOISE)
          && fromTurn * (rows[end + AT + i] - next) >= 0) {
        rows[PENDING + i] = 0;
      } else {
        anyPending = true;
      }
    }
    return anyPending;
  }
}
