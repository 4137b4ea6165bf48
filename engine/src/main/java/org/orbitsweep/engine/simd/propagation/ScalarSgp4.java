package org.orbitsweep.engine.simd.propagation;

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
import static org.orbitsweep.engine.simd.propagation.StateBlock.ROW;
import static org.orbitsweep.engine.simd.propagation.StateBlock.VX;
import static org.orbitsweep.engine.simd.propagation.StateBlock.VY;
import static org.orbitsweep.engine.simd.propagation.StateBlock.VZ;
import static org.orbitsweep.engine.simd.propagation.StateBlock.X;
import static org.orbitsweep.engine.simd.propagation.StateBlock.Y;
import static org.orbitsweep.engine.simd.propagation.StateBlock.Z;

final class ScalarSgp4 extends Sgp4Kernel {

  ScalarSgp4() {
    super(new ScalarKepler());
  }

  @Override
  void secular(double[] rows, int size, double t) {
    for (int i = 0; i < size; i++) {
      double minutes = (t - rows[EPOCH + i]) / 60;
      rows[MINUTES + i] = minutes;
      rows[ANOMALY_NOW + i] = fma(rows[ANOMALY + ROW + i], minutes, rows[ANOMALY + i]);
      double nodeRate = fma(rows[NODE + 2 * ROW + i], minutes, rows[NODE + ROW + i]);
      rows[NODE_NOW + i] = fma(nodeRate, minutes, rows[NODE + i]);
      double root = rows[ROOT_OF_AXIS + 4 * ROW + i];
      for (int row = ROOT_OF_AXIS + 3 * ROW; row >= ROOT_OF_AXIS; row -= ROW) {
        root = fma(root, minutes, rows[row + i]);
      }
      rows[ROOT_NOW + i] = Math.abs(root);
      double latitude = rows[LATITUDE + 5 * ROW + i];
      for (int row = LATITUDE + 4 * ROW; row >= LATITUDE; row -= ROW) {
        latitude = fma(latitude, minutes, rows[row + i]);
      }
      rows[MEAN + i] = latitude;
    }
  }

  @Override
  void shiftByDrag(double[] rows, int size) {
    for (int i = 0; i < size; i++) {
      double minutes = rows[MINUTES + i];
      double wave = fma(rows[ETA + i], rows[ANOMALY_NOW + COS + i], 1);
      double steady = fma(rows[SHIFT + ROW + i], minutes, rows[SHIFT + i]);
      double shift = fma(wave * wave * wave, rows[SHIFT_WAVE + i], steady);
      double perigee = fma(rows[PERIGEE + ROW + i], minutes, rows[PERIGEE + i]);
      rows[ANOMALY_NOW + i] = rows[ANOMALY_NOW + i] + shift;
      rows[PERIGEE_NOW + i] = perigee - shift;
    }
  }

  @Override
  void longPeriod(double[] rows, int size) {
    for (int i = 0; i < size; i++) {
      double minutes = rows[MINUTES + i];
      double e = fma(rows[ECCENTRICITY + ROW + i], minutes, rows[ECCENTRICITY + i]);
      e = fma(rows[ECCENTRICITY_WAVE + i], rows[ANOMALY_NOW + SIN + i], e);
      e = e < LEAST_ECCENTRICITY ? Double.NaN : e;
      e = e > 1 - 1e-6 ? Double.NaN : Math.max(e, 1e-6);
      double root = rows[ROOT_NOW + i];
      double perP = 1 / (root * root * (1 - e * e));
      double ex = e * rows[PERIGEE_NOW + COS + i];
      double ey = e * rows[PERIGEE_NOW + SIN + i];
      rows[EX + i] = ex;
      rows[EY + i] = fma(perP, rows[LONG_EY + i], ey);
      rows[MEAN + i] = fma(perP * ex, rows[LONG_LATITUDE + i], rows[MEAN + i]);
    }
  }

  @Override
  void polar(double[] rows, int size) {
    for (int i = 0; i < size; i++) {
      double ex = rows[EX + i];
      double ey = rows[EY + i];
      double sine = rows[ECCENTRIC + SIN + i];
      double cosine = rows[ECCENTRIC + COS + i];
      double eSin = ex * sine - ey * cosine;
      double near = 1 - fma(ex, cosine, ey * sine);
      double beta = Math.sqrt(1 - fma(ex, ex, ey * ey));
      double lag = eSin / (beta + 1);
      double perNear = 1 / near;
      rows[COS_U + i] = fma(ey, lag, cosine - ex) * perNear;
      rows[SIN_U + i] = (sine - ey - ex * lag) * perNear;
      // In units of the axis, and of the speed on a circle of that radius.
      rows[DISTANCE + i] = near;
      rows[OUTWARD + i] = eSin * perNear;
      rows[ONWARD + i] = beta * perNear;
    }
  }

  @Override
  void shortPeriod(double[] rows, int size) {
    for (int i = 0; i < size; i++) {
      double root = rows[ROOT_NOW + i];
      double near = rows[DISTANCE + i];
      double beta = rows[ONWARD + i] * near;
      double perRootP = 1 / (root * beta);
      double perP = perRootP * perRootP;
      double small = perP * perP * K2;
      double cosU = rows[COS_U + i];
      double sin2u = (cosU + cosU) * rows[SIN_U + i];
      double cos2u = fma(cosU + cosU, cosU, -1);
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

  @Override
  void cartesian(double[] rows, int size, double[] states) {
    for (int i = 0; i < size; i++) {
      double turn = rows[AHEAD + i];
      double sine = fma(turn * turn, -1 / 6.0, 1) * turn;
      double cosine = fma(turn * turn, -0.5, 1);
      double sinU = fma(rows[SIN_U + i], cosine, rows[COS_U + i] * sine);
      double cosU = rows[COS_U + i] * cosine - rows[SIN_U + i] * sine;
      turn = rows[LEAN + i];
      sine = fma(turn * turn, -1 / 6.0, 1) * turn;
      cosine = fma(turn * turn, -0.5, 1);
      double sinTilt = fma(rows[SIN_TILT + i], cosine, rows[COS_TILT + i] * sine);
      double cosTilt = rows[COS_TILT + i] * cosine - rows[SIN_TILT + i] * sine;
      double sinNode = rows[NODE_NOW + SIN + i];
      double cosNode = rows[NODE_NOW + COS + i];
      // The parts toward the node and a quarter turn on: of the position, and then of the velocity.
      double toNode = rows[DISTANCE + i] * cosU;
      double toApex = rows[DISTANCE + i] * sinU;
      states[X + i] = toNode * cosNode - toApex * cosTilt * sinNode;
      states[Y + i] = fma(toNode, sinNode, toApex * cosTilt * cosNode);
      states[Z + i] = toApex * sinTilt;
      toNode = rows[OUTWARD + i] * cosU - rows[ONWARD + i] * sinU;
      toApex = fma(rows[OUTWARD + i], sinU, rows[ONWARD + i] * cosU);
      states[VX + i] = toNode * cosNode - toApex * cosTilt * sinNode;
      states[VY + i] = fma(toNode, sinNode, toApex * cosTilt * cosNode);
      states[VZ + i] = toApex * sinTilt;
    }
  }
}
