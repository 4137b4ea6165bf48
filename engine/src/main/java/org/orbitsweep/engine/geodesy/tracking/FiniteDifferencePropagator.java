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
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.propagation.SharedStep;
import org.orbitsweep.engine.simd.Kernels;

/**
 * Propagates a GCRF state together with six copies, each perturbed in one component, in the lanes
 * of one kernel. Their differences give the state transition matrix under any forces, at little
 * cost.
 *
 * @param time when the states are given, in seconds since the window's start
 */
record FiniteDifferencePropagator(
    Environment environment, Dynamics dynamics, Kernels kernels, double time) {
  static final int COMPONENTS = 6;

  /**
   * The perturbations, in metres and in m/s: far above rounding errors, and small enough to act
   * linearly for weeks.
   */
  private static final double POSITION_PERTURBATION = 1;

  private static final double VELOCITY_PERTURBATION = 1e-3;

  /** A fit's errors may be centimetres, so it spends only this share of the tolerance. */
  private static final double TOLERANCE_SHARE = 0.01;

  /**
   * A propagator whose step suits states near the given one, for {@code reach} seconds on either
   * side of its time.
   */
  static FiniteDifferencePropagator near(
      StateVector state,
      double time,
      double reach,
      Dynamics dynamics,
      Environment environment,
      Kernels kernels) {
    // The integration goes back to the earliest time and then forward to the latest, which is
    // up to three times the reach.
    Dynamics settled =
        SharedStep.of(dynamics, KeplerianElements.of(state), 3 * reach, TOLERANCE_SHARE);
    return new FiniteDifferencePropagator(environment, settled, kernels, time);
  }

  static double perturbation(int component) {
    return component < 3 ? POSITION_PERTURBATION : VELOCITY_PERTURBATION;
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
   * For each of some ascending times, the GCRF states of the given orbit and then of its six
   * perturbed copies. Empty if any is unbound or re-enters.
   */
  Optional<StateVector[][]> propagate(StateVector gcrf, double[] times) {
    Instant epoch = environment.window().instantAt(Math.round(time * 1e6));
    List<Satellite> lanes = new ArrayList<>();
    for (int lane = 0; lane <= COMPONENTS; lane++) {
      double[] perturbed = components(gcrf);
      if (lane > 0) {
        perturbed[lane - 1] += perturbation(lane - 1);
      }
      if (!state(perturbed).isBound()) {
        return Optional.empty();
      }
      lanes.add(
          new Satellite(
              new OrbitDefinition.InertialState(epoch, InertialFrame.GCRF, state(perturbed)),
              dynamics));
    }
    Fleet fleet = new Fleet(new PropagationSpec(environment, lanes), kernels);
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
