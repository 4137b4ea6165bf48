package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.LawsonCoefficients.COS;
import static org.orbitsweep.engine.simd.LawsonCoefficients.HALF;
import static org.orbitsweep.engine.simd.LawsonCoefficients.PULL;
import static org.orbitsweep.engine.simd.LawsonCoefficients.SAG;
import static org.orbitsweep.engine.simd.LawsonCoefficients.SIN;
import static org.orbitsweep.engine.simd.LawsonCoefficients.SQUARED_RATE;
import static org.orbitsweep.engine.simd.LawsonCoefficients.WHOLE;
import static org.orbitsweep.engine.simd.Rk4Stage.A1;
import static org.orbitsweep.engine.simd.Rk4Stage.A2;
import static org.orbitsweep.engine.simd.Rk4Stage.A3;
import static org.orbitsweep.engine.simd.Rk4Stage.A4;
import static org.orbitsweep.engine.simd.StateBlock.K1;
import static org.orbitsweep.engine.simd.StateBlock.K2;
import static org.orbitsweep.engine.simd.StateBlock.K3;
import static org.orbitsweep.engine.simd.StateBlock.ROW;
import static org.orbitsweep.engine.simd.StateBlock.VX;
import static org.orbitsweep.engine.simd.StateBlock.X;
import static org.orbitsweep.engine.simd.StateBlock.Y;
import static org.orbitsweep.engine.simd.StateBlock.Z;

final class ScalarRk4 extends Rk4Kernel {

  @Override
  void rest(double[] states, int size, double[] circle, ZonalField field, int in, int out) {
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
          fma(fma(north * north, q, field.bulge), zonal, circle[SQUARED_RATE + i] - central);
      double polar = north * zonal;
      states[out + X + i] = fma(radial, x, polar * field.axisX);
      states[out + Y + i] = fma(radial, y, polar * field.axisY);
      states[out + Z + i] = fma(radial, z, polar * field.axisZ);
    }
  }

  @Override
  void restHalfway(double[] states, int size, double[] circle, ZonalField field, double h) {
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = 0; i < size; i++) {
        int at = axis + i;
        double sin = circle[HALF + SIN + i];
        states[K3 + at] = fma(states[VX + at], sin, states[at] * circle[HALF + COS + i]);
        states[K2 + at] = fma(states[K1 + at], sin * (h / 2), states[K3 + at]);
      }
    }
    rest(states, size, circle, field, K3, K3);
  }

  @Override
  void advance(double[] states, int size, double[] circle, double h) {
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = 0; i < size; i++) {
        int at = axis + i;
        double sag = circle[SAG + i];
        double sin = circle[WHOLE + SIN + i];
        double halfSin = circle[HALF + SIN + i];
        double r = states[at];
        double v = states[VX + at];
        double kicked = fma(states[K1 + at], h / 6, v);
        double kick = (states[K2 + at] + states[K3 + at]) * (h / 3);
        double fallen = fma(r, sag, r);
        double turned = fma(r, circle[WHOLE + PULL + i], fma(kicked, sag, kicked));
        states[K2 + at] = fma(states[K3 + at] * h, halfSin, fma(v, sin, fallen));
        states[at] = fma(kick, halfSin, fma(kicked, sin, fallen));
        states[VX + at] = fma(kick, circle[HALF + COS + i], turned);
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
      double[] states, double[] circle, Rk4Stage stage, int span, double early, double late) {
    double[] rows = stage.rows;
    for (int axis = X; axis <= Z; axis += ROW) {
      int sum = stage.sum + axis;
      for (int i = 0; i < stage.size; i++) {
        double k = fma(circle[SQUARED_RATE + i], rows[axis + i], rows[sum + i]);
        double r = states[axis + i];
        double v = states[VX + axis + i];
        double cos = circle[span + COS + i];
        double kick = k * early;
        double moved = kick * circle[HALF + SIN + i];
        double sped = fma(kick, circle[HALF + COS + i], k * late);
        rows[sum + i] = k;
        rows[axis + i] = fma(r, cos, fma(v, circle[span + SIN + i], moved));
        rows[VX + axis + i] = fma(v, cos, fma(r, circle[span + PULL + i], sped));
      }
    }
  }

  @Override
  void combine(double[] states, double[] circle, Rk4Stage stage, double h) {
    double[] rows = stage.rows;
    double sixth = h / 6;
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = 0; i < stage.size; i++) {
        int at = axis + i;
        double k4 = fma(circle[SQUARED_RATE + i], rows[at], rows[A4 + at]);
        double r = states[at];
        double v = fma(rows[A1 + at], sixth, states[VX + at]);
        double kick = (rows[A2 + at] + rows[A3 + at]) * (h / 3);
        double sag = circle[SAG + i];
        double moved = fma(kick, circle[HALF + SIN + i], r * sag);
        double sped = fma(kick, circle[HALF + COS + i], fma(k4, sixth, v * sag));
        states[at] = fma(v, circle[WHOLE + SIN + i], moved) + r;
        states[VX + at] = fma(r, circle[WHOLE + PULL + i], sped) + v;
      }
    }
  }
}
