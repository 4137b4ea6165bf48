package org.orbitsweep.engine.simd.propagation;

import static org.orbitsweep.engine.simd.propagation.StateBlock.ROW;

import java.util.List;
import org.orbitsweep.engine.simd.platform.Form;

/** SGP4 for near-Earth sets, one a lane, with the failures of Vallado et al. (2006) as NaN. */
public abstract sealed class Sgp4Kernel permits ScalarSgp4, VectorSgp4 {
  // The rows through which the loops talk, after those of the constants. Angles take three.
  static final int MINUTES = Sgp4Terms.END;
  static final int ROOT_NOW = MINUTES + ROW;
  static final int ANOMALY_NOW = ROOT_NOW + ROW;
  static final int PERIGEE_NOW = ANOMALY_NOW + 3 * ROW;
  static final int NODE_NOW = PERIGEE_NOW + 3 * ROW;
  static final int SIN_U = NODE_NOW + 3 * ROW;
  static final int COS_U = SIN_U + ROW;
  static final int DISTANCE = COS_U + ROW;
  static final int OUTWARD = DISTANCE + ROW;
  static final int ONWARD = OUTWARD + ROW;

  // The short-period turns in the orbit's plane and of its inclination.
  static final int AHEAD = ONWARD + ROW;
  static final int LEAN = AHEAD + ROW;

  /** In m/s, for a speed in units of √GM. */
  static final double SPEED = Sgp4Terms.KE * Sgp4Terms.RADIUS / 60;

  private final KeplerKernel kepler;

  Sgp4Kernel(KeplerKernel kepler) {
    this.kepler = kepler;
  }

  public static Sgp4Kernel of(Form form) {
    return form == Form.VECTOR ? new VectorSgp4() : new ScalarSgp4();
  }

  /** The rows that {@link #propagate} needs, for up to a block of sets. */
  public static double[] layOut(List<Sgp4Terms> sets) {
    double[] rows = new double[LEAN + ROW];
    for (int lane = 0; lane < sets.size(); lane++) {
      sets.get(lane).copyTo(rows, lane);
    }
    return rows;
  }

  /** Writes the states in TEME at t seconds after the window's start. */
  public final void propagate(double[] rows, double t, StateBlock out) {
    int size = out.size;
    secular(rows, size, t);
    kepler.sinCos(rows, ANOMALY_NOW, size);
    shiftByDrag(rows, size);
    kepler.sinCos(rows, ANOMALY_NOW, size);
    kepler.sinCos(rows, PERIGEE_NOW, size);
    longPeriod(rows, size);
    kepler.solve(rows, size);
    polar(rows, size);
    shortPeriod(rows, size);
    kepler.sinCos(rows, NODE_NOW, size);
    cartesian(rows, size, out.rows);
  }

  /** The polynomials in time. */
  abstract void secular(double[] rows, int size, double t);

  abstract void shiftByDrag(double[] rows, int size);

  /** Sets up Kepler's equation, with angles from the node. */
  abstract void longPeriod(double[] rows, int size);

  /** The distance, the argument of latitude u and the speeds, on the mean ellipse. */
  abstract void polar(double[] rows, int size);

  abstract void shortPeriod(double[] rows, int size);

  /** The short-period turns are under 2 mrad, so two terms give their sines and cosines. */
  abstract void cartesian(double[] rows, int size, double[] states);
}
