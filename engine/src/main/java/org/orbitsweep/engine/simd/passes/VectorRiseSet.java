package org.orbitsweep.engine.simd.passes;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.orbitsweep.engine.simd.passes.SightBatch.AT;
import static org.orbitsweep.engine.simd.passes.SightBatch.CLIMB;
import static org.orbitsweep.engine.simd.passes.SightBatch.DOUBT;
import static org.orbitsweep.engine.simd.passes.SightBatch.EAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.FIRST;
import static org.orbitsweep.engine.simd.passes.SightBatch.LAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN;
import static org.orbitsweep.engine.simd.passes.SightBatch.MARGIN_RATE;
import static org.orbitsweep.engine.simd.passes.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.passes.SightBatch.PENDING;
import static org.orbitsweep.engine.simd.passes.SightBatch.ROW;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_MASK;
import static org.orbitsweep.engine.simd.passes.SightBatch.SPARE;
import static org.orbitsweep.engine.simd.passes.SightBatch.TURN;
import static org.orbitsweep.engine.simd.passes.SightBatch.UNUSUAL;
import static org.orbitsweep.engine.simd.passes.SightBatch.UP;
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

final class VectorRiseSet extends RiseSetKernel {

  // What one half of a stage hands to the other. Short loops let the processor overlap their
  // rounds.
  private static final int SHARE = SPARE;
  private static final int ROOT = SPARE + ROW;
  private static final int SQUARE = SPARE;
  private static final int LIFT = SPARE + ROW;
  private static final int HEIGHT = SPARE + 2 * ROW;
  private static final int HEIGHT_RATE = SPARE + 3 * ROW;

  @Override
  void guess(SightBatch batch, int end, int edge) {
    if (solveParabola(batch, end, edge)) {
      correctParabola(batch, end, edge);
    }
  }

  /**
   * From the turn at x = 0 to the end at 1, the margin is atTurn + slope x − sag x² + x²(1 − x)
   * rest.
   */
  private static boolean solveParabola(SightBatch batch, int end, int edge) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector four = broadcast(S, 4.0);
    boolean anyCrosses = false;
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector far = fromArray(S, rows, end + AT + i);
      DoubleVector atTurn = fromArray(S, rows, TURN + MARGIN + i);
      DoubleVector atEnd = fromArray(S, rows, end + MARGIN + i);
      DoubleVector slope =
          fromArray(S, rows, TURN + MARGIN_RATE + i)
              .mul(far.sub(fromArray(S, rows, TURN + AT + i)));
      DoubleVector sag = atTurn.add(slope).sub(atEnd);
      DoubleVector root = slope.fma(slope, sag.mul(atTurn.mul(four))).abs().sqrt();
      root.intoArray(rows, ROOT + i);
      atTurn.add(atTurn).div(root.sub(slope)).intoArray(rows, SHARE + i);
      VectorMask<Double> crosses = atTurn.compare(GT, zero).and(atEnd.compare(LT, zero));
      VectorMask<Double> hidden = atTurn.compare(LE, zero).and(atEnd.compare(GT, zero));
      far.intoArray(rows, edge + i);
      zero.blend(one, crosses).intoArray(rows, PENDING + i);
      fromArray(S, rows, DOUBT + i).blend(one, hidden).intoArray(rows, DOUBT + i);
      anyCrosses |= crosses.anyTrue();
    }
    return anyCrosses;
  }

  private static void correctParabola(SightBatch batch, int end, int edge) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    for (int i = 0; i < size; i += WIDTH) {
      if (!fromArray(S, rows, PENDING + i).compare(GT, zero).anyTrue()) {
        continue;
      }
      DoubleVector turn = fromArray(S, rows, TURN + AT + i);
      DoubleVector far = fromArray(S, rows, end + AT + i);
      DoubleVector span = far.sub(turn);
      DoubleVector slope = fromArray(S, rows, TURN + MARGIN_RATE + i).mul(span);
      DoubleVector sag =
          fromArray(S, rows, TURN + MARGIN + i)
              .add(slope)
              .sub(fromArray(S, rows, end + MARGIN + i));
      DoubleVector x = fromArray(S, rows, SHARE + i);
      DoubleVector y = one.sub(x);
      DoubleVector u = x.fma(span, turn);
      DoubleVector cubic =
          slope.sub(fromArray(S, rows, end + MARGIN_RATE + i).fma(span, sag.add(sag)));
      DoubleVector nodes = turn.add(far);
      DoubleVector square = span.mul(span);
      DoubleVector quartic =
          fromArray(S, rows, UP + 5 * ROW + i)
              .fma(nodes.add(nodes).add(u), fromArray(S, rows, UP + 4 * ROW + i))
              .mul(square.mul(square).mul(y));
      DoubleVector rest = cubic.add(quartic).mul(x);
      DoubleVector restRate = rest.mul(y.add(y).sub(x)).sub(quartic.mul(x.mul(x)));
      DoubleVector guess =
          rest.mul(x.mul(y)).div(fromArray(S, rows, ROOT + i).sub(restRate)).fma(span, u);
      far.blend(guess, fromArray(S, rows, PENDING + i).compare(GT, zero)).intoArray(rows, edge + i);
    }
  }

  @Override
  boolean step(SightBatch batch, int end, int edge) {
    evaluate(batch, edge);
    return move(batch, end, edge);
  }

  private static void evaluate(SightBatch batch, int edge) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector radius = broadcast(S, batch.innerRadius);
    DoubleVector zero = broadcast(S, 0.0);
    for (int i = 0; i < size; i += WIDTH) {
      if (!fromArray(S, rows, PENDING + i).compare(GT, zero).anyTrue()) {
        continue;
      }
      DoubleVector u = fromArray(S, rows, edge + i);
      DoubleVector a5 = fromArray(S, rows, EAST + 5 * ROW + i);
      DoubleVector a4 = a5.fma(u, fromArray(S, rows, EAST + 4 * ROW + i));
      DoubleVector a3 = a4.fma(u, fromArray(S, rows, EAST + 3 * ROW + i));
      DoubleVector a2 = a3.fma(u, fromArray(S, rows, EAST + 2 * ROW + i));
      DoubleVector a1 = a2.fma(u, fromArray(S, rows, EAST + ROW + i));
      DoubleVector e = a1.fma(u, fromArray(S, rows, EAST + i));
      DoubleVector e1 = a5.fma(u, a4).fma(u, a3).fma(u, a2).fma(u, a1);

      a5 = fromArray(S, rows, NORTH + 5 * ROW + i);
      a4 = a5.fma(u, fromArray(S, rows, NORTH + 4 * ROW + i));
      a3 = a4.fma(u, fromArray(S, rows, NORTH + 3 * ROW + i));
      a2 = a3.fma(u, fromArray(S, rows, NORTH + 2 * ROW + i));
      a1 = a2.fma(u, fromArray(S, rows, NORTH + ROW + i));
      DoubleVector n = a1.fma(u, fromArray(S, rows, NORTH + i));
      DoubleVector n1 = a5.fma(u, a4).fma(u, a3).fma(u, a2).fma(u, a1);

      a5 = fromArray(S, rows, UP + 5 * ROW + i);
      a4 = a5.fma(u, fromArray(S, rows, UP + 4 * ROW + i));
      a3 = a4.fma(u, fromArray(S, rows, UP + 3 * ROW + i));
      a2 = a3.fma(u, fromArray(S, rows, UP + 2 * ROW + i));
      a1 = a2.fma(u, fromArray(S, rows, UP + ROW + i));
      DoubleVector h = a1.fma(u, fromArray(S, rows, UP + i));
      DoubleVector h1 = a5.fma(u, a4).fma(u, a3).fma(u, a2).fma(u, a1);

      DoubleVector raised = h.add(radius);
      e.fma(e, n.fma(n, raised.add(radius).mul(h))).intoArray(rows, SQUARE + i);
      e.fma(e1, n.fma(n1, raised.mul(h1))).intoArray(rows, LIFT + i);
      h.intoArray(rows, HEIGHT + i);
      h1.intoArray(rows, HEIGHT_RATE + i);
    }
  }

  private static boolean move(SightBatch batch, int end, int edge) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector radius = broadcast(S, batch.innerRadius);
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector largestStep = broadcast(S, LAST_STEP);
    DoubleVector largestShare = broadcast(S, LAST_STEP_SHARE);
    DoubleVector noise = broadcast(S, NOISE);
    boolean anyPending = false;
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector pending = fromArray(S, rows, PENDING + i);
      if (!pending.compare(GT, zero).anyTrue()) {
        continue;
      }
      DoubleVector u = fromArray(S, rows, edge + i);
      DoubleVector h = fromArray(S, rows, HEIGHT + i);
      DoubleVector h1 = fromArray(S, rows, HEIGHT_RATE + i);
      DoubleVector lift = fromArray(S, rows, LIFT + i);
      DoubleVector s = fromArray(S, rows, SIN_MASK + i);
      DoubleVector rs = radius.mul(s);
      DoubleVector root = rs.fma(rs, fromArray(S, rows, SQUARE + i)).sqrt();
      DoubleVector step = s.fma(rs.sub(root), h).mul(root).div(h1.mul(root).sub(s.mul(lift)));
      DoubleVector next = u.sub(step);
      DoubleVector fromTurn = next.sub(fromArray(S, rows, TURN + AT + i));
      DoubleVector toEnd = fromArray(S, rows, end + AT + i).sub(next);
      VectorMask<Double> found =
          step.abs()
              .compare(LE, largestStep)
              .and(step.abs().compare(LE, fromTurn.abs().fma(largestShare, noise)))
              .and(fromTurn.mul(toEnd).compare(GE, zero));
      u.blend(next, pending.compare(GT, zero)).intoArray(rows, edge + i);
      pending = pending.blend(zero, found);
      pending.intoArray(rows, PENDING + i);
      anyPending |= pending.compare(GT, zero).anyTrue();
    }
    return anyPending;
  }

  @Override
  void classify(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    for (int i = 0; i < size; i += WIDTH) {
      VectorMask<Double> dips =
          fromArray(S, rows, FIRST + CLIMB + i)
              .compare(LT, zero)
              .and(fromArray(S, rows, LAST + CLIMB + i).compare(GT, zero));
      VectorMask<Double> isSeen = fromArray(S, rows, TURN + MARGIN + i).compare(GT, zero);
      zero.blend(one, dips.and(isSeen).or(fromArray(S, rows, DOUBT + i).compare(GT, zero)))
          .intoArray(rows, UNUSUAL + i);
      DoubleVector top = fromArray(S, rows, SightBatch.TOP + i);
      top.blend(fromArray(S, rows, SightBatch.RISE + i), isSeen)
          .intoArray(rows, SightBatch.RISE + i);
      top.blend(fromArray(S, rows, SightBatch.SET + i), isSeen).intoArray(rows, SightBatch.SET + i);
    }
  }
}
