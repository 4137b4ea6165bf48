package org.orbitsweep.engine.simd.propagation;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.formula.Loops.anyLane;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.COS_INCLINATION;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.EPOCH;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.FIRST_ANOMALY;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.FIRST_NODE;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.FIRST_PERIGEE;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.MAJOR_AXIS;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.MINOR_AXIS;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.NODE;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.PERIGEE;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.RATE;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.SIN_INCLINATION;
import static org.orbitsweep.engine.simd.propagation.DriftingEllipses.TO_GCRF;
import static org.orbitsweep.engine.simd.propagation.StateBatch.ROW;

import org.orbitsweep.engine.simd.formula.Polynomial;
import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.formula.Xyz;
import org.orbitsweep.engine.simd.platform.Form;

/**
 * Sines, cosines and Kepler's equation, on rows laid out like those of a {@link StateBatch}. An
 * angle's row is followed by the row of its sine and the row of its cosine.
 */
@Twins("Kepler")
public sealed class KeplerKernel permits ScalarKepler, VectorKepler {
  // Offsets from an angle's row.
  public static final int SIN = ROW;
  public static final int COS = 2 * ROW;

  // The rows that solve() reads: the mean anomaly M and the eccentricity vector, both measured from
  // the same direction.
  public static final int MEAN = 0;
  public static final int EX = ROW;
  public static final int EY = 2 * ROW;

  /** The eccentric anomaly E, which solve() writes. */
  public static final int ECCENTRIC = 3 * ROW;

  /** The first row that is left to the caller. */
  public static final int FREE = 6 * ROW;

  /** Adding this and taking it away again rounds to a whole number. */
  static final double ROUNDER = 0x1.8p52;

  static final double TURN = 2 * Math.PI;

  /** 2π − {@link #TURN}, the rounding error of that double. */
  static final double TURN_REST = 2.4492935982947064e-16;

  private static final int SERIES_DEGREE = 8;

  /** sin(x)/x and cos(x) in powers of x², good to the last bit up to π/4. */
  static final double[] SINE = taylor(1);

  static final double[] COSINE = taylor(0);

  /** The tolerance of Kepler's equation, in radians of mean anomaly: 7 µm in low orbit. */
  static final double SOLVED = 1e-12;

  private static final int MOST_ROUNDS = 30;

  KeplerKernel() {}

  public static KeplerKernel of(Form form) {
    return form == Form.VECTOR ? new VectorKepler() : new ScalarKepler();
  }

  private static double[] taylor(int firstPower) {
    double[] series = new double[SERIES_DEGREE + 1];
    series[0] = 1;
    for (int k = 1; k < series.length; k++) {
      series[k] = -series[k - 1] / ((2 * k + firstPower) * (2 * k + firstPower - 1));
    }
    return series;
  }

  /** Good to 2e-15 for angles up to 1e9 radians, and the same bits before and after compilation. */
  public void sinCos(double[] rows, int angle, int size) {
    for (int i : lanes(size)) {
      double quarter = withinHalfTurn(rows[angle + i]) * 0.25;
      double square = quarter * quarter;
      double sin = Polynomial.of(SINE, SERIES_DEGREE).value(square) * quarter;
      double cos = Polynomial.of(COSINE, SERIES_DEGREE).value(square);
      new Angle(sin, cos).doubled().doubled().write(rows, angle + i);
    }
  }

  private static double withinHalfTurn(double angle) {
    double turns = fma(angle, 1 / TURN, ROUNDER) - ROUNDER;
    return fma(turns, -TURN_REST, fma(turns, -TURN, angle));
  }

  /** Replaces the sine and the cosine of an angle by those of its sum with the angle {@code by}. */
  void turn(double[] rows, int angle, int by, int size) {
    for (int i : lanes(size)) {
      Angle.read(rows, angle + i).plus(Angle.read(rows, by + i)).write(rows, angle + i);
    }
  }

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

  /** Takes whole turns off M, and sets E = M. */
  void start(double[] rows, int size) {
    for (int i : lanes(size)) {
      double mean = withinHalfTurn(rows[MEAN + i]);
      rows[MEAN + i] = mean;
      rows[ECCENTRIC + i] = mean;
    }
  }

  /** Takes one step of Laguerre's method, and tells whether any lane has moved. */
  boolean improve(double[] rows, int size) {
    boolean moved = false;
    for (int i : lanes(size)) {
      double anomaly = rows[ECCENTRIC + i];
      Angle e = Angle.read(rows, ECCENTRIC + i);
      double ex = rows[EX + i];
      double ey = rows[EY + i];
      double bend = ex * e.sin() - ey * e.cos();
      double miss = rows[MEAN + i] - anomaly + bend;
      boolean moves = abs(miss) > SOLVED;
      if (anyLane(moves)) {
        moved = true;
        double slope = 1 - fma(ex, e.cos(), ey * e.sin());
        double root = sqrt(abs(fma(slope * 16, slope, miss * bend * 20)));
        rows[ECCENTRIC + i] = moves ? anomaly + miss * 5 / (slope + root) : anomaly;
      }
    }
    return moved;
  }

  /**
   * Sets the mean anomaly, the perigee and the node of each {@link DriftingEllipses} lane to their
   * values at t seconds.
   */
  void drift(double[] rows, double t, int size) {
    for (int i : lanes(size)) {
      double age = t - rows[EPOCH + i];
      rows[MEAN + i] = rows[FIRST_ANOMALY + i] + rows[FIRST_ANOMALY + RATE + i] * age;
      rows[PERIGEE + i] = rows[FIRST_PERIGEE + i] + rows[FIRST_PERIGEE + RATE + i] * age;
      rows[NODE + i] = rows[FIRST_NODE + i] + rows[FIRST_NODE + RATE + i] * age;
    }
  }

  /**
   * Writes the position of each {@link DriftingEllipses} lane, whose angles are solved, as three
   * rows from {@code first} on.
   *
   * @param matrices holds, from {@code matrix} on and row by row, the rotation from GCRF to the
   *     frame wanted
   */
  final void place(
      double[] rows, double[] matrices, int matrix, double[] positions, int first, int size) {
    placeInGcrf(rows, positions, first, size);
    rotate(matrices, matrix, positions, first, size);
  }

  void placeInGcrf(double[] rows, double[] positions, int first, int size) {
    for (int i : lanes(size)) {
      // In the orbit's plane: p towards the perigee, and q a quarter turn on.
      Angle anomaly = Angle.read(rows, ECCENTRIC + i);
      double p = rows[MAJOR_AXIS + i] * (anomaly.cos() - rows[EX + i]);
      double q = rows[MINOR_AXIS + i] * anomaly.sin();
      Angle perigee = Angle.read(rows, PERIGEE + i);
      double toNode = p * perigee.cos() - q * perigee.sin();
      double toApex = p * perigee.sin() + q * perigee.cos();
      double east = toApex * rows[COS_INCLINATION + i];
      Angle node = Angle.read(rows, NODE + i);
      Xyz r =
          new Xyz(
              toNode * node.cos() - east * node.sin(),
              toNode * node.sin() + east * node.cos(),
              toApex * rows[SIN_INCLINATION + i]);
      for (int axis = 0; axis < 3; axis++) {
        positions[first + axis * ROW + i] = along(Xyz.read(rows, TO_GCRF + 3 * axis * ROW + i), r);
      }
    }
  }

  void rotate(double[] matrices, int matrix, double[] positions, int first, int size) {
    for (int i : lanes(first, first + size)) {
      Xyz r = Xyz.read(positions, i);
      for (int axis = 0; axis < 3; axis++) {
        positions[axis * ROW + i] = along(Xyz.of(matrices, matrix + 3 * axis), r);
      }
    }
  }

  /** A dot product without fused operations, which rounds as {@link DriftingEllipses} does. */
  private static double along(Xyz axis, Xyz r) {
    return axis.x() * r.x() + axis.y() * r.y() + axis.z() * r.z();
  }
}
