package org.orbitsweep.engine.simd.propagation;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;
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

import jdk.incubator.vector.DoubleVector;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

final class VectorGravity extends GravityKernel {

  @Override
  void centralAndJ2(Rk4Stage stage, ZonalField field) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    DoubleVector poleX = broadcast(S, field.poleX);
    DoubleVector poleY = broadcast(S, field.poleY);
    DoubleVector poleZ = broadcast(S, field.poleZ);
    for (int i = 0; i < stage.size; i += WIDTH) {
      DoubleVector x = fromArray(S, rows, X + i);
      DoubleVector y = fromArray(S, rows, Y + i);
      DoubleVector z = fromArray(S, rows, Z + i);
      DoubleVector r2 = x.fma(x, y.fma(y, z.mul(z)));
      DoubleVector r = r2.sqrt();
      DoubleVector perR2 = broadcast(S, 1.0).div(r2);
      DoubleVector north = x.fma(poleX, y.fma(poleY, z.mul(poleZ)));
      DoubleVector central = perR2.mul(perR2).mul(r.mul(-field.gm));
      DoubleVector bulge = perR2.mul(field.oblateness).mul(central);
      DoubleVector radial =
          north
              .mul(north)
              .mul(perR2)
              .fma(broadcast(S, -5.0), broadcast(S, 1.0))
              .fma(bulge, central);
      DoubleVector polar = north.add(north).mul(bulge);
      r.intoArray(rows, DISTANCE + i);
      r.mul(perR2).intoArray(rows, PER_DISTANCE + i);
      radial.fma(x, polar.mul(poleX)).intoArray(rows, sum + X + i);
      radial.fma(y, polar.mul(poleY)).intoArray(rows, sum + Y + i);
      radial.fma(z, polar.mul(poleZ)).intoArray(rows, sum + Z + i);
    }
  }

  @Override
  void addHigherZonals(Rk4Stage stage, ZonalField field) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    DoubleVector poleX = broadcast(S, field.poleX);
    DoubleVector poleY = broadcast(S, field.poleY);
    DoubleVector poleZ = broadcast(S, field.poleZ);
    for (int i = 0; i < stage.size; i += WIDTH) {
      DoubleVector x = fromArray(S, rows, X + i);
      DoubleVector y = fromArray(S, rows, Y + i);
      DoubleVector z = fromArray(S, rows, Z + i);
      DoubleVector perR = fromArray(S, rows, PER_DISTANCE + i);
      DoubleVector sine = x.fma(poleX, y.fma(poleY, z.mul(poleZ))).mul(perR);
      DoubleVector ratio = perR.mul(field.radius);
      DoubleVector scale = perR.mul(perR).mul(field.gm).mul(ratio).mul(ratio);
      DoubleVector previous = sine.mul(3.0);
      DoubleVector current = sine.mul(sine).mul(7.5).sub(1.5);
      DoubleVector radial = broadcast(S, 0.0);
      DoubleVector polar = broadcast(S, 0.0);
      for (int n = 3; n <= field.degree(); n++) {
        DoubleVector next = sine.mul(2 + 1.0 / n).fma(current, previous.mul(-1 - 1.0 / n));
        scale = scale.mul(ratio);
        radial = scale.mul(field.j[n]).fma(next, radial);
        polar = scale.mul(-field.j[n]).fma(current, polar);
        previous = current;
        current = next;
      }
      radial = radial.mul(perR);
      radial.fma(x, polar.fma(poleX, fromArray(S, rows, sum + X + i))).intoArray(rows, sum + X + i);
      radial.fma(y, polar.fma(poleY, fromArray(S, rows, sum + Y + i))).intoArray(rows, sum + Y + i);
      radial.fma(z, polar.fma(poleZ, fromArray(S, rows, sum + Z + i))).intoArray(rows, sum + Z + i);
    }
  }

  @Override
  public void addThirdBody(Rk4Stage stage, double gm, Vector3D body) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    Vector3D onEarth = body.scalarMultiply(-gm / (body.getNormSq() * body.getNorm()));
    DoubleVector bodyX = broadcast(S, body.getX());
    DoubleVector bodyY = broadcast(S, body.getY());
    DoubleVector bodyZ = broadcast(S, body.getZ());
    for (int i = 0; i < stage.size; i += WIDTH) {
      DoubleVector x = bodyX.sub(fromArray(S, rows, X + i));
      DoubleVector y = bodyY.sub(fromArray(S, rows, Y + i));
      DoubleVector z = bodyZ.sub(fromArray(S, rows, Z + i));
      DoubleVector d2 = x.fma(x, y.fma(y, z.mul(z)));
      DoubleVector pull = broadcast(S, gm).div(d2.mul(d2.sqrt()));
      pull.fma(x, fromArray(S, rows, sum + X + i).add(onEarth.getX())).intoArray(rows, sum + X + i);
      pull.fma(y, fromArray(S, rows, sum + Y + i).add(onEarth.getY())).intoArray(rows, sum + Y + i);
      pull.fma(z, fromArray(S, rows, sum + Z + i).add(onEarth.getZ())).intoArray(rows, sum + Z + i);
    }
  }

  @Override
  public void addFarBody(Rk4Stage stage, double gm, Vector3D body) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    double perD2 = 1 / body.getNormSq();
    double tide = gm * perD2 * Math.sqrt(perD2);
    DoubleVector bodyX = broadcast(S, body.getX());
    DoubleVector bodyY = broadcast(S, body.getY());
    DoubleVector bodyZ = broadcast(S, body.getZ());
    for (int i = 0; i < stage.size; i += WIDTH) {
      DoubleVector x = fromArray(S, rows, X + i);
      DoubleVector y = fromArray(S, rows, Y + i);
      DoubleVector z = fromArray(S, rows, Z + i);
      DoubleVector r = fromArray(S, rows, DISTANCE + i);
      DoubleVector q =
          x.fma(bodyX, y.fma(bodyY, z.mul(bodyZ))).fma(broadcast(S, -2.0), r.mul(r)).mul(perD2);
      DoubleVector gain =
          q.fma(broadcast(S, -35 / 16.0 * tide), broadcast(S, 15 / 8.0 * tide))
              .fma(q, broadcast(S, -1.5 * tide))
              .mul(q);
      DoubleVector inward = broadcast(S, -tide).sub(gain);
      gain.fma(bodyX, inward.fma(x, fromArray(S, rows, sum + X + i))).intoArray(rows, sum + X + i);
      gain.fma(bodyY, inward.fma(y, fromArray(S, rows, sum + Y + i))).intoArray(rows, sum + Y + i);
      gain.fma(bodyZ, inward.fma(z, fromArray(S, rows, sum + Z + i))).intoArray(rows, sum + Z + i);
    }
  }

  @Override
  void locate(Rk4Stage stage, PinesCoefficients field, double[][] matrix, double[] scratch) {
    double[] rows = stage.rows;
    for (int i = 0; i < stage.size; i += WIDTH) {
      DoubleVector x = fromArray(S, rows, X + i);
      DoubleVector y = fromArray(S, rows, Y + i);
      DoubleVector z = fromArray(S, rows, Z + i);
      DoubleVector perR = fromArray(S, rows, PER_DISTANCE + i);
      perR.mul(field.radius).intoArray(scratch, RATIO + i);
      for (int axis = 0; axis < 3; axis++) {
        DoubleVector along =
            x.fma(
                broadcast(S, matrix[axis][0]),
                y.fma(broadcast(S, matrix[axis][1]), z.mul(matrix[axis][2])));
        along.mul(perR).intoArray(scratch, UNIT + axis * ROW + i);
      }
    }
  }

  @Override
  void sumHarmonics(double[] scratch, int size, double[][] columns) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector ratio = fromArray(S, scratch, RATIO + i);
      DoubleVector rise = fromArray(S, scratch, UNIT + Z + i).mul(ratio);
      DoubleVector ratio2 = ratio.mul(ratio);
      DoubleVector diagonal = broadcast(S, 1.0);
      // The parts of (s + it) to the power of the order, and of the order before.
      DoubleVector re = broadcast(S, 1.0);
      DoubleVector im = broadcast(S, 0.0);
      DoubleVector lastRe = im;
      DoubleVector lastIm = im;
      DoubleVector alongX = im;
      DoubleVector alongY = im;
      DoubleVector alongZ = im;
      DoubleVector radial = im;
      for (double[] column : columns) {
        DoubleVector current = diagonal;
        DoubleVector previous = broadcast(S, 0.0);
        DoubleVector sideC = previous;
        DoubleVector sideS = previous;
        DoubleVector poleC = previous;
        DoubleVector poleS = previous;
        DoubleVector outC = previous;
        DoubleVector outS = previous;
        for (int at = 0; at < column.length - RECURRENCE; at += TERM) {
          sideC = current.fma(broadcast(S, column[at + SIDEWAYS]), sideC);
          sideS = current.fma(broadcast(S, column[at + SIDEWAYS + 1]), sideS);
          poleC = current.fma(broadcast(S, column[at + POLEWARD]), poleC);
          poleS = current.fma(broadcast(S, column[at + POLEWARD + 1]), poleS);
          outC = current.fma(broadcast(S, column[at + OUTWARD]), outC);
          outS = current.fma(broadcast(S, column[at + OUTWARD + 1]), outS);
          DoubleVector next = current.fma(rise, ratio2.mul(column[at + RECURRENCE]).mul(previous));
          previous = current;
          current = next;
        }
        alongX = sideC.fma(lastRe, sideS.fma(lastIm, alongX));
        alongY = sideS.fma(lastRe, alongY).sub(sideC.mul(lastIm));
        alongZ = poleC.fma(lastRe, poleS.fma(lastIm, alongZ));
        radial = outC.fma(re, outS.fma(im, radial));
        DoubleVector s = fromArray(S, scratch, UNIT + X + i);
        DoubleVector t = fromArray(S, scratch, UNIT + Y + i);
        lastRe = re;
        lastIm = im;
        re = lastRe.mul(s).sub(lastIm.mul(t));
        im = lastRe.fma(t, lastIm.mul(s));
        diagonal = diagonal.mul(ratio);
      }
      alongX.intoArray(scratch, GRADIENT + X + i);
      alongY.intoArray(scratch, GRADIENT + Y + i);
      alongZ.intoArray(scratch, GRADIENT + Z + i);
      radial.intoArray(scratch, RADIAL + i);
    }
  }

  @Override
  void addGradient(Rk4Stage stage, PinesCoefficients field, double[][] matrix, double[] scratch) {
    double[] rows = stage.rows;
    int sum = stage.sum;
    double atSurface = field.gm / (field.radius * field.radius);
    for (int i = 0; i < stage.size; i += WIDTH) {
      DoubleVector ratio = fromArray(S, scratch, RATIO + i);
      DoubleVector scale = ratio.mul(ratio).mul(atSurface);
      DoubleVector inward =
          fromArray(S, scratch, UNIT + Z + i)
              .fma(fromArray(S, scratch, GRADIENT + Z + i), fromArray(S, scratch, RADIAL + i));
      DoubleVector x =
          fromArray(S, scratch, GRADIENT + X + i)
              .sub(inward.mul(fromArray(S, scratch, UNIT + X + i)));
      DoubleVector y =
          fromArray(S, scratch, GRADIENT + Y + i)
              .sub(inward.mul(fromArray(S, scratch, UNIT + Y + i)));
      DoubleVector z =
          fromArray(S, scratch, GRADIENT + Z + i)
              .sub(inward.mul(fromArray(S, scratch, UNIT + Z + i)));
      for (int axis = 0; axis < 3; axis++) {
        int at = sum + axis * ROW + i;
        DoubleVector along =
            x.fma(
                broadcast(S, matrix[0][axis]),
                y.fma(broadcast(S, matrix[1][axis]), z.mul(matrix[2][axis])));
        along.fma(scale, fromArray(S, rows, at)).intoArray(rows, at);
      }
    }
  }
}
