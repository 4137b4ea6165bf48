package org.orbitsweep.engine.simd.angles;

import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;

/**
 * The mistake that BoxingTest must catch: a vector passes through a method that is not inlined.
 * That test compiles this file, since the other tests are compiled without the Vector API.
 */
public final class VectorBoxing implements Runnable {
  private final double[] row = new double[64];

  @Override
  public void run() {
    for (int i = 0; i < row.length; i += WIDTH) {
      square(DoubleVector.fromArray(S, row, i)).intoArray(row, i);
    }
  }

  private static DoubleVector square(DoubleVector x) {
    return x.mul(x);
  }
}
