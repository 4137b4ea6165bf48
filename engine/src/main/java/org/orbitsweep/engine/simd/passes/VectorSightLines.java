package org.orbitsweep.engine.simd.passes;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static org.orbitsweep.engine.simd.passes.SightBatch.AT;
import static org.orbitsweep.engine.simd.passes.SightBatch.COS_LAT;
import static org.orbitsweep.engine.simd.passes.SightBatch.COS_LON;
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
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;

/**
 * The sums are written out, since the JIT neither unrolls a loop of vectors nor hoists its checks.
 */
final class VectorSightLines extends SightLineKernel {

  @Override
  void project(double[] arcs, int arc, SightBatch batch, int firstLane, int endLane) {
    double[] rows = batch.rows;
    for (int i = firstLane; i < endLane; i += WIDTH) {
      DoubleVector cosLon = fromArray(S, rows, COS_LON + i);
      DoubleVector sinLon = fromArray(S, rows, SIN_LON + i);
      DoubleVector cosLat = fromArray(S, rows, COS_LAT + i);
      DoubleVector sinLat = fromArray(S, rows, SIN_LAT + i);
      DoubleVector minusSinLon = sinLon.neg();
      DoubleVector minusSinLat = sinLat.neg();

      DoubleVector x = broadcast(S, arcs[arc]);
      DoubleVector y = broadcast(S, arcs[arc + 1]);
      DoubleVector z = broadcast(S, arcs[arc + 2]);
      DoubleVector outward = x.fma(cosLon, y.mul(sinLon));
      x.fma(minusSinLon, y.mul(cosLon)).intoArray(rows, EAST + i);
      // The site stands still, so it shifts the constant term alone.
      outward
          .fma(minusSinLat, z.mul(cosLat))
          .sub(fromArray(S, rows, SITE_NORTH + i))
          .intoArray(rows, NORTH + i);
      outward
          .fma(cosLat, z.mul(sinLat))
          .sub(fromArray(S, rows, SITE_UP + i))
          .intoArray(rows, UP + i);

      x = broadcast(S, arcs[arc + 3]);
      y = broadcast(S, arcs[arc + 4]);
      z = broadcast(S, arcs[arc + 5]);
      outward = x.fma(cosLon, y.mul(sinLon));
      x.fma(minusSinLon, y.mul(cosLon)).intoArray(rows, EAST + ROW + i);
      outward.fma(minusSinLat, z.mul(cosLat)).intoArray(rows, NORTH + ROW + i);
      outward.fma(cosLat, z.mul(sinLat)).intoArray(rows, UP + ROW + i);

      x = broadcast(S, arcs[arc + 6]);
      y = broadcast(S, arcs[arc + 7]);
      z = broadcast(S, arcs[arc + 8]);
      outward = x.fma(cosLon, y.mul(sinLon));
      x.fma(minusSinLon, y.mul(cosLon)).intoArray(rows, EAST + 2 * ROW + i);
      outward.fma(minusSinLat, z.mul(cosLat)).intoArray(rows, NORTH + 2 * ROW + i);
      outward.fma(cosLat, z.mul(sinLat)).intoArray(rows, UP + 2 * ROW + i);

      x = broadcast(S, arcs[arc + 9]);
      y = broadcast(S, arcs[arc + 10]);
      z = broadcast(S, arcs[arc + 11]);
      outward = x.fma(cosLon, y.mul(sinLon));
      x.fma(minusSinLon, y.mul(cosLon)).intoArray(rows, EAST + 3 * ROW + i);
      outward.fma(minusSinLat, z.mul(cosLat)).intoArray(rows, NORTH + 3 * ROW + i);
      outward.fma(cosLat, z.mul(sinLat)).intoArray(rows, UP + 3 * ROW + i);

      x = broadcast(S, arcs[arc + 12]);
      y = broadcast(S, arcs[arc + 13]);
      z = broadcast(S, arcs[arc + 14]);
      outward = x.fma(cosLon, y.mul(sinLon));
      x.fma(minusSinLon, y.mul(cosLon)).intoArray(rows, EAST + 4 * ROW + i);
      outward.fma(minusSinLat, z.mul(cosLat)).intoArray(rows, NORTH + 4 * ROW + i);
      outward.fma(cosLat, z.mul(sinLat)).intoArray(rows, UP + 4 * ROW + i);

      x = broadcast(S, arcs[arc + 15]);
      y = broadcast(S, arcs[arc + 16]);
      z = broadcast(S, arcs[arc + 17]);
      outward = x.fma(cosLon, y.mul(sinLon));
      x.fma(minusSinLon, y.mul(cosLon)).intoArray(rows, EAST + 5 * ROW + i);
      outward.fma(minusSinLat, z.mul(cosLat)).intoArray(rows, NORTH + 5 * ROW + i);
      outward.fma(cosLat, z.mul(sinLat)).intoArray(rows, UP + 5 * ROW + i);
    }
  }

  @Override
  void expandAtEnds(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector three = broadcast(S, 3.0);
    DoubleVector five = broadcast(S, 5.0);
    DoubleVector six = broadcast(S, 6.0);
    DoubleVector ten = broadcast(S, 10.0);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector a1 = fromArray(S, rows, EAST + ROW + i);
      DoubleVector a2 = fromArray(S, rows, EAST + 2 * ROW + i);
      DoubleVector a3 = fromArray(S, rows, EAST + 3 * ROW + i);
      DoubleVector a4 = fromArray(S, rows, EAST + 4 * ROW + i);
      DoubleVector a5 = fromArray(S, rows, EAST + 5 * ROW + i);
      DoubleVector even = fromArray(S, rows, EAST + i).add(a2).add(a4);
      DoubleVector odd = a1.add(a3).add(a5);
      DoubleVector evenRate = a5.fma(five, a3.fma(three, a1));
      DoubleVector oddRate = a4.add(a4).add(a2);
      oddRate = oddRate.add(oddRate);
      DoubleVector evenBend = a4.fma(six, a2);
      DoubleVector oddBend = a5.fma(ten, a3.mul(three));
      DoubleVector value = even.sub(odd);
      DoubleVector rate = evenRate.sub(oddRate);
      DoubleVector bend = evenBend.sub(oddBend);
      DoubleVector firstSquare = value.mul(value);
      DoubleVector firstRecession = value.mul(rate);
      DoubleVector firstRate = value.fma(bend.add(bend), rate.mul(rate));
      value = even.add(odd);
      rate = evenRate.add(oddRate);
      bend = evenBend.add(oddBend);
      DoubleVector lastSquare = value.mul(value);
      DoubleVector lastRecession = value.mul(rate);
      DoubleVector lastRate = value.fma(bend.add(bend), rate.mul(rate));

      a1 = fromArray(S, rows, NORTH + ROW + i);
      a2 = fromArray(S, rows, NORTH + 2 * ROW + i);
      a3 = fromArray(S, rows, NORTH + 3 * ROW + i);
      a4 = fromArray(S, rows, NORTH + 4 * ROW + i);
      a5 = fromArray(S, rows, NORTH + 5 * ROW + i);
      even = fromArray(S, rows, NORTH + i).add(a2).add(a4);
      odd = a1.add(a3).add(a5);
      evenRate = a5.fma(five, a3.fma(three, a1));
      oddRate = a4.add(a4).add(a2);
      oddRate = oddRate.add(oddRate);
      evenBend = a4.fma(six, a2);
      oddBend = a5.fma(ten, a3.mul(three));
      value = even.sub(odd);
      rate = evenRate.sub(oddRate);
      bend = evenBend.sub(oddBend);
      firstSquare = value.fma(value, firstSquare);
      firstRecession = value.fma(rate, firstRecession);
      firstRate = value.fma(bend.add(bend), rate.fma(rate, firstRate));
      value = even.add(odd);
      rate = evenRate.add(oddRate);
      bend = evenBend.add(oddBend);
      lastSquare = value.fma(value, lastSquare);
      lastRecession = value.fma(rate, lastRecession);
      lastRate = value.fma(bend.add(bend), rate.fma(rate, lastRate));

      a1 = fromArray(S, rows, UP + ROW + i);
      a2 = fromArray(S, rows, UP + 2 * ROW + i);
      a3 = fromArray(S, rows, UP + 3 * ROW + i);
      a4 = fromArray(S, rows, UP + 4 * ROW + i);
      a5 = fromArray(S, rows, UP + 5 * ROW + i);
      even = fromArray(S, rows, UP + i).add(a2).add(a4);
      odd = a1.add(a3).add(a5);
      evenRate = a5.fma(five, a3.fma(three, a1));
      oddRate = a4.add(a4).add(a2);
      oddRate = oddRate.add(oddRate);
      evenBend = a4.fma(six, a2);
      oddBend = a5.fma(ten, a3.mul(three));
      value = even.sub(odd);
      rate = evenRate.sub(oddRate);
      bend = evenBend.sub(oddBend);
      value.intoArray(rows, TAYLOR + HEIGHT + i);
      rate.intoArray(rows, TAYLOR + HEIGHT + ROW + i);
      bend.intoArray(rows, TAYLOR + HEIGHT + 2 * ROW + i);
      value.fma(value, firstSquare).intoArray(rows, TAYLOR + SQUARE + i);
      value.fma(rate, firstRecession).intoArray(rows, TAYLOR + SQUARE + ROW + i);
      value
          .fma(bend.add(bend), rate.fma(rate, firstRate))
          .intoArray(rows, TAYLOR + SQUARE + 2 * ROW + i);
      value = even.add(odd);
      rate = evenRate.add(oddRate);
      bend = evenBend.add(oddBend);
      value.intoArray(rows, SPARE + HEIGHT + i);
      rate.intoArray(rows, SPARE + HEIGHT + ROW + i);
      bend.intoArray(rows, SPARE + HEIGHT + 2 * ROW + i);
      value.fma(value, lastSquare).intoArray(rows, SPARE + SQUARE + i);
      value.fma(rate, lastRecession).intoArray(rows, SPARE + SQUARE + ROW + i);
      value
          .fma(bend.add(bend), rate.fma(rate, lastRate))
          .intoArray(rows, SPARE + SQUARE + 2 * ROW + i);
    }
  }

  @Override
  void expandAtTurn(SightBatch batch, int wanted) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    for (int i = 0; i < size; i += WIDTH) {
      if (!fromArray(S, rows, wanted + i).compare(GT, zero).anyTrue()) {
        continue;
      }
      // Horner's rule gives each component, its rate (1) and half its second derivative (2).
      DoubleVector u = fromArray(S, rows, TURN + AT + i);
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

      DoubleVector bend = e.fma(e2, n.fma(n2, h.mul(h2)));
      h.intoArray(rows, TAYLOR + HEIGHT + i);
      h1.intoArray(rows, TAYLOR + HEIGHT + ROW + i);
      h2.intoArray(rows, TAYLOR + HEIGHT + 2 * ROW + i);
      e.fma(e, n.fma(n, h.mul(h))).intoArray(rows, TAYLOR + SQUARE + i);
      e.fma(e1, n.fma(n1, h.mul(h1))).intoArray(rows, TAYLOR + SQUARE + ROW + i);
      e1.fma(e1, n1.fma(n1, h1.mul(h1)))
          .add(bend.add(bend))
          .intoArray(rows, TAYLOR + SQUARE + 2 * ROW + i);
    }
  }
}
