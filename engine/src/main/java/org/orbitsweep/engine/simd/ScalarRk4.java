package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.Fused.fma;
import static org.orbitsweep.engine.simd.Stage.A1;
import static org.orbitsweep.engine.simd.Stage.A2;
import static org.orbitsweep.engine.simd.Stage.A3;
import static org.orbitsweep.engine.simd.Stage.A4;
import static org.orbitsweep.engine.simd.StateBlock.ROW;
import static org.orbitsweep.engine.simd.StateBlock.VX;
import static org.orbitsweep.engine.simd.StateBlock.VY;
import static org.orbitsweep.engine.simd.StateBlock.VZ;
import static org.orbitsweep.engine.simd.StateBlock.X;
import static org.orbitsweep.engine.simd.StateBlock.Y;
import static org.orbitsweep.engine.simd.StateBlock.Z;

final class ScalarRk4 extends Rk4Kernel {

  @Override
  void stepWithJ2(double[] states, int size, ZonalField field, double h) {
    double poleX = field.poleX;
    double poleY = field.poleY;
    double poleZ = field.poleZ;
    for (int i = 0; i < size; i++) {
      double lastX = 0;
      double lastY = 0;
      double lastZ = 0;
      double beforeX = lastX;
      double beforeY = lastY;
      double beforeZ = lastZ;
      double moveX = states[VX + i];
      double moveY = states[VY + i];
      double moveZ = states[VZ + i];
      double kickX = lastX;
      double kickY = lastY;
      double kickZ = lastZ;
      for (int stage = 0; stage < 4; stage++) {
        double alpha = h * ALPHA[stage];
        double beta = h * h * BETA[stage];
        double x = fma(beforeX, beta, fma(states[VX + i], alpha, states[X + i]));
        double y = fma(beforeY, beta, fma(states[VY + i], alpha, states[Y + i]));
        double z = fma(beforeZ, beta, fma(states[VZ + i], alpha, states[Z + i]));
        double r2 = fma(x, x, fma(y, y, z * z));
        double perR2 = 1 / r2;
        double north = fma(x, poleX, fma(y, poleY, z * poleZ));
        double central = perR2 * perR2 * (Math.sqrt(r2) * -field.gm);
        double bulge = perR2 * field.oblateness * central;
        double radial = fma(fma(north * north * perR2, -5, 1), bulge, central);
        double polar = (north + north) * bulge;
        beforeX = lastX;
        beforeY = lastY;
        beforeZ = lastZ;
        lastX = fma(radial, x, polar * poleX);
        lastY = fma(radial, y, polar * poleY);
        lastZ = fma(radial, z, polar * poleZ);
        moveX = fma(lastX, h * MOVE[stage], moveX);
        moveY = fma(lastY, h * MOVE[stage], moveY);
        moveZ = fma(lastZ, h * MOVE[stage], moveZ);
        kickX = fma(lastX, KICK[stage], kickX);
        kickY = fma(lastY, KICK[stage], kickY);
        kickZ = fma(lastZ, KICK[stage], kickZ);
      }
      states[X + i] = fma(moveX, h, states[X + i]);
      states[Y + i] = fma(moveY, h, states[Y + i]);
      states[Z + i] = fma(moveZ, h, states[Z + i]);
      states[VX + i] = fma(kickX, h, states[VX + i]);
      states[VY + i] = fma(kickY, h, states[VY + i]);
      states[VZ + i] = fma(kickZ, h, states[VZ + i]);
    }
  }

  @Override
  void trial(double[] states, Stage stage, double alpha, int last, double beta, int before) {
    double[] rows = stage.rows;
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = axis; i < axis + stage.size; i++) {
        double v = states[VX + i];
        rows[i] = fma(rows[before + i], beta, fma(v, alpha, states[i]));
        rows[VX + i] = fma(rows[last + i], alpha, v);
      }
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
