package org.orbitsweep.engine.simd.propagation;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;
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

import jdk.incubator.vector.DoubleVector;

final class VectorSgp4 extends Sgp4Kernel {

  VectorSgp4() {
    super(new VectorKepler());
  }

  @Override
  void secular(double[] rows, int size, double t) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector minutes = broadcast(S, t).sub(fromArray(S, rows, EPOCH + i)).div(60.0);
      minutes.intoArray(rows, MINUTES + i);
      fromArray(S, rows, ANOMALY + ROW + i)
          .fma(minutes, fromArray(S, rows, ANOMALY + i))
          .intoArray(rows, ANOMALY_NOW + i);
      DoubleVector nodeRate =
          fromArray(S, rows, NODE + 2 * ROW + i).fma(minutes, fromArray(S, rows, NODE + ROW + i));
      nodeRate.fma(minutes, fromArray(S, rows, NODE + i)).intoArray(rows, NODE_NOW + i);
      DoubleVector root = fromArray(S, rows, ROOT_OF_AXIS + 4 * ROW + i);
      for (int row = ROOT_OF_AXIS + 3 * ROW; row >= ROOT_OF_AXIS; row -= ROW) {
        root = root.fma(minutes, fromArray(S, rows, row + i));
      }
      root.abs().intoArray(rows, ROOT_NOW + i);
      DoubleVector latitude = fromArray(S, rows, LATITUDE + 5 * ROW + i);
      for (int row = LATITUDE + 4 * ROW; row >= LATITUDE; row -= ROW) {
        latitude = latitude.fma(minutes, fromArray(S, rows, row + i));
      }
      latitude.intoArray(rows, MEAN + i);
    }
  }

  @Override
  void shiftByDrag(double[] rows, int size) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector minutes = fromArray(S, rows, MINUTES + i);
      DoubleVector wave =
          fromArray(S, rows, ETA + i)
              .fma(fromArray(S, rows, ANOMALY_NOW + COS + i), broadcast(S, 1.0));
      DoubleVector steady =
          fromArray(S, rows, SHIFT + ROW + i).fma(minutes, fromArray(S, rows, SHIFT + i));
      DoubleVector shift = wave.mul(wave).mul(wave).fma(fromArray(S, rows, SHIFT_WAVE + i), steady);
      DoubleVector perigee =
          fromArray(S, rows, PERIGEE + ROW + i).fma(minutes, fromArray(S, rows, PERIGEE + i));
      fromArray(S, rows, ANOMALY_NOW + i).add(shift).intoArray(rows, ANOMALY_NOW + i);
      perigee.sub(shift).intoArray(rows, PERIGEE_NOW + i);
    }
  }

  @Override
  void longPeriod(double[] rows, int size) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector minutes = fromArray(S, rows, MINUTES + i);
      DoubleVector e =
          fromArray(S, rows, ECCENTRICITY + ROW + i)
              .fma(minutes, fromArray(S, rows, ECCENTRICITY + i));
      e =
          fromArray(S, rows, ECCENTRICITY_WAVE + i)
              .fma(fromArray(S, rows, ANOMALY_NOW + SIN + i), e);
      e = e.blend(broadcast(S, Double.NaN), e.compare(LT, broadcast(S, LEAST_ECCENTRICITY)));
      e = e.max(1e-6).blend(broadcast(S, Double.NaN), e.compare(GT, broadcast(S, 1 - 1e-6)));
      DoubleVector root = fromArray(S, rows, ROOT_NOW + i);
      DoubleVector perP =
          broadcast(S, 1.0).div(root.mul(root).mul(broadcast(S, 1.0).sub(e.mul(e))));
      DoubleVector ex = e.mul(fromArray(S, rows, PERIGEE_NOW + COS + i));
      DoubleVector ey = e.mul(fromArray(S, rows, PERIGEE_NOW + SIN + i));
      ex.intoArray(rows, EX + i);
      perP.fma(fromArray(S, rows, LONG_EY + i), ey).intoArray(rows, EY + i);
      perP.mul(ex)
          .fma(fromArray(S, rows, LONG_LATITUDE + i), fromArray(S, rows, MEAN + i))
          .intoArray(rows, MEAN + i);
    }
  }

  @Override
  void polar(double[] rows, int size) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector ex = fromArray(S, rows, EX + i);
      DoubleVector ey = fromArray(S, rows, EY + i);
      DoubleVector sine = fromArray(S, rows, ECCENTRIC + SIN + i);
      DoubleVector cosine = fromArray(S, rows, ECCENTRIC + COS + i);
      DoubleVector eSin = ex.mul(sine).sub(ey.mul(cosine));
      DoubleVector near = broadcast(S, 1.0).sub(ex.fma(cosine, ey.mul(sine)));
      DoubleVector beta = broadcast(S, 1.0).sub(ex.fma(ex, ey.mul(ey))).sqrt();
      DoubleVector lag = eSin.div(beta.add(1.0));
      DoubleVector perNear = broadcast(S, 1.0).div(near);
      ey.fma(lag, cosine.sub(ex)).mul(perNear).intoArray(rows, COS_U + i);
      sine.sub(ey).sub(ex.mul(lag)).mul(perNear).intoArray(rows, SIN_U + i);
      // In units of the axis, and of the speed on a circle of that radius.
      near.intoArray(rows, DISTANCE + i);
      eSin.mul(perNear).intoArray(rows, OUTWARD + i);
      beta.mul(perNear).intoArray(rows, ONWARD + i);
    }
  }

  @Override
  void shortPeriod(double[] rows, int size) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector root = fromArray(S, rows, ROOT_NOW + i);
      DoubleVector near = fromArray(S, rows, DISTANCE + i);
      DoubleVector beta = fromArray(S, rows, ONWARD + i).mul(near);
      DoubleVector perRootP = broadcast(S, 1.0).div(root.mul(beta));
      DoubleVector perP = perRootP.mul(perRootP);
      DoubleVector small = perP.mul(perP).mul(K2);
      DoubleVector cosU = fromArray(S, rows, COS_U + i);
      DoubleVector sin2u = cosU.add(cosU).mul(fromArray(S, rows, SIN_U + i));
      DoubleVector cos2u = cosU.add(cosU).fma(cosU, broadcast(S, -1.0));
      DoubleVector cosine = fromArray(S, rows, COS_TILT + i);
      DoubleVector sine2 = broadcast(S, 1.0).sub(cosine.mul(cosine));
      DoubleVector bulge = sine2.fma(broadcast(S, -4.5), broadcast(S, 3.0));
      DoubleVector ripple = sine2.mul(cos2u);
      DoubleVector distance =
          near.mul(root).mul(root).mul(broadcast(S, 1.0).sub(small.mul(beta).mul(bulge)));
      perP.mul(K2 / 2).fma(ripple, distance).mul(Sgp4Terms.RADIUS).intoArray(rows, DISTANCE + i);
      DoubleVector speed = perRootP.mul(beta).mul(SPEED);
      DoubleVector swing = small.mul(beta).mul(beta);
      fromArray(S, rows, OUTWARD + i)
          .sub(swing.mul(sine2).mul(sin2u))
          .mul(speed)
          .intoArray(rows, OUTWARD + i);
      swing
          .fma(ripple.add(bulge), fromArray(S, rows, ONWARD + i))
          .mul(speed)
          .intoArray(rows, ONWARD + i);
      DoubleVector twist = small.mul(cosine).mul(1.5);
      small
          .mul(sine2.fma(broadcast(S, 1.75), broadcast(S, -1.5)))
          .mul(sin2u)
          .intoArray(rows, AHEAD + i);
      twist.mul(fromArray(S, rows, SIN_TILT + i)).mul(cos2u).intoArray(rows, LEAN + i);
      twist.fma(sin2u, fromArray(S, rows, NODE_NOW + i)).intoArray(rows, NODE_NOW + i);
    }
  }

  @Override
  void cartesian(double[] rows, int size, double[] states) {
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector turn = fromArray(S, rows, AHEAD + i);
      DoubleVector sine = turn.mul(turn).fma(broadcast(S, -1 / 6.0), broadcast(S, 1.0)).mul(turn);
      DoubleVector cosine = turn.mul(turn).fma(broadcast(S, -0.5), broadcast(S, 1.0));
      DoubleVector sinU =
          fromArray(S, rows, SIN_U + i).fma(cosine, fromArray(S, rows, COS_U + i).mul(sine));
      DoubleVector cosU =
          fromArray(S, rows, COS_U + i).mul(cosine).sub(fromArray(S, rows, SIN_U + i).mul(sine));
      turn = fromArray(S, rows, LEAN + i);
      sine = turn.mul(turn).fma(broadcast(S, -1 / 6.0), broadcast(S, 1.0)).mul(turn);
      cosine = turn.mul(turn).fma(broadcast(S, -0.5), broadcast(S, 1.0));
      DoubleVector sinTilt =
          fromArray(S, rows, SIN_TILT + i).fma(cosine, fromArray(S, rows, COS_TILT + i).mul(sine));
      DoubleVector cosTilt =
          fromArray(S, rows, COS_TILT + i)
              .mul(cosine)
              .sub(fromArray(S, rows, SIN_TILT + i).mul(sine));
      DoubleVector sinNode = fromArray(S, rows, NODE_NOW + SIN + i);
      DoubleVector cosNode = fromArray(S, rows, NODE_NOW + COS + i);
      // The parts toward the node and a quarter turn on: of the position, and then of the velocity.
      DoubleVector toNode = fromArray(S, rows, DISTANCE + i).mul(cosU);
      DoubleVector toApex = fromArray(S, rows, DISTANCE + i).mul(sinU);
      toNode.mul(cosNode).sub(toApex.mul(cosTilt).mul(sinNode)).intoArray(states, X + i);
      toNode.fma(sinNode, toApex.mul(cosTilt).mul(cosNode)).intoArray(states, Y + i);
      toApex.mul(sinTilt).intoArray(states, Z + i);
      toNode =
          fromArray(S, rows, OUTWARD + i).mul(cosU).sub(fromArray(S, rows, ONWARD + i).mul(sinU));
      toApex = fromArray(S, rows, OUTWARD + i).fma(sinU, fromArray(S, rows, ONWARD + i).mul(cosU));
      toNode.mul(cosNode).sub(toApex.mul(cosTilt).mul(sinNode)).intoArray(states, VX + i);
      toNode.fma(sinNode, toApex.mul(cosTilt).mul(cosNode)).intoArray(states, VY + i);
      toApex.mul(sinTilt).intoArray(states, VZ + i);
    }
  }
}
