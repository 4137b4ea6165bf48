package org.orbitsweep.engine.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static org.orbitsweep.engine.simd.Species.S;
import static org.orbitsweep.engine.simd.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;

final class VectorKepler extends KeplerKernel {

  @Override
  public void sinCos(double[] rows, int angle, int size) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector whole = fromArray(S, rows, angle + i);
      DoubleVector turns = whole.fma(broadcast(S, 1 / TURN), broadcast(S, ROUNDER)).sub(ROUNDER);
      DoubleVector quarter =
          turns.fma(broadcast(S, -TURN_REST), turns.fma(broadcast(S, -TURN), whole)).mul(0.25);
      DoubleVector square = quarter.mul(quarter);
      DoubleVector sine = broadcast(S, SINE[SINE.length - 1]);
      DoubleVector cosine = broadcast(S, COSINE[SINE.length - 1]);
      for (int k = SINE.length - 2; k >= 0; k--) {
        sine = sine.fma(square, broadcast(S, SINE[k]));
        cosine = cosine.fma(square, broadcast(S, COSINE[k]));
      }
      sine = sine.mul(quarter);
      DoubleVector halfSine = sine.add(sine).mul(cosine);
      DoubleVector halfCosine = sine.mul(-2.0).fma(sine, broadcast(S, 1.0));
      halfSine.add(halfSine).mul(halfCosine).intoArray(rows, angle + SIN + i);
      halfSine.mul(-2.0).fma(halfSine, broadcast(S, 1.0)).intoArray(rows, angle + COS + i);
    }
  }

  @Override
  void start(double[] rows, int size) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector whole = fromArray(S, rows, MEAN + i);
      DoubleVector turns = whole.fma(broadcast(S, 1 / TURN), broadcast(S, ROUNDER)).sub(ROUNDER);
      DoubleVector mean =
          turns.fma(broadcast(S, -TURN_REST), turns.fma(broadcast(S, -TURN), whole));
      mean.intoArray(rows, MEAN + i);
      mean.intoArray(rows, ECCENTRIC + i);
    }
  }

  @Override
  boolean improve(double[] rows, int size) {
    boolean moved = false;
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector angle = fromArray(S, rows, ECCENTRIC + i);
      DoubleVector sine = fromArray(S, rows, ECCENTRIC + SIN + i);
      DoubleVector cosine = fromArray(S, rows, ECCENTRIC + COS + i);
      DoubleVector bend =
          fromArray(S, rows, EX + i).mul(sine).sub(fromArray(S, rows, EY + i).mul(cosine));
      DoubleVector miss = fromArray(S, rows, MEAN + i).sub(angle).add(bend);
      if (miss.abs().compare(GT, SOLVED).anyTrue()) {
        moved = true;
        DoubleVector slope =
            broadcast(S, 1.0)
                .sub(fromArray(S, rows, EX + i).fma(cosine, fromArray(S, rows, EY + i).mul(sine)));
        DoubleVector root = slope.mul(16.0).fma(slope, miss.mul(bend).mul(20.0)).abs().sqrt();
        DoubleVector better = angle.add(miss.mul(5.0).div(slope.add(root)));
        angle.blend(better, miss.abs().compare(GT, SOLVED)).intoArray(rows, ECCENTRIC + i);
      }
    }
    return moved;
  }
}
