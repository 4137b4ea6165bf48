package org.orbitsweep.engine.simd.angles;

import static java.lang.Math.abs;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.platform.Form;
import org.orbitsweep.engine.simd.platform.Lanes;

/**
 * Arc tangents of whole columns. The Vector API's arc tangent changes its last bits once it is
 * compiled, so a run that used it would not repeat exactly.
 */
@Twins("Angles")
public sealed class AngleKernel permits ScalarAngles, VectorAngles {
  /** tan(22.5°). Above this ratio, the angle is measured from 45°. */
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

  private static final int DEGREE = 9;

  AngleKernel() {}

  public static AngleKernel of(Form form) {
    return form == Form.VECTOR ? new VectorAngles() : new ScalarAngles();
  }

  /**
   * Writes atan2(y, x) in degrees, good to 1e-12°, or 0 where y and x are both zero. The arrays
   * need {@link Lanes#MAX_LANES} of slack past {@code count}, and {@code out} may be either input.
   *
   * @param wrap what is added to a negative angle: 0, or 360 for a bearing in [0, 360)
   */
  public void atan2Degrees(double[] y, double[] x, double wrap, double[] out, int count) {
    for (int i : lanes(count)) {
      out[i] = degrees(y[i], x[i], wrap);
    }
  }

  /**
   * One angle in radians within ±π. It is as accurate as {@link #atan2Degrees}, and three times as
   * fast as {@link Math#atan2}.
   */
  public static double atan2(double y, double x) {
    return Math.toRadians(degrees(y, x, 0));
  }

  // This also runs as written, for atan2, so it makes no record and no array.
  private static double degrees(double y, double x, double wrap) {
    double absY = abs(y);
    double absX = abs(x);
    boolean steep = absY > absX;
    double small = steep ? absX : absY;
    double large = (steep ? absY : absX) + Double.MIN_NORMAL;
    boolean diagonal = small > large * TAN_EIGHTH;
    double t = (diagonal ? small - large : small) / (diagonal ? small + large : large);
    double t2 = t * t;
    double series = SERIES[DEGREE];
    for (int power = DEGREE - 1; power >= 0; power--) {
      series = fma(series, t2, SERIES[power]);
    }
    double angle = fma(series, t, diagonal ? 45.0 : 0.0);
    angle = steep ? 90 - angle : angle;
    angle = x < 0 ? 180 - angle : angle;
    angle = y < 0 ? wrap - angle : angle;
    return angle >= 360 ? 0 : angle;
  }
}
