package org.orbitsweep.engine.simd.propagation;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.formula.Arithmetic.twice;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.propagation.KeplerKernel.COS;
import static org.orbitsweep.engine.simd.propagation.KeplerKernel.ECCENTRIC;
import static org.orbitsweep.engine.simd.propagation.KeplerKernel.EX;
import static org.orbitsweep.engine.simd.propagation.KeplerKernel.EY;
import static org.orbitsweep.engine.simd.propagation.KeplerKernel.MEAN;
import static org.orbitsweep.engine.simd.propagation.KeplerKernel.SIN;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.ANOMALY;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.COS_TILT;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.ECCENTRICITY;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.ECCENTRICITY_WAVE;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.EPOCH;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.ETA;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.K2;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.LATITUDE;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.LEAST_ECCENTRICITY;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.LONG_EY;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.LONG_LATITUDE;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.NODE;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.PERIGEE;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.ROOT_OF_AXIS;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.SHIFT;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.SHIFT_WAVE;
import static org.orbitsweep.engine.simd.propagation.Sgp4Terms.SIN_TILT;
import static org.orbitsweep.engine.simd.propagation.StateBatch.ROW;
import static org.orbitsweep.engine.simd.propagation.StateBatch.VX;
import static org.orbitsweep.engine.simd.propagation.StateBatch.X;

import java.util.List;
import org.orbitsweep.engine.simd.formula.Polynomial;
import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.formula.Xyz;
import org.orbitsweep.engine.simd.platform.Form;

/**
 * SGP4 for near-Earth element sets, one in each lane. A set that fails as in Vallado et al. (2006)
 * gives NaN.
 */
@Twins("Sgp4")
public sealed class Sgp4Kernel permits ScalarSgp4, VectorSgp4 {
  // The rows that one loop hands to the next, after the rows of Sgp4Terms. An angle takes three.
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

  // The short-period changes of the argument of latitude and of the inclination.
  static final int AHEAD = ONWARD + ROW;
  static final int LEAN = AHEAD + ROW;

  /** SGP4's unit of speed, that of a circular orbit at the Earth's radius, in m/s. */
  static final double SPEED = Sgp4Terms.KE * Sgp4Terms.RADIUS / 60;

  private final KeplerKernel kepler;

  Sgp4Kernel(KeplerKernel kepler) {
    this.kepler = kepler;
  }

  public static Sgp4Kernel of(Form form) {
    KeplerKernel kepler = KeplerKernel.of(form);
    return form == Form.VECTOR ? new VectorSgp4(kepler) : new ScalarSgp4(kepler);
  }

  /** The rows that {@link #propagate} needs, for up to {@link StateBatch#CAPACITY} sets. */
  public static double[] layOut(List<Sgp4Terms> sets) {
    double[] rows = new double[LEAN + ROW];
    for (int lane = 0; lane < sets.size(); lane++) {
      sets.get(lane).copyTo(rows, lane);
    }
    return rows;
  }

  /** Writes the states in TEME at t seconds after the window's start. */
  public final void propagate(double[] rows, double t, StateBatch out) {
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

  /** The secular effects of gravity and drag, which are polynomials in time. */
  void secular(double[] rows, int size, double t) {
    for (int i : lanes(size)) {
      double minutes = (t - rows[EPOCH + i]) / 60;
      rows[MINUTES + i] = minutes;
      rows[ANOMALY_NOW + i] = Polynomial.read(rows, ANOMALY + i, 1).value(minutes);
      rows[NODE_NOW + i] = Polynomial.read(rows, NODE + i, 2).value(minutes);
      rows[ROOT_NOW + i] = abs(Polynomial.read(rows, ROOT_OF_AXIS + i, 4).value(minutes));
      rows[MEAN + i] = Polynomial.read(rows, LATITUDE + i, 5).value(minutes);
    }
  }

  /** Drag adds an angle to the mean anomaly, and takes the same angle from the perigee. */
  void shiftByDrag(double[] rows, int size) {
    for (int i : lanes(size)) {
      double minutes = rows[MINUTES + i];
      double wave = fma(rows[ETA + i], rows[ANOMALY_NOW + COS + i], 1);
      double steady = Polynomial.read(rows, SHIFT + i, 1).value(minutes);
      double shift = fma(wave * wave * wave, rows[SHIFT_WAVE + i], steady);
      double perigee = Polynomial.read(rows, PERIGEE + i, 1).value(minutes);
      rows[ANOMALY_NOW + i] += shift;
      rows[PERIGEE_NOW + i] = perigee - shift;
    }
  }

  /** Adds J3's long-period terms, and sets up Kepler's equation with angles from the node. */
  void longPeriod(double[] rows, int size) {
    for (int i : lanes(size)) {
      double e = Polynomial.read(rows, ECCENTRICITY + i, 1).value(rows[MINUTES + i]);
      e = fma(rows[ECCENTRICITY_WAVE + i], rows[ANOMALY_NOW + SIN + i], e);
      e = e < LEAST_ECCENTRICITY ? Double.NaN : e;
      e = e > 1 - 1e-6 ? Double.NaN : max(e, 1e-6);
      double root = rows[ROOT_NOW + i];
      double perP = 1 / (root * root * (1 - e * e));
      Angle perigee = Angle.read(rows, PERIGEE_NOW + i);
      double ex = e * perigee.cos();
      rows[EX + i] = ex;
      rows[EY + i] = fma(perP, rows[LONG_EY + i], e * perigee.sin());
      rows[MEAN + i] = fma(perP * ex, rows[LONG_LATITUDE + i], rows[MEAN + i]);
    }
  }

  /** The distance, the argument of latitude u and the speeds, on the mean ellipse. */
  void polar(double[] rows, int size) {
    for (int i : lanes(size)) {
      double ex = rows[EX + i];
      double ey = rows[EY + i];
      Angle anomaly = Angle.read(rows, ECCENTRIC + i);
      double eSin = ex * anomaly.sin() - ey * anomaly.cos();
      double near = 1 - fma(ex, anomaly.cos(), ey * anomaly.sin());
      double beta = sqrt(1 - fma(ex, ex, ey * ey));
      double lag = eSin / (beta + 1);
      double perNear = 1 / near;
      rows[COS_U + i] = fma(ey, lag, anomaly.cos() - ex) * perNear;
      rows[SIN_U + i] = (anomaly.sin() - ey - ex * lag) * perNear;
      // In units of the semi-major axis, and of the speed on a circle of that radius.
      rows[DISTANCE + i] = near;
      rows[OUTWARD + i] = eSin * perNear;
      rows[ONWARD + i] = beta * perNear;
    }
  }

  /** Adds J2's short-period terms, and turns the distance and the speeds into SI units. */
  void shortPeriod(double[] rows, int size) {
    for (int i : lanes(size)) {
      double root = rows[ROOT_NOW + i];
      double near = rows[DISTANCE + i];
      double beta = rows[ONWARD + i] * near;
      double perRootP = 1 / (root * beta);
      double perP = perRootP * perRootP;
      double small = perP * perP * K2;
      double cosU = rows[COS_U + i];
      double twiceCosU = twice(cosU);
      double sin2u = twiceCosU * rows[SIN_U + i];
      double cos2u = fma(twiceCosU, cosU, -1);
      double cosine = rows[COS_TILT + i];
      double sine2 = 1 - cosine * cosine;
      double bulge = fma(sine2, -4.5, 3);
      double ripple = sine2 * cos2u;
      double distance = near * root * root * (1 - small * beta * bulge);
      rows[DISTANCE + i] = fma(perP * (K2 / 2), ripple, distance) * Sgp4Terms.RADIUS;
      double speed = perRootP * beta * SPEED;
      double swing = small * beta * beta;
      rows[OUTWARD + i] = (rows[OUTWARD + i] - swing * sine2 * sin2u) * speed;
      rows[ONWARD + i] = fma(swing, ripple + bulge, rows[ONWARD + i]) * speed;
      double twist = small * cosine * 1.5;
      rows[AHEAD + i] = small * fma(sine2, 1.75, -1.5) * sin2u;
      rows[LEAN + i] = twist * rows[SIN_TILT + i] * cos2u;
      rows[NODE_NOW + i] = fma(twist, sin2u, rows[NODE_NOW + i]);
    }
  }

  /** Writes the position and the velocity. The short-period angles are under 2 mrad. */
  void cartesian(double[] rows, int size, double[] states) {
    for (int i : lanes(size)) {
      Angle u = new Angle(rows[SIN_U + i], rows[COS_U + i]).plus(Angle.small(rows[AHEAD + i]));
      Angle tilt =
          new Angle(rows[SIN_TILT + i], rows[COS_TILT + i]).plus(Angle.small(rows[LEAN + i]));
      Angle node = Angle.read(rows, NODE_NOW + i);
      double distance = rows[DISTANCE + i];
      fromPlane(distance * u.cos(), distance * u.sin(), tilt, node).write(states, X + i);
      double outward = rows[OUTWARD + i];
      double onward = rows[ONWARD + i];
      fromPlane(
              outward * u.cos() - onward * u.sin(),
              fma(outward, u.sin(), onward * u.cos()),
              tilt,
              node)
          .write(states, VX + i);
    }
  }

  /** Takes a vector's components in the orbit's plane: towards the node, and a quarter turn on. */
  private static Xyz fromPlane(double toNode, double toApex, Angle tilt, Angle node) {
    double east = toApex * tilt.cos();
    return new Xyz(
        toNode * node.cos() - east * node.sin(),
        fma(toNode, node.sin(), east * node.cos()),
        toApex * tilt.sin());
  }
}
