package org.orbitsweep.engine.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.orbitsweep.engine.simd.Species.S;
import static org.orbitsweep.engine.simd.Species.WIDTH;
import static org.orbitsweep.engine.simd.StateBlock.A1;
import static org.orbitsweep.engine.simd.StateBlock.A2;
import static org.orbitsweep.engine.simd.StateBlock.A3;
import static org.orbitsweep.engine.simd.StateBlock.A4;
import static org.orbitsweep.engine.simd.StateBlock.ROW;
import static org.orbitsweep.engine.simd.StateBlock.VX;
import static org.orbitsweep.engine.simd.StateBlock.VY;
import static org.orbitsweep.engine.simd.StateBlock.VZ;
import static org.orbitsweep.engine.simd.StateBlock.X;
import static org.orbitsweep.engine.simd.StateBlock.Y;
import static org.orbitsweep.engine.simd.StateBlock.Z;

import jdk.incubator.vector.DoubleVector;

final class VectorRk4 extends Rk4Kernel {

  @Override
  void centralAndJ2(
      double[] rows, int size, ZonalField field, double alpha, double beta, int earlier, int out) {
    DoubleVector a = broadcast(S, alpha);
    DoubleVector b = broadcast(S, beta);
    DoubleVector poleX = broadcast(S, field.poleX);
    DoubleVector poleY = broadcast(S, field.poleY);
    DoubleVector poleZ = broadcast(S, field.poleZ);
    DoubleVector one = broadcast(S, 1.0);
    DoubleVector minusFive = broadcast(S, -5.0);
    DoubleVector minusGm = broadcast(S, -field.gm);
    DoubleVector oblateness = broadcast(S, field.oblateness);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector x = fromArray(S, rows, VX + i).fma(a, fromArray(S, rows, X + i));
      DoubleVector y = fromArray(S, rows, VY + i).fma(a, fromArray(S, rows, Y + i));
      DoubleVector z = fromArray(S, rows, VZ + i).fma(a, fromArray(S, rows, Z + i));
      x = fromArray(S, rows, earlier + X + i).fma(b, x);
      y = fromArray(S, rows, earlier + Y + i).fma(b, y);
      z = fromArray(S, rows, earlier + Z + i).fma(b, z);
      DoubleVector perR2 = one.div(x.fma(x, y.fma(y, z.mul(z))));
      DoubleVector north = x.fma(poleX, y.fma(poleY, z.mul(poleZ)));
      DoubleVector central = minusGm.mul(perR2).mul(perR2.sqrt());
      DoubleVector bulge = oblateness.mul(perR2).mul(central);
      DoubleVector radial = north.mul(north).mul(perR2).fma(minusFive, one).fma(bulge, central);
      DoubleVector polar = north.add(north).mul(bulge);
      radial.fma(x, polar.mul(poleX)).intoArray(rows, out + X + i);
      radial.fma(y, polar.mul(poleY)).intoArray(rows, out + Y + i);
      radial.fma(z, polar.mul(poleZ)).intoArray(rows, out + Z + i);
    }
  }

  @Override
  void addHigherZonals(
      double[] rows, int size, ZonalField field, double alpha, double beta, int earlier, int out) {
    DoubleVector a = broadcast(S, alpha);
    DoubleVector b = broadcast(S, beta);
    DoubleVector poleX = broadcast(S, field.poleX);
    DoubleVector poleY = broadcast(S, field.poleY);
    DoubleVector poleZ = broadcast(S, field.poleZ);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector x = fromArray(S, rows, VX + i).fma(a, fromArray(S, rows, X + i));
      DoubleVector y = fromArray(S, rows, VY + i).fma(a, fromArray(S, rows, Y + i));
      DoubleVector z = fromArray(S, rows, VZ + i).fma(a, fromArray(S, rows, Z + i));
      x = fromArray(S, rows, earlier + X + i).fma(b, x);
      y = fromArray(S, rows, earlier + Y + i).fma(b, y);
      z = fromArray(S, rows, earlier + Z + i).fma(b, z);
      DoubleVector perR = broadcast(S, 1.0).div(x.fma(x, y.fma(y, z.mul(z))).sqrt());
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
      radial.fma(x, polar.fma(poleX, fromArray(S, rows, out + X + i))).intoArray(rows, out + X + i);
      radial.fma(y, polar.fma(poleY, fromArray(S, rows, out + Y + i))).intoArray(rows, out + Y + i);
      radial.fma(z, polar.fma(poleZ, fromArray(S, rows, out + Z + i))).intoArray(rows, out + Z + i);
    }
  }

  @Override
  void combine(double[] rows, int size, double h) {
    DoubleVector step = broadcast(S, h);
    DoubleVector sixth = broadcast(S, h / 6);
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = axis; i < axis + size; i += WIDTH) {
        DoubleVector v = fromArray(S, rows, VX + i);
        DoubleVector middle = fromArray(S, rows, A2 + i).add(fromArray(S, rows, A3 + i));
        DoubleVector firstThree = fromArray(S, rows, A1 + i).add(middle);
        DoubleVector all = firstThree.add(middle).add(fromArray(S, rows, A4 + i));
        firstThree.fma(sixth, v).fma(step, fromArray(S, rows, i)).intoArray(rows, i);
        all.fma(sixth, v).intoArray(rows, VX + i);
      }
    }
  }
}
