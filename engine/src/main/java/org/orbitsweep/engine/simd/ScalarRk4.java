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
    double poleX = field.poleX;
    double poleY = field.poleY;
    double poleZ = field.poleZ;
    for (int i = 0; i < size; i++) {
      double x = fma(states[VX + i], alpha, states[X + i]);
      double y = fma(states[VY + i], alpha, states[Y + i]);
      double z = fma(states[VZ + i], alpha, states[Z + i]);
      double r2 = fma(x, x, fma(y, y, z * z));
      double perR2 = 1 / r2;
      double north = fma(x, poleX, fma(y, poleY, z * poleZ));
      double central = perR2 * perR2 * (Math.sqrt(r2) * -field.gm);
      double bulge = perR2 * field.oblateness * central;
      double radial = fma(fma(north * north * perR2, -5, 1), bulge, central);
      double polar = (north + north) * bulge;
      states[out + X + i] = fma(radial, x, polar * poleX);
      states[out + Y + i] = fma(radial, y, polar * poleY);
      states[out + Z + i] = fma(radial, z, polar * poleZ);
    }
  }

  @Override
  void thirdPull(double[] states, int size, ZonalField field, double h) {
    double poleX = field.poleX;
    double poleY = field.poleY;
    double poleZ = field.poleZ;
    for (int i = 0; i < size; i++) {
      double x = fma(states[VX + i], h / 2, states[X + i]);
      double y = fma(states[VY + i], h / 2, states[Y + i]);
      double z = fma(states[VZ + i], h / 2, states[Z + i]);
      x = fma(states[PULL1 + X + i], h * h / 4, x);
      y = fma(states[PULL1 + Y + i], h * h / 4, y);
      z = fma(states[PULL1 + Z + i], h * h / 4, z);
      double r2 = fma(x, x, fma(y, y, z * z));
      double perR2 = 1 / r2;
      double north = fma(x, poleX, fma(y, poleY, z * poleZ));
      double central = perR2 * perR2 * (Math.sqrt(r2) * -field.gm);
      double bulge = perR2 * field.oblateness * central;
      double radial = fma(fma(north * north * perR2, -5, 1), bulge, central);
      double polar = (north + north) * bulge;
      states[PULL3 + X + i] = fma(radial, x, polar * poleX);
      states[PULL3 + Y + i] = fma(radial, y, polar * poleY);
      states[PULL3 + Z + i] = fma(radial, z, polar * poleZ);
    }
  }

  @Override
  void lastPullAndCombine(double[] states, int size, ZonalField field, double h) {
    double poleX = field.poleX;
    double poleY = field.poleY;
    double poleZ = field.poleZ;
    double sixth = h / 6;
    for (int i = 0; i < size; i++) {
      double vx = states[VX + i];
      double vy = states[VY + i];
      double vz = states[VZ + i];
      double x = fma(states[PULL2 + X + i], h * h / 2, fma(vx, h, states[X + i]));
      double y = fma(states[PULL2 + Y + i], h * h / 2, fma(vy, h, states[Y + i]));
      double z = fma(states[PULL2 + Z + i], h * h / 2, fma(vz, h, states[Z + i]));
      double r2 = fma(x, x, fma(y, y, z * z));
      double perR2 = 1 / r2;
      double north = fma(x, poleX, fma(y, poleY, z * poleZ));
      double central = perR2 * perR2 * (Math.sqrt(r2) * -field.gm);
      double bulge = perR2 * field.oblateness * central;
      double radial = fma(fma(north * north * perR2, -5, 1), bulge, central);
      double polar = (north + north) * bulge;
      double middleX = states[PULL2 + X + i] + states[PULL3 + X + i];
      double middleY = states[PULL2 + Y + i] + states[PULL3 + Y + i];
      double middleZ = states[PULL2 + Z + i] + states[PULL3 + Z + i];
      double threeX = states[PULL1 + X + i] + middleX;
      double threeY = states[PULL1 + Y + i] + middleY;
      double threeZ = states[PULL1 + Z + i] + middleZ;
      states[X + i] = fma(fma(threeX, sixth, vx), h, states[X + i]);
      states[Y + i] = fma(fma(threeY, sixth, vy), h, states[Y + i]);
      states[Z + i] = fma(fma(threeZ, sixth, vz), h, states[Z + i]);
      states[VX + i] = fma(fma(radial, x, fma(polar, poleX, threeX + middleX)), sixth, vx);
      states[VY + i] = fma(fma(radial, y, fma(polar, poleY, threeY + middleY)), sixth, vy);
      states[VZ + i] = fma(fma(radial, z, fma(polar, poleZ, threeZ + middleZ)), sixth, vz);
    }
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
