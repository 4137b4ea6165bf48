package org.orbitsweep.engine.simd.passes;

import static org.orbitsweep.engine.simd.passes.SightBatch.AT;
import static org.orbitsweep.engine.simd.passes.SightBatch.DOUBT;
import static org.orbitsweep.engine.simd.passes.SightBatch.EAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN_RATE;
import static org.orbitsweep.engine.simd.passes.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.passes.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.passes.SightBatch.ROW;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_MASK;
import static org.orbitsweep.engine.simd.passes.SightBatch.TURN;
import static org.orbitsweep.engine.simd.passes.SightBatch.UNUSUAL;
import static org.orbitsweep.engine.simd.passes.SightBatch.UP;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

final class ScalarRiseSet extends RiseSetKernel {

  @Override
  void guess(SightBatch batch, int end, int edge) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      double atTurn = rows[TURN + MARGIN + i];
      double atEnd = rows[end + MARGIN + i];
      boolean crosses = atTurn > 0 && atEnd < 0;
      rows[edge + i] = crosses ? root(rows, end, i) : rows[end + AT + i];
      rows[PENDING + i] = crosses ? 1 : 0;
      if (atTurn <= 0 && atEnd > 0) {
        rows[DOUBT + i] = 1;
      }
    }
  }

  private static double root(double[] rows, int end, int i) {
    double turn = rows[TURN + AT + i];
    double far = rows[end + AT + i];
    double atTurn = rows[TURN + MARGIN + i];
    double span = far - turn;
    double slope = rows[TURN + MARGIN_RATE + i] * span;
    double sag = atTurn + slope - rows[end + MARGIN + i];
    double root = Math.sqrt(Math.abs(fma(slope, slope, sag * atTurn * 4)));
    double x = (atTurn + atTurn) / (root - slope);
    double y = 1 - x;
    double u = fma(x, span, turn);
    double cubic = slope - fma(rows[end + MARGIN_RATE + i], span, sag + sag);
    double nodes = turn + far;
    double square = span * span;
    double quartic =
        fma(rows[UP + 5 * ROW + i], nodes + nodes + u, rows[UP + 4 * ROW + i])
            * (square * square * y);
    double rest = (cubic + quartic) * x;
    double restRate = rest * (y + y - x) - quartic * (x * x);
    return fma(rest * (x * y) / (root - restRate), span, u);
  }

  @Override
  boolean step(SightBatch batch, int end, int edge) {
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
      double h1 = batch.rate(UP, i, u);
      double s = rows[SIN_MASK + i];
      double rs = radius * s;
      double raised = h + radius;
      double root = Math.sqrt(fma(rs, rs, fma(e, e, fma(n, n, (raised + radius) * h))));
      double lift = fma(e, batch.rate(EAST, i, u), fma(n, batch.rate(NORTH, i, u), raised * h1));
      double step = fma(s, rs - root, h) * root / (h1 * root - s * lift);
      double next = u - step;
      double fromTurn = next - rows[TURN + AT + i];
      rows[edge + i] = next;
      if (Math.abs(step) <= LAST_STEP
          && Math.abs(step) <= fma(Math.abs(fromTurn), LAST_STEP_SHARE, NOISE)
          && fromTurn * (rows[end + AT + i] - next) >= 0) {
        rows[PENDING + i] = 0;
      } else {
        anyPending = true;
      }
    }
    return anyPending;
  }

  @Override
  void classify(SightBatch batch) {
    for (int i = 0; i < batch.size; i++) {
      double[] rows = batch.rows;
      boolean isSeen = rows[TURN + MARGIN + i] > 0;
      rows[UNUSUAL + i] = batch.inDoubt(i) || (isSeen && batch.dips(i)) ? 1 : 0;
      if (!isSeen) {
        rows[SightBatch.RISE + i] = batch.turn(i);
        rows[SightBatch.SET + i] = batch.turn(i);
      }
    }
  }
}
