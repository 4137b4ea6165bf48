package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/** Designs that have satellites in common. The expected rows are those of each design run alone. */
class JointFleetTest {
  private static final String DESIGN =
      """
      start: 2026-04-01T00:00:00Z
      duration: 5h
      satellites:
        - orbit: {altitude_km: 1400, inclination_deg: 60}
          walker: {planes: $planes, per_plane: 4, phasing: 1}
          %s
        - orbit: {altitude_km: 1400, inclination_deg: 60}
      sites: [{grid: {type: fibonacci, points: 300}}]
      %s
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name: plain | outputs: [coverage]",
        "name: plain | outputs: [passes, coverage, elevation, dop, tracks]; tracks: {step_s: 600}",
        "name: plain | outputs: [coverage]; failed_satellites: [1]; visibility: {min_duration_s: 600}",
        "sensors: [{shape: cone, half_angle_deg: 30}, {shape: cone, half_angle_deg: 45}] | outputs: [passes, coverage]"
      })
  void eachDesignHasTheRowsThatItHasAlone(String entry, String keys) throws IOException {
    String design = DESIGN.formatted(entry, keys.replace("; ", "\n"));
    List<Integer> planes = List.of(2, 3, 6, 4);

    Result sweep =
        Command.simulate(
            folder, design + "sweep: {parameters: {planes: " + planes + "}}\n", "--partitions", 1);

    for (int id = 0; id < planes.size(); id++) {
      Result alone = Command.simulate(folder, design.replace("$planes", planes.get(id).toString()));
      for (String table : alone.tables()) {
        if (!List.of("sites", "summary").contains(table)) {
          String query = "select * exclude design_id from %s where design_id = %d order by all";
          assertThat(sweep.rows(query.formatted(table, id)))
              .as("%s of design %d", table, id)
              .isNotEmpty()
              .isEqualTo(alone.rows(query.formatted(table, 0)));
        }
      }
      String figures = "select p95_revisit_s, mean_response_s from summary where design_id = ";
      assertThat(sweep.row(figures + id)).isEqualTo(alone.row(figures + 0));
    }
  }
}
