package org.orbitsweep.engine.propagation;

import static org.orbitsweep.engine.simd.passes.SightBatch.DEGREE;

import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.RotationSamples;
import org.orbitsweep.engine.simd.arcs.ArcBlock;
import org.orbitsweep.engine.simd.arcs.ArcKernel;

/**
 * Fits each arc as the quintic through six evenly spaced ITRF positions, in metres. Velocities are
 * not used, because SGP4's are not the rate of its positions.
 */
final class ArcFitter {
  private final ArcBlock block = new ArcBlock();
  private final ArcKernel kernel;

  ArcFitter(ArcKernel kernel) {
    this.kernel = kernel;
  }

  /**
   * Fills the arcs reserved from {@code first} on: {@code count} for each of the motion's lanes in
   * turn.
   */
  void fit(Motion motion, int lanes, EarthRotation rotation, Arcs arcs, int first, int count) {
    RotationSamples toItrf =
        rotation.toEarthFixed(
            new RotationSamples.Grid(
                motion.frame(), arcs.start(first), arcs.end(first + count - 1), count, DEGREE));
    motion.earthFixedAt(toItrf, 0, block.rows, ArcBlock.node(DEGREE));
    for (int k = 0; k < count; k++) {
      block.carryLastNode(lanes);
      for (int node = 1; node <= DEGREE; node++) {
        motion.earthFixedAt(toItrf, k * DEGREE + node, block.rows, ArcBlock.node(node));
      }
      kernel.fit(block, lanes);
      arcs.set(block, lanes, first + k, count);
    }
  }
}
