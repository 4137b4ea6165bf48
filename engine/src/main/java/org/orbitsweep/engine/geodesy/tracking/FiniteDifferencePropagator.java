package org.orbitsweep.engine.geodesy.tracking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.propagation.SharedStep;
import org.orbitsweep.engine.simd.Kernels;

/**
 * A state and six neighbours, each nudged in one component, which fly side by side in the lanes of
 * one kernel. Their differences are the partial derivatives, under any force and at little cost.
 *
 * @param time when the states are given, in seconds since the window's start
 */
record FiniteDifferencePropagator(
    Environment world, Dynamics dynamics, Kernels kernels, double time) {
  static final int COMPONENTS = 6;

  /** In metres and in m/s: far above rounding, and near enough to be linear for weeks. */
  private static final double POSITION_NUDGE = 1;

  private static final double VELOCITY_NUDGE = 1e-3;

  /** A fit's errors may be centimetres, so it spends only this share of the tolerance. */
  private static final double TOLERANCE_SHARE = 0.01;

  /** A bundle whose step suits states near one, over some seconds on either side of the time. */
  static FiniteDifferencePropagator near(
      StateVector state,
      double time,
      double reach,
      Dynamics dynamics,
      Environment world,
      Kernels kernels) {
    // It goes back to the earliest time, and then forward to the latest.
    Dynamics settled =
        SharedStep.of(dynamics, KeplerianElements.of(state), 3 * reach, TOLERANCE_SHARE);
    return new FiniteDifferencePropagator(world, settled, kernels, time);
  }

  static double nudge(int component) {
    return component < 3 ? POSITION_NUDGE : VELOCITY_NUDGE;
  }

  static double[] components(StateVector state) {
    return DoubleStream.concat(
            Arrays.stream(state.position().toArray()), Arrays.stream(state.velocity().toArray()))
        .toArray();
  }

  static StateVector state(double[] components) {
    return new StateVector(
        new Vector3D(components[0], components[1], components[2]),
        new Vector3D(components[3], components[4], components[5]));
  }

  /**
   * The GCRF states at each of some rising times: the given one's, and then its neighbours'.
   * Nothing if one is unbound, or comes down on the way.
   */
  Optional<StateVector[][]> fly(StateVector gcrf, double[] times) {
    Instant epoch = world.window().instantAt(Math.round(time * 1e6));
    List<Satellite> lanes = new ArrayList<>();
    for (int lane = 0; lane <= COMPONENTS; lane++) {
      double[] nudged = components(gcrf);
      if (lane > 0) {
        nudged[lane - 1] += nudge(lane - 1);
      }
      if (!state(nudged).isBound()) {
        return Optional.empty();
      }
      lanes.add(
          new Satellite(
              new OrbitDefinition.InertialState(epoch, InertialFrame.GCRF, state(nudged)),
              dynamics));
    }
    Fleet fleet = new Fleet(lanes, world, kernels);
    StateVector[][] states = new StateVector[times.length][lanes.size()];
    for (int k = 0; k < times.length; k++) {
      StateVector[] now = states[k];
      fleet.statesAt(times[k], (lane, state, earthFixed) -> now[lane] = state);
      for (StateVector state : now) {
        if (state == null || state.position().isNaN()) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(states);
  }
}
