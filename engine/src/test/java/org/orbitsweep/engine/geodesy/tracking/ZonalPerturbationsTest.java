package org.orbitsweep.engine.geodesy.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.util.MathUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.geodesy.tracking.ZonalPerturbations.Perturbation;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.MeanElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;

class ZonalPerturbationsTest {
  /** RK4 is held against Orekit elsewhere. What is left is of the second order in J2. */
  @ParameterizedTest
  @CsvSource({"700, 0.1, 28.5", "1200, 0.2, 50", "900, 0.3, 110"})
  void finalElementsFollowAnIntegrationUnderJ2ToJ4(double perigeeKm, double e, double inclination) {
    KeplerianElements mean = Reference.elements(perigeeKm, e, inclination, 40, 200, 75);
    double days = 5 * 86_400;
    Environment world = Reference.world(days);
    KeplerianElements first = ZonalPerturbations.after(mean, 0).get(Perturbation.FINAL);
    Satellite satellite =
        new Satellite(
            new OrbitDefinition.Keplerian(Reference.START, InertialFrame.TOD, first, false),
            new Dynamics(Dynamics.Model.RK4, 4, 1, 0));
    StateVector flown =
        Reference.stateOf(
            new Fleet(new PropagationSpec(world, List.of(satellite)), Kernels.fastest()), days);
    KeplerianElements integrated =
        KeplerianElements.of(flown.rotated(world.rotation().toTrueOfDate(InertialFrame.GCRF, 0)));

    KeplerianElements last = ZonalPerturbations.after(mean, days).get(Perturbation.FINAL);

    assertThat(last.semiMajorAxis()).isCloseTo(integrated.semiMajorAxis(), within(40.0));
    assertThat(last.eccentricity()).isCloseTo(integrated.eccentricity(), within(3e-5));
    assertThat(last.inclination()).isCloseTo(integrated.inclination(), within(1e-5));
    assertThat(MathUtils.normalizeAngle(last.raan() - integrated.raan(), 0))
        .isCloseTo(0, within(2e-5));
    assertThat(MathUtils.normalizeAngle(last.argPerigee() - integrated.argPerigee(), 0))
        .isCloseTo(0, within(3e-4));
  }

  /** The polar-nodal form is another derivation, and differs in the second order of J2. */
  @Property(tries = 200, seed = "1")
  void shortPeriodTermsAgreeWithThePolarNodalOnes(@ForAll long seed) {
    Random random = new Random(seed);
    KeplerianElements mean =
        Reference.elements(
            random.nextDouble(500, 5000),
            random.nextDouble(0.1, 0.5),
            random.nextDouble(10, 170),
            0,
            random.nextDouble(360),
            random.nextDouble(360));
    KeplerianElements change = ZonalPerturbations.after(mean, 0).get(Perturbation.J2_SHORT_PERIOD);
    KeplerianElements osculating =
        new KeplerianElements(
                mean.semiMajorAxis() + change.semiMajorAxis(),
                mean.eccentricity() + change.eccentricity(),
                mean.inclination() + change.inclination(),
                mean.raan(),
                mean.argPerigee(),
                mean.meanAnomaly())
            .advanced(change.raan(), change.argPerigee(), change.meanAnomaly());

    assertThat(
            osculating
                .toState()
                .position()
                .distance(MeanElements.toOsculatingState(mean, 2).position()))
        .isLessThan(100);
  }
}
