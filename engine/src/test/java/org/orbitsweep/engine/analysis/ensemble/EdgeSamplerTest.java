package org.orbitsweep.engine.analysis.ensemble;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.AntennaRateLimits;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

class EdgeSamplerTest {
  private static final double RADIUS = 6371e3;
  private static final Ellipsoid SPHERE = Ellipsoid.sphere(RADIUS);
  private static final Window DAY = Reference.world(86_400).window();
  private static final Window SEARCHED =
      ensemble(Reference.elements(20_000, 0.5, 0, 0, 0, 0), 0, 0, 1).searched(DAY, SPHERE);
  private static final Environment ENVIRONMENT =
      new Environment(SEARCHED, SPHERE, new EarthRotation(SEARCHED, EarthOrientation.NONE, 0, 0));

  /** Over the whole globe, for which there are closed forms. */
  private static Ensemble ensemble(
      KeplerianElements orbit, double mask, double minPeak, int samples) {
    return new Ensemble(
        Ensemble.Method.FOOTPRINT_EDGE,
        orbit,
        true,
        Dynamics.of(Dynamics.Model.KEPLER),
        -Math.PI / 2,
        Math.PI / 2,
        mask,
        minPeak,
        1,
        samples,
        toRadians(30),
        AntennaRateLimits.UNLIMITED);
  }

  private static EnsembleSummary summary(Ensemble ensemble) {
    EnsembleSearch search =
        new EnsembleSearch(ensemble, ENVIRONMENT, DAY, Conditions.NONE, Kernels.scalar());
    EnsembleSummary summary = new EnsembleSummary();
    for (int batch = 0; batch < ensemble.batches(); batch++) {
      search.batch(batch).forEach(pass -> summary.add(ensemble, pass));
    }
    return summary;
  }

  private static double footprint(double orbitRadius, double elevation) {
    return Math.acos(RADIUS / orbitRadius * Math.cos(elevation)) - elevation;
  }

  /** A cap of radius ρ that moves at a speed sweeps 2 sin ρ × that speed, of the sphere's 4π. */
  private static double passesPerDay(KeplerianElements circle, double elevation) {
    double n = circle.meanMotion();
    double spin = EarthRotation.RATE;
    double speed =
        IntStream.range(0, 360)
                .mapToDouble(u -> Math.sin(circle.inclination()) * Math.sin(toRadians(u)))
                .map(
                    z ->
                        Math.sqrt(
                            n * n
                                - 2 * n * spin * Math.cos(circle.inclination())
                                + spin * spin * (1 - z * z)))
                .sum()
            / 360;
    return 86_400
        * speed
        * 2
        * Math.sin(footprint(circle.semiMajorAxis(), elevation))
        / (4 * Math.PI);
  }

  /** The footprint's share of the globe, averaged over time. */
  private static double secondsPerDay(KeplerianElements orbit, double mask) {
    return IntStream.range(0, 360)
            .mapToDouble(eccentric -> 1 - orbit.eccentricity() * Math.cos(toRadians(eccentric)))
            .map(r -> r * (1 - Math.cos(footprint(r * orbit.semiMajorAxis(), mask))) / 2)
            .sum()
        * 86_400
        / 360;
  }

  @Test
  void statedErrorsAreTheSizeOfTheTrueOnes() {
    Random random = new Random(5);
    int orbits = 60;
    double passSquares = 0;
    double durationSquares = 0;
    for (int k = 0; k < orbits; k++) {
      KeplerianElements orbit =
          Reference.elements(
              300 * Math.pow(20, random.nextDouble()), 0, random.nextDouble(180), 0, 0, 0);
      double mask = random.nextDouble(0.6);
      PassStatistics got = summary(ensemble(orbit, mask, mask, 2048)).whole();
      double passes = passesPerDay(orbit, mask);

      passSquares += Math.pow((got.passesPerDay() - passes) / got.passesPerDayError(), 2);
      durationSquares +=
          Math.pow(
              (got.meanDuration() - secondsPerDay(orbit, mask) / passes) / got.meanDurationError(),
              2);
    }

    // Student's t with 7 degrees of freedom has a root mean square of 1.18.
    assertThat(Math.sqrt(passSquares / orbits)).isBetween(0.7, 1.7);
    assertThat(Math.sqrt(durationSquares / orbits)).isBetween(0.7, 1.7);
  }

  @Property(tries = 20, seed = "6")
  void timeInViewOfAnyEllipseIsTheFootprintsShareOfTheGlobe(@ForAll long seed) {
    Random random = new Random(seed);
    double inclination = random.nextInt(3) == 0 ? 90 * random.nextInt(3) : random.nextDouble(180);
    KeplerianElements orbit =
        Reference.elements(
            random.nextDouble(200, 2000),
            random.nextDouble(0.72),
            inclination,
            0,
            random.nextDouble(360),
            0);
    double mask = random.nextDouble(-0.1, 1.5);

    PassStatistics got = summary(ensemble(orbit, mask, mask, 8192)).whole();

    double error =
        got.passesPerDay() * got.meanDurationError() + got.passesPerDayError() * got.meanDuration();
    assertThat(got.secondsPerDay()).isCloseTo(secondsPerDay(orbit, mask), within(5 * error));
    assertThat(error).isLessThan(0.006 * got.secondsPerDay());
  }

  @Test
  void highPassesAloneCostNoSamplesAndAreFollowedDownToTheMask() {
    KeplerianElements orbit = Reference.elements(700, 0, 98, 0, 0, 0);

    PassStatistics got = summary(ensemble(orbit, toRadians(5), toRadians(85), 8192)).whole();

    assertThat(got.count()).isEqualTo(8192);
    assertThat(got.passesPerDay())
        .isCloseTo(passesPerDay(orbit, toRadians(85)), withinPercentage(0.1));
    assertThat(got.zenithAngle.percentile(100)).isBetween(4.9, 5.01);
    // They cross the footprint nearly along its diameter.
    assertThat(got.meanDuration())
        .isCloseTo(
            2 * footprint(orbit.semiMajorAxis(), toRadians(5)) / orbit.meanMotion(),
            withinPercentage(2));
  }
}
