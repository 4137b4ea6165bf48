package org.orbitsweep.bench;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.propagation.StateBatch;

/** Satellite-days under J2, at the loosest tolerance that keeps a block of the shell within 1 m. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class J2Benchmark {
  /** In metres after a day, for the worst satellite of the block. */
  static final double ERROR = 1;

  private final Environment environment = Shell.environment();
  private final List<StateVector> states =
      Shell.orbits().stream().limit(StateBatch.CAPACITY).map(KeplerianElements::toState).toList();
  private final List<Vector3D> exact =
      states.stream().map(new OrekitFlight(within(ERROR), environment.window())::exactEnd).toList();
  final double tolerance = loosestTolerance();
  private final Fleet fleet = EqualErrorPropagation.fleet(states, within(tolerance), environment);

  /**
   * Integrates to the end of the day and back, so that one plan serves every call. Planning is not
   * timed, just as the peers' compilation is not.
   */
  @Benchmark
  public void product(Work work) {
    fleet.statesAt(Shell.DAY, (satellite, gcrf, earthFixed) -> work.units++);
    fleet.statesAt(0, (satellite, gcrf, earthFixed) -> work.units++);
  }

  Agreement agreementAt(double tolerance) {
    return Agreement.ofPositions(
        exact, EqualErrorPropagation.ends(states, within(tolerance), environment), ERROR);
  }

  private double loosestTolerance() {
    double loosest = 1024 * ERROR;
    while (loosest > ERROR && !agreementAt(loosest).holds()) {
      loosest /= 2;
    }
    return loosest;
  }

  private static Dynamics within(double tolerance) {
    return new Dynamics(Dynamics.Model.RK4, 2, tolerance, 0);
  }
}
