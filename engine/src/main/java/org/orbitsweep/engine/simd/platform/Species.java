package org.orbitsweep.engine.simd.platform;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape that all kernels share. The JIT needs it to be a constant. */
public final class Species {
  public static final VectorSpecies<Double> S =
      DoubleVector.SPECIES_PREFERRED.length() > Lanes.MAX_LANES
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  public static final int WIDTH = S.length();

  private Species() {}

  public static int bits() {
    return S.vectorBitSize();
  }
}
