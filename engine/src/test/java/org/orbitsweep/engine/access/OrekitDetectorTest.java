package org.orbitsweep.engine.access;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.frames.TopocentricFrame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.Propagator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.propagation.events.ElevationDetector;
import org.orekit.propagation.events.EventsLogger;
import org.orekit.propagation.events.handlers.ContinueOnEvent;
import org.orekit.propagation.numerical.NumericalPropagator;

class OrekitDetectorTest {
  private static final double DAY = 86_400;

  @ParameterizedTest
  @CsvSource({"550, 0.001, 53", "800, 0.1, 98", "600, 0.7, 63.4"})
  void rk4PassesAreThoseOfOrekitsNumericalPropagator(
      double perigeeKm, double e, double inclination) {
    KeplerianElements elements = Reference.elements(perigeeKm, e, inclination, 30, 250, 100);
    NumericalPropagator propagator =
        new NumericalPropagator(
            new DormandPrince853Integrator(1e-3, 300, 1e-7, 1e-13),
            new FrameAlignedProvider(Frame.getRoot()));
    propagator.setOrbitType(OrbitType.CARTESIAN);
    propagator.addForceModel(
        new J2OnlyPerturbation(398600.4418e9, 6378137, 1.08262668355e-3, Reference.TOD));
    propagator.setInitialState(
        new SpacecraftState(new CartesianOrbit(Reference.orbit(elements, Frame.getRoot()))));

    assertSameEdges(Reference.satellite(elements, Dynamics.of(Dynamics.Model.RK4)), propagator);
  }

  @ParameterizedTest
  @CsvSource({"15.1, 0.001, 53", "2.006, 0.7, 63.4"})
  void sgp4PassesAreThoseOfOrekitsTlePropagator(double revolutions, double e, double inclination) {
    double motion = revolutions * 2 * Math.PI / DAY;
    TLE tle =
        new TLE(
            1,
            'U',
            2020,
            1,
            "A",
            0,
            1,
            Reference.date(-5000),
            motion,
            0,
            0,
            e,
            toRadians(inclination),
            4.5,
            1,
            2,
            0,
            1e-4,
            Reference.SCALES.getUTC());
    OrbitDefinition set =
        new OrbitDefinition.ElementSet(
            Reference.START.minusSeconds(5000), motion, e, toRadians(inclination), 1, 4.5, 2, 1e-4);

    assertSameEdges(
        new Satellite(set, Dynamics.of(Dynamics.Model.SGP4)),
        TLEPropagator.selectExtrapolator(tle, Reference.FRAMES.getTEME()));
  }

  private static void assertSameEdges(Satellite satellite, Propagator propagator) {
    TopocentricFrame station = Reference.station(47, 15, 0);
    EventsLogger log = new EventsLogger();
    propagator.addEventDetector(
        log.monitorDetector(
            new ElevationDetector(20, 1e-5, station)
                .withConstantElevation(toRadians(7))
                .withHandler(new ContinueOnEvent())));
    propagator.propagate(Reference.date(0), Reference.date(DAY));

    List<double[]> edges =
        Found.passes(satellite, 47, 15, 7, Reference.world(DAY)).stream()
            .flatMap(
                pass ->
                    Stream.of(
                        new double[] {pass.start(), pass.startAzimuth()},
                        new double[] {pass.end(), pass.endAzimuth()}))
            .filter(edge -> edge[0] > 0 && edge[0] < DAY)
            .toList();

    assertThat(edges).isNotEmpty().hasSameSizeAs(log.getLoggedEvents());
    for (int k = 0; k < edges.size(); k++) {
      SpacecraftState state = log.getLoggedEvents().get(k).getState();
      assertThat(edges.get(k)[0])
          .isCloseTo(state.getDate().durationFrom(Reference.date(0)), within(5e-3));
      double azimuth =
          toDegrees(station.getAzimuth(state.getPosition(), state.getFrame(), state.getDate()));
      assertThat((edges.get(k)[1] + 360) % 360).isCloseTo(azimuth, within(1e-3));
    }
  }
}
