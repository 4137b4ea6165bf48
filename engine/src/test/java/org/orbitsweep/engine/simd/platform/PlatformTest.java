package org.orbitsweep.engine.simd.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PlatformTest {
  private static Optional<String> obstacle(Map<String, String> changes) {
    Map<String, String> hotSpot =
        Map.of("TieredCompilation", "true", "TieredStopAtLevel", "4", "UseCompiler", "true");
    return Platform.obstacleInCompiler(
        name -> changes.getOrDefault(name, hotSpot.getOrDefault(name, "")));
  }

  @Test
  void graalFallsBackToTheScalarKernelsWithTheCure() {
    assertThat(obstacle(Map.of("UseJVMCICompiler", "true")).orElseThrow())
        .contains("Graal", "-XX:-UseJVMCICompiler");
  }

  @Test
  void hotSpotRunsTheVectorKernelsUnlessItsOptimisingCompilerIsOff() {
    assertThat(obstacle(Map.of())).isEmpty();
    assertThat(obstacle(Map.of("UseJVMCICompiler", "false"))).isEmpty();
    assertThat(obstacle(Map.of("TieredStopAtLevel", "1")).orElseThrow())
        .contains("-XX:TieredStopAtLevel");
  }
}
