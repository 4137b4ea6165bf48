package org.orbitsweep.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.StateBatch;
import org.orekit.orbits.OrbitType;

/** The flight of some satellites, with Orekit set to the same error as the product. */
final class EqualErrorPropagation {
  /** How many of the satellites Orekit propagates. */
  private static final int SAMPLE = 4;

  private final Environment environment;
  private final Dynamics dynamics;
  private final OrekitFlight orekit;
  private final List<StateVector> states;
  private final List<Vector3D> exact;
  private final List<Vector3D> orekitsExact;
  private final double error;
  private final Map<OrbitType, Double> tolerances = new HashMap<>();

  /** A day of a block of the shell's satellites. */
  EqualErrorPropagation(Dynamics dynamics) {
    this(dynamics, Shell.orbits().subList(0, StateBatch.CAPACITY), Shell.environment());
  }

  EqualErrorPropagation(
      Dynamics dynamics, List<KeplerianElements> orbits, Environment environment) {
    this.environment = environment;
    states = orbits.stream().map(KeplerianElements::toState).toList();
    this.dynamics = dynamics;
    orekit = OrekitFlight.inCirf(dynamics, environment.window());
    exact =
        states.stream()
            .limit(SAMPLE)
            .map(new OrekitFlight(dynamics, environment.window())::exactEnd)
            .toList();
    orekitsExact = states.stream().limit(SAMPLE).map(orekit::exactEnd).toList();
    error = productError();
  }

  /** From GCRF states at the window's start. */
  static Fleet fleet(List<StateVector> states, Dynamics dynamics, Environment environment) {
    List<Satellite> satellites =
        states.stream()
            .map(
                state ->
                    new Satellite(
                        new OrbitDefinition.InertialState(
                            environment.window().start(), InertialFrame.GCRF, state),
                        dynamics))
            .toList();
    return new Fleet(new PropagationSpec(environment, satellites), Kernels.fastest());
  }

  /** The GCRF positions at the window's end, planning included. */
  static List<Vector3D> ends(List<StateVector> states, Dynamics dynamics, Environment environment) {
    Vector3D[] ends = new Vector3D[states.size()];
    fleet(states, dynamics, environment)
        .statesAt(
            environment.window().seconds(), (k, gcrf, earthFixed) -> ends[k] = gcrf.position());
    return List.of(ends);
  }

  List<Vector3D> product() {
    return ends(states, dynamics, environment);
  }

  List<Vector3D> orekit(OrbitType variables) {
    return fly(variables, tolerances.computeIfAbsent(variables, this::loosestTolerance));
  }

  double productError() {
    return worstError(product(), exact);
  }

  /**
   * The error of Orekit's integration alone, in metres. The error of treating CIRF as inertial is
   * not counted.
   */
  double orekitError(List<Vector3D> ends) {
    return worstError(ends, orekitsExact);
  }

  private static double worstError(List<Vector3D> ends, List<Vector3D> exact) {
    return IntStream.range(0, SAMPLE)
        .mapToDouble(k -> ends.get(k).distance(exact.get(k)))
        .max()
        .orElseThrow();
  }

  private double loosestTolerance(OrbitType variables) {
    double tolerance = 10;
    while (orekitError(fly(variables, tolerance)) > error) {
      tolerance /= 2;
    }
    return tolerance;
  }

  private List<Vector3D> fly(OrbitType variables, double tolerance) {
    return states.stream()
        .limit(SAMPLE)
        .map(state -> orekit.end(state, variables, tolerance))
        .toList();
  }
}
