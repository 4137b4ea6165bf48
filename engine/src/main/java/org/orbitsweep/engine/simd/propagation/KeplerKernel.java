package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.propagation.StateBlock.ROW;

import org.orbitsweep.engine.simd.platform.Form;

/**
 * Sines, cosines and Kepler's equation, on rows laid out like those of a {@link StateBlock}. An
 * angle's row is followed by that of its sine and that of its cosine.
 */
public abstract sealed class KeplerKernel permits ScalarKepler, VectorKepler {
  // From an angle's row.
  public static final int SIN = ROW;
  public static final int COS = 2 * ROW;

  // The rows that solve() takes: M and the eccentricity vector, all from the same direction.
  public static final int MEAN = 0;
  public static final int EX = ROW;
  public static final int EY = 2 * ROW;

  /** The angle that solve() gives. */
  public static final int ECCENTRIC = 3 * ROW;

  /** The first row that is left to the caller. */
  public static final int FREE = 6 * ROW;

  /** Adding this and taking it away again rounds to a whole number. */
  static final double ROUNDER = 0x1.8p52;

  static final double TURN = 2 * Math.PI;

  /** What {@link #TURN} lacks of 2π. */
  static final double TURN_REST = 2.4492935982947064e-16;

  /** sin(x)/x and cos(x) in powers of x², good to the last bit up to π/4. */
  static final double[] SINE = taylor(1);

  static final double[] COSINE = taylor(0);

  /** In radians of mean anomaly: 7 µm in low orbit. */
  static final double SOLVED = 1e-12;

  private static final int MOST_ROUNDS = 30;

  public static KeplerKernel of(Form form) {
    return form == Form.VECTOR ? new VectorKepler() : new ScalarKepler();
  }

  /** Good to 2e-15 for angles up to 1e9 radians, and the same bits before and after compilation. */
  public abstract void sinCos(double[] rows, int angle, int size);

  /**
   * Solves M = E − ex sin E + ey cos E by Laguerre's method, which converges from E = M on every
   * ellipse (Conway 1986). A lane that is solved stays as it is while its neighbours go on.
   */
  public final void solve(double[] rows, int size) {
    start(rows, size);
    int round = 0;
    do {
      sinCos(rows, ECCENTRIC, size);
    } while (++round < MOST_ROUNDS && improve(rows, size));
  }

  /** Replaces the sine and the cosine of an angle by those of its sum with another. */
  abstract void turn(double[] rows, int angle, int by, int size);

  /** Takes whole turns off M, and sets E to it. */
  abstract void start(double[] rows, int size);

  /** Whether any lane has moved. */
  abstract boolean improve(double[] rows, int size);

  private static double[] taylor(int firstPower) {
    double[] series = new double[9];
    series[0] = 1;
    for (int k = 1; k < series.length; k++) {
      series[k] = -series[k - 1] / ((2 * k + firstPower) * (2 * k + firstPower - 1));
    }
    return series;
  }

  /**
   * Sets the mean anomaly, the perigee and the node of each {@link DriftingEllipses} lane to those
   * at t seconds.
   */
  abstract void drift(double[] rows, double t, int size);

  /**
   * Writes the position of each {@link DriftingEllipses} lane, whose angles are solved, as three
   * rows.
   *
   * @param matrices holds, from {@code matrix} on and row by row, the rotation from GCRF to the
   *     frame wanted
   */
  abstract void place(
      double[] rows, double[] matrices, int matrix, double[] positions, int first, int size);
}
