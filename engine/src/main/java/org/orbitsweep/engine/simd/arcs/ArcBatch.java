package org.orbitsweep.engine.simd.arcs;

import static org.orbitsweep.engine.simd.platform.Lanes.ROW;

import org.orbitsweep.engine.simd.platform.RowPool;

/**
 * The rows in which {@link ArcKernel} fits and bounds a batch of arcs, one satellite in each lane.
 * Lengths are Earth-fixed and in metres.
 */
public final class ArcBatch {
  /** The degree of an arc's polynomials. */
  public static final int DEGREE = 5;

  /** The doubles of one arc's polynomials: x, y and z for each power, from 0 up. */
  public static final int COEFFICIENTS = 3 * (DEGREE + 1);

  /** The rows of x, y and z of one position, or of one power's coefficients. */
  static final int VECTOR = 3 * ROW;

  static final int NODES = 0;
  static final int TERMS = NODES + COEFFICIENTS * ROW;

  /** A row for each value of {@link ArcBounds}. */
  static final int BOUNDS = TERMS + COEFFICIENTS * ROW;

  static final int AXIS = BOUNDS + ArcBounds.AXIS * ROW;
  static final int NORMAL = BOUNDS + ArcBounds.NORMAL * ROW;

  /** A row for each value of {@link SquaredRadii}. */
  static final int RADII = BOUNDS + ArcBounds.SIZE * ROW;

  /** The unit vector along the track, which is orthogonal to the axis and the normal. */
  static final int ONWARD = RADII + SquaredRadii.SIZE * ROW;

  static final int RADIUS = ONWARD + VECTOR;

  // The arc's components along the axis, the track and the normal. Each has three rows: the term of
  // degree 1, the term of degree 2, and the sum of the magnitudes of the higher terms.
  static final int RADIAL = RADIUS + ROW;
  static final int ALONG = RADIAL + 3 * ROW;
  static final int CROSS = ALONG + 3 * ROW;

  public final double[] rows;

  public ArcBatch(RowPool pool) {
    rows = pool.take(CROSS + 3 * ROW);
  }

  /** The first of the three rows that take the positions at a node, from 0 to the arc's degree. */
  public static int node(int node) {
    return NODES + node * VECTOR;
  }

  /** Makes the last node of some lanes the first node of as many, which hold their next arcs. */
  public void carryLastNode(int fromLane, int toLane, int lanes) {
    for (int row = 0; row < VECTOR; row += ROW) {
      System.arraycopy(rows, node(DEGREE) + row + fromLane, rows, NODES + row + toLane, lanes);
    }
  }

  /**
   * Copies a lane to index {@code arc} of arrays that hold arc after arc. The copy is unrolled, so
   * that the JIT checks the indices once.
   */
  public void copyLane(int lane, int arc, double[] coefficients, double[] bounds, double[] radii) {
    copySix(TERMS + lane, coefficients, arc * COEFFICIENTS);
    copySix(TERMS + lane + 6 * ROW, coefficients, arc * COEFFICIENTS + 6);
    copySix(TERMS + lane + 12 * ROW, coefficients, arc * COEFFICIENTS + 12);
    copySix(BOUNDS + lane, bounds, arc * ArcBounds.SIZE);
    copyFour(BOUNDS + lane + 6 * ROW, bounds, arc * ArcBounds.SIZE + 6);
    copyFour(RADII + lane, radii, arc * SquaredRadii.SIZE);
    copyFour(RADII + lane + 4 * ROW, radii, arc * SquaredRadii.SIZE + 4);
  }

  private void copySix(int from, double[] target, int at) {
    target[at + 5] = rows[from + 5 * ROW];
    copyFour(from, target, at);
    target[at + 4] = rows[from + 4 * ROW];
  }

  private void copyFour(int from, double[] target, int at) {
    target[at] = rows[from];
    target[at + 1] = rows[from + ROW];
    target[at + 2] = rows[from + 2 * ROW];
    target[at + 3] = rows[from + 3 * ROW];
  }
}
