package org.orbitsweep.engine.simd.passes;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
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
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

final class VectorCulminations extends CulminationKernel {
  VectorCulminations() {
    super(new VectorSightLines());
  }

  @Override
  void probe(SightBatch batch, int taylor, int probe, int wanted) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector radius = broadcast(S, batch.innerRadius);
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    for (int i = 0; i < size; i += WIDTH) {
      if (!fromArray(S, rows, wanted + i).compare(GT, zero).anyTrue()) {
        continue;
      }
      DoubleVector h = fromArray(S, rows, taylor + HEIGHT + i);
      DoubleVector h1 = fromArray(S, rows, taylor + HEIGHT + ROW + i);
      DoubleVector h2 = fromArray(S, rows, taylor + HEIGHT + 2 * ROW + i);
      DoubleVector range2 = fromArray(S, rows, taylor + SQUARE + i);
      DoubleVector recession = fromArray(S, rows, taylor + SQUARE + ROW + i);
      DoubleVector recessionRate = fromArray(S, rows, taylor + SQUARE + 2 * ROW + i);
      DoubleVector s = fromArray(S, rows, SIN_MASK + i);
      DoubleVector rs = radius.mul(s);
      DoubleVector divisor = radius.fma(h, range2);
      DoubleVector perDivisor = one.div(divisor);
      DoubleVector root = radius.fma(h, rs.fma(rs, divisor)).sqrt();
      DoubleVector lift = radius.fma(h1, recession);
      DoubleVector climb = h1.mul(range2).sub(h.mul(recession)).mul(perDivisor);
      DoubleVector gain = h2.add(h2).fma(range2, h1.mul(recession)).sub(h.mul(recessionRate));
      s.fma(rs.sub(root), h).intoArray(rows, probe + MARGIN + i);
      h1.sub(s.mul(lift).div(root)).intoArray(rows, probe + MARGIN_RATE + i);
      climb.intoArray(rows, probe + CLIMB + i);
      gain.sub(climb.mul(lift.add(recession)))
          .mul(perDivisor)
          .intoArray(rows, probe + CLIMB_RATE + i);
    }
  }

  @Override
  void guess(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector minusOne = broadcast(S, -1.0);
    DoubleVector twoThirds = broadcast(S, 2.0 / 3);
    DoubleVector threeQuarters = broadcast(S, 0.75);
    DoubleVector leeway = broadcast(S, LEEWAY);
    DoubleVector floor = broadcast(S, (1 - LEEWAY) / 2);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector first = fromArray(S, rows, FIRST + CLIMB + i);
      DoubleVector last = fromArray(S, rows, LAST + CLIMB + i);
      DoubleVector firstLeg = fromArray(S, rows, FIRST + CLIMB_RATE + i).mul(twoThirds);
      DoubleVector lastLeg = fromArray(S, rows, LAST + CLIMB_RATE + i).mul(twoThirds);
      DoubleVector second = first.add(firstLeg);
      DoubleVector third = last.sub(lastLeg);
      DoubleVector middleLeg = third.sub(second);
      DoubleVector firstBend = firstLeg.sub(middleLeg);
      DoubleVector lastBend = lastLeg.sub(middleLeg);
      DoubleVector sum = first.add(last);
      DoubleVector fall = first.sub(last);
      DoubleVector least = sum.mul(sum).mul(floor);
      VectorMask<Double> turns = first.mul(last).compare(LT, zero);
      VectorMask<Double> monotonic =
          firstBend.abs().add(lastBend.abs()).compare(LT, middleLeg.abs().mul(leeway));
      VectorMask<Double> clear =
          second.mul(sum).compare(GT, least).and(third.mul(sum).compare(GT, least));
      DoubleVector pending = zero.blend(one, turns);
      one.blend(pending, clear).blend(zero, monotonic).intoArray(rows, DOUBT + i);
      pending.intoArray(rows, PENDING + i);
      // Twice the cubic is sum − fall u + (u² − 1) bow, and this steps from the root of the line.
      DoubleVector u = sum.div(fall);
      DoubleVector twist = firstBend.add(lastBend).mul(broadcast(S, 0.25));
      DoubleVector bow = twist.fma(u, lastBend.sub(firstBend).mul(threeQuarters));
      DoubleVector ends = u.fma(u, minusOne);
      DoubleVector slope = u.add(u).fma(bow, ends.mul(twist)).sub(fall);
      minusOne
          .blend(one, sum.compare(GT, zero))
          .blend(u.sub(ends.mul(bow).div(slope)), turns)
          .intoArray(rows, TURN + AT + i);
    }
  }

  @Override
  boolean step(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector lastStep = broadcast(S, LAST_STEP);
    DoubleVector grazingStep = broadcast(S, GRAZING_STEP);
    boolean anyPending = false;
    for (int i = 0; i < size; i += WIDTH) {
      VectorMask<Double> turns =
          fromArray(S, rows, FIRST + CLIMB + i)
              .mul(fromArray(S, rows, LAST + CLIMB + i))
              .compare(LT, zero);
      DoubleVector step =
          zero.blend(
              zero.sub(fromArray(S, rows, TURN + CLIMB + i))
                  .div(fromArray(S, rows, TURN + CLIMB_RATE + i)),
              turns);
      DoubleVector u = fromArray(S, rows, TURN + AT + i);
      DoubleVector top = u.add(step);
      DoubleVector h =
          fromArray(S, rows, TAYLOR + HEIGHT + 2 * ROW + i)
              .fma(step, fromArray(S, rows, TAYLOR + HEIGHT + ROW + i))
              .fma(step, fromArray(S, rows, TAYLOR + HEIGHT + i));
      DoubleVector recession = fromArray(S, rows, TAYLOR + SQUARE + ROW + i);
      DoubleVector range2 =
          fromArray(S, rows, TAYLOR + SQUARE + 2 * ROW + i)
              .fma(step, recession.add(recession))
              .fma(step, fromArray(S, rows, TAYLOR + SQUARE + i));
      DoubleVector peak = h.mul(h.abs()).div(range2);
      DoubleVector s = fromArray(S, rows, SIN_MASK + i);
      VectorMask<Double> sameSide =
          peak.sub(s.mul(s.abs())).mul(fromArray(S, rows, TURN + MARGIN + i)).compare(GT, zero);
      VectorMask<Double> found =
          step.abs()
              .compare(LE, grazingStep.blend(lastStep, sameSide))
              .and(top.abs().compare(LE, one));
      DoubleVector pending = fromArray(S, rows, PENDING + i).blend(zero, found);
      pending.intoArray(rows, PENDING + i);
      top.blend(u, found).intoArray(rows, TURN + AT + i);
      top.intoArray(rows, TOP + i);
      peak.intoArray(rows, PEAK + i);
      range2.intoArray(rows, RANGE_SQUARED + i);
      anyPending |= pending.compare(GT, zero).anyTrue();
    }
    return anyPending;
  }
}
