package org.orbitsweep.engine.simd.arcs;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.ALONG;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.AXIS;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.BOUNDS;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.CROSS;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.NODES;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.NORMAL;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.ONWARD;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.RADIAL;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.RADII;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.RADIUS;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.TERMS;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.VECTOR;
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;
import static org.orbitsweep.engine.simd.propagation.StateBlock.ROW;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

final class VectorArcs extends ArcKernel {
  @Override
  void interpolate(double[] rows, int axis, int parity, int lanes) {
    DoubleVector sign = broadcast(S, 1.0 - 2 * parity);
    double innerScale = parity == 0 ? 0.5 : 2.5;
    double middleScale = parity == 0 ? 0.5 : 1 / 1.2;
    int term = TERMS + parity * VECTOR;
    for (int i = axis; i < axis + lanes; i += WIDTH) {
      DoubleVector inner =
          fromArray(S, rows, NODES + 2 * VECTOR + i)
              .fma(sign, fromArray(S, rows, NODES + 3 * VECTOR + i))
              .mul(innerScale);
      DoubleVector middle =
          fromArray(S, rows, NODES + VECTOR + i)
              .fma(sign, fromArray(S, rows, NODES + 4 * VECTOR + i))
              .mul(middleScale);
      DoubleVector outer =
          fromArray(S, rows, NODES + i)
              .fma(sign, fromArray(S, rows, NODES + 5 * VECTOR + i))
              .mul(0.5);
      DoubleVector slope = middle.sub(inner).mul(1 / 0.32);
      DoubleVector curvature = outer.sub(middle).mul(1 / 0.64).sub(slope).mul(1 / 0.96);
      inner.sub(slope.sub(curvature.mul(0.36)).mul(0.04)).intoArray(rows, term + i);
      slope.sub(curvature.mul(0.4)).intoArray(rows, term + 2 * VECTOR + i);
      curvature.intoArray(rows, term + 4 * VECTOR + i);
    }
  }

  @Override
  void orient(double[] rows, int lanes) {
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    for (int i = 0; i < lanes; i += WIDTH) {
      DoubleVector x = fromArray(S, rows, TERMS + i);
      DoubleVector y = fromArray(S, rows, TERMS + ROW + i);
      DoubleVector z = fromArray(S, rows, TERMS + 2 * ROW + i);
      DoubleVector vx = fromArray(S, rows, TERMS + VECTOR + i);
      DoubleVector vy = fromArray(S, rows, TERMS + VECTOR + ROW + i);
      DoubleVector vz = fromArray(S, rows, TERMS + VECTOR + 2 * ROW + i);
      DoubleVector nx = y.mul(vz).sub(z.mul(vy));
      DoubleVector ny = z.mul(vx).sub(x.mul(vz));
      DoubleVector nz = x.mul(vy).sub(y.mul(vx));
      DoubleVector square = x.fma(x, y.fma(y, z.mul(z)));
      VectorMask<Double> hangs = nx.fma(nx, ny.fma(ny, nz.mul(nz))).compare(LT, square);
      VectorMask<Double> isPolar = x.mul(x).compare(LT, z.mul(z));
      nx = nx.blend(y.blend(zero, isPolar), hangs);
      ny = ny.blend(zero.sub(x).blend(z, isPolar), hangs);
      nz = nz.blend(zero.blend(zero.sub(y), isPolar), hangs);
      DoubleVector radius = square.sqrt();
      DoubleVector momentum = nx.fma(nx, ny.fma(ny, nz.mul(nz))).sqrt();
      DoubleVector perProduct = one.div(radius.mul(momentum));
      DoubleVector perRadius = momentum.mul(perProduct);
      DoubleVector perMomentum = radius.mul(perProduct);
      x = x.mul(perRadius);
      y = y.mul(perRadius);
      z = z.mul(perRadius);
      nx = nx.mul(perMomentum);
      ny = ny.mul(perMomentum);
      nz = nz.mul(perMomentum);
      radius.intoArray(rows, RADIUS + i);
      x.intoArray(rows, AXIS + i);
      y.intoArray(rows, AXIS + ROW + i);
      z.intoArray(rows, AXIS + 2 * ROW + i);
      nx.intoArray(rows, NORMAL + i);
      ny.intoArray(rows, NORMAL + ROW + i);
      nz.intoArray(rows, NORMAL + 2 * ROW + i);
      ny.mul(z).sub(nz.mul(y)).intoArray(rows, ONWARD + i);
      nz.mul(x).sub(nx.mul(z)).intoArray(rows, ONWARD + ROW + i);
      nx.mul(y).sub(ny.mul(x)).intoArray(rows, ONWARD + 2 * ROW + i);
    }
  }

  @Override
  void resolve(double[] rows, int direction, int part, int lanes) {
    for (int i = 0; i < lanes; i += WIDTH) {
      DoubleVector x = fromArray(S, rows, direction + i);
      DoubleVector y = fromArray(S, rows, direction + ROW + i);
      DoubleVector z = fromArray(S, rows, direction + 2 * ROW + i);
      int at = TERMS + VECTOR + i;
      x.fma(
              fromArray(S, rows, at),
              y.fma(fromArray(S, rows, at + ROW), z.mul(fromArray(S, rows, at + 2 * ROW))))
          .intoArray(rows, part + i);
      at += VECTOR;
      x.fma(
              fromArray(S, rows, at),
              y.fma(fromArray(S, rows, at + ROW), z.mul(fromArray(S, rows, at + 2 * ROW))))
          .intoArray(rows, part + ROW + i);
      DoubleVector rest = broadcast(S, 0.0);
      for (int power = 3; power <= ArcBlock.DEGREE; power++) {
        at += VECTOR;
        rest =
            x.fma(
                    fromArray(S, rows, at),
                    y.fma(fromArray(S, rows, at + ROW), z.mul(fromArray(S, rows, at + 2 * ROW))))
                .abs()
                .add(rest);
      }
      rest.intoArray(rows, part + 2 * ROW + i);
    }
  }

  @Override
  void enclose(double[] rows, int lanes) {
    DoubleVector zero = broadcast(S, 0.0);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector minusOne = broadcast(S, -1.0);
    for (int i = 0; i < lanes; i += WIDTH) {
      DoubleVector radius = fromArray(S, rows, RADIUS + i);
      DoubleVector radial2 = fromArray(S, rows, RADIAL + ROW + i);
      DoubleVector radialRest =
          fromArray(S, rows, RADIAL + i).abs().add(fromArray(S, rows, RADIAL + 2 * ROW + i));
      DoubleVector along1 = fromArray(S, rows, ALONG + i).abs();
      DoubleVector alongRest =
          fromArray(S, rows, ALONG + ROW + i).abs().add(fromArray(S, rows, ALONG + 2 * ROW + i));
      DoubleVector cross =
          fromArray(S, rows, CROSS + i)
              .abs()
              .add(fromArray(S, rows, CROSS + ROW + i).abs())
              .add(fromArray(S, rows, CROSS + 2 * ROW + i));
      DoubleVector radial = radial2.abs().add(radialRest);
      DoubleVector along = along1.add(alongRest);
      // On a circular orbit the two second-order terms of the squared radius cancel.
      DoubleVector secondOrder = radius.add(radius).fma(radial2, along1.mul(along1));
      DoubleVector rest =
          radial.fma(
              radial, cross.fma(cross, zero.blend(secondOrder, secondOrder.compare(GT, zero))));
      DoubleVector greatestSquare =
          radius.fma(
              radialRest.add(radialRest).add(radius), alongRest.fma(along.add(along1), rest));
      DoubleVector least = radius.sub(radial);
      DoubleVector offAxisSquared = along.fma(along, cross.mul(cross));
      DoubleVector perSlant = one.div(least.fma(least, offAxisSquared).sqrt());
      VectorMask<Double> clearsCentre = least.compare(GT, zero);
      one.div(greatestSquare.sqrt())
          .intoArray(rows, BOUNDS + ArcBounds.INVERSE_MAX_RADIUS * ROW + i);
      minusOne
          .blend(least.mul(perSlant), clearsCentre)
          .intoArray(rows, BOUNDS + ArcBounds.COS_CAP * ROW + i);
      zero.blend(offAxisSquared.sqrt().mul(perSlant), clearsCentre)
          .intoArray(rows, BOUNDS + ArcBounds.SIN_CAP * ROW + i);
      one.blend(cross.div(least), least.compare(GT, cross))
          .intoArray(rows, BOUNDS + ArcBounds.SIN_BAND * ROW + i);
    }
  }

  @Override
  void squareRadius(double[] rows, int lanes) {
    DoubleVector zero = broadcast(S, 0.0);
    for (int i = 0; i < lanes; i += WIDTH) {
      DoubleVector q0 = zero;
      DoubleVector q1 = zero;
      DoubleVector q2 = zero;
      DoubleVector q3 = zero;
      DoubleVector q4 = zero;
      DoubleVector q5 = zero;
      DoubleVector q6 = zero;
      DoubleVector q7 = zero;
      DoubleVector q8 = zero;
      DoubleVector travelSquared = zero;
      for (int at = TERMS + i; at < TERMS + VECTOR; at += ROW) {
        DoubleVector r0 = fromArray(S, rows, at);
        DoubleVector r1 = fromArray(S, rows, at + VECTOR);
        DoubleVector r2 = fromArray(S, rows, at + 2 * VECTOR);
        DoubleVector r3 = fromArray(S, rows, at + 3 * VECTOR);
        DoubleVector r4 = fromArray(S, rows, at + 4 * VECTOR);
        DoubleVector r5 = fromArray(S, rows, at + 5 * VECTOR);
        DoubleVector twice0 = r0.add(r0);
        DoubleVector twice1 = r1.add(r1);
        DoubleVector twice2 = r2.add(r2);
        DoubleVector twice3 = r3.add(r3);
        travelSquared = r1.fma(r1, travelSquared);
        q0 = r0.fma(r0, q0);
        q1 = twice0.fma(r1, q1);
        q2 = twice0.fma(r2, r1.fma(r1, q2));
        q3 = twice0.fma(r3, twice1.fma(r2, q3));
        q4 = twice0.fma(r4, twice1.fma(r3, r2.fma(r2, q4)));
        q5 = twice0.fma(r5, twice1.fma(r4, twice2.fma(r3, q5)));
        q6 = twice1.fma(r5, twice2.fma(r4, r3.fma(r3, q6)));
        q7 = twice2.fma(r5, twice3.fma(r4, q7));
        q8 = twice3.fma(r5, r4.fma(r4, q8));
      }
      q3 = q7.mul(SquaredRadii.SEVENTH_IN_THIRD).add(q3);
      q4 = q8.mul(SquaredRadii.EIGHTH_IN_FOURTH).add(q4);
      q0.intoArray(rows, RADII + i);
      q1.intoArray(rows, RADII + ROW + i);
      q2.intoArray(rows, RADII + 2 * ROW + i);
      q3.intoArray(rows, RADII + 3 * ROW + i);
      q4.intoArray(rows, RADII + 4 * ROW + i);
      q7.mul(1 - SquaredRadii.SEVENTH_IN_THIRD).add(q5).intoArray(rows, RADII + 5 * ROW + i);
      q8.mul(1 - SquaredRadii.EIGHTH_IN_FOURTH).add(q6).intoArray(rows, RADII + 6 * ROW + i);
      DoubleVector bend = q2.abs().add(q3.abs().mul(3.0)).add(q4.abs().mul(6.0));
      DoubleVector variation = q1.abs().add(bend);
      VectorMask<Double> admitted =
          q0.compare(GT, broadcast(S, SquaredRadii.LEAST))
              .and(q0.compare(LT, broadcast(S, SquaredRadii.GREATEST)))
              .and(
                  variation.compare(
                      LT, q0.sub(SquaredRadii.GROUND).mul(SquaredRadii.GREATEST_CHANGE)))
              .and(bend.compare(LT, travelSquared.mul(SquaredRadii.GREATEST_ACCELERATION)));
      broadcast(S, Double.POSITIVE_INFINITY)
          .blend(variation, admitted)
          .intoArray(rows, RADII + SquaredRadii.VARIATION * ROW + i);
    }
  }
}
