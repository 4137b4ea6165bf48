package org.orbitsweep.engine.simd.arcs;

import static org.orbitsweep.engine.simd.arcs.ArcBlock.ALONG;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.AXIS;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.CROSS;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.NORMAL;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.ONWARD;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.RADIAL;
import static org.orbitsweep.engine.simd.propagation.StateBlock.ROW;

import org.orbitsweep.engine.simd.platform.Form;

/**
 * Fits the quintic through six evenly spaced positions of each satellite, and gives its {@link
 * ArcBounds} and its {@link SquaredRadii}.
 *
 * <p>For the bounds, the terms are resolved into radial, along-track and cross-track parts at the
 * arc's middle. No power of the argument exceeds 1, so the sum of the terms' magnitudes bounds each
 * part.
 */
public abstract sealed class ArcKernel permits ScalarArcs, VectorArcs {
  public static ArcKernel of(Form form) {
    return form == Form.VECTOR ? new VectorArcs() : new ScalarArcs();
  }

  /** Works on the first lanes of a block whose nodes are set. */
  public final void fit(ArcBlock block, int lanes) {
    double[] rows = block.rows;
    for (int axis = 0; axis < ArcBlock.VECTOR; axis += ROW) {
      interpolate(rows, axis, 0, lanes);
      interpolate(rows, axis, 1, lanes);
    }
    orient(rows, lanes);
    resolve(rows, AXIS, RADIAL, lanes);
    resolve(rows, ONWARD, ALONG, lanes);
    resolve(rows, NORMAL, CROSS, lanes);
    enclose(rows, lanes);
    squareRadius(rows, lanes);
  }

  /**
   * Gives the even or the odd terms of one axis. The nodes lie at u = ±0.2, ±0.6 and ±1, so each
   * part is a quadratic in u², by Newton's divided differences through 0.04, 0.36 and 1.
   *
   * @param parity 0 for the even terms, and 1 for the odd
   */
  abstract void interpolate(double[] rows, int axis, int parity, int lanes);

  /**
   * Gives the radius and the three unit vectors at the arc's middle. If the satellite moves across
   * the sky by under a metre, as a geostationary one does, any plane will do for the band.
   */
  abstract void orient(double[] rows, int lanes);

  /** Gives the arc's part along a unit vector. */
  abstract void resolve(double[] rows, int direction, int part, int lanes);

  abstract void enclose(double[] rows, int lanes);

  abstract void squareRadius(double[] rows, int lanes);
}
