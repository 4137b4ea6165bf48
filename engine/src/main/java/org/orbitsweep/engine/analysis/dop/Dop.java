package org.orbitsweep.engine.analysis.dop;

import org.orbitsweep.engine.simd.SampleKernel;

/**
 * The dilutions of precision of a receiver with one clock, in its east, north and up axes. It is
 * reused: {@link #solve}, then read.
 *
 * <p>Eliminating the clock from the normal matrix leaves a 3 × 3 matrix, the scatter of the
 * directions about their mean, whose inverse is the position's cofactor matrix.
 */
final class Dop {
  private static final int UNKNOWNS = 4;

  /**
   * A pivot under this value times the number of satellites is taken as zero. That corresponds to a
   * DOP of about 10⁶.
   */
  private static final double LEAST_PIVOT = 1e-13;

  private double horizontal;
  private double vertical;
  private double clock;

  /**
   * Works out the dilutions at a sample, from the sums of a {@link SampleKernel}.
   *
   * @return false if the geometry is singular: under four directions, or all on one cone. The
   *     dilutions then have no meaning
   */
  boolean solve(double[] sums, int sample) {
    double count = sums[SampleKernel.COUNT + sample];
    if (count < UNKNOWNS) {
      return false;
    }
    double sumE = sums[SampleKernel.E + sample];
    double sumN = sums[SampleKernel.N + sample];
    double sumU = sums[SampleKernel.U + sample];
    double perCount = 1 / count;
    double meanE = sumE * perCount;
    double meanN = sumN * perCount;
    double meanU = sumU * perCount;
    // The scatter is L D Lᵀ, with the pivots in D.
    double pivotE = sums[SampleKernel.EE + sample] - sumE * meanE;
    double perPivotE = 1 / pivotE;
    double en = sums[SampleKernel.EN + sample] - sumE * meanN;
    double eu = sums[SampleKernel.EU + sample] - sumE * meanU;
    double nOnE = en * perPivotE;
    double uOnE = eu * perPivotE;
    double pivotN = sums[SampleKernel.NN + sample] - sumN * meanN - nOnE * en;
    double perPivotN = 1 / pivotN;
    double nu = sums[SampleKernel.NU + sample] - sumN * meanU - nOnE * eu;
    double uOnN = nu * perPivotN;
    double pivotU = sums[SampleKernel.UU + sample] - sumU * meanU - uOnE * eu - uOnN * nu;
    double least = LEAST_PIVOT * count;
    if (!(pivotE > least && pivotN > least && pivotU > least)) {
      return false;
    }
    double corner = nOnE * uOnN - uOnE;
    double restN = meanN - nOnE * meanE;
    double restU = meanU - uOnN * meanN + corner * meanE;
    vertical = 1 / pivotU;
    horizontal =
        perPivotE + (1 + nOnE * nOnE) * perPivotN + (corner * corner + uOnN * uOnN) * vertical;
    clock =
        perCount + meanE * meanE * perPivotE + restN * restN * perPivotN + restU * restU * vertical;
    return true;
  }

  double gdop() {
    return Math.sqrt(horizontal + vertical + clock);
  }

  double pdop() {
    return Math.sqrt(horizontal + vertical);
  }

  double hdop() {
    return Math.sqrt(horizontal);
  }

  double vdop() {
    return Math.sqrt(vertical);
  }

  double tdop() {
    return Math.sqrt(clock);
  }
}
