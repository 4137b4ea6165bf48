package org.orbitsweep.engine.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.utils.PVCoordinates;

class TabulatedTest {
  private static final Environment WORLD = Reference.world(7200);
  private static final KeplerianOrbit ORBIT =
      Reference.orbit(Reference.elements(420, 0.01, 51.6, 10, 20, 30), Frame.getRoot());
  private static final Dynamics INTERPOLATED = Dynamics.of(Dynamics.Model.INTERPOLATED);

  private static EphemerisSegment segment(
      KeplerianOrbit orbit, @Nullable InertialFrame frame, boolean rates, DoubleStream times) {
    Frame axes =
        frame == null
            ? Reference.ITRF
            : frame == InertialFrame.TOD ? Reference.TOD : Frame.getRoot();
    List<EphemerisSegment.DataPoint> samples = new ArrayList<>();
    times.forEach(
        t -> {
          PVCoordinates state = orbit.getPVCoordinates(Reference.date(t), axes);
          samples.add(
              new EphemerisSegment.DataPoint(
                  t, state.getPosition(), rates ? state.getVelocity() : null));
        });
    return EphemerisSegment.of(frame, Reference.START, samples);
  }

  private static DoubleStream every(double step, double from, double until) {
    return DoubleStream.iterate(from, t -> t <= until, t -> t + step);
  }

  private static Fleet fleet(Dynamics dynamics, EphemerisSegment... segments) {
    return new Fleet(
        new PropagationSpec(
            WORLD,
            List.of(new Satellite(new OrbitDefinition.Ephemeris(List.of(segments)), dynamics))),
        Kernels.fastest());
  }

  @ParameterizedTest
  @CsvSource({"GCRF, true, 240", "TOD, true, 60", ", true, 120", "GCRF, false, 120", ", false, 60"})
  void statesBetweenSamplesAreThoseOfTheOrbit(
      @Nullable InertialFrame frame, boolean rates, double step) {
    Fleet fleet = fleet(INTERPOLATED, segment(ORBIT, frame, rates, every(step, 0, 7200)));

    for (double t = 0; t <= 7200; t += 48) {
      PVCoordinates expected = ORBIT.shiftedBy(t).getPVCoordinates();
      StateVector state = Reference.stateOf(fleet, t);
      assertThat(state.position().distance(expected.getPosition())).isLessThan(0.05);
      assertThat(state.velocity().distance(expected.getVelocity())).isLessThan(1e-3);
    }
  }

  @Test
  void rk4StartsFromTheEarthFixedStateAtTheWindowsStart() {
    Fleet fleet =
        fleet(
            new Dynamics(Dynamics.Model.RK4, 0, 0.01, 0),
            segment(ORBIT, null, true, every(60, -270, 330)));

    assertThat(
            Reference.stateOf(fleet, 7200).position().distance(ORBIT.shiftedBy(7200).getPosition()))
        .isLessThan(0.3);
  }

  @Test
  void nothingIsExtrapolated() {
    EphemerisSegment early = segment(ORBIT, InertialFrame.GCRF, true, every(60, 0, 3000));
    EphemerisSegment late = segment(ORBIT, InertialFrame.GCRF, true, every(60, 3600, 7200));

    assertThat(new OrbitDefinition.Ephemeris(List.of(late, early)).firstGap(WORLD.window(), 7200))
        .hasValue(3000);
    assertThat(new OrbitDefinition.Ephemeris(List.of(late, early)).firstGap(WORLD.window(), 3000))
        .isEmpty();
    assertThat(fleet(INTERPOLATED, early).trajectory(0).until()).isCloseTo(3000, within(0.002));
  }

  @Test
  void arcsKeepTheCornerOfABurnBetweenSegments() {
    PVCoordinates before = ORBIT.shiftedBy(1020).getPVCoordinates();
    KeplerianOrbit raised =
        new KeplerianOrbit(
            new PVCoordinates(before.getPosition(), before.getVelocity().scalarMultiply(1.01)),
            Frame.getRoot(),
            Reference.date(1020),
            ORBIT.getMu());
    Arcs arcs = new Arcs();

    fleet(
            INTERPOLATED,
            segment(ORBIT, InertialFrame.GCRF, true, every(60, 0, 1020)),
            segment(raised, InertialFrame.GCRF, true, every(60, 1020, 7200)))
        .fill(0, arcs);

    assertThat(arcs.end(arcs.size() - 1)).isEqualTo(3_600_000_000L);
    for (int arc = 0; arc < arcs.size(); arc++) {
      double t = (arcs.start(arc) + arcs.end(arc)) / 2e6;
      int at = arc * Arcs.COEFFICIENTS;
      Vector3D middle = new Vector3D(Arrays.copyOfRange(arcs.coefficients(), at, at + 3));
      assertThat(
              middle.distance(
                  (t < 1020 ? ORBIT : raised).getPosition(Reference.date(t), Reference.ITRF)))
          .isLessThan(0.3);
    }
  }
}
