package org.orbitsweep.engine.simd.angles;

import org.orbitsweep.engine.simd.platform.Form;
import org.orbitsweep.engine.simd.platform.FusedMultiplyAdd;
import org.orbitsweep.engine.simd.platform.Lanes;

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

  public static AngleKernel of(Form form) {
    return form == Form.VECTOR ? new VectorAngles() : new ScalarAngles();
  }

  /**
   * Writes atan2(y, x) in degrees, good to 1e-12°. Both zero give 0. The arrays need {@link
   * Lanes#MAX_LANES} of slack past {@code count}, and {@code out} may be either input.
   *
   * @param wrap what is added to a negative angle: 0, or 360 for a bearing in [0, 360)
   */
  public abstract void atan2Degrees(double[] y, double[] x, double wrap, double[] out, int count);

  /**
   * One angle in radians within ±π, as good as {@link #atan2Degrees}'s and three times as fast as
   * the library's.
   */
  public static double atan2(double y, double x) {
    return Math.toRadians(atan2Degrees(y, x, 0));
  }

  static double atan2Degrees(double y, double x, double wrap) {
    boolean steep = Math.abs(y) > Math.abs(x);
    double small = Math.abs(steep ? x : y);
    double large = Math.abs(steep ? y : x) + Double.MIN_NORMAL;
    boolean diagonal = small > large * TAN_EIGHTH;
    double t = diagonal ? (small - large) / (small + large) : small / large;
    double series = 0;
    for (int k = SERIES.length - 1; k >= 0; k--) {
      series = FusedMultiplyAdd.fma(series, t * t, SERIES[k]);
    }
    double angle = FusedMultiplyAdd.fma(series, t, diagonal ? 45 : 0);
    angle = steep ? 90 - angle : angle;
    angle = x < 0 ? 180 - angle : angle;
    angle = y < 0 ? wrap - angle : angle;
    return angle >= 360 ? 0 : angle;
  }
}
