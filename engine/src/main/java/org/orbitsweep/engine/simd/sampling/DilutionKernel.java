package org.orbitsweep.engine.simd.sampling;

import static org.orbitsweep.engine.simd.sampling.SightRuns.STRIDE;

import org.orbitsweep.engine.simd.platform.Form;

/**
 * The dilutions of precision of a receiver with one clock, in its east, north and up axes. Samples
 * fill the lanes.
 *
 * <p>Eliminating the clock from the normal matrix leaves a 3 × 3 matrix, the scatter of the
 * directions about their mean. Its inverse, found as L D Lᵀ, is the position's cofactor matrix.
 */
public abstract sealed class DilutionKernel permits ScalarDilutions, VectorDilutions {
  // The rows of the result.
  public static final int GDOP = 0;
  public static final int PDOP = STRIDE;
  public static final int HDOP = 2 * STRIDE;
  public static final int VDOP = 3 * STRIDE;
  public static final int TDOP = 4 * STRIDE;
  public static final int SIZE = 5 * STRIDE;

  static final double UNKNOWNS = 4;

  /**
   * A pivot under this value times the number of satellites is taken as zero. That corresponds to a
   * DOP of about 10⁶.
   */
  static final double LEAST_PIVOT = 1e-13;

  public static DilutionKernel of(Form form) {
    return form == Form.VECTOR ? new VectorDilutions() : new ScalarDilutions();
  }

  /**
   * Works out the dilutions from the sums of a {@link SampleKernel}. All are 0 at a sample whose
   * geometry is singular: under four directions, or all on one cone.
   */
  public final void solve(double[] sums, int samples, double[] dilutions) {
    findCofactors(sums, samples, dilutions);
    takeRoots(samples, dilutions);
  }

  /** Puts the squares of HDOP, VDOP and TDOP in their rows. */
  abstract void findCofactors(double[] sums, int samples, double[] dilutions);

  abstract void takeRoots(int samples, double[] dilutions);
}
