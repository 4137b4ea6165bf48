package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.FusedMultiplyAdd.fma;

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
}
