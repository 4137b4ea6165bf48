package org.orbitsweep.engine.simd.propagation;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.COS_INCLINATION;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.EPOCH;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.FIRST_ANOMALY;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.FIRST_NODE;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.FIRST_PERIGEE;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.MAJOR_AXIS;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.MINOR_AXIS;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.NODE;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.PERIGEE;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.RATE;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.SIN_INCLINATION;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.TO_GCRF;
import static org.orbitsweep.engine.simd.propagation.StateBlock.ROW;

import jdk.incubator.vector.DoubleVector;

final class VectorKepler extends KeplerKernel {
  // The terms by their powers. As constants, they are not loaded again for each vector.
  private static final double SINE_3 = SINE[1];
  private static final double SINE_5 = SINE[2];
  private static final double SINE_7 = SINE[3];
  private static final double SINE_9 = SINE[4];
  private static final double SINE_11 = SINE[5];
  private static final double SINE_13 = SINE[6];
  private static final double SINE_15 = SINE[7];
  private static final double SINE_17 = SINE[8];
  private static final double COSINE_2 = COSINE[1];
  private static final double COSINE_4 = COSINE[2];
  private static final double COSINE_6 = COSINE[3];
  private static final double COSINE_8 = COSINE[4];
  private static final double COSINE_10 = COSINE[5];
  private static final double COSINE_12 = COSINE[6];
  private static final double COSINE_14 = COSINE[7];
  private static final double COSINE_16 = COSINE[8];

  @Override
  public void sinCos(double[] rows, int angle, int size) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector whole = fromArray(S, rows, angle + i);
      DoubleVector turns = whole.fma(broadcast(S, 1 / TURN), broadcast(S, ROUNDER)).sub(ROUNDER);
      DoubleVector quarter =
          turns.fma(broadcast(S, -TURN_REST), turns.fma(broadcast(S, -TURN), whole)).mul(0.25);
      DoubleVector square = quarter.mul(quarter);
      // Written out, since the JIT does not unroll a loop of vectors.
      DoubleVector sine =
          broadcast(S, SINE_17)
              .fma(square, broadcast(S, SINE_15))
              .fma(square, broadcast(S, SINE_13))
              .fma(square, broadcast(S, SINE_11))
              .fma(square, broadcast(S, SINE_9))
              .fma(square, broadcast(S, SINE_7))
              .fma(square, broadcast(S, SINE_5))
              .fma(square, broadcast(S, SINE_3))
              .fma(square, broadcast(S, 1.0));
      DoubleVector cosine =
          broadcast(S, COSINE_16)
              .fma(square, broadcast(S, COSINE_14))
              .fma(square, broadcast(S, COSINE_12))
              .fma(square, broadcast(S, COSINE_10))
              .fma(square, broadcast(S, COSINE_8))
              .fma(square, broadcast(S, COSINE_6))
              .fma(square, broadcast(S, COSINE_4))
              .fma(square, broadcast(S, COSINE_2))
              .fma(square, broadcast(S, 1.0));
      sine = sine.mul(quarter);
      DoubleVector halfSine = sine.add(sine).mul(cosine);
      DoubleVector halfCosine = sine.mul(-2.0).fma(sine, broadcast(S, 1.0));
      halfSine.add(halfSine).mul(halfCosine).intoArray(rows, angle + SIN + i);
      halfSine.mul(-2.0).fma(halfSine, broadcast(S, 1.0)).intoArray(rows, angle + COS + i);
    }
  }

  @Override
  void turn(double[] rows, int angle, int by, int size) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector sine = fromArray(S, rows, angle + SIN + i);
      DoubleVector cosine = fromArray(S, rows, angle + COS + i);
      DoubleVector sinStep = fromArray(S, rows, by + SIN + i);
      DoubleVector cosStep = fromArray(S, rows, by + COS + i);
      sine.fma(cosStep, cosine.mul(sinStep)).intoArray(rows, angle + SIN + i);
      cosine.mul(cosStep).sub(sine.mul(sinStep)).intoArray(rows, angle + COS + i);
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

  @Override
  void drift(double[] rows, double t, int size) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector age = broadcast(S, t).sub(fromArray(S, rows, EPOCH + i));
      fromArray(S, rows, FIRST_ANOMALY + i)
          .add(fromArray(S, rows, FIRST_ANOMALY + RATE + i).mul(age))
          .intoArray(rows, MEAN + i);
      fromArray(S, rows, FIRST_PERIGEE + i)
          .add(fromArray(S, rows, FIRST_PERIGEE + RATE + i).mul(age))
          .intoArray(rows, PERIGEE + i);
      fromArray(S, rows, FIRST_NODE + i)
          .add(fromArray(S, rows, FIRST_NODE + RATE + i).mul(age))
          .intoArray(rows, NODE + i);
    }
  }

  @Override
  void place(
      double[] rows, double[] matrices, int matrix, double[] positions, int first, int size) {
    placeInGcrf(rows, positions, first, size);
    rotate(matrices, matrix, positions, first, size);
  }

  private static void placeInGcrf(double[] rows, double[] positions, int first, int size) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector p =
          fromArray(S, rows, MAJOR_AXIS + i)
              .mul(fromArray(S, rows, ECCENTRIC + COS + i).sub(fromArray(S, rows, EX + i)));
      DoubleVector q =
          fromArray(S, rows, MINOR_AXIS + i).mul(fromArray(S, rows, ECCENTRIC + SIN + i));
      DoubleVector sine = fromArray(S, rows, PERIGEE + SIN + i);
      DoubleVector cosine = fromArray(S, rows, PERIGEE + COS + i);
      DoubleVector node = p.mul(cosine).sub(q.mul(sine));
      DoubleVector apex = p.mul(sine).add(q.mul(cosine));
      DoubleVector east = apex.mul(fromArray(S, rows, COS_INCLINATION + i));
      sine = fromArray(S, rows, NODE + SIN + i);
      cosine = fromArray(S, rows, NODE + COS + i);
      DoubleVector x = node.mul(cosine).sub(east.mul(sine));
      DoubleVector y = node.mul(sine).add(east.mul(cosine));
      DoubleVector z = apex.mul(fromArray(S, rows, SIN_INCLINATION + i));
      for (int axis = 0; axis < 3; axis++) {
        int at = TO_GCRF + 3 * axis * ROW + i;
        fromArray(S, rows, at)
            .mul(x)
            .add(fromArray(S, rows, at + ROW).mul(y))
            .add(fromArray(S, rows, at + 2 * ROW).mul(z))
            .intoArray(positions, first + axis * ROW + i);
      }
    }
  }

  private static void rotate(
      double[] matrices, int matrix, double[] positions, int first, int size) {
    for (int i = first; i < first + size; i += WIDTH) {
      DoubleVector x = fromArray(S, positions, i);
      DoubleVector y = fromArray(S, positions, i + ROW);
      DoubleVector z = fromArray(S, positions, i + 2 * ROW);
      for (int axis = 0; axis < 3; axis++) {
        int at = matrix + 3 * axis;
        x.mul(matrices[at])
            .add(y.mul(matrices[at + 1]))
            .add(z.mul(matrices[at + 2]))
            .intoArray(positions, i + axis * ROW);
      }
    }
  }
}
