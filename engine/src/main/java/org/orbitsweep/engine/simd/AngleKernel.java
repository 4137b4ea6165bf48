package org.orbitsweep.engine.simd;

/**
 * Arc tangents of whole columns. The Vector API's own give other last bits once they are compiled,
 * so rows would not repeat.
 */
public abstract sealed class AngleKernel permits ScalarAngles, VectorAngles {
  /** tan(22.5°). Above it, the angle is measured from 45°. */
  static final double TAN_EIGHTH = 0.41421356237309503;

  /** atan(t)/t in degrees, as a polynomial in t², fitted at Chebyshev nodes of |t| ≤ tan(22.5°). */
  static final double[] SERIES = {
    57.295779513082266,
    -19.098593170963326,
    11.45915589023637,
    -8.185110428511404,
    6.366162052836203,
    -5.207917042687507,
    4.396611939790153,
    -3.7276536560288953,
    2.8789766247248187,
    -1.450527431706549
  };

  /**
   * Writes atan2(y, x) in degrees, good to 1e-12°. Both zero give 0. The arrays need {@link
   * Kernels#MAX_LANES} of slack past {@code count}, and {@code out} may be either input.
   *
   * @param wrap what is added to a negative angle: 0, or 360 for a bearing in [0, 360)
   */
  public abstract void atan2Degrees(double[] y, double[] x, double wrap, double[] out, int count);
}
