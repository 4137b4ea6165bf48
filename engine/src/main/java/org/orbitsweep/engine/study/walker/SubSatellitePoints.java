package org.orbitsweep.engine.study.walker;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** The unit vectors to a pattern's satellites at one time, in the frame of its nodes. */
final class SubSatellitePoints {
  final double[] x;
  final double[] y;
  final double[] z;
  private final double[] cosNode;
  private final double[] sinNode;
  private final double[] cosPhase;
  private final double[] sinPhase;

  SubSatellitePoints(DeltaPattern pattern) {
    int count = pattern.satellites();
    x = new double[count];
    y = new double[count];
    z = new double[count];
    cosNode = new double[count];
    sinNode = new double[count];
    cosPhase = new double[count];
    sinPhase = new double[count];
    SinCos[] steps = new SinCos[count];
    Arrays.setAll(steps, k -> FastMath.sinCos(2 * Math.PI * k / count));
    for (int k = 0; k < count; k++) {
      SinCos node = steps[pattern.node(k)];
      SinCos phase = steps[pattern.phase(k)];
      cosNode[k] = node.cos();
      sinNode[k] = node.sin();
      cosPhase[k] = phase.cos();
      sinPhase[k] = phase.sin();
    }
  }

  void moveTo(double inclination, double time) {
    SinCos tilt = FastMath.sinCos(inclination);
    SinCos advance = FastMath.sinCos(time);
    for (int k = 0; k < x.length; k++) {
      double along = cosPhase[k] * advance.cos() - sinPhase[k] * advance.sin();
      double across = sinPhase[k] * advance.cos() + cosPhase[k] * advance.sin();
      x[k] = cosNode[k] * along - sinNode[k] * across * tilt.cos();
      y[k] = sinNode[k] * along + cosNode[k] * across * tilt.cos();
      z[k] = across * tilt.sin();
    }
  }
}
