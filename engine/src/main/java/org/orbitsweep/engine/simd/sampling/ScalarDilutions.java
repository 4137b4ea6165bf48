package org.orbitsweep.engine.simd.sampling;

final class ScalarDilutions extends DilutionKernel {
  @Override
  void findCofactors(double[] sums, int samples, double[] dilutions) {
    for (int i = 0; i < samples; i++) {
      double count = sums[SampleKernel.COUNT + i];
      double sumE = sums[SampleKernel.E + i];
      double sumN = sums[SampleKernel.N + i];
      double sumU = sums[SampleKernel.U + i];
      double perCount = 1 / count;
      double meanE = sumE * perCount;
      double meanN = sumN * perCount;
      double meanU = sumU * perCount;

      double pivotE = sums[SampleKernel.EE + i] - sumE * meanE;
      double perPivotE = 1 / pivotE;
      double en = sums[SampleKernel.EN + i] - sumE * meanN;
      double eu = sums[SampleKernel.EU + i] - sumE * meanU;
      double nOnE = en * perPivotE;
      double uOnE = eu * perPivotE;
      double pivotN = sums[SampleKernel.NN + i] - sumN * meanN - nOnE * en;
      double perPivotN = 1 / pivotN;
      double nu = sums[SampleKernel.NU + i] - sumN * meanU - nOnE * eu;
      double uOnN = nu * perPivotN;
      double pivotU = sums[SampleKernel.UU + i] - sumU * meanU - uOnE * eu - uOnN * nu;
      double least = count * LEAST_PIVOT;
      boolean isFix = count >= UNKNOWNS && pivotE > least && pivotN > least && pivotU > least;

      double corner = nOnE * uOnN - uOnE;
      double restN = meanN - nOnE * meanE;
      double restU = meanU - uOnN * meanN + corner * meanE;
      double vertical = 1 / pivotU;
      double horizontal =
          perPivotE + (1 + nOnE * nOnE) * perPivotN + (corner * corner + uOnN * uOnN) * vertical;
      double clock =
          perCount
              + meanE * meanE * perPivotE
              + restN * restN * perPivotN
              + restU * restU * vertical;
      dilutions[HDOP + i] = isFix ? horizontal : 0;
      dilutions[VDOP + i] = isFix ? vertical : 0;
      dilutions[TDOP + i] = isFix ? clock : 0;
    }
  }

  @Override
  void takeRoots(int samples, double[] dilutions) {
    for (int i = 0; i < samples; i++) {
      double position = dilutions[HDOP + i] + dilutions[VDOP + i];
      dilutions[GDOP + i] = Math.sqrt(position + dilutions[TDOP + i]);
      dilutions[PDOP + i] = Math.sqrt(position);
      dilutions[HDOP + i] = Math.sqrt(dilutions[HDOP + i]);
      dilutions[VDOP + i] = Math.sqrt(dilutions[VDOP + i]);
      dilutions[TDOP + i] = Math.sqrt(dilutions[TDOP + i]);
    }
  }
}
