package org.orbitsweep.engine.simd.angles;

final class ScalarAngles extends AngleKernel {

  @Override
  public void atan2Degrees(double[] y, double[] x, double wrap, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = atan2Degrees(y[i], x[i], wrap);
    }
  }
}
