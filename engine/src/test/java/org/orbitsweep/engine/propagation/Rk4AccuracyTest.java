package org.orbitsweep.engine.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.utils.PVCoordinates;

class Rk4AccuracyTest {
  private static final double GM = 398600.4418e9;
  private static final double[] J = {
    0,
    0,
    1.08262668355e-3,
    -2.53265648533e-6,
    -1.61962159137e-6,
    -2.27296082869e-7,
    5.40681239107e-7
  };

  private static final OrdinaryDifferentialEquation TWO_BODY =
      new OrdinaryDifferentialEquation() {
        @Override
        public int getDimension() {
          return 6;
        }

        @Override
        public double[] computeDerivatives(double t, double[] y) {
          double k = -GM / Math.pow(y[0] * y[0] + y[1] * y[1] + y[2] * y[2], 1.5);
          return new double[] {y[3], y[4], y[5], k * y[0], k * y[1], k * y[2]};
        }
      };

  private static Vector3D position(Satellite satellite, double t) {
    return Reference.stateOf(
            new Fleet(
                new PropagationSpec(Reference.world(t), List.of(satellite)), Kernels.fastest()),
            t)
        .position();
  }

  @Property(tries = 400, seed = "21")
  void errorAtTheEndIsWithinTheTolerance(@ForAll long seed) {
    Random random = new Random(seed);
    double e =
        random.nextBoolean() ? 0.15 * Math.pow(1e-3, random.nextDouble()) : random.nextDouble(0.9);
    double anomaly = random.nextBoolean() ? random.nextDouble(-3, 3) : random.nextDouble(360);
    KeplerianElements orbit =
        Reference.elements(200 * Math.pow(200, random.nextDouble()), e, 50, 10, 20, anomaly);
    double tolerance = Math.pow(10, random.nextInt(-1, 3));
    double span = 600 * Math.pow(1000, random.nextDouble());
    if (random.nextBoolean()) {
      // An error along the track is largest at the perigee.
      span =
          Math.ceil(span * orbit.meanMotion() / (2 * Math.PI) + 1)
                  * 2
                  * Math.PI
                  / orbit.meanMotion()
              - orbit.meanAnomaly() / orbit.meanMotion();
    }

    Vector3D position =
        position(
            Reference.satellite(orbit, new Dynamics(Dynamics.Model.RK4, 0, tolerance, 0)), span);

    assertThat(
            position.distance(
                Reference.orbit(orbit, Frame.getRoot()).shiftedBy(span).getPosition()))
        .isLessThan(tolerance);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 550, 0, 53",
    "2, 250, 0, 0",
    "2, 800, 0.002, 90",
    "3, 400, 0.01, 97",
    "4, 700, 0.2, 30",
    "5, 300, 0, 0.1",
    "6, 550, 0.001, 53",
    "6, 500, 0.73, 63.4"
  })
  void zonalMotionIsThatOfDormandPrince(
      int degree, double perigeeKm, double e, double inclination) {
    KeplerianElements orbit = Reference.elements(perigeeKm, e, inclination, 10, 20, 30);
    double[][] cosines =
        IntStream.rangeClosed(0, degree)
            .mapToObj(n -> new double[] {n == 0 ? 1 : -J[n] / Math.sqrt(2 * n + 1)})
            .toArray(double[][]::new);
    NumericalPropagator reference =
        new NumericalPropagator(
            new DormandPrince853Integrator(1e-3, 300, 1e-8, 1e-14),
            new FrameAlignedProvider(Frame.getRoot()));
    reference.setOrbitType(OrbitType.CARTESIAN);
    reference.addForceModel(
        new HolmesFeatherstoneAttractionModel(
            Reference.TOD,
            GravityFieldFactory.getNormalizedProvider(
                6378137, GM, TideSystem.UNKNOWN, cosines, new double[degree + 1][1])));
    reference.setInitialState(
        new SpacecraftState(new CartesianOrbit(Reference.orbit(orbit, Frame.getRoot()))));
    Vector3D expected = reference.propagate(Reference.date(86_400)).getPosition();

    for (double tolerance : List.of(1.0, 0.05)) {
      Satellite satellite =
          Reference.satellite(orbit, new Dynamics(Dynamics.Model.RK4, degree, tolerance, 0));
      assertThat(position(satellite, 86_400).distance(expected)).isLessThan(tolerance);
    }
  }

  @Test
  void circularOrbitIsFollowedForAYearWithOneStepFromNodeToNode() {
    double year = 365 * 86_400;
    KeplerianElements orbit = Reference.elements(550, 0, 53, 10, 20, 30);
    Dynamics dynamics = new Dynamics(Dynamics.Model.RK4, 0, 1, 0);

    MotionModel.Integrated spec =
        new PropagationPlanner(Reference.world(year), Kernels.fastest())
            .integrated(orbit, false, 0, dynamics);

    assertThat(spec.grid().step()).isEqualTo(80);
    assertThat(
            position(Reference.satellite(orbit, dynamics), year)
                .distance(Reference.orbit(orbit, Frame.getRoot()).shiftedBy(year).getPosition()))
        .isLessThan(1);
  }

  @Test
  void givenStepIsTheClassicalMethodAtThatStep() {
    KeplerianElements orbit = Reference.elements(550, 0.01, 53, 10, 20, 30);
    PVCoordinates start = Reference.orbit(orbit, Frame.getRoot()).getPVCoordinates();
    double[] y =
        DoubleStream.concat(
                Arrays.stream(start.getPosition().toArray()),
                Arrays.stream(start.getVelocity().toArray()))
            .toArray();

    double[] expected =
        new ClassicalRungeKuttaIntegrator(70)
            .integrate(TWO_BODY, new ODEState(0, y), 20_000)
            .getPrimaryState();

    assertThat(
            position(Reference.satellite(orbit, new Dynamics(Dynamics.Model.RK4, 0, 0, 70)), 20_000)
                .toArray())
        .containsExactly(Arrays.copyOf(expected, 3), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {-40_001, 7_777, 80_000})
  void epochMayLieOnEitherSideOfTheStart(int epoch) {
    KeplerianElements orbit = Reference.elements(700, 0.1, 40, 10, 20, 30);
    OrbitDefinition origin =
        new OrbitDefinition.Keplerian(
            Reference.START.plusSeconds(epoch), InertialFrame.GCRF, orbit, false);
    Vector3D expected =
        Reference.orbit(orbit, Frame.getRoot()).shiftedBy(20_000.0 - epoch).getPosition();

    assertThat(
            position(new Satellite(origin, new Dynamics(Dynamics.Model.RK4, 0, 1, 0)), 20_000)
                .distance(expected))
        .isLessThan(1);
    assertThat(
            position(new Satellite(origin, Dynamics.of(Dynamics.Model.KEPLER)), 20_000)
                .distance(expected))
        .isLessThan(1e-3);
  }
}
