package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;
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
import static org.orbitsweep.engine.simd.propagation.StateBlock.X;
import static org.orbitsweep.engine.simd.propagation.StateBlock.Y;
import static org.orbitsweep.engine.simd.propagation.StateBlock.Z;

final class ScalarRk4 extends Rk4Kernel {

  @Override
  void residual(double[] states, int size, double[] weights, ZonalField field, int in, int out) {
    for (int i = 0; i < size; i++) {
      double x = states[in + X + i];
      double y = states[in + Y + i];
      double z = states[in + Z + i];
      double r2 = fma(x, x, fma(y, y, z * z));
      double q = -2.5 / r2;
      double north = fma(x, field.axisX, fma(y, field.axisY, z * field.axisZ));
      double central = q * q * (Math.sqrt(r2) * field.scaledGm);
      double zonal = central * q;
      double radial =
          fma(fma(north * north, q, field.bulge), zonal, weights[SQUARED_RATE + i] - central);
      double polar = north * zonal;
      states[out + X + i] = fma(radial, x, polar * field.axisX);
      states[out + Y + i] = fma(radial, y, polar * field.axisY);
      states[out + Z + i] = fma(radial, z, polar * field.axisZ);
    }
  }

  @Override
  void residualHalfway(double[] states, int size, double[] weights, ZonalField field, double h) {
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = 0; i < size; i++) {
        int at = axis + i;
        double sin = weights[HALF + SIN + i];
        states[K3 + at] = fma(states[VX + at], sin, states[at] * weights[HALF + COS + i]);
        states[K2 + at] = fma(states[K1 + at], sin * (h / 2), states[K3 + at]);
      }
    }
    residual(states, size, weights, field, K3, K3);
  }

  @Override
  void advance(double[] states, int size, double[] weights, double h) {
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = 0; i < size; i++) {
        int at = axis + i;
        double sag = weights[COS_LESS_ONE + i];
        double sin = weights[WHOLE + SIN + i];
        double halfSin = weights[HALF + SIN + i];
        double r = states[at];
        double v = states[VX + at];
        double kicked = fma(states[K1 + at], h / 6, v);
        double kick = (states[K2 + at] + states[K3 + at]) * (h / 3);
        double fallen = fma(r, sag, r);
        double turned = fma(r, weights[WHOLE + COS_RATE + i], fma(kicked, sag, kicked));
        states[K2 + at] = fma(states[K3 + at] * h, halfSin, fma(v, sin, fallen));
        states[at] = fma(kick, halfSin, fma(kicked, sin, fallen));
        states[VX + at] = fma(kick, weights[HALF + COS + i], turned);
      }
    }
  }

  @Override
  void kick(double[] states, int size, double h) {
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int at = axis; at < axis + size; at++) {
        states[VX + at] = fma(states[K2 + at], h / 6, states[VX + at]);
      }
    }
  }

  @Override
  void trial(
      double[] states, double[] weights, Rk4Stage stage, int span, double early, double late) {
    double[] rows = stage.rows;
    for (int axis = X; axis <= Z; axis += ROW) {
      int sum = stage.sum + axis;
      for (int i = 0; i < stage.size; i++) {
        double k = fma(weights[SQUARED_RATE + i], rows[axis + i], rows[sum + i]);
        double r = states[axis + i];
        double v = states[VX + axis + i];
        double cos = weights[span + COS + i];
        double kick = k * early;
        double moved = kick * weights[HALF + SIN + i];
        double sped = fma(kick, weights[HALF + COS + i], k * late);
        rows[sum + i] = k;
        rows[axis + i] = fma(r, cos, fma(v, weights[span + SIN + i], moved));
        rows[VX + axis + i] = fma(v, cos, fma(r, weights[span + COS_RATE + i], sped));
      }
    }
  }

  @Override
  void combine(double[] states, double[] weights, Rk4Stage stage, double h) {
    double[] rows = stage.rows;
    double sixth = h / 6;
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = 0; i < stage.size; i++) {
        int at = axis + i;
        double k4 = fma(weights[SQUARED_RATE + i], rows[at], rows[A4 + at]);
        double r = states[at];
        double v = fma(rows[A1 + at], sixth, states[VX + at]);
        double kick = (rows[A2 + at] + rows[A3 + at]) * (h / 3);
        double sag = weights[COS_LESS_ONE + i];
        double moved = fma(kick, weights[HALF + SIN + i], r * sag);
        double sped = fma(kick, weights[HALF + COS + i], fma(k4, sixth, v * sag));
        states[at] = fma(v, weights[WHOLE + SIN + i], moved) + r;
        states[VX + at] = fma(r, weights[WHOLE + COS_RATE + i], sped) + v;
      }
    }
  }
}
