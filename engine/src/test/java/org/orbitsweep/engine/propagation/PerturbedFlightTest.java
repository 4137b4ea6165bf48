package org.orbitsweep.engine.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.NrlmsiseAtmosphere;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.frames.Frame;

/** The step rule and the bound on decay, under forces that ForcesTest has checked. */
class PerturbedFlightTest {
  private static final GravityField FIELD = Reference.randomField(70, new Random(1));
  private static final List<Environment> WORLDS =
      DoubleStream.of(7200, 20_000, 86_400).mapToObj(Reference::world).toList();

  private static Fleet fleet(KeplerianElements orbit, Dynamics dynamics, Environment environment) {
    return new Fleet(
        new PropagationSpec(environment, List.of(Reference.satellite(orbit, dynamics))),
        Kernels.fastest());
  }

  private static SpaceWeather weather(double flux, double ap) {
    LocalDate first = LocalDate.ofInstant(Reference.START, ZoneOffset.UTC).minusDays(2);
    return new SpaceWeather(
        IntStream.range(0, 400)
            .mapToObj(
                k ->
                    new SpaceWeather.DailyIndices(
                        first.plusDays(k), flux - 30 * (k % 2), flux - 30, ap))
            .toList());
  }

  @Property(tries = 120, seed = "51")
  void errorAtTheEndIsWithinTheTolerance(@ForAll long seed) {
    Random random = new Random(seed);
    double e = random.nextBoolean() ? random.nextDouble(0.02) : random.nextDouble(0.75);
    double perigeeKm = 250 * Math.pow(140, Math.pow(random.nextDouble(), 2));
    KeplerianElements orbit =
        Reference.elements(
            perigeeKm,
            e,
            random.nextDouble(180),
            random.nextDouble(360),
            random.nextDouble(360),
            random.nextDouble(360));
    int degree = random.nextInt(2, 71);
    PerturbingForces forces =
        new PerturbingForces(
            random.nextInt(8) == 0 ? FIELD.truncated(degree, degree) : null,
            true,
            true,
            random.nextBoolean(),
            PerturbingForces.DragModel.SIMPLE,
            1,
            null);
    SpacecraftProperties body =
        new SpacecraftProperties(
            random.nextDouble(0.03), Math.pow(10, random.nextDouble(-2.5, -0.5)));
    double tolerance = Math.pow(10, random.nextInt(-1, 4));
    Environment environment = WORLDS.get(random.nextInt(WORLDS.size()));
    double span = environment.window().seconds();
    Dynamics dynamics = new Dynamics(Dynamics.Model.RK4, 4, tolerance, 0, forces, body);

    Dynamics classical = SharedStep.of(dynamics, orbit, span, 1);
    classical = classical.withStep(classical.step() / 3.3);

    StateVector state = Reference.stateOf(fleet(orbit, dynamics, environment), span);

    StateVector finer = Reference.stateOf(fleet(orbit, classical, environment), span);
    assertThat(state.position().distance(finer.position())).isLessThan(tolerance);
  }

  @Test
  void dragBringsACircularOrbitDownWhenTheClosedFormSays() {
    // On the equator da/dt = −ρ B √(GM a), and √a hardly changes.
    double rate = 2e-10 * 0.05 * Math.sqrt(398600.4418e9 * (6378137 + 200e3));
    double expected = 60e3 * (Math.exp(50 / 60.0) - Math.exp(-100 / 60.0)) / rate;
    PerturbingForces forces =
        new PerturbingForces(null, false, false, false, PerturbingForces.DragModel.SIMPLE, 1, null);
    Dynamics dynamics =
        new Dynamics(Dynamics.Model.RK4, 0, 10, 0, forces, new SpacecraftProperties(0.05, 0));

    Trajectory trajectory =
        fleet(Reference.elements(250, 0, 0, 0, 0, 0), dynamics, Reference.world(5 * 86_400))
            .trajectory(0);

    assertThat(trajectory.status()).isEqualTo(Trajectory.EndStatus.DECAYED);
    assertThat(trajectory.until()).isCloseTo(expected, withinPercentage(0.5));
  }

  /**
   * The expected flights are by the classical method in steps of a second, each satellite alone.
   */
  @Test
  void satellitesThatDecayInOneFleetComeDownWhenAndWhereTheyDoAlone() {
    PerturbingForces forces =
        new PerturbingForces(
            null, false, false, false, PerturbingForces.DragModel.NRLMSISE00, 1, weather(180, 15));
    Environment world = Reference.world(3 * 86_400);
    KeplerianElements orbit = Reference.elements(290, 0, 50, 0, 0, 0);
    List<Dynamics> all =
        DoubleStream.of(0.002, 0.1, 0.101)
            .mapToObj(
                area ->
                    new Dynamics(
                        Dynamics.Model.RK4, 2, 1, 0, forces, new SpacecraftProperties(area, 0)))
            .toList();
    Fleet together =
        new Fleet(
            new PropagationSpec(
                world, all.stream().map(each -> Reference.satellite(orbit, each)).toList()),
            Kernels.fastest());

    assertThat(together.trajectory(0).status()).isEqualTo(Trajectory.EndStatus.OK);
    for (int satellite = 1; satellite < all.size(); satellite++) {
      Trajectory found = together.trajectory(satellite);
      Fleet classical = fleet(orbit, all.get(satellite).withStep(1), world);
      Fleet alone = fleet(orbit, all.get(satellite), world);
      double late = 0.9 * found.until();
      assertThat(found.status()).isEqualTo(Trajectory.EndStatus.DECAYED);
      assertThat(found.legs()).hasSize(2);
      assertThat(found.until())
          .isEqualTo(alone.trajectory(0).until())
          .isCloseTo(classical.trajectory(0).until(), within(0.1));
      assertThat(
              Reference.stateOf(alone, late)
                  .position()
                  .distance(Reference.stateOf(classical, late).position()))
          .isLessThan(1);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.005, 0.05, 2})
  void flightInNrlmsiseEndsAtAHundredKilometres(double dragArea) {
    PerturbingForces forces =
        new PerturbingForces(
            null, false, false, false, PerturbingForces.DragModel.NRLMSISE00, 1, weather(180, 15));
    Dynamics dynamics =
        new Dynamics(Dynamics.Model.RK4, 2, 10, 0, forces, new SpacecraftProperties(dragArea, 0));
    Fleet fleet =
        fleet(Reference.elements(165, 0, 50, 0, 0, 0), dynamics, Reference.world(3 * 86_400));

    double until = fleet.trajectory(0).until();

    assertThat(fleet.trajectory(0).status()).isEqualTo(Trajectory.EndStatus.DECAYED);
    assertThat(
            Reference.WGS84
                .transform(
                    Reference.stateOf(fleet, until).position(),
                    Frame.getRoot(),
                    Reference.date(until))
                .getAltitude())
        .isCloseTo(100e3, within(10.0));
  }

  @Property(tries = 300, seed = "52")
  void boundOnTheAirHoldsInAStorm(@ForAll long seed) {
    Random random = new Random(seed);
    SpaceWeather storm = weather(280, 200);
    double height = 120e3 * Math.pow(15, random.nextDouble());
    Vector3D place =
        Ellipsoid.WGS84.toCartesian(random.nextDouble(-1.5, 1.5), random.nextDouble(7), height);

    double density =
        new NrlmsiseAtmosphere(storm, new Window(Reference.START, 1, LeapSeconds.BUILT_IN))
            .density(place, random.nextDouble(3e7));

    // The rate of decay that is drawn from the bound is doubled.
    assertThat(density)
        .isLessThan(
            2
                * DecayBound.greatestDensity(
                    new PerturbingForces(
                        null, false, false, false, PerturbingForces.DragModel.NRLMSISE00, 1, storm),
                    height));
  }
}
