package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.propagation.PinesCoefficients.OUTWARD;
import static org.orbitsweep.engine.simd.propagation.PinesCoefficients.POLEWARD;
import static org.orbitsweep.engine.simd.propagation.PinesCoefficients.RECURRENCE;
import static org.orbitsweep.engine.simd.propagation.PinesCoefficients.SIDEWAYS;
import static org.orbitsweep.engine.simd.propagation.PinesCoefficients.TERM;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.DISTANCE;
import static org.orbitsweep.engine.simd.propagation.Rk4Stage.PER_DISTANCE;
import static org.orbitsweep.engine.simd.propagation.StateBlock.ROW;
import static org.orbitsweep.engine.simd.propagation.StateBlock.X;
import static org.orbitsweep.engine.simd.propagation.StateBlock.Y;
import static org.orbitsweep.engine.simd.propagation.StateBlock.Z;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

final class ScalarGravity extends GravityKernel {

  @Override
  void centralAndJ2(Rk4Stage stage, ZonalField field) {
    double[] rows = stage.rows;
    for (int i = 0; i < stage.size; i++) {
      double x = rows[X + i];
      double y = rows[Y + i];
      double z = rows[Z + i];
      double r2 = fma(x, x, fma(y, y, z * z));
      double r = Math.sqrt(r2);
      double perR2 = 1 / r2;
      double north = fma(x, field.poleX, fma(y, field.poleY, z * field.poleZ));
      double central = perR2 * perR2 * (r * -field.gm);
      double bulge = perR2 * field.oblateness * central;
      double radial = fma(fma(north * north * perR2, -5, 1), bulge, central);
      double polar = (north + north) * bulge;
      rows[DISTANCE + i] = r;
      rows[PER_DISTANCE + i] = r * perR2;
      rows[stage.sum + X + i] = fma(radial, x, polar * field.poleX);
      rows[stage.sum + Y + i] = fma(radial, y, polar * field.poleY);
      rows[stage.sum + Z + i] = fma(radial, z, polar * field.poleZ);
    }
  }

  @Override
  void addHigherZonals(Rk4Stage stage, ZonalField field) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    double poleX = field.poleX;
    double poleY = field.poleY;
    double poleZ = field.poleZ;
    for (int i = 0; i < stage.size; i++) {
      double x = rows[X + i];
      double y = rows[Y + i];
      double z = rows[Z + i];
      double perR = rows[PER_DISTANCE + i];
      double sine = fma(x, poleX, fma(y, poleY, z * poleZ)) * perR;
      double ratio = perR * field.radius;
      double scale = perR * perR * field.gm * ratio * ratio;
      double previous = sine * 3;
      double current = sine * sine * 7.5 - 1.5;
      double radial = 0;
      double polar = 0;
      for (int n = 3; n <= field.degree(); n++) {
        double next = fma(sine * (2 + 1.0 / n), current, previous * (-1 - 1.0 / n));
        scale = scale * ratio;
        radial = fma(scale * field.j[n], next, radial);
        polar = fma(scale * -field.j[n], current, polar);
        previous = current;
        current = next;
      }
      radial = radial * perR;
      rows[sum + X + i] = fma(radial, x, fma(polar, poleX, rows[sum + X + i]));
      rows[sum + Y + i] = fma(radial, y, fma(polar, poleY, rows[sum + Y + i]));
      rows[sum + Z + i] = fma(radial, z, fma(polar, poleZ, rows[sum + Z + i]));
    }
  }

  @Override
  public void addThirdBody(Rk4Stage stage, double gm, Vector3D body) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    Vector3D onEarth = body.scalarMultiply(-gm / (body.getNormSq() * body.getNorm()));
    double bodyX = body.getX();
    double bodyY = body.getY();
    double bodyZ = body.getZ();
    for (int i = 0; i < stage.size; i++) {
      double x = bodyX - rows[X + i];
      double y = bodyY - rows[Y + i];
      double z = bodyZ - rows[Z + i];
      double d2 = fma(x, x, fma(y, y, z * z));
      double pull = gm / (d2 * Math.sqrt(d2));
      rows[sum + X + i] = fma(pull, x, rows[sum + X + i] + onEarth.getX());
      rows[sum + Y + i] = fma(pull, y, rows[sum + Y + i] + onEarth.getY());
      rows[sum + Z + i] = fma(pull, z, rows[sum + Z + i] + onEarth.getZ());
    }
  }

  @Override
  public void addFarBody(Rk4Stage stage, double gm, Vector3D body) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    double perD2 = 1 / body.getNormSq();
    double tide = gm * perD2 * Math.sqrt(perD2);
    double bodyX = body.getX();
    double bodyY = body.getY();
    double bodyZ = body.getZ();
    for (int i = 0; i < stage.size; i++) {
      double x = rows[X + i];
      double y = rows[Y + i];
      double z = rows[Z + i];
      double r = rows[DISTANCE + i];
      double q = fma(fma(x, bodyX, fma(y, bodyY, z * bodyZ)), -2, r * r) * perD2;
      double gain = fma(fma(q, -35 / 16.0 * tide, 15 / 8.0 * tide), q, -1.5 * tide) * q;
      double inward = -tide - gain;
      rows[sum + X + i] = fma(gain, bodyX, fma(inward, x, rows[sum + X + i]));
      rows[sum + Y + i] = fma(gain, bodyY, fma(inward, y, rows[sum + Y + i]));
      rows[sum + Z + i] = fma(gain, bodyZ, fma(inward, z, rows[sum + Z + i]));
    }
  }

  @Override
  void locate(Rk4Stage stage, PinesCoefficients field, double[][] matrix, double[] scratch) {
    double[] rows = stage.rows;
    for (int i = 0; i < stage.size; i++) {
      double x = rows[X + i];
      double y = rows[Y + i];
      double z = rows[Z + i];
      double perR = rows[PER_DISTANCE + i];
      scratch[RATIO + i] = perR * field.radius;
      for (int axis = 0; axis < 3; axis++) {
        double along = fma(x, matrix[axis][0], fma(y, matrix[axis][1], z * matrix[axis][2]));
        scratch[UNIT + axis * ROW + i] = along * perR;
      }
    }
  }

  @Override
  void sumHarmonics(double[] scratch, int size, double[][] columns) {
    for (int i = 0; i < size; i++) {
      double ratio = scratch[RATIO + i];
      double rise = scratch[UNIT + Z + i] * ratio;
      double ratio2 = ratio * ratio;
      double diagonal = 1;
      // The parts of (s + it) to the power of the order, and of the order before.
      double re = 1;
      double im = 0;
      double lastRe = im;
      double lastIm = im;
      double alongX = im;
      double alongY = im;
      double alongZ = im;
      double radial = im;
      for (double[] column : columns) {
        double current = diagonal;
        double previous = 0;
        double sideC = previous;
        double sideS = previous;
        double poleC = previous;
        double poleS = previous;
        double outC = previous;
        double outS = previous;
        for (int at = 0; at < column.length - RECURRENCE; at += TERM) {
          sideC = fma(current, column[at + SIDEWAYS], sideC);
          sideS = fma(current, column[at + SIDEWAYS + 1], sideS);
          poleC = fma(current, column[at + POLEWARD], poleC);
          poleS = fma(current, column[at + POLEWARD + 1], poleS);
          outC = fma(current, column[at + OUTWARD], outC);
          outS = fma(current, column[at + OUTWARD + 1], outS);
          double next = fma(current, rise, ratio2 * column[at + RECURRENCE] * previous);
          previous = current;
          current = next;
        }
        alongX = fma(sideC, lastRe, fma(sideS, lastIm, alongX));
        alongY = fma(sideS, lastRe, alongY) - sideC * lastIm;
        alongZ = fma(poleC, lastRe, fma(poleS, lastIm, alongZ));
        radial = fma(outC, re, fma(outS, im, radial));
        double s = scratch[UNIT + X + i];
        double t = scratch[UNIT + Y + i];
        lastRe = re;
        lastIm = im;
        re = lastRe * s - lastIm * t;
        im = fma(lastRe, t, lastIm * s);
        diagonal = diagonal * ratio;
      }
      scratch[GRADIENT + X + i] = alongX;
      scratch[GRADIENT + Y + i] = alongY;
      scratch[GRADIENT + Z + i] = alongZ;
      scratch[RADIAL + i] = radial;
    }
  }

  @Override
  void addGradient(Rk4Stage stage, PinesCoefficients field, double[][] matrix, double[] scratch) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    double atSurface = field.gm / (field.radius * field.radius);
    for (int i = 0; i < stage.size; i++) {
      double ratio = scratch[RATIO + i];
      double scale = ratio * ratio * atSurface;
      double inward = fma(scratch[UNIT + Z + i], scratch[GRADIENT + Z + i], scratch[RADIAL + i]);
      double x = scratch[GRADIENT + X + i] - inward * scratch[UNIT + X + i];
      double y = scratch[GRADIENT + Y + i] - inward * scratch[UNIT + Y + i];
      double z = scratch[GRADIENT + Z + i] - inward * scratch[UNIT + Z + i];
      for (int axis = 0; axis < 3; axis++) {
        int at = sum + axis * ROW + i;
        double along = fma(x, matrix[0][axis], fma(y, matrix[1][axis], z * matrix[2][axis]));
        rows[at] = fma(along, scale, rows[at]);
      }
    }
  }
}
