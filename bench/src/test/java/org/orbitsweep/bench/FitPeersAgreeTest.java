package org.orbitsweep.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A ratio means something only if both sides do the same work. */
class FitPeersAgreeTest {
  @Test
  void orekitsEstimatorFindsTheSameOrbit() {
    FitBenchmark benchmark = new FitBenchmark();

    assertThat(benchmark.product(new Work()).distance(benchmark.orekit(new Work())))
        .isLessThan(0.5);
  }
}
