package org.orbitsweep.engine.propagation;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.access.Found;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.frames.Frame;

class ReentryTest {
  private static final Environment DAY = Reference.world(86_400);

  private static Satellite elementSet(int epochDays, double revolutions, double e, double bStar) {
    Instant epoch = Reference.START.plus(epochDays, ChronoUnit.DAYS);
    return new Satellite(
        new OrbitDefinition.ElementSet(
            epoch, revolutions * 2 * Math.PI / 86_400, e, 0.9, 1, 2, 3, bStar),
        Dynamics.of(Dynamics.Model.SGP4));
  }

  private static Trajectory trajectory(Satellite satellite) {
    return new Fleet(new PropagationSpec(DAY, List.of(satellite)), Kernels.fastest()).trajectory(0);
  }

  @ParameterizedTest
  @EnumSource(names = {"RK4", "KEPLER"})
  void satelliteEndsWhereItFallsThroughAHundredKilometres(Dynamics.Model model) {
    KeplerianElements orbit = Reference.elements(40, 0.05, 50, 0, 0, 180);
    Satellite satellite = Reference.satellite(orbit, new Dynamics(model, 0, 1, 0));

    Trajectory trajectory = trajectory(satellite);

    Vector3D last =
        Reference.orbit(orbit, Frame.getRoot()).shiftedBy(trajectory.until()).getPosition();
    var point =
        Reference.WGS84.transform(last, Frame.getRoot(), Reference.date(trajectory.until()));
    assertThat(trajectory.status()).isEqualTo(Trajectory.EndStatus.DECAYED);
    assertThat(trajectory.until()).isLessThan(Math.PI / orbit.meanMotion());
    assertThat(point.getAltitude()).isCloseTo(100e3, within(0.5));
    assertThat(
            Found.passes(
                satellite, toDegrees(point.getLatitude()), toDegrees(point.getLongitude()), 0, DAY))
        .singleElement()
        .satisfies(pass -> assertThat(pass.end()).isCloseTo(trajectory.until(), within(2e-6)));
  }

  @Test
  void elementSetThatCameDownLongAgoStaysDown() {
    for (int age = 20; age < 400; age += 20) {
      Satellite satellite = elementSet(-age, 16.2, 0.002, 2e-3);

      assertThat(trajectory(satellite).until() / 86_400 + age)
          .isCloseTo(
              trajectory(elementSet(-20, 16.2, 0.002, 2e-3)).until() / 86_400 + 20, within(1e-6));
      assertThat(Found.passes(satellite, 0, 0, -90, DAY)).isEmpty();
    }
  }

  @Test
  void elementSetWhoseEccentricityGoesNegativeHasFailed() {
    // python-sgp4 first gives its error 1 for this set 5472.21 minutes after the epoch.
    Trajectory trajectory = trajectory(elementSet(-30, 16.2, 0.003, 0.002));

    assertThat(trajectory.status()).isEqualTo(Trajectory.EndStatus.FAILED);
    assertThat(trajectory.until() / 60 + 30 * 1440).isCloseTo(5472.21, within(0.02));
  }

  @Test
  void healthySatelliteFliesOnBesideOneThatIsDown() {
    Fleet fleet =
        new Fleet(
            new PropagationSpec(
                DAY, List.of(elementSet(-1, 15, 0.001, 1e-4), elementSet(-100, 16.2, 0.002, 2e-3))),
            Kernels.fastest());
    List<Integer> flying = new ArrayList<>();

    fleet.statesAt(1000, (satellite, gcrf, earthFixed) -> flying.add(satellite));

    assertThat(flying).containsExactly(0);
    assertThat(fleet.trajectory(0).status()).isEqualTo(Trajectory.EndStatus.OK);
  }
}
