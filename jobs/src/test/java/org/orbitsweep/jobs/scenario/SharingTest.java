package org.orbitsweep.jobs.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.scenario.design.RootKeys;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;

/**
 * Designs share a search or a stage where, and only where, the values that are its input are equal.
 */
class SharingTest {
  private static final String SCENARIO =
      """
      start: 2026-04-01T00:00:00Z
      duration: 1h
      satellites:
        - {name: NAME, orbit: {altitude_km: ALTITUDE}, walker: {planes: 1, per_plane: 3}, sensors: [{shape: cone, half_angle_deg: CONE}]}
      failed_satellites: [FAILED]
      sites: [{lat_deg: 1, lon_deg: 2, weight: WEIGHT}]
      visibility: {min_elevation_deg: MASK}
      stations: [{lat_deg: 3, lon_deg: 4, antennas: ANTENNAS, rate_mbit_s: RATE, min_elevation_deg: STATION}]
      schedule: {setup_s: SETUP}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          ALTITUDE, 500, 600, 2, 2, 2
          ALTITUDE, 500, 5e2, 1, 1, 1
          NAME,     a,   b,   1, 1, 1
          CONE,     20,  30,  2, 1, 1
          FAILED,   0,   1,   1, 1, 2
          WEIGHT,   1,   2,   1, 1, 1
          MASK,     5,   10,  2, 1, 1
          ANTENNAS, 1,   2,   1, 1, 2
          RATE,     1,   2,   1, 1, 1
          STATION,  5,   10,  1, 2, 2
          SETUP,    0,   60,  1, 1, 2
          """)
  void twoDesignsShareAllThatTheirDifferenceDoesNotTouch(
      String key, String one, String other, int searches, int contactSearches, int schedules)
      throws IOException {
    String text =
        SCENARIO.replace(key, "$value").replace("ALTITUDE", "500").replaceAll("[A-Z]{4,}", "1")
            + "sweep: {parameters: {value: [%s, %s]}}".formatted(one, other);

    List<DesignProfile> designs =
        ScenarioReader.read(Files.writeString(folder.resolve("s.yaml"), text))
            .study()
            .typicalDesigns();

    assertThat(designs).hasSize(2);
    assertThat(designs.stream().map(DesignProfile::searchId).distinct()).hasSize(searches);
    assertThat(designs.stream().map(design -> design.stages().get(0).id()).distinct())
        .hasSize(contactSearches);
    assertThat(designs.stream().map(design -> design.stages().get(2).id()).distinct())
        .hasSize(schedules);
  }

  @Test
  void rememberedPartCannotReadAKeyThatItHasNotDeclared() {
    Node.Mapping empty = new Node.Mapping(Map.of(), new SourceLine("s.yaml", 1));
    RememberedPart<Boolean> part = new RememberedPart<>(empty, List.of(), RootKeys.SITES);
    Section root = ScenarioLayout.ROOT.read("the scenario", empty);

    assertThatThrownBy(
            () ->
                part.get(
                    new Candidate(0, new double[0], false),
                    root,
                    0,
                    (keys, given) -> keys.has(RootKeys.STATIONS)))
        .hasMessageContaining("stations is read, but is not among [sites]");
  }
}
