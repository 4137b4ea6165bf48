package org.orbitsweep.engine.geodesy.tracking;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.simd.Kernels;

/**
 * Gladkova's experiment: a look every 10 s at Kepler motion, on Iridium's and GPS's orbits. The
 * table that it prints is the manual's.
 */
class GladkovaTest {
  private static final long SEED = 1;
  private static final int PASSES = 100;

  @ParameterizedTest
  @CsvSource({"Iridium, 780, 86.4, 780, 250", "GPS, 20182, 55, 7200, 2500"})
  void bothMethodsBeatHerErrorsAndLeastSquaresKnowsItsOwn(
      String name, double heightKm, double inclinationDeg, int seconds, double hers) {
    double middle = seconds / 2.0;
    // The plane is turned a little, since the azimuth means nothing at the zenith.
    KeplerianElements orbit =
        Radar.overheadAt(middle, heightKm, inclinationDeg).advanced(toRadians(8), 0, 0);
    double later = middle + 2 * Math.PI / orbit.meanMotion();
    Radar radar = new Radar(orbit, later + 1, false);
    List<Observation.Topocentric> exact = radar.looks(0, seconds, 10, 0);
    List<PositionFix> pass =
        IntStream.rangeClosed(0, 12).mapToObj(k -> truth(radar, k * seconds / 12.0)).toList();
    List<PositionFix> revolutionOn = List.of(truth(radar, later));
    BatchLeastSquares method =
        new BatchLeastSquares(radar.world, Radar.settings(false, 0), Kernels.fastest());
    Rotation toGcrf = radar.world.rotation().toGcrf(InertialFrame.EME2000, 0);
    Random random = new Random(SEED);
    List<TwoBodyOrbit> triplets = new ArrayList<>();
    List<TwoBodyOrbit> fitted = new ArrayList<>();
    double chiSquared = 0;
    for (int trial = 0; trial < PASSES; trial++) {
      List<Measurement> rows = radar.measured(Radar.noisy(exact, random));
      List<PositionFix> fixes =
          rows.stream()
              .map(row -> new PositionFix(row.time(), row.position().orElseThrow()))
              .toList();
      OrbitFit fit = method.fit(rows, middle);
      triplets.add(TwoBodyOrbit.through(middle, TripletMethod.orbit(fixes, middle)));
      fitted.add(TwoBodyOrbit.through(middle, fit.state().rotated(toGcrf)));
      chiSquared += radar.chiSquared(fit, middle) / PASSES;
    }

    System.out.printf(
        Locale.ROOT,
        "%s, %d looks: triplets %.0f m, a revolution on %.0f m; least squares %.0f m and %.0f m; mean chi-squared %.2f%n",
        name,
        exact.size(),
        rms(triplets, pass),
        rms(triplets, revolutionOn),
        rms(fitted, pass),
        rms(fitted, revolutionOn),
        chiSquared);
    assertThat(rms(triplets, pass)).isLessThan(hers);
    assertThat(rms(fitted, pass)).isLessThan(rms(triplets, pass));
    // Six degrees of freedom have a mean of 6 and a variance of 12.
    assertThat(chiSquared).isCloseTo(6, within(3 * Math.sqrt(12.0 / PASSES)));
  }

  private static PositionFix truth(Radar radar, double t) {
    return new PositionFix(t, radar.stateAt(t, Radar.GCRF).position());
  }

  private static double rms(List<TwoBodyOrbit> orbits, List<PositionFix> truth) {
    return Math.sqrt(
        orbits.stream()
            .flatMapToDouble(
                orbit ->
                    truth.stream()
                        .mapToDouble(
                            fix -> orbit.stateAt(fix.time()).position().distanceSq(fix.position())))
            .average()
            .orElseThrow());
  }
}
