package org.orbitsweep.engine.simd.platform;

/** The two forms of every kernel. Only {@link org.orbitsweep.engine.simd.Kernels} chooses. */
public enum Form {
  /** Needs the Vector API, and is slow unless {@link Platform#obstacleToVectors} is empty. */
  VECTOR,

  /** Runs in any JVM, and gives the same bits. */
  SCALAR
}
