package org.orbitsweep.engine.simd.passes;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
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
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

final class VectorNearCircular extends NearCircularKernel {
  VectorNearCircular() {
    super(new VectorNearCircularMargins(), new VectorSightLines());
  }

  @Override
  void guessVertex(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector minusOne = broadcast(S, -1.0);
    DoubleVector minusHalf = broadcast(S, -0.5);
    DoubleVector three = broadcast(S, 3.0);
    DoubleVector four = broadcast(S, 4.0);
    DoubleVector six = broadcast(S, 6.0);
    DoubleVector leeway = broadcast(S, LEEWAY);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector m1 = fromArray(S, rows, POLYNOMIAL + ROW + i);
      DoubleVector m2 = fromArray(S, rows, POLYNOMIAL + 2 * ROW + i);
      DoubleVector m3 = fromArray(S, rows, POLYNOMIAL + 3 * ROW + i).mul(three);
      DoubleVector m4 = fromArray(S, rows, POLYNOMIAL + 4 * ROW + i);
      one.blend(zero, m4.abs().fma(six, m2.fma(leeway, m3.abs())).compare(LT, zero))
          .intoArray(rows, DOUBT + i);
      DoubleVector perBend = minusHalf.div(m2);
      DoubleVector u = m1.mul(perBend);
      u = u.blend(minusOne, u.compare(LT, minusOne)).blend(one, u.compare(GT, one));
      u = m4.mul(four).fma(u, m3).fma(u.mul(u), m1).mul(perBend);
      u = u.blend(minusOne, u.compare(LT, minusOne)).blend(one, u.compare(GT, one));
      u.intoArray(rows, VERTEX + i);
      u.intoArray(rows, TURN + AT + i);
      u.intoArray(rows, TOP + i);
    }
  }

  @Override
  void guessTurn(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector minusOne = broadcast(S, -1.0);
    DoubleVector half = broadcast(S, 0.5);
    DoubleVector radius = broadcast(S, batch.innerRadius);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector u = fromArray(S, rows, VERTEX + i);
      DoubleVector h4 = fromArray(S, rows, UP + 4 * ROW + i);
      DoubleVector a3 = h4.fma(u, fromArray(S, rows, UP + 3 * ROW + i));
      DoubleVector a2 = a3.fma(u, fromArray(S, rows, UP + 2 * ROW + i));
      DoubleVector a1 = a2.fma(u, fromArray(S, rows, UP + ROW + i));
      DoubleVector b2 = h4.fma(u, a3);
      DoubleVector b1 = b2.fma(u, a2);
      DoubleVector h = a1.fma(u, fromArray(S, rows, UP + i));
      DoubleVector rate = b1.fma(u, a1);
      DoubleVector bend = h4.fma(u, b2).fma(u, b1);
      DoubleVector rs = radius.mul(fromArray(S, rows, FACTOR + i));
      DoubleVector w2 = fromArray(S, rows, RADICAND + 2 * ROW + i);
      DoubleVector w = w2.fma(u, fromArray(S, rows, RADICAND + ROW + i));
      DoubleVector divisor =
          w.fma(u, fromArray(S, rows, RADICAND + i)).sub(radius.fma(h, rs.mul(rs)));
      DoubleVector climb = rate.mul(divisor).sub(h.mul(half).mul(w2.fma(u, w)));
      u = u.sub(climb.div(bend.add(bend).mul(divisor).sub(h.mul(w2))));
      u.blend(minusOne, u.compare(LT, minusOne))
          .blend(one, u.compare(GT, one))
          .intoArray(rows, TURN + AT + i);
    }
  }

  @Override
  boolean stepToTurn(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector minusOne = broadcast(S, -1.0);
    DoubleVector lastStep = broadcast(S, CulminationKernel.LAST_STEP);
    boolean any = false;
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector pending = fromArray(S, rows, PENDING + i);
      if (!pending.compare(GT, zero).anyTrue()) {
        continue;
      }
      DoubleVector h = fromArray(S, rows, TAYLOR + HEIGHT + i);
      DoubleVector h1 = fromArray(S, rows, TAYLOR + HEIGHT + ROW + i);
      DoubleVector h2 = fromArray(S, rows, TAYLOR + HEIGHT + 2 * ROW + i);
      DoubleVector range2 = fromArray(S, rows, TAYLOR + SQUARE + i);
      DoubleVector recession = fromArray(S, rows, TAYLOR + SQUARE + ROW + i);
      DoubleVector recessionRate = fromArray(S, rows, TAYLOR + SQUARE + 2 * ROW + i);
      DoubleVector u = fromArray(S, rows, TURN + AT + i);
      DoubleVector gain = h2.add(h2).fma(range2, h1.mul(recession)).sub(h.mul(recessionRate));
      DoubleVector top = u.sub(h1.mul(range2).sub(h.mul(recession)).div(gain));
      top = top.blend(minusOne, top.compare(LT, minusOne)).blend(one, top.compare(GT, one));
      DoubleVector step = top.sub(u);
      h = h2.fma(step, h1).fma(step, h);
      range2 = recessionRate.fma(step, recession.add(recession)).fma(step, range2);
      // A lane that is done keeps its probe, and so gets the same answer again.
      VectorMask<Double> found = step.abs().compare(LE, lastStep);
      pending = pending.blend(zero, found);
      pending.intoArray(rows, PENDING + i);
      top.blend(u, found).intoArray(rows, TURN + AT + i);
      top.intoArray(rows, TOP + i);
      h.mul(h.abs()).div(range2).intoArray(rows, PEAK + i);
      range2.intoArray(rows, RANGE_SQUARED + i);
      any |= pending.compare(GT, zero).anyTrue();
    }
    return any;
  }

  @Override
  boolean guessEdges(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector minusOne = broadcast(S, -1.0);
    DoubleVector half = broadcast(S, 0.5);
    DoubleVector four = broadcast(S, 4.0);
    boolean any = false;
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector m0 = fromArray(S, rows, POLYNOMIAL + i);
      DoubleVector m1 = fromArray(S, rows, POLYNOMIAL + ROW + i);
      DoubleVector m2 = fromArray(S, rows, POLYNOMIAL + 2 * ROW + i);
      DoubleVector m3 = fromArray(S, rows, POLYNOMIAL + 3 * ROW + i);
      DoubleVector m4 = fromArray(S, rows, POLYNOMIAL + 4 * ROW + i);
      DoubleVector m5 = fromArray(S, rows, POLYNOMIAL + 5 * ROW + i);
      DoubleVector m6 = fromArray(S, rows, POLYNOMIAL + 6 * ROW + i);
      DoubleVector u = fromArray(S, rows, VERTEX + i);
      DoubleVector a5 = m6.fma(u, m5);
      DoubleVector a4 = a5.fma(u, m4);
      DoubleVector a3 = a4.fma(u, m3);
      DoubleVector a2 = a3.fma(u, m2);
      DoubleVector a1 = a2.fma(u, m1);
      DoubleVector b4 = m6.fma(u, a5);
      DoubleVector b3 = b4.fma(u, a4);
      DoubleVector b2 = b3.fma(u, a3);
      DoubleVector b1 = b2.fma(u, a2);
      DoubleVector value = a1.fma(u, m0);
      DoubleVector slope = b1.fma(u, a1);
      DoubleVector bend = m6.fma(u, b4).fma(u, b3).fma(u, b2).fma(u, b1);
      DoubleVector root = slope.mul(slope).sub(value.mul(four).mul(bend)).abs().sqrt();
      DoubleVector perBend = half.div(bend);
      root.sub(slope).fma(perBend, u).intoArray(rows, RISE + i);
      u.sub(root.add(slope).mul(perBend)).intoArray(rows, SET + i);
      DoubleVector vertex = u.sub(slope.mul(perBend));
      vertex =
          vertex.blend(minusOne, vertex.compare(LT, minusOne)).blend(one, vertex.compare(GT, one));
      DoubleVector step = vertex.sub(u);
      value = bend.fma(step, slope).fma(step, value);
      vertex.intoArray(rows, VERTEX + i);
      value.intoArray(rows, TURN + MARGIN + i);
      DoubleVector even = m0.add(m2).add(m4.add(m6));
      DoubleVector odd = m1.add(m3).add(m5);
      DoubleVector seen = zero.blend(one, value.compare(GT, zero));
      DoubleVector hasRise = zero.blend(seen, even.compare(LT, odd));
      DoubleVector hasSet = zero.blend(seen, even.add(odd).compare(LT, zero));
      hasRise.intoArray(rows, HAS_RISE + i);
      hasSet.intoArray(rows, HAS_SET + i);
      hasRise.add(hasSet).intoArray(rows, PENDING + i);
      any |= hasRise.add(hasSet).compare(GT, zero).anyTrue();
    }
    return any;
  }

  @Override
  void approachEdges(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector m0 = fromArray(S, rows, POLYNOMIAL + i);
      DoubleVector m1 = fromArray(S, rows, POLYNOMIAL + ROW + i);
      DoubleVector m2 = fromArray(S, rows, POLYNOMIAL + 2 * ROW + i);
      DoubleVector m3 = fromArray(S, rows, POLYNOMIAL + 3 * ROW + i);
      DoubleVector m4 = fromArray(S, rows, POLYNOMIAL + 4 * ROW + i);
      DoubleVector m5 = fromArray(S, rows, POLYNOMIAL + 5 * ROW + i);
      DoubleVector m6 = fromArray(S, rows, POLYNOMIAL + 6 * ROW + i);
      DoubleVector rise = fromArray(S, rows, RISE + i);
      DoubleVector set = fromArray(S, rows, SET + i);
      DoubleVector value = m6.fma(rise, m5);
      DoubleVector riseSlope = m6.fma(rise, value);
      value = value.fma(rise, m4);
      riseSlope = riseSlope.fma(rise, value);
      value = value.fma(rise, m3);
      riseSlope = riseSlope.fma(rise, value);
      value = value.fma(rise, m2);
      riseSlope = riseSlope.fma(rise, value);
      value = value.fma(rise, m1);
      riseSlope = riseSlope.fma(rise, value);
      DoubleVector riseStep = value.fma(rise, m0).div(riseSlope);
      value = m6.fma(set, m5);
      DoubleVector setSlope = m6.fma(set, value);
      value = value.fma(set, m4);
      setSlope = setSlope.fma(set, value);
      value = value.fma(set, m3);
      setSlope = setSlope.fma(set, value);
      value = value.fma(set, m2);
      setSlope = setSlope.fma(set, value);
      value = value.fma(set, m1);
      setSlope = setSlope.fma(set, value);
      DoubleVector setStep = value.fma(set, m0).div(setSlope);
      rise.sub(riseStep).intoArray(rows, RISE + i);
      set.sub(setStep).intoArray(rows, SET + i);
    }
  }

  @Override
  boolean stepToEdges(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector perTolerance = broadcast(S, 1 / TOLERANCE);
    boolean any = false;
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector pending = fromArray(S, rows, PENDING + i);
      if (!pending.compare(GT, zero).anyTrue()) {
        continue;
      }
      DoubleVector m0 = fromArray(S, rows, POLYNOMIAL + i);
      DoubleVector m1 = fromArray(S, rows, POLYNOMIAL + ROW + i);
      DoubleVector m2 = fromArray(S, rows, POLYNOMIAL + 2 * ROW + i);
      DoubleVector m3 = fromArray(S, rows, POLYNOMIAL + 3 * ROW + i);
      DoubleVector m4 = fromArray(S, rows, POLYNOMIAL + 4 * ROW + i);
      DoubleVector m5 = fromArray(S, rows, POLYNOMIAL + 5 * ROW + i);
      DoubleVector m6 = fromArray(S, rows, POLYNOMIAL + 6 * ROW + i);
      DoubleVector rise = fromArray(S, rows, RISE + i);
      DoubleVector set = fromArray(S, rows, SET + i);
      DoubleVector value = m6.fma(rise, m5);
      DoubleVector riseSlope = m6.fma(rise, value);
      value = value.fma(rise, m4);
      riseSlope = riseSlope.fma(rise, value);
      value = value.fma(rise, m3);
      riseSlope = riseSlope.fma(rise, value);
      value = value.fma(rise, m2);
      riseSlope = riseSlope.fma(rise, value);
      value = value.fma(rise, m1);
      riseSlope = riseSlope.fma(rise, value);
      DoubleVector riseStep = value.fma(rise, m0).div(riseSlope);
      value = m6.fma(set, m5);
      DoubleVector setSlope = m6.fma(set, value);
      value = value.fma(set, m4);
      setSlope = setSlope.fma(set, value);
      value = value.fma(set, m3);
      setSlope = setSlope.fma(set, value);
      value = value.fma(set, m2);
      setSlope = setSlope.fma(set, value);
      value = value.fma(set, m1);
      setSlope = setSlope.fma(set, value);
      DoubleVector setStep = value.fma(set, m0).div(setSlope);
      // The error left is the step's square times the bend over the slope, whose sign must fit too.
      DoubleVector scale = m2.abs().mul(perTolerance);
      DoubleVector riseOpen =
          fromArray(S, rows, HAS_RISE + i)
              .blend(zero, riseStep.mul(riseStep).mul(scale).compare(LE, riseSlope));
      DoubleVector setOpen =
          fromArray(S, rows, HAS_SET + i)
              .blend(zero, setStep.mul(setStep).mul(scale).compare(LE, setSlope.neg()));
      VectorMask<Double> moves = pending.compare(GT, zero);
      rise.blend(rise.sub(riseStep), moves).intoArray(rows, RISE + i);
      set.blend(set.sub(setStep), moves).intoArray(rows, SET + i);
      pending = zero.blend(riseOpen.add(setOpen), moves);
      pending.intoArray(rows, PENDING + i);
      any |= pending.compare(GT, zero).anyTrue();
    }
    return any;
  }

  @Override
  boolean classify(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector minusOne = broadcast(S, -1.0);
    DoubleVector doubts = zero;
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector rise = fromArray(S, rows, RISE + i);
      DoubleVector set = fromArray(S, rows, SET + i);
      rise =
          minusOne.blend(
              rise,
              fromArray(S, rows, HAS_RISE + i).compare(GT, zero).and(rise.compare(GT, minusOne)));
      set =
          one.blend(
              set, fromArray(S, rows, HAS_SET + i).compare(GT, zero).and(set.compare(LT, one)));
      VectorMask<Double> isSeen = fromArray(S, rows, TURN + MARGIN + i).compare(GT, zero);
      DoubleVector top = fromArray(S, rows, TOP + i);
      top.blend(rise, isSeen).intoArray(rows, RISE + i);
      top.blend(set, isSeen).intoArray(rows, SET + i);
      // A margin that did not bend downwards could have led Newton's method to the wrong root.
      DoubleVector vertex = fromArray(S, rows, VERTEX + i);
      DoubleVector doubt =
          one.blend(
              fromArray(S, rows, DOUBT + i), rise.compare(LE, vertex).and(set.compare(GE, vertex)));
      doubt.intoArray(rows, DOUBT + i);
      doubt.intoArray(rows, UNUSUAL + i);
      doubts = doubts.add(doubt);
    }
    return doubts.compare(GT, zero).anyTrue();
  }
}
