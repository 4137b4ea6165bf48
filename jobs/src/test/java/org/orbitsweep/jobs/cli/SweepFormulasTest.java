package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

class SweepFormulasTest {
  private static final String SCENARIO =
      """
      start: 2026-03-29T00:00:00Z
      duration: 5h
      dynamics: {model: secular}
      satellites: [{orbit: {altitude_km: 1500, inclination_deg: 90}, walker: {planes: $planes, per_plane: 2, phasing: 0.5}}]
      sites: [{lat_deg: 88, lon_deg: 0, group: Pole}, {lat_deg: 0, lon_deg: 40}, {lat_deg: 0, lon_deg: 130}]
      outputs: []
      sweep:
        parameters: {planes: [1, 2, 6]}
      """;

  @TempDir Path folder;

  @Test
  void formulaIsNullWithoutAFiniteValueAndTurnsItsOutputOn() throws IOException {
    Result result =
        Command.simulate(
            folder,
            SCENARIO
                + """
              formulas:
                odd: 1 / (planes - 2)
                later: odd ^ 0 + Pole.max_gap_s
                apart: min_separation_km * 1000
            """);
    assertThat(
            result.rows(
                "select odd, later - 1 - g.max_gap_s < 1e-9, apart = 1000 * min_separation_km from summary join groups g using (design_id) order by planes"))
        .containsExactly("-1.0 true true", "null null true", "0.25 true true");
  }

  @Test
  void formulaRanksLastWhereItsFigureLeavesSitesOut() throws IOException {
    Result result =
        Command.simulate(
            folder,
            SCENARIO
                + """
              formulas: {score: planes + mean_revisit_s / 1e9}
              minimize: [score]
            """);
    assertThat(result.row("select revisited_share < 1, score < 2 from summary where planes = 1"))
        .isEqualTo("true true");
    assertThat(result.rows("select planes from summary where pareto"))
        .isEqualTo(
            result.rows(
                "select min(planes) from summary where revisited_share + continuous_share > 0.999"));
    assertThat(result.row("select warnings from manifest")).contains("score ranks last");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          formulas: {a: 2 * planse} | Did you mean planes?
          formulas: {a: b + 1, b: 2} | move it above
          formulas: {a: a + 1} | before it is defined
          formulas: {Planes: 2} | the formula Planes has the name of another column
          formulas: {a: max(1, 2)} | put that formula in quotes
          formulas: {a: data_gb} | only of a scenario with
          front_only: true | front_only has no goal
          """)
  void faultIsRefusedAtItsLine(String line, String cure) throws IOException {
    Command check =
        Command.run("check", Files.writeString(folder.resolve("s.yaml"), SCENARIO + "  " + line));
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("s.yaml:9: ", cure);
  }
}
