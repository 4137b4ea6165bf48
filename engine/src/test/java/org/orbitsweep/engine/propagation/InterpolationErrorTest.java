package org.orbitsweep.engine.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.StateVector;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

class InterpolationErrorTest {
  private static StateVector kepler(double axis, double eccentricity, double seconds) {
    KeplerianOrbit orbit =
        new KeplerianOrbit(
            axis,
            eccentricity,
            1,
            2,
            3,
            0,
            PositionAngleType.MEAN,
            Reference.FRAMES.getGCRF(),
            AbsoluteDate.ARBITRARY_EPOCH,
            EarthGravity.GM);
    PVCoordinates state = orbit.shiftedBy(seconds).getPVCoordinates();
    return new StateVector(state.getPosition(), state.getVelocity());
  }

  private static EphemerisSegment table(
      double axis, double eccentricity, double step, double velocityScale) {
    List<EphemerisSegment.DataPoint> samples = new ArrayList<>();
    for (int k = -15; k <= 15; k++) {
      StateVector state = kepler(axis, eccentricity, k * step);
      samples.add(
          new EphemerisSegment.DataPoint(
              k * step, state.position(), state.velocity().scalarMultiply(velocityScale)));
    }
    return EphemerisSegment.of(InertialFrame.GCRF, Instant.EPOCH, samples);
  }

  private static double trueError(EphemerisSegment segment, double axis, double eccentricity) {
    Interpolant path = new Interpolant(segment);
    return IntStream.range(0, 300)
        .mapToDouble(k -> segment.from() + (segment.until() - segment.from()) * k / 300)
        .map(t -> path.at(t).position().distance(kepler(axis, eccentricity, t).position()))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "6978e3, 0, 300",
    "6978e3, 0, 900",
    "7500e3, 0.05, 600",
    "26560e3, 0.01, 3600",
    "26600e3, 0.72, 300"
  })
  void estimateIsWithinAFactorOfFourOfTheTrueError(double axis, double eccentricity, double step) {
    EphemerisSegment segment = table(axis, eccentricity, step, 1);
    InterpolationError estimate = new InterpolationError(segment);

    assertThat(estimate.velocitiesContradictPositions()).isFalse();
    assertThat(estimate.asGiven(-1e9, 1e9).metres() / trueError(segment, axis, eccentricity))
        .isBetween(0.25, 4.0);
    assertThat(
            estimate.fromPositions(-1e9, 1e9).metres()
                / trueError(segment.withoutVelocities(), axis, eccentricity))
        .isBetween(0.25, 4.0);
  }

  @ParameterizedTest
  @CsvSource({"60, 1.001", "300, 1.07", "900, 1.07", "300, 0", "300, 1000"})
  void velocitiesThatAreOffAreFoundOut(double step, double scale) {
    assertThat(
            new InterpolationError(table(6978e3, 0.001, step, scale))
                .velocitiesContradictPositions())
        .isTrue();
  }
}
