package org.orbitsweep.engine.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.orbitsweep.engine.simd.Species.S;
import static org.orbitsweep.engine.simd.Species.WIDTH;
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

import jdk.incubator.vector.DoubleVector;

/** The field is written out in each loop, since a method that took vectors might box them. */
final class VectorRk4 extends Rk4Kernel {

  @Override
  void pullOnLine(double[] states, int size, ZonalField field, double alpha, int out) {
    DoubleVector poleX = broadcast(S, field.poleX);
    DoubleVector poleY = broadcast(S, field.poleY);
    DoubleVector poleZ = broadcast(S, field.poleZ);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector x =
          fromArray(S, states, VX + i).fma(broadcast(S, alpha), fromArray(S, states, X + i));
      DoubleVector y =
          fromArray(S, states, VY + i).fma(broadcast(S, alpha), fromArray(S, states, Y + i));
      DoubleVector z =
          fromArray(S, states, VZ + i).fma(broadcast(S, alpha), fromArray(S, states, Z + i));
      DoubleVector r2 = x.fma(x, y.fma(y, z.mul(z)));
      DoubleVector perR2 = broadcast(S, 1.0).div(r2);
      DoubleVector north = x.fma(poleX, y.fma(poleY, z.mul(poleZ)));
      DoubleVector central = perR2.mul(perR2).mul(r2.sqrt().mul(-field.gm));
      DoubleVector bulge = perR2.mul(field.oblateness).mul(central);
      DoubleVector radial =
          north
              .mul(north)
              .mul(perR2)
              .fma(broadcast(S, -5.0), broadcast(S, 1.0))
              .fma(bulge, central);
      DoubleVector polar = north.add(north).mul(bulge);
      radial.fma(x, polar.mul(poleX)).intoArray(states, out + X + i);
      radial.fma(y, polar.mul(poleY)).intoArray(states, out + Y + i);
      radial.fma(z, polar.mul(poleZ)).intoArray(states, out + Z + i);
    }
  }

  @Override
  void thirdPull(double[] states, int size, ZonalField field, double h) {
    DoubleVector poleX = broadcast(S, field.poleX);
    DoubleVector poleY = broadcast(S, field.poleY);
    DoubleVector poleZ = broadcast(S, field.poleZ);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector x =
          fromArray(S, states, VX + i).fma(broadcast(S, h / 2), fromArray(S, states, X + i));
      DoubleVector y =
          fromArray(S, states, VY + i).fma(broadcast(S, h / 2), fromArray(S, states, Y + i));
      DoubleVector z =
          fromArray(S, states, VZ + i).fma(broadcast(S, h / 2), fromArray(S, states, Z + i));
      x = fromArray(S, states, PULL1 + X + i).fma(broadcast(S, h * h / 4), x);
      y = fromArray(S, states, PULL1 + Y + i).fma(broadcast(S, h * h / 4), y);
      z = fromArray(S, states, PULL1 + Z + i).fma(broadcast(S, h * h / 4), z);
      DoubleVector r2 = x.fma(x, y.fma(y, z.mul(z)));
      DoubleVector perR2 = broadcast(S, 1.0).div(r2);
      DoubleVector north = x.fma(poleX, y.fma(poleY, z.mul(poleZ)));
      DoubleVector central = perR2.mul(perR2).mul(r2.sqrt().mul(-field.gm));
      DoubleVector bulge = perR2.mul(field.oblateness).mul(central);
      DoubleVector radial =
          north
              .mul(north)
              .mul(perR2)
              .fma(broadcast(S, -5.0), broadcast(S, 1.0))
              .fma(bulge, central);
      DoubleVector polar = north.add(north).mul(bulge);
      radial.fma(x, polar.mul(poleX)).intoArray(states, PULL3 + X + i);
      radial.fma(y, polar.mul(poleY)).intoArray(states, PULL3 + Y + i);
      radial.fma(z, polar.mul(poleZ)).intoArray(states, PULL3 + Z + i);
    }
  }

  @Override
  void lastPullAndCombine(double[] states, int size, ZonalField field, double h) {
    DoubleVector poleX = broadcast(S, field.poleX);
    DoubleVector poleY = broadcast(S, field.poleY);
    DoubleVector poleZ = broadcast(S, field.poleZ);
    DoubleVector sixth = broadcast(S, h / 6);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector vx = fromArray(S, states, VX + i);
      DoubleVector vy = fromArray(S, states, VY + i);
      DoubleVector vz = fromArray(S, states, VZ + i);
      DoubleVector x =
          fromArray(S, states, PULL2 + X + i)
              .fma(broadcast(S, h * h / 2), vx.fma(broadcast(S, h), fromArray(S, states, X + i)));
      DoubleVector y =
          fromArray(S, states, PULL2 + Y + i)
              .fma(broadcast(S, h * h / 2), vy.fma(broadcast(S, h), fromArray(S, states, Y + i)));
      DoubleVector z =
          fromArray(S, states, PULL2 + Z + i)
              .fma(broadcast(S, h * h / 2), vz.fma(broadcast(S, h), fromArray(S, states, Z + i)));
      DoubleVector r2 = x.fma(x, y.fma(y, z.mul(z)));
      DoubleVector perR2 = broadcast(S, 1.0).div(r2);
      DoubleVector north = x.fma(poleX, y.fma(poleY, z.mul(poleZ)));
      DoubleVector central = perR2.mul(perR2).mul(r2.sqrt().mul(-field.gm));
      DoubleVector bulge = perR2.mul(field.oblateness).mul(central);
      DoubleVector radial =
          north
              .mul(north)
              .mul(perR2)
              .fma(broadcast(S, -5.0), broadcast(S, 1.0))
              .fma(bulge, central);
      DoubleVector polar = north.add(north).mul(bulge);
      DoubleVector middleX =
          fromArray(S, states, PULL2 + X + i).add(fromArray(S, states, PULL3 + X + i));
      DoubleVector middleY =
          fromArray(S, states, PULL2 + Y + i).add(fromArray(S, states, PULL3 + Y + i));
      DoubleVector middleZ =
          fromArray(S, states, PULL2 + Z + i).add(fromArray(S, states, PULL3 + Z + i));
      DoubleVector threeX = fromArray(S, states, PULL1 + X + i).add(middleX);
      DoubleVector threeY = fromArray(S, states, PULL1 + Y + i).add(middleY);
      DoubleVector threeZ = fromArray(S, states, PULL1 + Z + i).add(middleZ);
      threeX
          .fma(sixth, vx)
          .fma(broadcast(S, h), fromArray(S, states, X + i))
          .intoArray(states, X + i);
      threeY
          .fma(sixth, vy)
          .fma(broadcast(S, h), fromArray(S, states, Y + i))
          .intoArray(states, Y + i);
      threeZ
          .fma(sixth, vz)
          .fma(broadcast(S, h), fromArray(S, states, Z + i))
          .intoArray(states, Z + i);
      radial.fma(x, polar.fma(poleX, threeX.add(middleX))).fma(sixth, vx).intoArray(states, VX + i);
      radial.fma(y, polar.fma(poleY, threeY.add(middleY))).fma(sixth, vy).intoArray(states, VY + i);
      radial.fma(z, polar.fma(poleZ, threeZ.add(middleZ))).fma(sixth, vz).intoArray(states, VZ + i);
    }
  }

  @Override
  void trial(double[] states, Stage stage, double alpha, int last, double beta, int before) {
    double[] rows = stage.rows;
    for (int i = 0; i < stage.size; i += WIDTH) {
      DoubleVector vx = fromArray(S, states, VX + i);
      DoubleVector vy = fromArray(S, states, VY + i);
      DoubleVector vz = fromArray(S, states, VZ + i);
      fromArray(S, rows, before + X + i)
          .fma(broadcast(S, beta), vx.fma(broadcast(S, alpha), fromArray(S, states, X + i)))
          .intoArray(rows, X + i);
      fromArray(S, rows, before + Y + i)
          .fma(broadcast(S, beta), vy.fma(broadcast(S, alpha), fromArray(S, states, Y + i)))
          .intoArray(rows, Y + i);
      fromArray(S, rows, before + Z + i)
          .fma(broadcast(S, beta), vz.fma(broadcast(S, alpha), fromArray(S, states, Z + i)))
          .intoArray(rows, Z + i);
      fromArray(S, rows, last + X + i).fma(broadcast(S, alpha), vx).intoArray(rows, VX + i);
      fromArray(S, rows, last + Y + i).fma(broadcast(S, alpha), vy).intoArray(rows, VY + i);
      fromArray(S, rows, last + Z + i).fma(broadcast(S, alpha), vz).intoArray(rows, VZ + i);
    }
  }

  @Override
  void combine(double[] states, Stage stage, double h) {
    double[] rows = stage.rows;
    double sixth = h / 6;
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = axis; i < axis + stage.size; i += WIDTH) {
        DoubleVector v = fromArray(S, states, VX + i);
        DoubleVector middle = fromArray(S, rows, A2 + i).add(fromArray(S, rows, A3 + i));
        DoubleVector firstThree = fromArray(S, rows, A1 + i).add(middle);
        firstThree
            .fma(broadcast(S, sixth), v)
            .fma(broadcast(S, h), fromArray(S, states, i))
            .intoArray(states, i);
        firstThree
            .add(middle)
            .add(fromArray(S, rows, A4 + i))
            .fma(broadcast(S, sixth), v)
            .intoArray(states, VX + i);
      }
    }
  }
}
