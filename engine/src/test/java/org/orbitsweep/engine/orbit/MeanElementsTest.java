package org.orbitsweep.engine.orbit;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.utils.PVCoordinates;

class MeanElementsTest {

  /** Brouwer's mean elements are, to first order, the averages of the osculating ones. */
  @ParameterizedTest
  @CsvSource({
    "550, 0, 53, 17",
    "700, 0, 0, 0",
    "1100, 0.001, 63.435, 200",
    "800, 0.1, 98, 45",
    "600, 0.7, 30, 5",
    "600, 0.4, 150, 300"
  })
  void osculatingOrbitAveragesToTheMeanOne(
      double perigeeKm, double e, double inclination, double anomaly) {
    KeplerianElements mean = Reference.elements(perigeeKm, e, inclination, 30, 70, anomaly);
    SecularRates drift = SecularRates.firstOrderJ2(mean);
    double period = 2 * Math.PI / drift.meanAnomaly();
    Environment world = Reference.world(period);
    Satellite satellite =
        new Satellite(
            new OrbitDefinition.Keplerian(Reference.START, InertialFrame.TOD, mean, true),
            Dynamics.of(Dynamics.Model.RK4));
    Fleet fleet = new Fleet(new PropagationSpec(world, List.of(satellite)), Kernels.fastest());
    double[] bias = new double[6];
    int samples = 2000;

    for (int k = 0; k < samples; k++) {
      double t = (k + 0.5) * period / samples;
      StateVector state =
          Reference.stateOf(fleet, t).rotated(world.rotation().toTrueOfDate(InertialFrame.GCRF, 0));
      EquinoctialOrbit got =
          new EquinoctialOrbit(
              new CartesianOrbit(
                  new PVCoordinates(state.position(), state.velocity()),
                  Frame.getRoot(),
                  Reference.date(0),
                  EarthGravity.GM));
      EquinoctialOrbit want =
          new EquinoctialOrbit(Reference.orbit(drift.elementsAfter(mean, t), Frame.getRoot()));
      bias[0] += (got.getA() / want.getA() - 1) / samples;
      bias[1] += (got.getEquinoctialEx() - want.getEquinoctialEx()) / samples;
      bias[2] += (got.getEquinoctialEy() - want.getEquinoctialEy()) / samples;
      bias[3] +=
          (got.getHx() - want.getHx())
              / (1 + want.getHx() * want.getHx() + want.getHy() * want.getHy())
              / samples;
      bias[4] +=
          (got.getHy() - want.getHy())
              / (1 + want.getHx() * want.getHx() + want.getHy() * want.getHy())
              / samples;
      bias[5] += MathUtils.normalizeAngle(got.getLM() - want.getLM(), 0) / samples;
    }

    // The short-period terms are some 1e-3. Brouwer's leave a mean of order J2 e², and J2² adds to
    // it.
    assertThat(bias).containsExactly(new double[6], within(3e-5 + 1e-4 * e * e));
  }

  @Property(tries = 100, seed = "31")
  void elementsAndStatesAgreeWithOrekits(
      @ForAll @DoubleRange(max = 0.95) double e,
      @ForAll @DoubleRange(max = 180) double inclination,
      @ForAll @DoubleRange(max = 360) double angle) {
    KeplerianElements elements =
        Reference.elements(500, e, inclination, angle, 2 * angle, 3 * angle);
    PVCoordinates expected = Reference.orbit(elements, Frame.getRoot()).getPVCoordinates();

    for (StateVector state :
        List.of(elements.toState(), KeplerianElements.of(elements.toState()).toState())) {
      assertThat(state.position().distance(expected.getPosition())).isLessThan(1e-4);
      assertThat(state.velocity().distance(expected.getVelocity())).isLessThan(1e-7);
    }
  }

  @Test
  void secularNodeOfASunSynchronousOrbitFollowsTheSunAndItsVelocityIsItsPositionsRate() {
    // Landsat 8: 7077.7 km and 98.19°.
    KeplerianElements orbit = new KeplerianElements(7077.7e3, 0.001, toRadians(98.19), 0, 1, 2);
    SecularRates drift = SecularRates.firstOrderJ2(orbit);

    assertThat(toDegrees(drift.raan()) * 86_400).isCloseTo(360 / 365.2422, within(1e-3));
    Vector3D rate =
        drift
            .stateAfter(orbit, 100.05)
            .position()
            .subtract(drift.stateAfter(orbit, 99.95).position())
            .scalarMultiply(10);
    assertThat(drift.stateAfter(orbit, 100).velocity().distance(rate)).isLessThan(1e-4);
  }
}
