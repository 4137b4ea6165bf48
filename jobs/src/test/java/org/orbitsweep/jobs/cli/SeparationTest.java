package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

class SeparationTest {
  private static final String SHELL =
      """
      start: 2026-03-29T00:00:00Z
      duration: 2h
      dynamics: {model: kepler}
      satellites:
        - {orbit: {semi_major_axis_km: 7000, inclination_deg: 43.66}, walker: {planes: 5, per_plane: 1, phasing: %s}}
      """;

  @TempDir Path folder;

  @Test
  void ballardsFiveKeepTheirPublishedDistanceOnAnyPartitions() throws IOException {
    String scenario = SHELL.formatted(1) + "outputs: [separation]";
    Result result = Command.simulate(folder, scenario, "--partitions", 1);
    assertThat(result.number("select min_separation_km from summary"))
        .isCloseTo(2 * 7000 * Math.sin(Math.toRadians(60.86 / 2)), within(1.0));
    assertThat(
            result.number(
                "select count(*) from separation where other_satellite_id <> satellite_id and time is not null"))
        .isEqualTo(5);
    Command.simulate(folder, scenario, "--partitions", 5).assertSameRowsAs(result);
  }

  @Test
  void failedSatelliteHasNoApproachAndIsNobodysNeighbour() throws IOException {
    Result result =
        Command.simulate(
            folder, SHELL.formatted(1) + "failed_satellites: [0, 2, 3]\noutputs: [separation]");
    assertThat(
            result.rows(
                "select other_satellite_id, distance_km > 0, time is null from separation order by satellite_id"))
        .containsExactly(
            "null null true", "4 true false", "null null true", "null null true", "1 true false");
  }

  @Test
  void goalOnTheFigureTurnsTheOutputOn() throws IOException {
    Result result =
        Command.simulate(
            folder,
            SHELL.formatted("$phasing")
                + "outputs: []\nsweep: {parameters: {phasing: [0, 1, 4]}, maximize: [min_separation_km]}");
    assertThat(result.row("select phasing from summary where pareto")).isEqualTo("1");
    assertThat(result.number("select count(*) from separation")).isEqualTo(15);
  }
}
