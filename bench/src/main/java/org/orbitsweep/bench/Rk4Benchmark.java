package org.orbitsweep.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.orbitsweep.engine.earth.Gravity;
import org.orbitsweep.engine.orbit.Elements;
import org.orbitsweep.engine.orbit.State;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.Rk4Kernel;
import org.orbitsweep.engine.simd.StateBlock;
import org.orbitsweep.engine.simd.ZonalField;

/** Steps of RK4 with J2: a day of low orbit in steps of 10 s. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class Rk4Benchmark {
  private static final double STEP = 10;
  private static final int STEPS = 8640;

  private final List<State> states =
      Shell.orbits().stream().limit(StateBlock.CAPACITY).map(Elements::toState).toList();
  private final StateBlock first = new StateBlock(StateBlock.CAPACITY);
  private final StateBlock block = new StateBlock(StateBlock.CAPACITY);
  private final ZonalField field =
      new ZonalField(Gravity.GM, Gravity.RADIUS, Gravity.zonals(2), 0, 0, 1);
  private final Rk4Kernel kernel = Kernels.fastest().rk4();

  public Rk4Benchmark() {
    for (int lane = 0; lane < first.size; lane++) {
      double[] y = flat(states.get(lane));
      for (int row = 0; row < y.length; row++) {
        first.rows[row * StateBlock.ROW + lane] = y[row];
      }
    }
  }

  @Benchmark
  public double product(Work work) {
    block.copyFrom(first);
    kernel.advance(block, field, STEP, STEPS);
    work.units += (long) block.size * STEPS;
    return block.rows[StateBlock.X];
  }

  @Benchmark
  public double hipparchus(Work work) {
    work.units += STEPS;
    return new ClassicalRungeKuttaIntegrator(STEP)
        .integrate(new Oblate(), new ODEState(0, flat(states.get(0))), STEP * STEPS)
        .getPrimaryState()[0];
  }

  private static double[] flat(State state) {
    return DoubleStream.concat(
            Arrays.stream(state.position().toArray()), Arrays.stream(state.velocity().toArray()))
        .toArray();
  }

  private static final class Oblate implements OrdinaryDifferentialEquation {
    @Override
    public int getDimension() {
      return 6;
    }

    @Override
    public double[] computeDerivatives(double t, double[] y) {
      double r2 = y[0] * y[0] + y[1] * y[1] + y[2] * y[2];
      double central = -Gravity.GM / (r2 * Math.sqrt(r2));
      double bulge = 1.5 * Gravity.J2 * Gravity.RADIUS * Gravity.RADIUS / r2;
      double level = central * (1 + bulge * (1 - 5 * y[2] * y[2] / r2));
      return new double[] {
        y[3], y[4], y[5], level * y[0], level * y[1], (level + 2 * central * bulge) * y[2]
      };
    }
  }
}
