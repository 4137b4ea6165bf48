package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.FusedMultiplyAdd.fma;

final class ScalarAngles extends AngleKernel {

  @Override
  public void atan2Degrees(double[] y, double[] x, double wrap, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      boolean steep = Math.abs(y[i]) > Math.abs(x[i]);
      double small = Math.abs(steep ? x[i] : y[i]);
      double large = Math.abs(steep ? y[i] : x[i]) + Double.MIN_NORMAL;
      boolean diagonal = small > large * TAN_EIGHTH;
      double t = diagonal ? (small - large) / (small + large) : small / large;
      double series = 0;
      for (int k = SERIES.length - 1; k >= 0; k--) {
        series = fma(series, t * t, SERIES[k]);
      }
      double angle = fma(series, t, diagonal ? 45 : 0);
      angle = steep ? 90 - angle : angle;
      angle = x[i] < 0 ? 180 - angle : angle;
      angle = y[i] < 0 ? wrap - angle : angle;
      out[i] = angle >= 360 ? 0 : angle;
    }
  }
}
