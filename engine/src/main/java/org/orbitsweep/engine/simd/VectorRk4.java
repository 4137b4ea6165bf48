package org.orbitsweep.engine.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.orbitsweep.engine.simd.Species.S;
import static org.orbitsweep.engine.simd.Species.WIDTH;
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

import jdk.incubator.vector.DoubleVector;

final class VectorRk4 extends Rk4Kernel {

  @Override
  void stepWithJ2(double[] states, int size, ZonalField field, double h) {
    DoubleVector poleX = broadcast(S, field.poleX);
    DoubleVector poleY = broadcast(S, field.poleY);
    DoubleVector poleZ = broadcast(S, field.poleZ);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector lastX = broadcast(S, 0.0);
      DoubleVector lastY = broadcast(S, 0.0);
      DoubleVector lastZ = broadcast(S, 0.0);
      DoubleVector beforeX = lastX;
      DoubleVector beforeY = lastY;
      DoubleVector beforeZ = lastZ;
      DoubleVector moveX = fromArray(S, states, VX + i);
      DoubleVector moveY = fromArray(S, states, VY + i);
      DoubleVector moveZ = fromArray(S, states, VZ + i);
      DoubleVector kickX = lastX;
      DoubleVector kickY = lastY;
      DoubleVector kickZ = lastZ;
      for (int stage = 0; stage < 4; stage++) {
        DoubleVector alpha = broadcast(S, h * ALPHA[stage]);
        DoubleVector beta = broadcast(S, h * h * BETA[stage]);
        DoubleVector x =
            beforeX.fma(beta, fromArray(S, states, VX + i).fma(alpha, fromArray(S, states, X + i)));
        DoubleVector y =
            beforeY.fma(beta, fromArray(S, states, VY + i).fma(alpha, fromArray(S, states, Y + i)));
        DoubleVector z =
            beforeZ.fma(beta, fromArray(S, states, VZ + i).fma(alpha, fromArray(S, states, Z + i)));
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
        beforeX = lastX;
        beforeY = lastY;
        beforeZ = lastZ;
        lastX = radial.fma(x, polar.mul(poleX));
        lastY = radial.fma(y, polar.mul(poleY));
        lastZ = radial.fma(z, polar.mul(poleZ));
        moveX = lastX.fma(broadcast(S, h * MOVE[stage]), moveX);
        moveY = lastY.fma(broadcast(S, h * MOVE[stage]), moveY);
        moveZ = lastZ.fma(broadcast(S, h * MOVE[stage]), moveZ);
        kickX = lastX.fma(broadcast(S, KICK[stage]), kickX);
        kickY = lastY.fma(broadcast(S, KICK[stage]), kickY);
        kickZ = lastZ.fma(broadcast(S, KICK[stage]), kickZ);
      }
      moveX.fma(broadcast(S, h), fromArray(S, states, X + i)).intoArray(states, X + i);
      moveY.fma(broadcast(S, h), fromArray(S, states, Y + i)).intoArray(states, Y + i);
      moveZ.fma(broadcast(S, h), fromArray(S, states, Z + i)).intoArray(states, Z + i);
      kickX.fma(broadcast(S, h), fromArray(S, states, VX + i)).intoArray(states, VX + i);
      kickY.fma(broadcast(S, h), fromArray(S, states, VY + i)).intoArray(states, VY + i);
      kickZ.fma(broadcast(S, h), fromArray(S, states, VZ + i)).intoArray(states, VZ + i);
    }
  }

  @Override
  void trial(double[] states, Stage stage, double alpha, int last, double beta, int before) {
    double[] rows = stage.rows;
    for (int axis = X; axis <= Z; axis += ROW) {
      for (int i = axis; i < axis + stage.size; i += WIDTH) {
        DoubleVector v = fromArray(S, states, VX + i);
        fromArray(S, rows, before + i)
            .fma(broadcast(S, beta), v.fma(broadcast(S, alpha), fromArray(S, states, i)))
            .intoArray(rows, i);
        fromArray(S, rows, last + i).fma(broadcast(S, alpha), v).intoArray(rows, VX + i);
      }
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
