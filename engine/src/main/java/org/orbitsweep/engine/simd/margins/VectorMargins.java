package org.orbitsweep.engine.simd.margins;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.DEGREE;
import static org.orbitsweep.engine.simd.margins.LanePolynomials.ROW;
import static org.orbitsweep.engine.simd.margins.MarginBatch.AT;
import static org.orbitsweep.engine.simd.margins.MarginBatch.CENTRE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.CURVE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.DIP;
import static org.orbitsweep.engine.simd.margins.MarginBatch.FALL;
import static org.orbitsweep.engine.simd.margins.MarginBatch.FIRST_VALUE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.FROM;
import static org.orbitsweep.engine.simd.margins.MarginBatch.IN_DOUBT;
import static org.orbitsweep.engine.simd.margins.MarginBatch.KIND;
import static org.orbitsweep.engine.simd.margins.MarginBatch.LAST_VALUE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.LEAST_CURVE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.PENDING;
import static org.orbitsweep.engine.simd.margins.MarginBatch.RISE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.SINGLE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.SLOPE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.THIRD;
import static org.orbitsweep.engine.simd.margins.MarginBatch.TO;
import static org.orbitsweep.engine.simd.margins.MarginBatch.UNCERTAINTY;
import static org.orbitsweep.engine.simd.margins.MarginBatch.VALUE;
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

final class VectorMargins extends MarginKernel {

  @Override
  public void dot(
      double[] table, int at, LaneFeatures features, LanePolynomials out, int first, int end) {
    double[] rows = features.rows;
    double[] sums = out.rows;
    for (int i = first; i < end; i += WIDTH) {
      DoubleVector x = fromArray(S, rows, i);
      DoubleVector y = fromArray(S, rows, ROW + i);
      DoubleVector z = fromArray(S, rows, 2 * ROW + i);
      DoubleVector w = fromArray(S, rows, 3 * ROW + i);
      x.fma(
              broadcast(S, table[at]),
              y.fma(
                  broadcast(S, table[at + 1]),
                  z.fma(broadcast(S, table[at + 2]), w.mul(broadcast(S, table[at + 3])))))
          .intoArray(sums, i);
      x.fma(
              broadcast(S, table[at + 4]),
              y.fma(
                  broadcast(S, table[at + 5]),
                  z.fma(broadcast(S, table[at + 6]), w.mul(broadcast(S, table[at + 7])))))
          .intoArray(sums, ROW + i);
      x.fma(
              broadcast(S, table[at + 8]),
              y.fma(
                  broadcast(S, table[at + 9]),
                  z.fma(broadcast(S, table[at + 10]), w.mul(broadcast(S, table[at + 11])))))
          .intoArray(sums, 2 * ROW + i);
      x.fma(
              broadcast(S, table[at + 12]),
              y.fma(
                  broadcast(S, table[at + 13]),
                  z.fma(broadcast(S, table[at + 14]), w.mul(broadcast(S, table[at + 15])))))
          .intoArray(sums, 3 * ROW + i);
      x.fma(
              broadcast(S, table[at + 16]),
              y.fma(
                  broadcast(S, table[at + 17]),
                  z.fma(broadcast(S, table[at + 18]), w.mul(broadcast(S, table[at + 19])))))
          .intoArray(sums, 4 * ROW + i);
      x.fma(
              broadcast(S, table[at + 20]),
              y.fma(
                  broadcast(S, table[at + 21]),
                  z.fma(broadcast(S, table[at + 22]), w.mul(broadcast(S, table[at + 23])))))
          .intoArray(sums, 5 * ROW + i);
    }
  }

  @Override
  public void combine(
      double[] a,
      LanePolynomials p,
      double[] b,
      LanePolynomials q,
      LanePolynomials out,
      int lanes) {
    double[] first = p.rows;
    double[] second = q.rows;
    double[] sums = out.rows;
    for (int row = 0; row <= out.degree * ROW; row += ROW) {
      int firstRow = p.offset + row;
      int secondRow = q.offset + row;
      int sumRow = out.offset + row;
      for (int i = 0; i < lanes; i += WIDTH) {
        fromArray(S, a, i)
            .fma(
                fromArray(S, first, firstRow + i),
                fromArray(S, b, i).mul(fromArray(S, second, secondRow + i)))
            .intoArray(sums, sumRow + i);
      }
    }
  }

  @Override
  public void addSquare(double[] weights, LanePolynomials p, LanePolynomials sum, int lanes) {
    double[] terms = p.rows;
    int from = p.offset;
    // Polynomials of the squared degree have an array to themselves.
    double[] rows = sum.rows;
    for (int i = 0; i < lanes; i += WIDTH) {
      DoubleVector weight = fromArray(S, weights, i);
      DoubleVector p0 = fromArray(S, terms, from + i);
      DoubleVector p1 = fromArray(S, terms, from + ROW + i);
      DoubleVector p2 = fromArray(S, terms, from + 2 * ROW + i);
      DoubleVector p3 = fromArray(S, terms, from + 3 * ROW + i);
      DoubleVector p4 = fromArray(S, terms, from + 4 * ROW + i);
      DoubleVector p5 = fromArray(S, terms, from + 5 * ROW + i);
      DoubleVector w0 = weight.mul(p0);
      DoubleVector w1 = weight.mul(p1);
      DoubleVector w2 = weight.mul(p2);
      DoubleVector w3 = weight.mul(p3);
      DoubleVector w4 = weight.mul(p4);
      DoubleVector w5 = weight.mul(p5);
      DoubleVector d0 = w0.add(w0);
      DoubleVector d1 = w1.add(w1);
      DoubleVector d2 = w2.add(w2);
      DoubleVector d3 = w3.add(w3);
      DoubleVector d4 = w4.add(w4);
      w0.fma(p0, fromArray(S, rows, i)).intoArray(rows, i);
      d0.fma(p1, fromArray(S, rows, ROW + i)).intoArray(rows, ROW + i);
      w1.fma(p1, d0.fma(p2, fromArray(S, rows, 2 * ROW + i))).intoArray(rows, 2 * ROW + i);
      d1.fma(p2, d0.fma(p3, fromArray(S, rows, 3 * ROW + i))).intoArray(rows, 3 * ROW + i);
      w2.fma(p2, d1.fma(p3, d0.fma(p4, fromArray(S, rows, 4 * ROW + i))))
          .intoArray(rows, 4 * ROW + i);
      d2.fma(p3, d1.fma(p4, d0.fma(p5, fromArray(S, rows, 5 * ROW + i))))
          .intoArray(rows, 5 * ROW + i);
      w3.fma(p3, d2.fma(p4, d1.fma(p5, fromArray(S, rows, 6 * ROW + i))))
          .intoArray(rows, 6 * ROW + i);
      d3.fma(p4, d2.fma(p5, fromArray(S, rows, 7 * ROW + i))).intoArray(rows, 7 * ROW + i);
      w4.fma(p4, d3.fma(p5, fromArray(S, rows, 8 * ROW + i))).intoArray(rows, 8 * ROW + i);
      d4.fma(p5, fromArray(S, rows, 9 * ROW + i)).intoArray(rows, 9 * ROW + i);
      w5.fma(p5, fromArray(S, rows, 10 * ROW + i)).intoArray(rows, 10 * ROW + i);
    }
  }

  @Override
  void measure(MarginBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    int degree = batch.degree;
    DoubleVector zero = broadcast(S, 0.0);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector from = fromArray(S, rows, FROM + i);
      DoubleVector to = fromArray(S, rows, TO + i);
      DoubleVector first = zero;
      DoubleVector last = zero;
      DoubleVector third = zero;
      for (int power = degree; power >= 0; power--) {
        DoubleVector term = fromArray(S, rows, power * ROW + i);
        first = first.fma(from, term);
        last = last.fma(to, term);
        third = term.abs().fma(broadcast(S, THIRD_WEIGHTS[power]), third);
      }
      first.intoArray(rows, FIRST_VALUE + i);
      last.intoArray(rows, LAST_VALUE + i);
      third.intoArray(rows, THIRD + i);
      from.add(to).mul(broadcast(S, 0.5)).intoArray(rows, CENTRE + AT + i);
      broadcast(S, 1.0).intoArray(rows, CENTRE + PENDING + i);
    }
  }

  @Override
  void probe(MarginBatch batch, int probe) {
    double[] rows = batch.rows;
    int size = batch.size;
    int degree = batch.degree;
    DoubleVector zero = broadcast(S, 0.0);
    for (int i = 0; i < size; i += WIDTH) {
      if (!fromArray(S, rows, probe + PENDING + i).compare(GT, zero).anyTrue()) {
        continue;
      }
      DoubleVector u = fromArray(S, rows, probe + AT + i);
      DoubleVector value = fromArray(S, rows, degree * ROW + i);
      DoubleVector slope = zero;
      DoubleVector curve = zero;
      // Horner's rule, five powers at a time: the JIT unrolls no loop of vectors.
      for (int at = (degree - DEGREE) * ROW + i; at >= 0; at -= DEGREE * ROW) {
        DoubleVector a4 = value.fma(u, fromArray(S, rows, at + 4 * ROW));
        DoubleVector a3 = a4.fma(u, fromArray(S, rows, at + 3 * ROW));
        DoubleVector a2 = a3.fma(u, fromArray(S, rows, at + 2 * ROW));
        DoubleVector a1 = a2.fma(u, fromArray(S, rows, at + ROW));
        DoubleVector b4 = slope.fma(u, value);
        DoubleVector b3 = b4.fma(u, a4);
        DoubleVector b2 = b3.fma(u, a3);
        DoubleVector b1 = b2.fma(u, a2);
        curve = curve.fma(u, slope).fma(u, b4).fma(u, b3).fma(u, b2).fma(u, b1);
        slope = b1.fma(u, a1);
        value = a1.fma(u, fromArray(S, rows, at));
      }
      value.intoArray(rows, probe + VALUE + i);
      slope.intoArray(rows, probe + SLOPE + i);
      curve.intoArray(rows, probe + CURVE + i);
    }
  }

  @Override
  boolean classify(MarginBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    boolean anyPending = false;
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector from = fromArray(S, rows, FROM + i);
      DoubleVector to = fromArray(S, rows, TO + i);
      DoubleVector half = to.sub(from).mul(broadcast(S, 0.5));
      DoubleVector uncertainty = fromArray(S, rows, UNCERTAINTY + i);
      DoubleVector first = fromArray(S, rows, FIRST_VALUE + i);
      DoubleVector last = fromArray(S, rows, LAST_VALUE + i);
      DoubleVector slope = fromArray(S, rows, CENTRE + SLOPE + i);
      DoubleVector curve = fromArray(S, rows, CENTRE + CURVE + i);
      DoubleVector steepness = slope.abs();
      DoubleVector bend = curve.abs();
      DoubleVector cubic = fromArray(S, rows, THIRD + i).mul(half);
      DoubleVector drift = cubic.mul(broadcast(S, 3.0));
      VectorMask<Double> clear =
          fromArray(S, rows, CENTRE + VALUE + i)
              .abs()
              .compare(GT, half.fma(half.fma(bend.add(cubic), steepness), uncertainty));
      VectorMask<Double> monotonic = steepness.compare(GT, half.mul(bend.add(bend).add(drift)));
      VectorMask<Double> simple =
          first
              .abs()
              .compare(GT, uncertainty)
              .and(last.abs().compare(GT, uncertainty))
              .and(monotonic.or(bend.compare(GT, drift)));
      VectorMask<Double> crosses = simple.and(first.mul(last).compare(LT, zero));
      VectorMask<Double> startsPositive = first.compare(GT, zero);
      DoubleVector crossing = zero.blend(one, crosses);
      DoubleVector pending =
          zero.blend(one, simple.and(first.mul(curve).compare(GT, zero)))
              .blend(zero, crosses.or(monotonic).or(clear));
      broadcast(S, (double) IN_DOUBT)
          .blend(broadcast(S, (double) SINGLE), simple.or(clear))
          .intoArray(rows, KIND + i);
      bend.sub(drift).intoArray(rows, LEAST_CURVE + i);
      to.blend(from, startsPositive).intoArray(rows, RISE + AT + i);
      to.intoArray(rows, FALL + AT + i);
      crossing.blend(zero, startsPositive).intoArray(rows, RISE + PENDING + i);
      zero.blend(crossing, startsPositive).intoArray(rows, FALL + PENDING + i);
      pending.intoArray(rows, CENTRE + PENDING + i);
      VectorMask<Double> bulges = pending.compare(GT, zero);
      DoubleVector u = fromArray(S, rows, CENTRE + AT + i);
      DoubleVector vertex = u.sub(slope.div(curve.add(curve)));
      u.blend(
              vertex.blend(from, vertex.compare(LT, from)).blend(to, vertex.compare(GT, to)),
              bulges)
          .intoArray(rows, CENTRE + AT + i);
      anyPending |= bulges.anyTrue();
    }
    return anyPending;
  }

  @Override
  boolean stepToExtremum(MarginBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    boolean anyPending = false;
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector pending = fromArray(S, rows, CENTRE + PENDING + i);
      if (!pending.compare(GT, zero).anyTrue()) {
        continue;
      }
      DoubleVector from = fromArray(S, rows, FROM + i);
      DoubleVector to = fromArray(S, rows, TO + i);
      DoubleVector uncertainty = fromArray(S, rows, UNCERTAINTY + i);
      VectorMask<Double> startsPositive = fromArray(S, rows, FIRST_VALUE + i).compare(GT, zero);
      DoubleVector side = broadcast(S, -1.0).blend(one, startsPositive);
      DoubleVector u = fromArray(S, rows, CENTRE + AT + i);
      DoubleVector height = side.mul(fromArray(S, rows, CENTRE + VALUE + i));
      DoubleVector rate = fromArray(S, rows, CENTRE + SLOPE + i);
      DoubleVector slope = side.mul(rate);
      DoubleVector spare = height.sub(uncertainty);
      DoubleVector downhill = u.sub(to.blend(from, slope.compare(GT, zero)));
      VectorMask<Double> twoRoots =
          pending.compare(GT, zero).and(height.add(uncertainty).compare(LT, zero));
      // The rest of the way down is bounded both by the tangent and by the least curvature.
      VectorMask<Double> noRoot =
          spare
              .compare(GT, slope.mul(downhill))
              .or(
                  spare
                      .mul(broadcast(S, 4.0))
                      .mul(fromArray(S, rows, LEAST_CURVE + i))
                      .compare(GT, slope.mul(slope)));
      fromArray(S, rows, RISE + PENDING + i)
          .blend(one, twoRoots)
          .intoArray(rows, RISE + PENDING + i);
      fromArray(S, rows, FALL + PENDING + i)
          .blend(one, twoRoots)
          .intoArray(rows, FALL + PENDING + i);
      fromArray(S, rows, KIND + i)
          .blend(broadcast(S, (double) DIP), twoRoots.and(startsPositive))
          .intoArray(rows, KIND + i);
      pending = pending.blend(zero, twoRoots.or(noRoot));
      pending.intoArray(rows, CENTRE + PENDING + i);
      VectorMask<Double> goesOn = pending.compare(GT, zero);
      DoubleVector curve = fromArray(S, rows, CENTRE + CURVE + i);
      DoubleVector vertex = u.sub(rate.div(curve.add(curve)));
      u.blend(
              vertex.blend(from, vertex.compare(LT, from)).blend(to, vertex.compare(GT, to)),
              goesOn)
          .intoArray(rows, CENTRE + AT + i);
      anyPending |= goesOn.anyTrue();
    }
    return anyPending;
  }

  @Override
  boolean stepToRoot(MarginBatch batch, int source, int root, double sign) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector tolerance = broadcast(S, TOLERANCE);
    boolean anyPending = false;
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector pending = fromArray(S, rows, root + PENDING + i);
      if (!pending.compare(GT, zero).anyTrue()) {
        continue;
      }
      DoubleVector value = fromArray(S, rows, source + VALUE + i).mul(broadcast(S, -2 * sign));
      DoubleVector slope = fromArray(S, rows, source + SLOPE + i).mul(broadcast(S, sign));
      DoubleVector curve = fromArray(S, rows, source + CURVE + i).mul(broadcast(S, 2 * sign));
      DoubleVector discriminant = slope.fma(slope, value.mul(curve));
      DoubleVector steepness = discriminant.abs().sqrt();
      // Of the two forms of a quadratic's root, take the one in which nothing cancels.
      VectorMask<Double> onBranch = slope.compare(GT, zero);
      DoubleVector step =
          steepness
              .sub(slope)
              .blend(value, onBranch)
              .div(curve.blend(steepness.add(slope), onBranch));
      DoubleVector next = fromArray(S, rows, source + AT + i).add(step);
      DoubleVector from = fromArray(S, rows, FROM + i);
      DoubleVector to = fromArray(S, rows, TO + i);
      DoubleVector inside =
          next.blend(from, next.compare(LT, from)).blend(to, next.compare(GT, to));
      DoubleVector error = step.mul(step).mul(step.abs().mul(fromArray(S, rows, THIRD + i)));
      VectorMask<Double> found =
          discriminant
              .compare(GT, zero)
              .and(error.compare(LE, steepness.mul(tolerance)))
              .and(next.sub(inside).abs().compare(LE, tolerance));
      fromArray(S, rows, root + AT + i)
          .blend(inside, pending.compare(GT, zero))
          .intoArray(rows, root + AT + i);
      pending = pending.blend(zero, found);
      pending.intoArray(rows, root + PENDING + i);
      anyPending |= pending.compare(GT, zero).anyTrue();
    }
    return anyPending;
  }
}
