package org.orbitsweep.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.LawsonCoefficients;
import org.orbitsweep.engine.simd.propagation.Rk4Kernel;
import org.orbitsweep.engine.simd.propagation.StateBatch;
import org.orbitsweep.engine.simd.propagation.ZonalField;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** Steps of RK4 with J2: a day of low orbit in steps of 10 s. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class Rk4Benchmark {
  private static final double STEP = 10;
  private static final int STEPS = 8640;

  private final List<StateVector> states =
      Shell.orbits().stream().limit(StateBatch.CAPACITY).map(KeplerianElements::toState).toList();
  private final StateBatch first = new StateBatch(StateBatch.CAPACITY);
  private final StateBatch block = new StateBatch(StateBatch.CAPACITY);
  private final ZonalField field =
      new ZonalField(EarthGravity.GM, EarthGravity.RADIUS, EarthGravity.zonals(2), 0, 0, 1);

  /**
   * With a reference rate of 0, Lawson's form is the classical RK4 that the peers use. The rate
   * does not change the cost of a step.
   */
  private final LawsonCoefficients circling =
      new LawsonCoefficients(new double[StateBatch.CAPACITY]);

  private final Rk4Kernel kernel = Kernels.fastest().rk4();

  public Rk4Benchmark() {
    for (int lane = 0; lane < first.size; lane++) {
      double[] y = flat(states.get(lane));
      for (int row = 0; row < y.length; row++) {
        first.rows[row * StateBatch.ROW + lane] = y[row];
      }
    }
  }

  @Benchmark
  public Vector3D product(Work work) {
    work.units += (long) block.size * STEPS;
    block.copyFrom(first);
    for (int step = 0; step < STEPS; step++) {
      kernel.step(block, circling, field, STEP);
    }
    return position(block, 0);
  }

  @Benchmark
  public Vector3D hipparchus(Work work) {
    work.units += STEPS;
    return end(new ClassicalRungeKuttaIntegrator(STEP), states.get(0));
  }

  @Benchmark
  public Vector3D orekit(Work work) {
    work.units += STEPS;
    Frame frame = Frame.getRoot();
    NumericalPropagator propagator =
        new NumericalPropagator(
            new ClassicalRungeKuttaIntegrator(STEP), new FrameAlignedProvider(frame));
    propagator.setOrbitType(OrbitType.CARTESIAN);
    propagator.addForceModel(
        new J2OnlyPerturbation(EarthGravity.GM, EarthGravity.RADIUS, EarthGravity.J2, frame));
    PVCoordinates state = new PVCoordinates(states.get(0).position(), states.get(0).velocity());
    AbsoluteDate start = AbsoluteDate.ARBITRARY_EPOCH;
    propagator.setInitialState(
        new SpacecraftState(new CartesianOrbit(state, frame, start, EarthGravity.GM)));
    return propagator.propagate(start.shiftedBy(Shell.DAY)).getPosition();
  }

  /** The first states, each as a position and a velocity. */
  Stream<double[]> firstStates() {
    return states.stream().map(Rk4Benchmark::flat);
  }

  /** The positions after a day by Dormand-Prince, good to well under a millimetre. */
  List<Vector3D> exactEnds() {
    return states.stream()
        .map(state -> end(new DormandPrince853Integrator(1e-3, 60, 1e-9, 1e-15), state))
        .toList();
  }

  static List<Vector3D> positions(StateBatch block) {
    return IntStream.range(0, block.size).mapToObj(lane -> position(block, lane)).toList();
  }

  private static Vector3D position(StateBatch block, int lane) {
    double[] rows = block.rows;
    return new Vector3D(
        rows[StateBatch.X + lane], rows[StateBatch.Y + lane], rows[StateBatch.Z + lane]);
  }

  private static Vector3D end(ODEIntegrator integrator, StateVector state) {
    double[] y =
        integrator
            .integrate(new Oblate(), new ODEState(0, flat(state)), Shell.DAY)
            .getPrimaryState();
    return new Vector3D(y[0], y[1], y[2]);
  }

  private static double[] flat(StateVector state) {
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
      double central = -EarthGravity.GM / (r2 * Math.sqrt(r2));
      double bulge = 1.5 * EarthGravity.J2 * EarthGravity.RADIUS * EarthGravity.RADIUS / r2;
      double level = central * (1 + bulge * (1 - 5 * y[2] * y[2] / r2));
      return new double[] {
        y[3], y[4], y[5], level * y[0], level * y[1], (level + 2 * central * bulge) * y[2]
      };
    }
  }
}
