package org.orbitsweep.engine.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.simd.Kernels;

class FailureTest {
  private static final Environment DAYS =
      Reference.world(Instant.parse("2026-03-29T18:00:00Z"), 36_000);

  /**
   * The mean flux of 30 March acts from this midnight on, and is blended in over the 300 s before
   * it.
   */
  private static final double MIDNIGHT = 21_600;

  private static List<Object> endOf(Trajectory trajectory) {
    return List.of(trajectory.from(), trajectory.until(), trajectory.status());
  }

  private static Fleet fleet(double meanFlux) {
    return fleet(meanFlux, ServiceIntervals.ALWAYS);
  }

  private static Fleet fleet(double meanFlux, ServiceIntervals service) {
    List<SpaceWeather.DailyIndices> days =
        IntStream.range(25, 32)
            .mapToObj(
                day ->
                    new SpaceWeather.DailyIndices(
                        LocalDate.of(2026, 3, day), 150, day == 30 ? meanFlux : 150, 10))
            .toList();
    PerturbingForces drag =
        new PerturbingForces(
            null,
            false,
            false,
            false,
            PerturbingForces.DragModel.NRLMSISE00,
            1,
            new SpaceWeather(days));
    OrbitDefinition orbit =
        new OrbitDefinition.Keplerian(
            DAYS.window().start(),
            InertialFrame.TOD,
            Reference.elements(600, 0, 51, 0, 0, 0),
            true);
    return new Fleet(
        new PropagationSpec(
            DAYS,
            List.of(
                new Satellite(
                    orbit,
                    new Dynamics(
                        Dynamics.Model.RK4, 2, 100, 0, drag, new SpacecraftProperties(0.01, 0))),
                new Satellite(orbit, Dynamics.of(Dynamics.Model.SECULAR))),
            Map.of(0, service)),
        Kernels.scalar());
  }

  @ParameterizedTest
  @ValueSource(doubles = {5000, 1e6})
  void satelliteFailsWhenItsStateStopsBeingFiniteThoughNoOneHasAskedForAState(double flux) {
    Fleet fleet = fleet(flux);

    assertThat(fleet.trajectory(0).status()).isEqualTo(Trajectory.EndStatus.FAILED);
    assertThat(fleet.trajectory(0).until()).isCloseTo(MIDNIGHT, within(400.0));
    assertThat(endOf(fleet.trajectory(1)))
        .containsExactly(
            Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Trajectory.EndStatus.OK);
  }

  @Test
  void noStateIsGivenAfterTheFailure() {
    Fleet fleet = fleet(5000);
    int[] states = new int[2];

    for (double t = 1800; t < 36_000; t += 3600) {
      fleet.statesAt(t, (satellite, gcrf, earthFixed) -> states[satellite]++);
    }

    assertThat(states).containsExactly(6, 10);
    assertThat(endOf(fleet.trajectory(0))).isEqualTo(endOf(fleet(5000).trajectory(0)));
  }

  @Test
  void arcsAreFiniteAndEndWithTheSatellite() {
    Fleet fleet = fleet(5000);
    Arcs arcs = new Arcs();
    double[] seconds = new double[2];

    for (int slab = 0; slab < DAYS.window().slabs(); slab++) {
      fleet.fill(slab, arcs);
      assertThat(
              Arrays.stream(arcs.coefficients(), 0, arcs.size() * Arcs.COEFFICIENTS)
                  .allMatch(Double::isFinite))
          .isTrue();
      for (int arc = 0; arc < arcs.size(); arc++) {
        seconds[arcs.satellite(arc)] += (arcs.end(arc) - arcs.start(arc)) / 1e6;
      }
    }

    assertThat(seconds[0]).isBetween(MIDNIGHT - 700, MIDNIGHT - 299);
    assertThat(seconds[1]).isEqualTo(36_000);
    assertThat(endOf(fleet.trajectory(0))).isEqualTo(endOf(fleet(5000).trajectory(0)));
  }

  @Test
  void failureAfterTheEndOfServiceIsStillFound() {
    Fleet fleet = fleet(5000, ServiceIntervals.between(0, 1_000_000_000));
    Arcs arcs = new Arcs();
    for (int slab = 0; slab < DAYS.window().slabs(); slab++) {
      fleet.fill(slab, arcs);
    }

    assertThat(fleet.trajectory(0).status()).isEqualTo(Trajectory.EndStatus.FAILED);
    assertThat(fleet.trajectory(0).until()).isCloseTo(MIDNIGHT, within(400.0));
  }
}
