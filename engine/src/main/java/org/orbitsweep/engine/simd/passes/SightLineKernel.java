package org.orbitsweep.engine.simd.passes;

/** Makes the lines of sight of a batch, and evaluates them for {@link CulminationKernel}. */
abstract sealed class SightLineKernel permits ScalarSightLines, VectorSightLines {
  /** See {@link CulminationKernel#project}. */
  abstract void project(double[] arcs, int arc, SightBatch batch, int firstLane, int endLane);

  /**
   * Fills {@link SightBatch#TAYLOR} for the arc's start and {@link SightBatch#SPARE} for its end.
   * The two share the sums of the even and of the odd terms.
   */
  abstract void expandAtEnds(SightBatch batch);

  /** Fills {@link SightBatch#TAYLOR} for the turn, at least where {@code wanted} is not 0. */
  abstract void expandAtTurn(SightBatch batch, int wanted);
}
