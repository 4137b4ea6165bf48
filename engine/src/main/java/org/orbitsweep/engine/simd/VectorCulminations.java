package org.orbitsweep.engine.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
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
import static org.orbitsweep.engine.simd.Species.S;
import static org.orbitsweep.engine.simd.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * Horner's rule is written out, since the JIT neither unrolls a loop of vectors nor hoists its
 * checks.
 */
final class VectorCulminations extends CulminationKernel {

  @Override
  public void project(double[] arcs, int arc, SightBatch batch, int firstLane) {
    double[] rows = batch.rows;
    int size = batch.size;
    for (int power = 0; power <= DEGREE; power++) {
      rotate(arcs, arc + 3 * power, rows, power * ROW, firstLane, size);
    }
    // The site stands still, so it shifts the constant term alone.
    for (int i = firstLane; i < size; i += WIDTH) {
      fromArray(S, rows, NORTH + i)
          .sub(fromArray(S, rows, SITE_NORTH + i))
          .intoArray(rows, NORTH + i);
      fromArray(S, rows, UP + i).sub(fromArray(S, rows, SITE_UP + i)).intoArray(rows, UP + i);
    }
  }

  private static void rotate(double[] arcs, int term, double[] rows, int row, int from, int to) {
    DoubleVector x = broadcast(S, arcs[term]);
    DoubleVector y = broadcast(S, arcs[term + 1]);
    DoubleVector z = broadcast(S, arcs[term + 2]);
    for (int i = from; i < to; i += WIDTH) {
      DoubleVector cosLon = fromArray(S, rows, COS_LON + i);
      DoubleVector sinLon = fromArray(S, rows, SIN_LON + i);
      DoubleVector cosLat = fromArray(S, rows, COS_LAT + i);
      DoubleVector sinLat = fromArray(S, rows, SIN_LAT + i);
      DoubleVector outward = x.fma(cosLon, y.mul(sinLon));
      y.mul(cosLon).sub(x.mul(sinLon)).intoArray(rows, EAST + row + i);
      z.mul(cosLat).sub(outward.mul(sinLat)).intoArray(rows, NORTH + row + i);
      outward.fma(cosLat, z.mul(sinLat)).intoArray(rows, UP + row + i);
    }
  }

  @Override
  void probe(SightBatch batch, int probe, int wanted) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector radius = broadcast(S, batch.innerRadius);
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    for (int i = 0; i < size; i += WIDTH) {
      if (!fromArray(S, rows, wanted + i).compare(GT, zero).anyTrue()) {
        continue;
      }
      // Horner's rule gives each component, its rate (1) and half its second derivative (2).
      DoubleVector u = fromArray(S, rows, probe + AT + i);
      DoubleVector a5 = fromArray(S, rows, EAST + 5 * ROW + i);
      DoubleVector a4 = a5.fma(u, fromArray(S, rows, EAST + 4 * ROW + i));
      DoubleVector a3 = a4.fma(u, fromArray(S, rows, EAST + 3 * ROW + i));
      DoubleVector a2 = a3.fma(u, fromArray(S, rows, EAST + 2 * ROW + i));
      DoubleVector a1 = a2.fma(u, fromArray(S, rows, EAST + ROW + i));
      DoubleVector b3 = a5.fma(u, a4);
      DoubleVector b2 = b3.fma(u, a3);
      DoubleVector b1 = b2.fma(u, a2);
      DoubleVector e = a1.fma(u, fromArray(S, rows, EAST + i));
      DoubleVector e1 = b1.fma(u, a1);
      DoubleVector e2 = a5.fma(u, b3).fma(u, b2).fma(u, b1);

      a5 = fromArray(S, rows, NORTH + 5 * ROW + i);
      a4 = a5.fma(u, fromArray(S, rows, NORTH + 4 * ROW + i));
      a3 = a4.fma(u, fromArray(S, rows, NORTH + 3 * ROW + i));
      a2 = a3.fma(u, fromArray(S, rows, NORTH + 2 * ROW + i));
      a1 = a2.fma(u, fromArray(S, rows, NORTH + ROW + i));
      b3 = a5.fma(u, a4);
      b2 = b3.fma(u, a3);
      b1 = b2.fma(u, a2);
      DoubleVector n = a1.fma(u, fromArray(S, rows, NORTH + i));
      DoubleVector n1 = b1.fma(u, a1);
      DoubleVector n2 = a5.fma(u, b3).fma(u, b2).fma(u, b1);

      a5 = fromArray(S, rows, UP + 5 * ROW + i);
      a4 = a5.fma(u, fromArray(S, rows, UP + 4 * ROW + i));
      a3 = a4.fma(u, fromArray(S, rows, UP + 3 * ROW + i));
      a2 = a3.fma(u, fromArray(S, rows, UP + 2 * ROW + i));
      a1 = a2.fma(u, fromArray(S, rows, UP + ROW + i));
      b3 = a5.fma(u, a4);
      b2 = b3.fma(u, a3);
      b1 = b2.fma(u, a2);
      DoubleVector h = a1.fma(u, fromArray(S, rows, UP + i));
      DoubleVector h1 = b1.fma(u, a1);
      DoubleVector h2 = a5.fma(u, b3).fma(u, b2).fma(u, b1);

      DoubleVector range2 = e.fma(e, n.fma(n, h.mul(h)));
      DoubleVector recession = e.fma(e1, n.fma(n1, h.mul(h1)));
      DoubleVector bend = e.fma(e2, n.fma(n2, h.mul(h2)));
      DoubleVector recessionRate = e1.fma(e1, n1.fma(n1, h1.fma(h1, bend.add(bend))));
      DoubleVector s = fromArray(S, rows, SIN_MASK + i);
      DoubleVector rs = radius.mul(s);
      DoubleVector divisor = radius.fma(h, range2);
      DoubleVector root = rs.fma(rs, radius.fma(h, divisor)).sqrt();
      DoubleVector reciprocal = one.div(divisor.mul(root));
      DoubleVector perDivisor = reciprocal.mul(root);
      DoubleVector lift = radius.fma(h1, recession);
      DoubleVector climb = h1.mul(range2).sub(h.mul(recession)).mul(perDivisor);
      DoubleVector gain = h2.add(h2).fma(range2, h1.mul(recession));
      DoubleVector loss = h.fma(recessionRate, climb.mul(lift.add(recession)));
      s.fma(rs.sub(root), h).intoArray(rows, probe + MARGIN + i);
      climb.intoArray(rows, probe + CLIMB + i);
      gain.sub(loss).mul(perDivisor).intoArray(rows, probe + CLIMB_RATE + i);
      h1.sub(s.mul(lift).mul(reciprocal.mul(divisor))).intoArray(rows, probe + MARGIN_RATE + i);
      if (probe == TURN) {
        h.intoArray(rows, HEIGHT + i);
        h1.intoArray(rows, HEIGHT + ROW + i);
        h2.intoArray(rows, HEIGHT + 2 * ROW + i);
        range2.intoArray(rows, SQUARE + i);
        recession.add(recession).intoArray(rows, SQUARE + ROW + i);
        recessionRate.intoArray(rows, SQUARE + 2 * ROW + i);
      }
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
          fromArray(S, rows, HEIGHT + 2 * ROW + i)
              .fma(step, fromArray(S, rows, HEIGHT + ROW + i))
              .fma(step, fromArray(S, rows, HEIGHT + i));
      DoubleVector range2 =
          fromArray(S, rows, SQUARE + 2 * ROW + i)
              .fma(step, fromArray(S, rows, SQUARE + ROW + i))
              .fma(step, fromArray(S, rows, SQUARE + i));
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
