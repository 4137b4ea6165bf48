package org.orbitsweep.engine.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.access.Found;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.utils.PVCoordinates;

/** Satellites of two legs, with an impulse between them, against Orekit's two-body motion. */
class TrajectoryTest {
  private static final double SPAN = 4 * 3600;
  private static final Environment WORLD = Reference.world(SPAN);
  private static final Kernels KERNELS = Kernels.fastest();
  private static final PropagationPlanner PLANNER = new PropagationPlanner(WORLD, KERNELS);

  /** A satellite whose speed is multiplied by a factor at a time. */
  private record Burn(
      KeplerianElements elements, double time, double factor, Dynamics.Model model) {
    KeplerianOrbit before() {
      return Reference.orbit(elements, Frame.getRoot());
    }

    KeplerianOrbit after() {
      PVCoordinates state = before().shiftedBy(time).getPVCoordinates();
      return new KeplerianOrbit(
          new PVCoordinates(state.getPosition(), state.getVelocity().scalarMultiply(factor)),
          Frame.getRoot(),
          Reference.date(time),
          before().getMu());
    }

    Truth truth() {
      KeplerianOrbit before = before();
      KeplerianOrbit after = after();
      return new Truth(
          WORLD, t -> (t < time ? before.shiftedBy(t) : after.shiftedBy(t - time)).getPosition());
    }

    Satellite satellite() {
      return Reference.satellite(elements, new Dynamics(model, 0, 0.01, 0));
    }

    PropagationPlan plan() {
      PVCoordinates state = after().getPVCoordinates();
      OrbitDefinition origin =
          new OrbitDefinition.InertialState(
              WORLD.window().instantAt(Math.round(time * 1e6)),
              InertialFrame.GCRF,
              new StateVector(state.getPosition(), state.getVelocity()));
      Leg first = PLANNER.plan(satellite()).trajectory().legs().get(0);
      Trajectory rest = PLANNER.plan(new Satellite(origin, satellite().dynamics())).trajectory();
      return new PropagationPlan(
          new Trajectory(
              List.of(
                  first.between(first.from(), time),
                  rest.legs().get(0).between(time, rest.until())),
              rest.status()),
          null);
    }
  }

  private static Burn burn(double raanDeg, double time, double factor, Dynamics.Model model) {
    return new Burn(Reference.elements(550, 0.001, 53, raanDeg, 20, 30), time, factor, model);
  }

  private static PropagationSpec spec(List<Burn> burns) {
    return new PropagationSpec(WORLD, burns.stream().map(Burn::satellite).toList());
  }

  private static Fleet fleet(List<Burn> burns) {
    Map<Satellite, PropagationPlan> plans =
        burns.stream().collect(Collectors.toMap(Burn::satellite, Burn::plan));
    return new Fleet(spec(burns), plans::get, KERNELS);
  }

  @ParameterizedTest
  @EnumSource(names = {"RK4", "KEPLER"})
  void arcsFollowEachLegWhereverTheLegsOfOtherSatellitesChange(Dynamics.Model model) {
    List<Burn> burns =
        List.of(
            burn(0, 5000.25, 1.01, model),
            burn(40, 4000, 1.01, model),
            burn(80, 5000.25, 1.01, model),
            burn(120, 7200, 1.02, model));

    for (int k = 0; k < burns.size(); k++) {
      assertThat(burns.get(k).truth().checkArcs(fleet(burns), k, WORLD.window(), 0.3))
          .containsExactly(0L, WORLD.window().micros());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RK4", "KEPLER"})
  void passAcrossAChangeOfLegIsOne(Dynamics.Model model) {
    Burn burn = burn(0, 5000.25, 1.01, model);
    Sites site = burn.truth().siteBelow(burn.time());

    List<Found> passes = Found.passes(fleet(List.of(burn)), site, WORLD, Conditions.NONE, KERNELS);

    Truth.checkPasses(passes, burn.truth().passEdges(site, 0, SPAN));
    assertThat(passes)
        .anyMatch(pass -> pass.start() < burn.time() - 200 && pass.end() > burn.time() + 200);
  }

  @Test
  void stateAtAChangeOfLegIsGivenOnceAndIsThatOfTheLaterLeg() {
    Burn burn = burn(0, 5000, 1.01, Dynamics.Model.RK4);
    List<Vector3D> velocities = new ArrayList<>();

    fleet(List.of(burn))
        .statesAt(5000, (satellite, gcrf, earthFixed) -> velocities.add(gcrf.velocity()));

    assertThat(velocities).hasSize(1);
    assertThat(velocities.get(0).distance(burn.after().getPVCoordinates().getVelocity()))
        .isLessThan(1e-3);
  }

  @Test
  void reentryEndsTheLastLeg() {
    Burn deorbit = burn(0, 5000, 0.97, Dynamics.Model.KEPLER);
    Fleet fleet = fleet(List.of(deorbit));

    List<Long> covered = deorbit.truth().checkArcs(fleet, 0, WORLD.window(), 0.3);

    assertThat(fleet.trajectory(0).status()).isEqualTo(Trajectory.EndStatus.DECAYED);
    assertThat(covered).hasSize(2).startsWith(0L);
    double end = covered.get(1) / 1e6;
    Vector3D last = deorbit.after().shiftedBy(end - 5000).getPosition();
    assertThat(Reference.WGS84.transform(last, Frame.getRoot(), Reference.date(end)).getAltitude())
        .isCloseTo(100e3, within(0.5));
  }

  @Test
  void modelThatFailsInALaterLegEndsTheTrajectoryThere() {
    Burn burn = burn(0, 5000, 1.01, Dynamics.Model.KEPLER);
    List<Leg> legs = burn.plan().trajectory().legs();
    MotionModel failing =
        new MotionModel.StateFunction(
            t -> {
              PVCoordinates state = burn.after().shiftedBy(t - 5000).getPVCoordinates();
              return t > 9000
                  ? StateVector.NAN
                  : new StateVector(state.getPosition(), state.getVelocity());
            },
            InertialFrame.GCRF);
    Leg second = new Leg(5000, Double.POSITIVE_INFINITY, failing, legs.get(1).arcsPerSlab(), false);
    PropagationPlan plan =
        new PropagationPlan(
            new Trajectory(List.of(legs.get(0), second), Trajectory.EndStatus.OK), null);
    Fleet fleet = new Fleet(spec(List.of(burn)), satellite -> plan, KERNELS);

    List<Long> covered = burn.truth().checkArcs(fleet, 0, WORLD.window(), 0.3);

    assertThat(covered).hasSize(2).startsWith(0L);
    assertThat(covered.get(1)).isBetween(8_500_000_000L, 9_000_000_000L);
    assertThat(fleet.trajectory(0).status()).isEqualTo(Trajectory.EndStatus.FAILED);
    assertThat(fleet.trajectory(0).until()).isCloseTo(9000, within(1e-3));
    assertThat(fleet.trajectory(0).legs()).hasSize(2);
  }

  @Test
  void closedFormLegsThatChangeAtDifferentMomentsShareLanesInEveryOtherSlab() {
    List<Burn> burns =
        IntStream.range(0, 10)
            .mapToObj(k -> burn(30 * k, 4000 + 100 * k, 1.001, Dynamics.Model.KEPLER))
            .toList();

    LaneGrouping grouping =
        LaneGrouping.of(burns.stream().map(Burn::plan).toList(), spec(burns), KERNELS);

    for (double t : new double[] {0, 3599, 7200, SPAN}) {
      assertThat(grouping.groups())
          .filteredOn(group -> group.key().includes(t))
          .extracting(LaneGroup::lanes)
          .containsExactly(10);
    }
  }

  @Test
  void legsMustFollowOneAnother() {
    List<Leg> legs = burn(0, 5000, 1.01, Dynamics.Model.KEPLER).plan().trajectory().legs();
    List<Leg> apart = List.of(legs.get(0), legs.get(1).between(5001, 6000));

    assertThatThrownBy(() -> new Trajectory(apart, Trajectory.EndStatus.OK))
        .hasMessageContaining("leg 1 does not start");
  }
}
