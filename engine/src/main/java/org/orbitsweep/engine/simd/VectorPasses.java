package org.orbitsweep.engine.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.GE;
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
import static org.orbitsweep.engine.simd.Species.S;
import static org.orbitsweep.engine.simd.Species.WIDTH;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

final class VectorPasses extends PassKernel {
  private static final int WORD = 32;

  // Java 17 cannot turn a mask into bits quickly, but a sum of distinct powers of two is exact.
  private static final double[] BITS = IntStream.range(0, WORD).mapToDouble(k -> 1L << k).toArray();

  @Override
  public int sitesWithin(Swath swath, double[] directions, int sites, int[] found) {
    DoubleVector axisX = broadcast(S, swath.axisX);
    DoubleVector axisY = broadcast(S, swath.axisY);
    DoubleVector axisZ = broadcast(S, swath.axisZ);
    DoubleVector cosCap = broadcast(S, swath.cosCap);
    DoubleVector normalX = broadcast(S, swath.normalX);
    DoubleVector normalY = broadcast(S, swath.normalY);
    DoubleVector normalZ = broadcast(S, swath.normalZ);
    DoubleVector sinBand = broadcast(S, swath.sinBand);
    DoubleVector zero = broadcast(S, 0.0);
    int count = 0;
    for (int first = 0; first < sites; first += WORD) {
      DoubleVector sum = zero;
      for (int k = 0; k < WORD; k += WIDTH) {
        DoubleVector x = fromArray(S, directions, first + k);
        DoubleVector y = fromArray(S, directions, TILE + first + k);
        DoubleVector z = fromArray(S, directions, 2 * TILE + first + k);
        VectorMask<Double> inCap = x.fma(axisX, y.fma(axisY, z.mul(axisZ))).compare(GE, cosCap);
        VectorMask<Double> inBand =
            x.fma(normalX, y.fma(normalY, z.mul(normalZ))).abs().compare(LE, sinBand);
        sum = sum.add(zero.blend(fromArray(S, BITS, k), inCap.and(inBand)));
      }
      long bits = (long) sum.reduceLanes(ADD) & ((1L << Math.min(WORD, sites - first)) - 1);
      for (; bits != 0; bits &= bits - 1) {
        found[count++] = first + Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  @Override
  public void project(double[] arcs, int arc, SightBatch batch, int firstLane) {
    double[] rows = batch.rows;
    for (int i = firstLane; i < batch.size; i += WIDTH) {
      DoubleVector cosLon = fromArray(S, rows, COS_LON + i);
      DoubleVector sinLon = fromArray(S, rows, SIN_LON + i);
      DoubleVector cosLat = fromArray(S, rows, COS_LAT + i);
      DoubleVector sinLat = fromArray(S, rows, SIN_LAT + i);
      DoubleVector siteNorth = fromArray(S, rows, SITE_NORTH + i);
      DoubleVector siteUp = fromArray(S, rows, SITE_UP + i);
      for (int power = 0; power <= DEGREE; power++) {
        DoubleVector x = broadcast(S, arcs[arc + 3 * power]);
        DoubleVector y = broadcast(S, arcs[arc + 3 * power + 1]);
        DoubleVector z = broadcast(S, arcs[arc + 3 * power + 2]);
        DoubleVector outward = x.fma(cosLon, y.mul(sinLon));
        int at = power * ROW + i;
        y.mul(cosLon).sub(x.mul(sinLon)).intoArray(rows, EAST + at);
        z.mul(cosLat).sub(outward.fma(sinLat, siteNorth)).intoArray(rows, NORTH + at);
        outward.fma(cosLat, z.mul(sinLat)).sub(siteUp).intoArray(rows, UP + at);
        // The site stands still, so it shifts the constant term alone.
        siteNorth = broadcast(S, 0.0);
        siteUp = siteNorth;
      }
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
      DoubleVector e1 = fromArray(S, rows, EAST + DEGREE * ROW + i);
      DoubleVector n1 = fromArray(S, rows, NORTH + DEGREE * ROW + i);
      DoubleVector h1 = fromArray(S, rows, UP + DEGREE * ROW + i);
      DoubleVector e = e1.fma(u, fromArray(S, rows, EAST + (DEGREE - 1) * ROW + i));
      DoubleVector n = n1.fma(u, fromArray(S, rows, NORTH + (DEGREE - 1) * ROW + i));
      DoubleVector h = h1.fma(u, fromArray(S, rows, UP + (DEGREE - 1) * ROW + i));
      DoubleVector e2 = zero;
      DoubleVector n2 = zero;
      DoubleVector h2 = zero;
      for (int power = DEGREE - 2; power >= 0; power--) {
        e2 = e2.fma(u, e1);
        n2 = n2.fma(u, n1);
        h2 = h2.fma(u, h1);
        e1 = e1.fma(u, e);
        n1 = n1.fma(u, n);
        h1 = h1.fma(u, h);
        e = e.fma(u, fromArray(S, rows, EAST + power * ROW + i));
        n = n.fma(u, fromArray(S, rows, NORTH + power * ROW + i));
        h = h.fma(u, fromArray(S, rows, UP + power * ROW + i));
      }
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
      h1.sub(s.mul(lift).mul(reciprocal.mul(divisor))).intoArray(rows, MARGIN_RATE + i);
      h.intoArray(rows, HEIGHT + i);
      range2.intoArray(rows, RANGE_SQUARED + i);
    }
  }

  @Override
  void guessTurn(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector minusOne = broadcast(S, -1.0);
    DoubleVector twoThirds = broadcast(S, 2.0 / 3);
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
      DoubleVector sum = first.add(last);
      DoubleVector least = sum.mul(sum).mul(floor);
      DoubleVector bend = firstLeg.sub(middleLeg).abs().add(lastLeg.sub(middleLeg).abs());
      VectorMask<Double> turns = first.mul(last).compare(LT, zero);
      VectorMask<Double> monotonic = bend.compare(LT, middleLeg.abs().mul(leeway));
      VectorMask<Double> clear =
          second.mul(sum).compare(GT, least).and(third.mul(sum).compare(GT, least));
      DoubleVector pending = zero.blend(one, turns);
      one.blend(pending, clear).blend(zero, monotonic).intoArray(rows, DOUBT + i);
      pending.intoArray(rows, PENDING + i);
      minusOne
          .blend(one, sum.compare(GT, zero))
          .blend(sum.div(first.sub(last)), turns)
          .intoArray(rows, TURN + AT + i);
    }
  }

  @Override
  boolean stepTurn(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector tolerance = broadcast(S, TURN_TOLERANCE);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector u = fromArray(S, rows, TURN + AT + i);
      DoubleVector step =
          fromArray(S, rows, TURN + CLIMB + i).div(fromArray(S, rows, TURN + CLIMB_RATE + i));
      VectorMask<Double> found = step.abs().compare(LE, tolerance).and(u.abs().compare(LE, one));
      DoubleVector pending = fromArray(S, rows, PENDING + i).blend(zero, found);
      pending.intoArray(rows, PENDING + i);
      u.blend(u.sub(step), pending.compare(GT, zero)).intoArray(rows, TURN + AT + i);
    }
    return anyPending(rows, size);
  }

  @Override
  void guessEdge(SightBatch batch, int end, int edge) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector four = broadcast(S, 4.0);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector turn = fromArray(S, rows, TURN + AT + i);
      DoubleVector far = fromArray(S, rows, end + AT + i);
      DoubleVector atTurn = fromArray(S, rows, TURN + MARGIN + i);
      DoubleVector atEnd = fromArray(S, rows, end + MARGIN + i);
      DoubleVector span = far.sub(turn);
      DoubleVector slope = fromArray(S, rows, MARGIN_RATE + i).mul(span);
      DoubleVector sag = atTurn.add(slope).sub(atEnd);
      DoubleVector root = slope.fma(slope, sag.mul(atTurn).mul(four)).abs().sqrt();
      DoubleVector guess = atTurn.add(atTurn).div(root.sub(slope)).fma(span, turn);
      VectorMask<Double> crosses = atTurn.compare(GT, zero).and(atEnd.compare(LT, zero));
      VectorMask<Double> hidden = atTurn.compare(LE, zero).and(atEnd.compare(GT, zero));
      far.blend(guess, crosses).intoArray(rows, edge + i);
      zero.blend(one, crosses).intoArray(rows, PENDING + i);
      fromArray(S, rows, DOUBT + i).blend(one, hidden).intoArray(rows, DOUBT + i);
    }
  }

  @Override
  boolean stepEdge(SightBatch batch, int end, int edge) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector radius = broadcast(S, batch.innerRadius);
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector largestStep = broadcast(S, EDGE_STEP);
    DoubleVector largestShare = broadcast(S, EDGE_STEP_SHARE);
    DoubleVector noise = broadcast(S, NOISE);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector pending = fromArray(S, rows, PENDING + i);
      if (!pending.compare(GT, zero).anyTrue()) {
        continue;
      }
      DoubleVector u = fromArray(S, rows, edge + i);
      DoubleVector e = fromArray(S, rows, EAST + DEGREE * ROW + i);
      DoubleVector n = fromArray(S, rows, NORTH + DEGREE * ROW + i);
      DoubleVector h = fromArray(S, rows, UP + DEGREE * ROW + i);
      DoubleVector e1 = zero;
      DoubleVector n1 = zero;
      DoubleVector h1 = zero;
      for (int power = DEGREE - 1; power >= 0; power--) {
        e1 = e1.fma(u, e);
        n1 = n1.fma(u, n);
        h1 = h1.fma(u, h);
        e = e.fma(u, fromArray(S, rows, EAST + power * ROW + i));
        n = n.fma(u, fromArray(S, rows, NORTH + power * ROW + i));
        h = h.fma(u, fromArray(S, rows, UP + power * ROW + i));
      }
      DoubleVector s = fromArray(S, rows, SIN_MASK + i);
      DoubleVector rs = radius.mul(s);
      DoubleVector raised = h.add(radius);
      DoubleVector root = rs.fma(rs, e.fma(e, n.fma(n, raised.add(radius).mul(h)))).sqrt();
      DoubleVector lift = e.fma(e1, n.fma(n1, raised.mul(h1)));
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
      pending.blend(zero, found).intoArray(rows, PENDING + i);
    }
    return anyPending(rows, size);
  }

  private static boolean anyPending(double[] rows, int size) {
    int whole = S.loopBound(size);
    DoubleVector sum = broadcast(S, 0.0);
    for (int i = 0; i < whole; i += WIDTH) {
      sum = sum.add(fromArray(S, rows, PENDING + i));
    }
    double pending = sum.reduceLanes(ADD);
    for (int i = whole; i < size; i++) {
      pending += rows[PENDING + i];
    }
    return pending > 0;
  }
}
