package org.orbitsweep.engine.propagation;

import static org.orbitsweep.engine.simd.SightBatch.DEGREE;
import static org.orbitsweep.engine.simd.SightBatch.TERMS;
import static org.orbitsweep.engine.simd.StateBlock.ROW;

import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.RotationSamples;

/**
 * Fits each arc as the quintic through six evenly spaced ITRF positions, in metres. Velocities are
 * not used, because SGP4's are not the rate of its positions.
 */
final class ArcFitter {
  private static final int NODE = 3 * ROW;

  private final double[] nodes = new double[TERMS * NODE];

  /**
   * Fills the arcs reserved from {@code first} on: {@code count} for each of the motion's lanes in
   * turn.
   */
  void fit(Motion motion, int lanes, EarthRotation rotation, Arcs arcs, int first, int count) {
    RotationSamples toItrf =
        rotation.toEarthFixed(
            new RotationSamples.Grid(
                motion.frame(), arcs.start(first), arcs.end(first + count - 1), count, DEGREE));
    sample(motion, toItrf, 0, DEGREE);
    for (int k = 0; k < count; k++) {
      for (int axis = 0; axis < 3; axis++) {
        System.arraycopy(nodes, DEGREE * NODE + axis * ROW, nodes, axis * ROW, lanes);
      }
      for (int node = 1; node <= DEGREE; node++) {
        sample(motion, toItrf, k * DEGREE + node, node);
      }
      for (int lane = 0; lane < lanes; lane++) {
        int at = (first + lane * count + k) * Arcs.COEFFICIENTS;
        for (int axis = 0; axis < 3; axis++) {
          interpolate(axis * ROW + lane, arcs.coefficients(), at + axis);
        }
      }
      for (int lane = 0; lane < lanes; lane++) {
        arcs.enclose(first + lane * count + k);
      }
    }
  }

  private void sample(Motion motion, RotationSamples toItrf, int sample, int node) {
    motion.rotatedPositionsAt(
        toItrf.times()[sample], toItrf.matrices(), 9 * sample, nodes, node * NODE);
  }

  /** The nodes lie at u = ±0.2, ±0.6 and ±1, so the even and the odd part are quadratics in u². */
  private void interpolate(int at, double[] out, int first) {
    double before = nodes[at + 2 * NODE];
    double after = nodes[at + 3 * NODE];
    double early = nodes[at + NODE];
    double late = nodes[at + 4 * NODE];
    double start = nodes[at];
    double end = nodes[at + 5 * NODE];
    quadratic((after + before) * 0.5, (late + early) * 0.5, (end + start) * 0.5, out, first);
    quadratic(
        (after - before) * 2.5, (late - early) * (1 / 1.2), (end - start) * 0.5, out, first + 3);
  }

  /** Newton's divided differences through the values at 0.04, 0.36 and 1. */
  private static void quadratic(double inner, double middle, double outer, double[] out, int at) {
    double slope = (middle - inner) * (1 / 0.32);
    double curvature = ((outer - middle) * (1 / 0.64) - slope) * (1 / 0.96);
    out[at] = inner - 0.04 * (slope - 0.36 * curvature);
    out[at + 6] = slope - 0.4 * curvature;
    out[at + 12] = curvature;
  }
}
