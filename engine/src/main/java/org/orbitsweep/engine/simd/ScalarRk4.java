package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.Fused.fma;
import static org.orbitsweep.engine.simd.StateBlock.A1;
import static org.orbitsweep.engine.simd.StateBlock.A2;
import static org.orbitsweep.engine.simd.StateBlock.A3;
import static org.orbitsweep.engine.simd.StateBlock.A4;
import static org.orbitsweep.engine.simd.StateBlock.ROW;
import static org.orbitsweep.engine.simd.StateBlock.VX;
import static org.orbitsweep.engine.simd.StateBlock.X;
import static org.orbitsweep.engine.simd.StateBlock.Y;
import static org.orbitsweep.engine.simd.StateBlock.Z;

final class ScalarRk4 extends Rk4Kernel {

  @Override
  void centralAndJ2(
      double[] rows, int size, ZonalField field, double alpha, double beta, int earlier, int out) {
    for (int i = 0; i < size; i++) {
      double x = trial(rows, X + i, alpha, beta, earlier);
      double y = trial(rows, Y + i, alpha, beta, earlier);
      double z = trial(rows, Z + i, alpha, beta, earlier);
      double perR2 = 1 / fma(x, x, fma(y, y, z * z));
      double north = fma(x, field.poleX, fma(y, field.poleY, z * field.poleZ));
      double central = -field.gm * perR2 * Math.sqrt(perR2);
      double bulge = field.oblateness * perR2 * central;
      double radial = fma(fma(north * north * perR2, -5, 1), bulge, central);
      double polar = (north + north) * bulge;
      rows[out + X + i] = fma(radial, x, polar * field.poleX);
      rows[out + Y + i] = fma(radial, y, polar * field.poleY);
      rows[out + Z + i] = fma(radial, z, polar * field.poleZ);
    }
  }

  @Override
  void addHigherZonals(
      double[] rows, int size, ZonalField field, double alpha, double beta, int earlier, int out) {
    for (int i = 0; i < size; i++) {
      double x = trial(rows, X + i, alpha, beta, earlier);
      double y = trial(rows, Y + i, alpha, beta, earlier);
      double z = trial(rows, Z + i, alpha, beta, earlier);
      double perR = 1 / Math.sqrt(fma(x, x, fma(y, y, z * z)));
      double sine = fma(x, field.poleX, fma(y, field.poleY, z * field.poleZ)) * perR;
      double ratio = perR * field.radius;
      double scale = perR * perR * field.gm * ratio * ratio;
      double previous = sine * 3;
      double current = sine * sine * 7.5 - 1.5;
      double radial = 0;
      double polar = 0;
      for (int n = 3; n <= field.degree(); n++) {
        double next = fma(sine * (2 + 1.0 / n), current, previous * (-1 - 1.0 / n));
        scale *= ratio;
        radial = fma(scale * field.j[n], next, radial);
        polar = fma(scale * -field.j[n], current, polar);
        previous = current;
        current = next;
      }
      radial *= perR;
      rows[out + X + i] = fma(radial, x, fma(polar, field.poleX, rows[out + X + i]));
      rows[out + Y + i] = fma(radial, y, fma(polar, field.poleY, rows[out + Y + i]));
      rows[out + Z + i] = fma(radial, z, fma(polar, field.poleZ, rows[out + Z + i]));
    }
  }

  private static double trial(double[] rows, int at, double alpha, double beta, int earlier) {
    return fma(rows[earlier + at], beta, fma(rows[VX + at], alpha, rows[at]));
  }

  @Override
  void combine(double[] rows, int size, double h) {
    double sixth = h / 6;
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = axis; i < axis + size; i++) {
        double v = rows[VX + i];
        double middle = rows[A2 + i] + rows[A3 + i];
        double firstThree = rows[A1 + i] + middle;
        rows[i] = fma(fma(firstThree, sixth, v), h, rows[i]);
        rows[VX + i] = fma(firstThree + middle + rows[A4 + i], sixth, v);
      }
    }
  }
}
