package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;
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

final class ScalarKepler extends KeplerKernel {

  @Override
  public void sinCos(double[] rows, int angle, int size) {
    for (int i = 0; i < size; i++) {
      double whole = rows[angle + i];
      double turns = fma(whole, 1 / TURN, ROUNDER) - ROUNDER;
      double quarter = fma(turns, -TURN_REST, fma(turns, -TURN, whole)) * 0.25;
      double square = quarter * quarter;
      double sine = SINE[SINE.length - 1];
      double cosine = COSINE[SINE.length - 1];
      for (int k = SINE.length - 2; k >= 0; k--) {
        sine = fma(sine, square, SINE[k]);
        cosine = fma(cosine, square, COSINE[k]);
      }
      sine = sine * quarter;
      double halfSine = (sine + sine) * cosine;
      double halfCosine = fma(sine * -2, sine, 1);
      rows[angle + SIN + i] = (halfSine + halfSine) * halfCosine;
      rows[angle + COS + i] = fma(halfSine * -2, halfSine, 1);
    }
  }

  @Override
  void turn(double[] rows, int angle, int by, int size) {
    for (int i = 0; i < size; i++) {
      double sine = rows[angle + SIN + i];
      double cosine = rows[angle + COS + i];
      rows[angle + SIN + i] = fma(sine, rows[by + COS + i], cosine * rows[by + SIN + i]);
      rows[angle + COS + i] = cosine * rows[by + COS + i] - sine * rows[by + SIN + i];
    }
  }

  @Override
  void start(double[] rows, int size) {
    for (int i = 0; i < size; i++) {
      double whole = rows[MEAN + i];
      double turns = fma(whole, 1 / TURN, ROUNDER) - ROUNDER;
      double mean = fma(turns, -TURN_REST, fma(turns, -TURN, whole));
      rows[MEAN + i] = mean;
      rows[ECCENTRIC + i] = mean;
    }
  }

  @Override
  boolean improve(double[] rows, int size) {
    boolean moved = false;
    for (int i = 0; i < size; i++) {
      double angle = rows[ECCENTRIC + i];
      double sine = rows[ECCENTRIC + SIN + i];
      double cosine = rows[ECCENTRIC + COS + i];
      double bend = rows[EX + i] * sine - rows[EY + i] * cosine;
      double miss = rows[MEAN + i] - angle + bend;
      if (Math.abs(miss) > SOLVED) {
        moved = true;
        double slope = 1 - fma(rows[EX + i], cosine, rows[EY + i] * sine);
        double root = Math.sqrt(Math.abs(fma(slope * 16, slope, miss * bend * 20)));
        double better = angle + miss * 5 / (slope + root);
        rows[ECCENTRIC + i] = better;
      }
    }
    return moved;
  }

  @Override
  void drift(double[] rows, double t, int size) {
    for (int i = 0; i < size; i++) {
      double age = t - rows[EPOCH + i];
      rows[MEAN + i] = rows[FIRST_ANOMALY + i] + rows[FIRST_ANOMALY + RATE + i] * age;
      rows[PERIGEE + i] = rows[FIRST_PERIGEE + i] + rows[FIRST_PERIGEE + RATE + i] * age;
      rows[NODE + i] = rows[FIRST_NODE + i] + rows[FIRST_NODE + RATE + i] * age;
    }
  }

  @Override
  void place(
      double[] rows, double[] matrices, int matrix, double[] positions, int first, int size) {
    for (int i = 0; i < size; i++) {
      double p = rows[MAJOR_AXIS + i] * (rows[ECCENTRIC + COS + i] - rows[EX + i]);
      double q = rows[MINOR_AXIS + i] * rows[ECCENTRIC + SIN + i];
      double node = p * rows[PERIGEE + COS + i] - q * rows[PERIGEE + SIN + i];
      double apex = p * rows[PERIGEE + SIN + i] + q * rows[PERIGEE + COS + i];
      double east = apex * rows[COS_INCLINATION + i];
      double x = node * rows[NODE + COS + i] - east * rows[NODE + SIN + i];
      double y = node * rows[NODE + SIN + i] + east * rows[NODE + COS + i];
      double z = apex * rows[SIN_INCLINATION + i];
      for (int axis = 0; axis < 3; axis++) {
        int at = TO_GCRF + 3 * axis * ROW + i;
        positions[first + axis * ROW + i] =
            rows[at] * x + rows[at + ROW] * y + rows[at + 2 * ROW] * z;
      }
    }
    for (int i = first; i < first + size; i++) {
      double x = positions[i];
      double y = positions[i + ROW];
      double z = positions[i + 2 * ROW];
      for (int axis = 0; axis < 3; axis++) {
        int at = matrix + 3 * axis;
        positions[i + axis * ROW] = x * matrices[at] + y * matrices[at + 1] + z * matrices[at + 2];
      }
    }
  }
}
