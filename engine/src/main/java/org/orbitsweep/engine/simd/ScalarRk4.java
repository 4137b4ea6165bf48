package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.Fused.fma;
import static org.orbitsweep.engine.simd.Stage.A1;
import static org.orbitsweep.engine.simd.Stage.A2;
import static org.orbitsweep.engine.simd.Stage.A3;
import static org.orbitsweep.engine.simd.Stage.A4;
import static org.orbitsweep.engine.simd.StateBlock.PULL1;
import static org.orbitsweep.engine.simd.StateBlock.PULL2;
import static org.orbitsweep.engine.simd.StateBlock.PULL3;
import static org.orbitsweep.engine.simd.StateBlock.ROW;
import static org.orbitsweep.engine.simd.StateBlock.VX;
import static org.orbitsweep.engine.simd.StateBlock.VY;
import static org.orbitsweep.engine.simd.StateBlock.VZ;
import static org.orbitsweep.engine.simd.StateBlock.X;
import static org.orbitsweep.engine.simd.StateBlock.Y;
import static org.orbitsweep.engine.simd.StateBlock.Z;

final class ScalarRk4 extends Rk4Kernel {

  @Override
  void pullOnLine(double[] states, int size, ZonalField field, double alpha, int out) {
    for (int i = 0; i < size; i++) {
      double x = onLine(states, X + i, alpha);
      double y = onLine(states, Y + i, alpha);
      double z = onLine(states, Z + i, alpha);
      writePull(x, y, z, field, states, out + i);
    }
  }

  @Override
  void thirdPull(double[] states, int size, ZonalField field, double h) {
    for (int i = 0; i < size; i++) {
      double x = fma(states[PULL1 + X + i], h * h / 4, onLine(states, X + i, h / 2));
      double y = fma(states[PULL1 + Y + i], h * h / 4, onLine(states, Y + i, h / 2));
      double z = fma(states[PULL1 + Z + i], h * h / 4, onLine(states, Z + i, h / 2));
      writePull(x, y, z, field, states, PULL3 + i);
    }
  }

  @Override
  void lastPullAndCombine(double[] states, int size, ZonalField field, double h) {
    double sixth = h / 6;
    for (int i = 0; i < size; i++) {
      double x = fma(states[PULL2 + X + i], h * h / 2, onLine(states, X + i, h));
      double y = fma(states[PULL2 + Y + i], h * h / 2, onLine(states, Y + i, h));
      double z = fma(states[PULL2 + Z + i], h * h / 2, onLine(states, Z + i, h));
      for (int at = X + i; at <= Z + i; at += ROW) {
        double middle = states[PULL2 + at] + states[PULL3 + at];
        double three = states[PULL1 + at] + middle;
        states[at] = fma(fma(three, sixth, states[VX + at]), h, states[at]);
        states[PULL1 + at] = three + middle;
      }
      addPull(x, y, z, field, states, PULL1 + i);
      for (int at = X + i; at <= Z + i; at += ROW) {
        states[VX + at] = fma(states[PULL1 + at], sixth, states[VX + at]);
      }
    }
  }

  private static double onLine(double[] states, int at, double seconds) {
    return fma(states[VX + at], seconds, states[at]);
  }

  /** The central term and J2. Adding to −0 changes no bit of them. */
  static void writePull(double x, double y, double z, ZonalField field, double[] rows, int at) {
    rows[at + X] = -0.0;
    rows[at + Y] = -0.0;
    rows[at + Z] = -0.0;
    addPull(x, y, z, field, rows, at);
  }

  private static void addPull(
      double x, double y, double z, ZonalField field, double[] rows, int at) {
    double r2 = fma(x, x, fma(y, y, z * z));
    double perR2 = 1 / r2;
    double north = fma(x, field.poleX, fma(y, field.poleY, z * field.poleZ));
    double central = perR2 * perR2 * (Math.sqrt(r2) * -field.gm);
    double bulge = perR2 * field.oblateness * central;
    double radial = fma(fma(north * north * perR2, -5, 1), bulge, central);
    double polar = (north + north) * bulge;
    rows[at + X] = fma(radial, x, fma(polar, field.poleX, rows[at + X]));
    rows[at + Y] = fma(radial, y, fma(polar, field.poleY, rows[at + Y]));
    rows[at + Z] = fma(radial, z, fma(polar, field.poleZ, rows[at + Z]));
  }

  @Override
  void trial(double[] states, Stage stage, double alpha, int last, double beta, int before) {
    double[] rows = stage.rows;
    for (int i = 0; i < stage.size; i++) {
      double vx = states[VX + i];
      double vy = states[VY + i];
      double vz = states[VZ + i];
      rows[X + i] = fma(rows[before + X + i], beta, fma(vx, alpha, states[X + i]));
      rows[Y + i] = fma(rows[before + Y + i], beta, fma(vy, alpha, states[Y + i]));
      rows[Z + i] = fma(rows[before + Z + i], beta, fma(vz, alpha, states[Z + i]));
      rows[VX + i] = fma(rows[last + X + i], alpha, vx);
      rows[VY + i] = fma(rows[last + Y + i], alpha, vy);
      rows[VZ + i] = fma(rows[last + Z + i], alpha, vz);
    }
  }

  @Override
  void combine(double[] states, Stage stage, double h) {
    double[] rows = stage.rows;
    double sixth = h / 6;
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = axis; i < axis + stage.size; i++) {
        double v = states[VX + i];
        double middle = rows[A2 + i] + rows[A3 + i];
        double firstThree = rows[A1 + i] + middle;
        states[i] = fma(fma(firstThree, sixth, v), h, states[i]);
        states[VX + i] = fma(firstThree + middle + rows[A4 + i], sixth, v);
      }
    }
  }
}
