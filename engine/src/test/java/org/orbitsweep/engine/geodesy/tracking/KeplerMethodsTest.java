package org.orbitsweep.engine.geodesy.tracking;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orekit.orbits.KeplerianOrbit;

class KeplerMethodsTest {
  private static PositionFix fix(KeplerianOrbit orbit, double t) {
    return new PositionFix(t, orbit.shiftedBy(t).getPosition());
  }

  private static KeplerianOrbit orbit(Random random) {
    double inclination = List.of(0.0, 90.0, 180.0, random.nextDouble(180)).get(random.nextInt(4));
    double e = random.nextBoolean() ? 0 : random.nextDouble(0.85);
    return Reference.orbit(
        Reference.elements(
            random.nextDouble(200, 36_000),
            e,
            inclination,
            random.nextDouble(360),
            random.nextDouble(360),
            random.nextDouble(360)),
        Radar.GCRF);
  }

  @Property(tries = 300, seed = "1")
  void twoPositionsGiveTheVelocityOverAnyArcUnderHalfATurn(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.1, max = 179) double arcDeg) {
    KeplerianOrbit orbit = orbit(new Random(seed));
    double end =
        KeplerianElements.meanAnomalyOf(orbit.getTrueAnomaly() + toRadians(arcDeg), orbit.getE());
    double seconds =
        MathUtils.normalizeAngle(end - orbit.getMeanAnomaly(), Math.PI)
            / orbit.getKeplerianMeanMotion();

    StateVector found = GaussTwoPositionMethod.orbit(fix(orbit, 0), fix(orbit, seconds)).stateAt(0);

    assertThat(found.velocity().distance(orbit.getPVCoordinates().getVelocity())).isLessThan(1e-5);
  }

  @Property(tries = 100, seed = "1")
  void tripletsOfExactPositionsGiveTheOrbitEvenOverMostOfARevolution(@ForAll long seed) {
    KeplerianOrbit orbit = orbit(new Random(seed));
    List<PositionFix> pass =
        IntStream.range(0, 90)
            .mapToObj(k -> fix(orbit, k * orbit.getKeplerianPeriod() / 100))
            .toList();
    if (orbit.getE() > 0.7) {
      // Rows at even times then lie over 60° apart at the perigee.
      pass =
          IntStream.range(0, 900)
              .mapToObj(k -> fix(orbit, k * orbit.getKeplerianPeriod() / 1000))
              .toList();
    }

    assertThat(TripletMethod.orbit(pass, 100).position().distance(fix(orbit, 100).position()))
        .isLessThan(0.01);
  }

  @Property(tries = 200, seed = "1")
  void undoingAHelmertChangeIsExact(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Vector3D> any =
        () -> new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    HelmertTransform change =
        new HelmertTransform(any.get().scalarMultiply(500), any.get().scalarMultiply(1e-4), 2e-5);
    Vector3D point = any.get().scalarMultiply(2e7);

    assertThat(change.applyInverse(change.apply(point)).distance(point)).isLessThan(1e-7);
  }
}
