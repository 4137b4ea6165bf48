package org.orbitsweep.engine.simd.passes;

import static org.orbitsweep.engine.simd.passes.SightBatch.AT;
import static org.orbitsweep.engine.simd.passes.SightBatch.COS_LAT;
import static org.orbitsweep.engine.simd.passes.SightBatch.COS_LON;
import static org.orbitsweep.engine.simd.passes.SightBatch.DEGREE;
import static org.orbitsweep.engine.simd.passes.SightBatch.EAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.HEIGHT;
import static org.orbitsweep.engine.simd.passes.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.passes.SightBatch.ROW;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_LAT;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_LON;
import static org.orbitsweep.engine.simd.passes.SightBatch.SITE_NORTH;
import static org.orbitsweep.engine.simd.passes.SightBatch.SITE_UP;
import static org.orbitsweep.engine.simd.passes.SightBatch.SPARE;
import static org.orbitsweep.engine.simd.passes.SightBatch.SQUARE;
import static org.orbitsweep.engine.simd.passes.SightBatch.TAYLOR;
import static org.orbitsweep.engine.simd.passes.SightBatch.TURN;
import static org.orbitsweep.engine.simd.passes.SightBatch.UP;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

final class ScalarSightLines extends SightLineKernel {

  @Override
  void project(double[] arcs, int arc, SightBatch batch, int firstLane, int endLane) {
    double[] rows = batch.rows;
    for (int i = firstLane; i < endLane; i++) {
      for (int power = 0; power <= DEGREE; power++) {
        double x = arcs[arc + 3 * power];
        double y = arcs[arc + 3 * power + 1];
        double z = arcs[arc + 3 * power + 2];
        double outward = fma(x, rows[COS_LON + i], y * rows[SIN_LON + i]);
        int at = power * ROW + i;
        rows[EAST + at] = fma(x, -rows[SIN_LON + i], y * rows[COS_LON + i]);
        rows[NORTH + at] = fma(outward, -rows[SIN_LAT + i], z * rows[COS_LAT + i]);
        rows[UP + at] = fma(outward, rows[COS_LAT + i], z * rows[SIN_LAT + i]);
      }
      rows[NORTH + i] -= rows[SITE_NORTH + i];
      rows[UP + i] -= rows[SITE_UP + i];
    }
  }

  @Override
  void expandAtEnds(SightBatch batch) {
    for (int i = 0; i < batch.size; i++) {
      expandAtEnd(batch.rows, i, -1, TAYLOR + i);
      expandAtEnd(batch.rows, i, 1, SPARE + i);
    }
  }

  private static void expandAtEnd(double[] rows, int lane, double u, int taylor) {
    double square = 0;
    double recession = 0;
    double recessionRate = 0;
    for (int axis = EAST; axis <= UP; axis += NORTH - EAST) {
      double a1 = rows[axis + ROW + lane];
      double a2 = rows[axis + 2 * ROW + lane];
      double a3 = rows[axis + 3 * ROW + lane];
      double a4 = rows[axis + 4 * ROW + lane];
      double a5 = rows[axis + 5 * ROW + lane];
      double value = rows[axis + lane] + a2 + a4 + u * (a1 + a3 + a5);
      double rate = fma(a5, 5, fma(a3, 3, a1)) + 2 * u * (a4 + a4 + a2);
      double bend = fma(a4, 6, a2) + u * fma(a5, 10, a3 * 3);
      square = fma(value, value, square);
      recession = fma(value, rate, recession);
      recessionRate = fma(value, bend + bend, fma(rate, rate, recessionRate));
      // The last axis is up, so its terms are those that stay.
      rows[taylor + HEIGHT] = value;
      rows[taylor + HEIGHT + ROW] = rate;
      rows[taylor + HEIGHT + 2 * ROW] = bend;
    }
    rows[taylor + SQUARE] = square;
    rows[taylor + SQUARE + ROW] = recession;
    rows[taylor + SQUARE + 2 * ROW] = recessionRate;
  }

  @Override
  void expandAtTurn(SightBatch batch, int wanted) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      if (rows[wanted + i] == 0) {
        continue;
      }
      double u = rows[TURN + AT + i];
      double e = batch.component(EAST, i, u);
      double n = batch.component(NORTH, i, u);
      double h = batch.component(UP, i, u);
      double e1 = batch.rate(EAST, i, u);
      double n1 = batch.rate(NORTH, i, u);
      double h1 = batch.rate(UP, i, u);
      double h2 = halfCurvature(rows, UP + i, u);
      double bend =
          fma(
              e,
              halfCurvature(rows, EAST + i, u),
              fma(n, halfCurvature(rows, NORTH + i, u), h * h2));
      rows[TAYLOR + HEIGHT + i] = h;
      rows[TAYLOR + HEIGHT + ROW + i] = h1;
      rows[TAYLOR + HEIGHT + 2 * ROW + i] = h2;
      rows[TAYLOR + SQUARE + i] = fma(e, e, fma(n, n, h * h));
      rows[TAYLOR + SQUARE + ROW + i] = fma(e, e1, fma(n, n1, h * h1));
      rows[TAYLOR + SQUARE + 2 * ROW + i] = fma(e1, e1, fma(n1, n1, h1 * h1)) + (bend + bend);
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
}
