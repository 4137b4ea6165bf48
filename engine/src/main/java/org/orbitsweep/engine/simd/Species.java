package org.orbitsweep.engine.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape that all kernels share. The JIT needs it to be a constant. */
final class Species {
  static final VectorSpecies<Double> S =
      DoubleVector.SPECIES_PREFERRED.length() > Kernels.MAX_LANES
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  static final int WIDTH = S.length();

  private Species() {}

  static int bits() {
    return S.vectorBitSize();
  }
}
