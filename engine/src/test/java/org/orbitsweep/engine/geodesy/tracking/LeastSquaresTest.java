package org.orbitsweep.engine.geodesy.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.estimation.measurements.AngularAzEl;
import org.orekit.estimation.measurements.GroundStation;
import org.orekit.estimation.measurements.ObservableSatellite;
import org.orekit.estimation.measurements.Range;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.propagation.SpacecraftState;

class LeastSquaresTest {
  private static final int DAYS = 2 * 86_400;

  /** χ² of six degrees passes this once in a thousand. */
  private static final double LIKELY = 22.5;

  private static final Radar LOW =
      new Radar(Radar.overheadAt(600, 700, 98).advanced(0.1, 0, 0), DAYS, true);
  private static final List<Observation.Topocentric> LOOKS =
      Radar.noisy(LOW.looks(0, DAYS, 30, 10), new Random(1));

  private static BatchLeastSquares method(Radar radar) {
    return new BatchLeastSquares(radar.world, Radar.settings(true, 4), Kernels.fastest());
  }

  private static Observation.Topocentric anglesOf(Observation.Topocentric look) {
    return new Observation.Topocentric(
        look.time(), look.station(), OptionalDouble.empty(), look.angles());
  }

  private static Observation.Topocentric rangeOf(Observation.Topocentric look) {
    return new Observation.Topocentric(look.time(), look.station(), look.range(), Optional.empty());
  }

  @Test
  void twoDaysOfPassesAreFittedWithinTheCovarianceWithoutAStart() {
    OrbitFit fit = method(LOW).fit(LOW.measured(LOOKS), 86_400);

    assertThat(fit.rms()).isCloseTo(1, within(0.1));
    assertThat(LOW.chiSquared(fit, 86_400)).isLessThan(LIKELY);
  }

  /** So long an error bends with the orbit, and χ² no longer holds. Each component still does. */
  @Test
  void sigmasGrowWithTheErrorsToAnEpochADayFromTheRows() {
    OrbitFit fit = method(LOW).fit(LOW.measured(LOOKS.subList(0, 30)), 100_000);

    double[] found = FiniteDifferencePropagator.components(fit.state());
    double[] truth =
        FiniteDifferencePropagator.components(LOW.stateAt(100_000, Reference.FRAMES.getEME2000()));
    for (int k = 0; k < found.length; k++) {
      assertThat(found[k])
          .isCloseTo(truth[k], within(3 * Math.sqrt(fit.covariance().getEntry(k, k))));
    }
    assertThat(
            LOW.stateAt(100_000, Reference.FRAMES.getEME2000())
                .position()
                .distance(fit.state().position()))
        .isGreaterThan(0.03 * Math.sqrt(fit.covariance().getTrace()));
  }

  @Test
  void wrongRowsAreRejectedEvenAtTheEndsOfThePass() {
    List<Observation.Topocentric> looks = new ArrayList<>(LOOKS);
    Map<Integer, Double> blunders = Map.of(0, 300e3, 7, 2e3, 40, -100.0);
    blunders.forEach(
        (k, metres) ->
            looks.set(
                k,
                new Observation.Topocentric(
                    looks.get(k).time(),
                    Radar.STATION,
                    OptionalDouble.of(looks.get(k).range().orElseThrow() + metres),
                    looks.get(k).angles())));

    OrbitFit fit = method(LOW).fit(LOW.measured(looks), 600);

    assertThat(IntStream.range(0, looks.size()).filter(k -> !fit.rows().get(k).used()))
        .containsExactly(0, 7, 40);
    assertThat(fit.rows().get(7).residuals()[0]).isCloseTo(2e3, within(20.0));
    assertThat(LOW.chiSquared(fit, 600)).isLessThan(LIKELY);
  }

  @ParameterizedTest
  @CsvSource({
    "700, 0, 98, 30, 30000, true",
    "700, 0, 98, 30, 86400, true",
    "700, 0, 98, 30, 30000, false",
    "1000, 0.72, 63.4, 600, 80000, true",
    "1000, 0.72, 63.4, 600, 80000, false",
    "20182, 0.01, 55, 300, 50000, true",
    "35786, 0.001, 20, 1200, 86400, true"
  })
  void anglesAloneOrBetweenRangesNeedNoStart(
      double perigeeKm, double e, double inclination, int step, int seconds, boolean alone) {
    Radar radar =
        new Radar(Reference.elements(perigeeKm, e, inclination, 200, 270, 100), seconds, true);
    List<Observation.Topocentric> both =
        Radar.noisy(radar.looks(0, seconds, step, 5), new Random(2));
    List<Observation.Topocentric> looks =
        IntStream.range(0, both.size())
            .mapToObj(k -> alone || k % 2 == 0 ? anglesOf(both.get(k)) : rangeOf(both.get(k)))
            .toList();

    List<Measurement> rows = radar.measured(looks);
    double epoch = rows.get(rows.size() / 2).time();

    OrbitFit fit = method(radar).fit(rows, epoch);

    assertThat(radar.chiSquared(fit, epoch)).isLessThan(LIKELY);
  }

  @Test
  void rangesAloneNeedAnInitialOrbit() {
    List<Measurement> ranges = LOW.measured(LOOKS.stream().map(LeastSquaresTest::rangeOf).toList());
    StateVector truth = LOW.stateAt(0, Radar.GCRF);
    StateVector rough =
        new StateVector(
            truth.position().add(new Vector3D(2e3, -1e3, 1e3)),
            truth.velocity().add(Vector3D.PLUS_I));
    Satellite initial =
        Reference.satellite(KeplerianElements.of(rough), Dynamics.of(Dynamics.Model.RK4));

    assertThatThrownBy(() -> method(LOW).fit(ranges, 0)).isInstanceOf(UnsolvableException.class);
    assertThat(LOW.chiSquared(method(LOW).fit(ranges, initial, 0), 0)).isLessThan(LIKELY);
  }

  @Test
  void rowsOfNoOrbitDoNotConverge() {
    Random random = new Random(3);
    List<Observation.Topocentric> nonsense =
        LOOKS.stream()
            .limit(40)
            .map(
                look ->
                    Radar.look(look.time(), random.nextDouble(1e6, 2e6), random.nextDouble(), 0.5))
            .toList();

    assertThatThrownBy(() -> method(LOW).fit(LOW.measured(nonsense), 0))
        .isInstanceOf(NoConvergenceException.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {800, 36_000})
  void lightTimeIsOrekitsRoundTrip(double heightKm) {
    KeplerianOrbit orbit = Reference.orbit(Radar.overheadAt(200, heightKm, 70), Radar.GCRF);
    SpacecraftState[] states = {
      new SpacecraftState(
          orbit,
          new FrameAlignedProvider(Radar.GCRF).getAttitude(orbit, orbit.getDate(), Radar.GCRF))
    };
    GroundStation site = new GroundStation(Radar.SITE);
    Stream.of(
            site.getClockOffsetDriver(),
            site.getClockDriftDriver(),
            site.getClockAccelerationDriver(),
            site.getPrimeMeridianOffsetDriver(),
            site.getPolarOffsetXDriver(),
            site.getPolarOffsetYDriver())
        .forEach(driver -> driver.setReferenceDate(orbit.getDate()));
    ObservableSatellite satellite = new ObservableSatellite(0);
    double[] ones = {1, 1};
    double range =
        new Range(site, true, orbit.getDate(), 0, 1, 1, satellite)
            .estimateWithoutDerivatives(states)
            .getEstimatedValue()[0];
    double[] angles =
        new AngularAzEl(site, orbit.getDate(), ones, ones, ones, satellite)
            .estimateWithoutDerivatives(states)
            .getEstimatedValue();
    Measurement row =
        Measurement.of(Radar.look(Reference.START, range, angles[0], angles[1]), LOW.world);
    StateVector state =
        new StateVector(orbit.getPosition(), orbit.getPVCoordinates().getVelocity());

    double[] residuals = row.residuals(state, true);

    assertThat(residuals[0]).isCloseTo(0, within(0.02));
    assertThat(Math.hypot(residuals[1] * Math.cos(angles[1]), residuals[2])).isLessThan(3e-8);
    assertThat(Math.abs(row.residuals(state, false)[0])).isGreaterThan(0.2);
  }
}
