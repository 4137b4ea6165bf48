package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

class IntactCaseTest {
  private static final String SCENARIO =
      """
      start: 2026-03-29T00:00:00Z
      duration: 3h
      dynamics: {model: secular}
      satellites: [{orbit: {altitude_km: $altitude, inclination_deg: 60}, walker: {planes: 3, per_plane: 4, phasing: 1}}]
      sites: [{grid: {type: fibonacci, points: 30}}]
      outputs: []
      sweep:
        parameters:
          altitude: [1500, 3000]
      """;

  @Test
  void intactConstellationIsThatOfTheSweepWithoutFailures(@TempDir Path folder) throws IOException {
    Result without = Command.simulate(folder, SCENARIO);
    Path file =
        Files.writeString(
            folder.resolve("lost.yaml"),
            SCENARIO
                + """
                lost: {choose: 2, of: satellites}
              samples: 10
            failed_satellites: $lost
            """);

    Command run = Command.run("run", file, "--out", folder.resolve("lost"));
    run.succeeded();

    Result result = new Result(folder.resolve("lost"));
    assertThat(result.rows("select * exclude (design_id) from intact order by all"))
        .isEqualTo(without.rows("select * exclude (design_id, error) from summary order by all"));
    assertThat(result.number("select count(*) from summary")).isEqualTo(10);
    assertThat(run.out())
        .contains(
            "has " + result.row("select count(distinct lost) from summary") + " of the 66 cases");
    // The lower constellation has the worst case.
    double intact = without.number("select covered_fraction from summary where altitude = 1500");
    assertThat(run.out())
        .containsPattern("Time covered +" + Pattern.quote(Unit.SHARE.describe(intact)));
  }
}
