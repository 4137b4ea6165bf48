package org.orbitsweep.jobs.scenario.satellites;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.scenario.ScenarioReader;

class WalkerKeysTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // Opposite planes meet at the nodes, and polar planes without phasing at the poles.
        "inclination_deg: 48 | planes: 10, per_plane: 1 | 7",
        "inclination_deg: 53 | planes: 72, per_plane: 22 | 0",
        "inclination_deg: 90 | pattern: star, planes: 3, per_plane: 4 | 0",
        "inclination_deg: 90, eccentricity: 0.05 | planes: 3, per_plane: 4 | 0",
        "inclination_deg: 0 | planes: 2, per_plane: 2 | 0"
      })
  void collisionIsToldWithAPhasingThatCuresIt(String orbit, String walker, int phasing)
      throws IOException {
    List<String> warnings = warnings(orbit, walker + ", phasing: " + phasing, "");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("s.yaml:5: phasing " + phasing, "collide");
    String advised = warnings.get(0).replaceAll(".*Give phasing ([\\d.]+),.*", "$1");
    assertThat(warnings(orbit, walker + ", phasing: " + advised, "")).isEmpty();
  }

  @Test
  void polarPlanesThatFaceEachOtherCollideAtEveryPhasing() throws IOException {
    assertThat(warnings("inclination_deg: 90", "planes: 4, per_plane: 3, phasing: 1", ""))
        .singleElement()
        .asString()
        .contains("Change the inclination");
  }

  @Test
  void eccentricOrbitsThatCrossAtDifferentHeightsDoNotCollide() throws IOException {
    assertThat(warnings("inclination_deg: 48, eccentricity: 0.01", "planes: 2, per_plane: 2", ""))
        .isEmpty();
  }

  @Test
  void sweepIsWarnedOnce() throws IOException {
    assertThat(
            warnings(
                "inclination_deg: $i",
                "planes: 4, per_plane: 2",
                "sweep: {parameters: {i: [40, 50, 60]}}"))
        .hasSize(1);
  }

  private List<String> warnings(String orbit, String walker, String more) throws IOException {
    String text =
        """
        start: 2026-01-01T00:00:00Z
        duration: 1h
        satellites:
          - orbit: {altitude_km: 800, %s}
            walker: {%s}
        sites: [{lat_deg: 10, lon_deg: 20}]
        %s
        """
            .formatted(orbit, walker, more);
    return ScenarioReader.read(Files.writeString(folder.resolve("s.yaml"), text)).warnings();
  }
}
