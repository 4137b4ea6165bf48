package org.orbitsweep.engine.simd.propagation;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.COS;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.COS_LESS_ONE;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.COS_RATE;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.HALF;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.SIN;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.SQUARED_RATE;
import static org.orbitsweep.engine.simd.propagation.LawsonCoefficients.WHOLE;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.A1;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.A2;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.A3;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.A4;
import static org.orbitsweep.engine.simd.propagation.StateBlock.K1;
import static org.orbitsweep.engine.simd.propagation.StateBlock.K2;
import static org.orbitsweep.engine.simd.propagation.StateBlock.K3;
import static org.orbitsweep.engine.simd.propagation.StateBlock.ROW;
import static org.orbitsweep.engine.simd.propagation.StateBlock.VX;
import static org.orbitsweep.engine.simd.propagation.StateBlock.VY;
import static org.orbitsweep.engine.simd.propagation.StateBlock.VZ;
import static org.orbitsweep.engine.simd.propagation.StateBlock.X;
import static org.orbitsweep.engine.simd.propagation.StateBlock.Y;
import static org.orbitsweep.engine.simd.propagation.StateBlock.Z;

import jdk.incubator.vector.DoubleVector;

/** The field is written out in each loop, since a method that took vectors might box them. */
final class VectorRk4 extends Rk4Kernel {

  @Override
  void residual(double[] states, int size, double[] weights, ZonalField field, int in, int out) {
    DoubleVector axisX = broadcast(S, field.axisX);
    DoubleVector axisY = broadcast(S, field.axisY);
    DoubleVector axisZ = broadcast(S, field.axisZ);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector x = fromArray(S, states, in + X + i);
      DoubleVector y = fromArray(S, states, in + Y + i);
      DoubleVector z = fromArray(S, states, in + Z + i);
      DoubleVector r2 = x.fma(x, y.fma(y, z.mul(z)));
      DoubleVector q = broadcast(S, -2.5).div(r2);
      DoubleVector north = x.fma(axisX, y.fma(axisY, z.mul(axisZ)));
      DoubleVector central = q.mul(q).mul(r2.sqrt().mul(field.scaledGm));
      DoubleVector zonal = central.mul(q);
      DoubleVector round = fromArray(S, weights, SQUARED_RATE + i).sub(central);
      DoubleVector radial = north.mul(north).fma(q, broadcast(S, field.bulge)).fma(zonal, round);
      DoubleVector polar = north.mul(zonal);
      radial.fma(x, polar.mul(axisX)).intoArray(states, out + X + i);
      radial.fma(y, polar.mul(axisY)).intoArray(states, out + Y + i);
      radial.fma(z, polar.mul(axisZ)).intoArray(states, out + Z + i);
    }
  }

  @Override
  void residualHalfway(double[] states, int size, double[] weights, ZonalField field, double h) {
    DoubleVector axisX = broadcast(S, field.axisX);
    DoubleVector axisY = broadcast(S, field.axisY);
    DoubleVector axisZ = broadcast(S, field.axisZ);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector cos = fromArray(S, weights, HALF + COS + i);
      DoubleVector sin = fromArray(S, weights, HALF + SIN + i);
      DoubleVector lever = sin.mul(h / 2);
      DoubleVector x = fromArray(S, states, VX + i).fma(sin, fromArray(S, states, X + i).mul(cos));
      DoubleVector y = fromArray(S, states, VY + i).fma(sin, fromArray(S, states, Y + i).mul(cos));
      DoubleVector z = fromArray(S, states, VZ + i).fma(sin, fromArray(S, states, Z + i).mul(cos));
      fromArray(S, states, K1 + X + i).fma(lever, x).intoArray(states, K2 + X + i);
      fromArray(S, states, K1 + Y + i).fma(lever, y).intoArray(states, K2 + Y + i);
      fromArray(S, states, K1 + Z + i).fma(lever, z).intoArray(states, K2 + Z + i);
      DoubleVector r2 = x.fma(x, y.fma(y, z.mul(z)));
      DoubleVector q = broadcast(S, -2.5).div(r2);
      DoubleVector north = x.fma(axisX, y.fma(axisY, z.mul(axisZ)));
      DoubleVector central = q.mul(q).mul(r2.sqrt().mul(field.scaledGm));
      DoubleVector zonal = central.mul(q);
      DoubleVector round = fromArray(S, weights, SQUARED_RATE + i).sub(central);
      DoubleVector radial = north.mul(north).fma(q, broadcast(S, field.bulge)).fma(zonal, round);
      DoubleVector polar = north.mul(zonal);
      radial.fma(x, polar.mul(axisX)).intoArray(states, K3 + X + i);
      radial.fma(y, polar.mul(axisY)).intoArray(states, K3 + Y + i);
      radial.fma(z, polar.mul(axisZ)).intoArray(states, K3 + Z + i);
    }
  }

  @Override
  void advance(double[] states, int size, double[] weights, double h) {
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = 0; i < size; i += WIDTH) {
        int at = axis + i;
        DoubleVector sag = fromArray(S, weights, COS_LESS_ONE + i);
        DoubleVector sin = fromArray(S, weights, WHOLE + SIN + i);
        DoubleVector halfSin = fromArray(S, weights, HALF + SIN + i);
        DoubleVector r = fromArray(S, states, at);
        DoubleVector v = fromArray(S, states, VX + at);
        DoubleVector k3 = fromArray(S, states, K3 + at);
        DoubleVector kicked = fromArray(S, states, K1 + at).fma(broadcast(S, h / 6), v);
        DoubleVector kick = fromArray(S, states, K2 + at).add(k3).mul(h / 3);
        DoubleVector fallen = r.fma(sag, r);
        DoubleVector turned =
            r.fma(fromArray(S, weights, WHOLE + COS_RATE + i), kicked.fma(sag, kicked));
        k3.mul(h).fma(halfSin, v.fma(sin, fallen)).intoArray(states, K2 + at);
        kick.fma(halfSin, kicked.fma(sin, fallen)).intoArray(states, at);
        kick.fma(fromArray(S, weights, HALF + COS + i), turned).intoArray(states, VX + at);
      }
    }
  }

  @Override
  void kick(double[] states, int size, double h) {
    for (int i = 0; i < size; i += WIDTH) {
      fromArray(S, states, K2 + X + i)
          .fma(broadcast(S, h / 6), fromArray(S, states, VX + i))
          .intoArray(states, VX + i);
      fromArray(S, states, K2 + Y + i)
          .fma(broadcast(S, h / 6), fromArray(S, states, VY + i))
          .intoArray(states, VY + i);
      fromArray(S, states, K2 + Z + i)
          .fma(broadcast(S, h / 6), fromArray(S, states, VZ + i))
          .intoArray(states, VZ + i);
    }
  }

  @Override
  void trial(
      double[] states, double[] weights, Rk4Stage stage, int span, double early, double late) {
    double[] rows = stage.rows;
    for (int axis = X; axis <= Z; axis += ROW) {
      int sum = stage.sum + axis;
      for (int i = 0; i < stage.size; i += WIDTH) {
        DoubleVector k =
            fromArray(S, weights, SQUARED_RATE + i)
                .fma(fromArray(S, rows, axis + i), fromArray(S, rows, sum + i));
        DoubleVector r = fromArray(S, states, axis + i);
        DoubleVector v = fromArray(S, states, VX + axis + i);
        DoubleVector cos = fromArray(S, weights, span + COS + i);
        DoubleVector kick = k.mul(early);
        DoubleVector moved = kick.mul(fromArray(S, weights, HALF + SIN + i));
        DoubleVector sped = kick.fma(fromArray(S, weights, HALF + COS + i), k.mul(late));
        k.intoArray(rows, sum + i);
        r.fma(cos, v.fma(fromArray(S, weights, span + SIN + i), moved)).intoArray(rows, axis + i);
        v.fma(cos, r.fma(fromArray(S, weights, span + COS_RATE + i), sped))
            .intoArray(rows, VX + axis + i);
      }
    }
  }

  @Override
  void combine(double[] states, double[] weights, Rk4Stage stage, double h) {
    double[] rows = stage.rows;
    DoubleVector sixth = broadcast(S, h / 6);
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = 0; i < stage.size; i += WIDTH) {
        int at = axis + i;
        DoubleVector k4 =
            fromArray(S, weights, SQUARED_RATE + i)
                .fma(fromArray(S, rows, at), fromArray(S, rows, A4 + at));
        DoubleVector r = fromArray(S, states, at);
        DoubleVector v = fromArray(S, rows, A1 + at).fma(sixth, fromArray(S, states, VX + at));
        DoubleVector kick = fromArray(S, rows, A2 + at).add(fromArray(S, rows, A3 + at)).mul(h / 3);
        DoubleVector sag = fromArray(S, weights, COS_LESS_ONE + i);
        DoubleVector moved = kick.fma(fromArray(S, weights, HALF + SIN + i), r.mul(sag));
        DoubleVector sped =
            kick.fma(fromArray(S, weights, HALF + COS + i), k4.fma(sixth, v.mul(sag)));
        v.fma(fromArray(S, weights, WHOLE + SIN + i), moved).add(r).intoArray(states, at);
        r.fma(fromArray(S, weights, WHOLE + COS_RATE + i), sped).add(v).intoArray(states, VX + at);
      }
    }
  }
}
