package org.orbitsweep.engine.analysis.ensemble;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.MathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.access.Pointing;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.AntennaRateLimits;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

class KinematicsTest {
  private static final AntennaRateLimits ANTENNA =
      new AntennaRateLimits(toRadians(2), toRadians(0.4));

  private static List<AbstractPass> passes(double perigeeKm, double e) {
    Ensemble ensemble =
        new Ensemble(
            Ensemble.Method.FOOTPRINT_EDGE,
            Reference.elements(perigeeKm, e, 70, 0, 270, 0),
            true,
            Dynamics.of(Dynamics.Model.RK4),
            0.3,
            1,
            0.1,
            -2,
            1,
            2048,
            1,
            ANTENNA);
    Window window = Reference.world(3600).window();
    Window searched = ensemble.searched(window, Ellipsoid.WGS84);
    Environment world =
        new Environment(
            searched, Ellipsoid.WGS84, new EarthRotation(searched, EarthOrientation.NONE, 0, 0));
    EnsembleSearch search =
        new EnsembleSearch(ensemble, world, window, Conditions.NONE, Kernels.fastest());
    List<AbstractPass> all =
        IntStream.range(0, ensemble.batches())
            .boxed()
            .flatMap(batch -> search.batch(batch).stream())
            .sorted(Comparator.comparing(pass -> -pass.atPeak().elevation()))
            .toList();
    // Those nearest the zenith, and some of every height.
    return IntStream.range(0, all.size())
        .filter(k -> k < 8 || k % 100 == 0)
        .mapToObj(all::get)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"500, 0", "800, 0.3"})
  void largestRatesAndAccelerationsAreThoseOfDifferencesOfTheAngles(double perigeeKm, double e) {
    List<AbstractPass> passes = passes(perigeeKm, e);

    assertThat(toDegrees(passes.get(0).atPeak().elevation())).isGreaterThan(89);
    for (AbstractPass pass : passes) {
      PassKinematics got = pass.kinematics();
      assertThat(
              new double[] {
                got.azimuthRate() / largest(pass, Pointing::azimuth, 1),
                got.elevationRate() / largest(pass, Pointing::elevation, 1),
                got.azimuthAcceleration() / largest(pass, Pointing::azimuth, 2),
                got.elevationAcceleration() / largest(pass, Pointing::elevation, 2)
              })
          .containsExactly(new double[] {1, 1, 1, 1}, within(2e-3));
    }
  }

  /**
   * The largest central difference of an angle, on a grid that is far finer than its sharpest
   * spike.
   */
  private static double largest(AbstractPass pass, ToDoubleFunction<Pointing> angle, int order) {
    double largest = 0;
    PassTrajectory track = pass.track();
    DoubleUnaryOperator at = t -> angle.applyAsDouble(track.at(t));
    double end = track.end() / 1e6;
    for (double t = track.start() / 1e6; t <= end; ) {
      Pointing sight = track.at(t);
      double step =
          Math.min(2, Math.hypot(sight.e(), sight.n()) / Math.hypot(sight.e1(), sight.n1()) / 100);
      double before = MathUtils.normalizeAngle(at.applyAsDouble(t) - at.applyAsDouble(t - step), 0);
      double after = MathUtils.normalizeAngle(at.applyAsDouble(t + step) - at.applyAsDouble(t), 0);
      largest =
          Math.max(
              largest,
              Math.abs(
                  order == 1 ? (before + after) / (2 * step) : (after - before) / (step * step)));
      t = t < end ? Math.min(end, t + step) : end + 1;
    }
    return largest;
  }

  @Test
  void keyholeIsTheTimeThatASimulatedAntennaIsOffTheSatellite() {
    List<AbstractPass> passes = passes(500, 0);

    assertThat(passes)
        .anyMatch(pass -> pass.kinematics().keyhole() > 60)
        .anyMatch(pass -> pass.kinematics().keyhole() == 0);
    for (AbstractPass pass : passes) {
      double step = 0.01;
      double start = pass.track().start() / 1e6;
      double azimuth = pass.track().at(start).azimuth();
      double elevation = pass.track().at(start).elevation();
      double lost = 0;
      for (double t = start + step; t < pass.track().end() / 1e6; t += step) {
        Pointing wanted = pass.track().at(t);
        double turn = MathUtils.normalizeAngle(wanted.azimuth() - azimuth, 0);
        double lift = wanted.elevation() - elevation;
        lost +=
            Math.abs(turn) > ANTENNA.azimuthRate() * step
                    || Math.abs(lift) > ANTENNA.elevationRate() * step
                ? step
                : 0;
        azimuth += Math.copySign(Math.min(Math.abs(turn), ANTENNA.azimuthRate() * step), turn);
        elevation += Math.copySign(Math.min(Math.abs(lift), ANTENNA.elevationRate() * step), lift);
      }
      assertThat(pass.kinematics().keyhole()).isCloseTo(lost, within(0.1));
    }
  }
}
