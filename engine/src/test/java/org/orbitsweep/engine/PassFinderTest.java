package org.orbitsweep.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.simd.Kernels;

class PassFinderTest {
  private static final double RADIUS_KM = 6378.137;
  private static final PassFinder FINDER = new PassFinder(Reference.START, Duration.ofHours(6));

  /**
   * From a pole every revolution of a polar orbit looks the same, whatever the Earth's rotation.
   */
  @Test
  void polarOrbitCrossesTheZenithOfThePoleOnceARevolutionOnTheVectorKernels() {
    double axisKm = RADIUS_KM + 800;
    double period = 2 * Math.PI * Math.sqrt(Math.pow(axisKm, 3) / 398600.4418);
    List<PassFinder.Station> stations =
        Collections.nCopies(300, new PassFinder.Station(90, 0, 0, 0));
    List<PassFinder.Pass> passes = new ArrayList<>();

    FINDER.find(List.of(new PassFinder.Orbit(axisKm, 0, 90, 0, 0, 0)), stations, passes::add);

    assertThat(Kernels.fastest().vectorBits()).isPositive();
    assertThat(passes).hasSize(4 * 300);
    // J2 moves these by a few parts in a thousand. The polar radius is 6356.752 km.
    assertThat(passes)
        .allSatisfy(
            pass -> {
              assertThat(seconds(pass.start(), pass.end()))
                  .isCloseTo(period * Math.acos(6356.752 / axisKm) / Math.PI, withinPercentage(1));
              assertThat(seconds(Reference.START, pass.peakTime()) / period % 1)
                  .isCloseTo(0.25, within(0.01));
              assertThat(pass.peakElevationDeg()).isCloseTo(90, within(0.01));
            });
  }

  @Test
  void noStationsGiveNoPasses() {
    List<PassFinder.Pass> passes = new ArrayList<>();

    FINDER.find(List.of(new PassFinder.Orbit(7000, 0, 50, 0, 0, 0)), List.of(), passes::add);

    assertThat(passes).isEmpty();
  }

  @Test
  void orbitUnderTheGroundIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new PassFinder.Orbit(550, 0, 50, 0, 0, 0))
        .withMessageContaining("above the ground");
  }

  private static double seconds(Instant from, Instant to) {
    return Duration.between(from, to).toNanos() / 1e9;
  }
}
