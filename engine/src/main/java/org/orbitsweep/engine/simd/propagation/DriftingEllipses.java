package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.propagation.KeplerKernel.COS;
import static org.orbitsweep.engine.simd.propagation.KeplerKernel.ECCENTRIC;
import static org.orbitsweep.engine.simd.propagation.KeplerKernel.EX;
import static org.orbitsweep.engine.simd.propagation.KeplerKernel.EY;
import static org.orbitsweep.engine.simd.propagation.KeplerKernel.SIN;
import static org.orbitsweep.engine.simd.propagation.StateBatch.ROW;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.SecularRates;
import org.orbitsweep.engine.simd.platform.RowPool;

/**
 * Ellipses whose node, perigee and mean anomaly turn at steady rates, one in each lane. Units are
 * metres, radians and seconds, and times count from the window's start. If every lane holds a
 * circle, Kepler's equation is skipped, which can change the last bits. So a circle's bits are
 * independent of its neighbours only if circles are batched apart from ellipses.
 */
public final class DriftingEllipses {
  // Each of these angles is followed by its sine and its cosine.
  static final int PERIGEE = KeplerKernel.FREE;
  static final int NODE = PERIGEE + 3 * ROW;
  static final int ANOMALY_STEP = NODE + 3 * ROW;
  static final int PERIGEE_STEP = ANOMALY_STEP + 3 * ROW;
  static final int NODE_STEP = PERIGEE_STEP + 3 * ROW;

  // Each of these angles at the epoch is followed by its rate.
  static final int FIRST_ANOMALY = NODE_STEP + 3 * ROW;
  static final int FIRST_PERIGEE = FIRST_ANOMALY + 2 * ROW;
  static final int FIRST_NODE = FIRST_PERIGEE + 2 * ROW;
  static final int RATE = ROW;

  static final int EPOCH = FIRST_NODE + 2 * ROW;
  static final int MAJOR_AXIS = EPOCH + ROW;
  static final int MINOR_AXIS = MAJOR_AXIS + ROW;
  static final int SIN_INCLINATION = MINOR_AXIS + ROW;
  static final int COS_INCLINATION = SIN_INCLINATION + ROW;

  /** Nine rows: the matrix from the elements' frame to GCRF, row by row. */
  static final int TO_GCRF = COS_INCLINATION + ROW;

  private final double[] rows;
  private final KeplerKernel kernel;
  private int size;
  private boolean allCircles = true;

  /** The length of the step, in seconds, for which the rows of the steps were prepared. */
  private double step = Double.NaN;

  public DriftingEllipses(KeplerKernel kernel, RowPool pool) {
    rows = pool.take(TO_GCRF + 9 * ROW);
    this.kernel = kernel;
  }

  /** Adds a lane, from elements at an epoch and the rotation from their frame to GCRF. */
  public void add(KeplerianElements elements, SecularRates rates, double epoch, Rotation toGcrf) {
    int i = size++;
    rows[EX + i] = elements.eccentricity();
    rows[EY + i] = 0;
    // A circle's perigee is put at its node, so that a batch of circles has one angle less to turn.
    boolean circle = elements.eccentricity() == 0;
    allCircles &= circle;
    rows[FIRST_ANOMALY + i] = elements.meanAnomaly() + (circle ? elements.argPerigee() : 0);
    rows[FIRST_ANOMALY + RATE + i] = rates.meanAnomaly() + (circle ? rates.argPerigee() : 0);
    rows[FIRST_PERIGEE + i] = circle ? 0 : elements.argPerigee();
    rows[FIRST_PERIGEE + RATE + i] = circle ? 0 : rates.argPerigee();
    rows[PERIGEE + SIN + i] = 0;
    rows[PERIGEE + COS + i] = 1;
    rows[FIRST_NODE + i] = elements.raan();
    rows[FIRST_NODE + RATE + i] = rates.raan();
    rows[EPOCH + i] = epoch;
    rows[MAJOR_AXIS + i] = elements.semiMajorAxis();
    rows[MINOR_AXIS + i] = Math.sqrt(elements.semiMajorAxis() * elements.semiLatusRectum());
    rows[SIN_INCLINATION + i] = FastMath.sin(elements.inclination());
    rows[COS_INCLINATION + i] = FastMath.cos(elements.inclination());
    double[][] matrix = toGcrf.getMatrix();
    for (int k = 0; k < 9; k++) {
      rows[TO_GCRF + k * ROW + i] = matrix[k / 3][k % 3];
    }
  }

  /**
   * Writes the positions at the latest time as three rows from {@code first} on.
   *
   * @param matrices holds, from {@code matrix} on and row by row, the rotation from GCRF to the
   *     frame wanted
   */
  public void positions(double[] matrices, int matrix, double[] positions, int first) {
    kernel.place(rows, matrices, matrix, positions, first, size);
  }

  /** Writes the GCRF states at t. The velocity is the rate of the position, drift included. */
  public void statesAt(double t, StateBatch states) {
    moveTo(t);
    for (int i = 0; i < size; i++) {
      writeState(i, states.rows);
    }
  }

  /** Solves the angles at t. */
  public void moveTo(double t) {
    kernel.drift(rows, t, size);
    if (allCircles) {
      kernel.start(rows, size);
      kernel.sinCos(rows, ECCENTRIC, size);
    } else {
      kernel.solve(rows, size);
      kernel.sinCos(rows, PERIGEE, size);
    }
    kernel.sinCos(rows, NODE, size);
  }

  /**
   * Moves on to t, which is some seconds after the latest time. The steady angles are turned by the
   * addition theorems, at a fifth of the cost of their sines. Each step errs by about 1e-16 rad.
   */
  public void stepTo(double t, double seconds) {
    if (seconds != step) {
      step = seconds;
      prepareStep(FIRST_ANOMALY, ANOMALY_STEP);
      prepareStep(FIRST_PERIGEE, PERIGEE_STEP);
      prepareStep(FIRST_NODE, NODE_STEP);
    }
    if (allCircles) {
      kernel.turn(rows, ECCENTRIC, ANOMALY_STEP, size);
    } else {
      kernel.drift(rows, t, size);
      kernel.solve(rows, size);
      kernel.turn(rows, PERIGEE, PERIGEE_STEP, size);
    }
    kernel.turn(rows, NODE, NODE_STEP, size);
  }

  private void prepareStep(int angle, int stepOfAngle) {
    for (int i = 0; i < size; i++) {
      rows[stepOfAngle + i] = rows[angle + RATE + i] * step;
    }
    kernel.sinCos(rows, stepOfAngle, size);
  }

  private void writeState(int i, double[] states) {
    double sine = rows[ECCENTRIC + SIN + i];
    double cosine = rows[ECCENTRIC + COS + i];
    double anomalyRate = rows[FIRST_ANOMALY + RATE + i] / (1 - rows[EX + i] * cosine);
    double perigeeRate = rows[FIRST_PERIGEE + RATE + i];
    double nodeRate = rows[FIRST_NODE + RATE + i];
    double cosTilt = rows[COS_INCLINATION + i];
    double sinTilt = rows[SIN_INCLINATION + i];

    // In the orbit's plane: p towards the perigee, and q a quarter turn on.
    double p = rows[MAJOR_AXIS + i] * (cosine - rows[EX + i]);
    double q = rows[MINOR_AXIS + i] * sine;
    double vp = -rows[MAJOR_AXIS + i] * sine * anomalyRate - perigeeRate * q;
    double vq = rows[MINOR_AXIS + i] * cosine * anomalyRate + perigeeRate * p;

    // In the same plane: n towards the ascending node, and m a quarter turn on.
    sine = rows[PERIGEE + SIN + i];
    cosine = rows[PERIGEE + COS + i];
    double n = p * cosine - q * sine;
    double m = p * sine + q * cosine;
    double vn = vp * cosine - vq * sine - nodeRate * m * cosTilt;
    double vm = vp * sine + vq * cosine;

    write(n, m * cosTilt, m * sinTilt, i, states, StateBatch.X);
    write(vn, vm * cosTilt + nodeRate * n, vm * sinTilt, i, states, StateBatch.VX);
  }

  /** Takes a vector's components towards the node, 90° east of the node, and northward. */
  private void write(double node, double east, double z, int i, double[] states, int row) {
    double x = node * rows[NODE + COS + i] - east * rows[NODE + SIN + i];
    double y = node * rows[NODE + SIN + i] + east * rows[NODE + COS + i];
    for (int axis = 0; axis < 3; axis++) {
      int at = TO_GCRF + 3 * axis * ROW + i;
      states[row + axis * ROW + i] = rows[at] * x + rows[at + ROW] * y + rows[at + 2 * ROW] * z;
    }
  }
}
