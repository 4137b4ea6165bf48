package org.orbitsweep.engine.simd.angles;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

final class VectorAngles extends AngleKernel {

  @Override
  public void atan2Degrees(double[] y, double[] x, double wrap, double[] out, int count) {
    DoubleVector zero = broadcast(S, 0.0);
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector sine = fromArray(S, y, i);
      DoubleVector cosine = fromArray(S, x, i);
      VectorMask<Double> steep = sine.abs().compare(GT, cosine.abs());
      DoubleVector small = sine.abs().blend(cosine.abs(), steep);
      DoubleVector large = cosine.abs().blend(sine.abs(), steep).add(Double.MIN_NORMAL);
      VectorMask<Double> diagonal = small.compare(GT, large.mul(TAN_EIGHTH));
      DoubleVector t =
          small.blend(small.sub(large), diagonal).div(large.blend(small.add(large), diagonal));
      DoubleVector t2 = t.mul(t);
      DoubleVector series = zero;
      for (int k = SERIES.length - 1; k >= 0; k--) {
        series = series.fma(t2, broadcast(S, SERIES[k]));
      }
      DoubleVector angle = series.fma(t, zero.blend(broadcast(S, 45.0), diagonal));
      angle = angle.blend(broadcast(S, 90.0).sub(angle), steep);
      angle = angle.blend(broadcast(S, 180.0).sub(angle), cosine.compare(LT, zero));
      angle = angle.blend(broadcast(S, wrap).sub(angle), sine.compare(LT, zero));
      angle.blend(zero, angle.compare(GE, broadcast(S, 360.0))).intoArray(out, i);
    }
  }
}
