package org.orbitsweep.engine.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.frames.Frame;
import org.orekit.utils.PVCoordinates;

class ClosedFormsTest {
  private static final Environment DAY = Reference.world(86_400);

  private static Fleet fleet(
      KeplerianElements orbit, boolean mean, Dynamics dynamics, Environment environment) {
    OrbitDefinition origin =
        new OrbitDefinition.Keplerian(Reference.START, InertialFrame.TOD, orbit, mean);
    return new Fleet(
        new PropagationSpec(environment, List.of(new Satellite(origin, dynamics))),
        Kernels.fastest());
  }

  @Property(tries = 300, seed = "41")
  void keplerIsOrekitsOnEveryEllipse(@ForAll long seed) {
    Random random = new Random(seed);
    double e = 1 - Math.pow(0.01, random.nextDouble());
    KeplerianElements orbit =
        Reference.elements(
            300,
            e,
            random.nextDouble(180),
            10,
            20,
            random.nextDouble(-2, 2) * Math.pow(10, random.nextInt(-2, 4)));
    double t = random.nextDouble(86_400);
    Satellite satellite = Reference.satellite(orbit, Dynamics.of(Dynamics.Model.KEPLER));

    StateVector state =
        Reference.stateOf(
            new Fleet(new PropagationSpec(DAY, List.of(satellite)), Kernels.fastest()), t);

    PVCoordinates expected =
        Reference.orbit(orbit, Frame.getRoot()).shiftedBy(t).getPVCoordinates();
    assertThat(state.position().distance(expected.getPosition())).isLessThan(0.01);
    assertThat(state.velocity().distance(expected.getVelocity())).isLessThan(1e-5);
  }

  @Test
  void secularVelocityIsTheRateOfItsPosition() {
    Fleet fleet =
        fleet(
            Reference.elements(400, 0.2, 35, 10, 20, 30),
            true,
            Dynamics.of(Dynamics.Model.SECULAR),
            DAY);

    Vector3D moved =
        Reference.stateOf(fleet, 50_000.05)
            .position()
            .subtract(Reference.stateOf(fleet, 49_999.95).position());

    assertThat(moved.scalarMultiply(10).distance(Reference.stateOf(fleet, 50_000).velocity()))
        .isLessThan(1e-4);
  }

  /** J3 alone would move these by kilometres, through the eccentricity, if it were left out. */
  @ParameterizedTest
  @CsvSource({
    "550, 0, 53, true",
    "700, 0, 0, false",
    "700, 0, 180, true",
    "800, 0.001, 98.6, true",
    "600, 0.01, 63.43494882, false",
    "600, 0.1, 116.56505118, true",
    "500, 0.3, 30, false",
    "900, 0.72, 63.43494882, true",
    "35786, 0, 0, true"
  })
  void analyticModelFollowsTheIntegralOfJ2ToJ4ForAWeek(
      double perigeeKm, double e, double inclination, boolean mean) {
    Environment week = Reference.world(7 * 86_400);
    KeplerianElements orbit = Reference.elements(perigeeKm, e, inclination, 10, 20, 30);
    Fleet analytic = fleet(orbit, mean, Dynamics.of(Dynamics.Model.ANALYTIC), week);
    Fleet integrated = fleet(orbit, mean, new Dynamics(Dynamics.Model.RK4, 4, 1, 0), week);

    for (double t = 0; t < 7 * 86_400; t += 1000) {
      double error =
          Reference.stateOf(analytic, t)
              .position()
              .distance(Reference.stateOf(integrated, t).position());
      assertThat(error).isLessThan(t == 0 ? 1e-3 : 100 + 40 * t / 86_400);
    }
  }
}
