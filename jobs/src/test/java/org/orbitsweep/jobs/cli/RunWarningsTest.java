package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/** Warnings that only a run's own results can tell. */
class RunWarningsTest {
  private static final String IMAGERS =
      """
      start: 2026-01-01T00:00:00Z
      duration: %s
      dynamics: {model: secular}
      satellites: [{orbit: {altitude_km: 700, sun_synchronous: true, ltdn: "10:30"}, walker: {planes: 1, per_plane: 4}}]
      sites: [{lat_deg: 0, lon_deg: 0}]
      visibility: {sun_elevation_deg: {min: 10}}
      outputs: []
      """;

  @TempDir Path folder;

  /** By day the imagers follow each other within minutes, and one day holds no whole night. */
  @Test
  void windowThatCutsOffTheLongGapsIsReportedAndTheAdviceEndsIt() throws IOException {
    Result day = Command.simulate(folder, IMAGERS.formatted("1d"));
    Result advised =
        Command.simulate(
            folder,
            IMAGERS.formatted(10 * Math.round(day.number("select max_gap_s from summary")) + "s"));

    assertThat(day.row("select warnings from manifest")).contains("only a few revisits");
    assertThat(advised.row("select warnings from manifest")).doesNotContain("only a few revisits");
    assertThat(advised.number("select mean_revisit_s from summary"))
        .isGreaterThan(2 * day.number("select mean_revisit_s from summary"));
  }

  @Test
  void siteThatIsAlwaysInViewIsNamedBesideItsDelivery() throws IOException {
    Result result =
        Command.simulate(
            folder,
            """
        start: 2026-01-01T00:00:00Z
        duration: 3h
        satellites: [{orbit: {semi_major_axis_km: 42164}}]
        sites: [{name: Near, lat_deg: 0, lon_deg: -100}, {name: Far, lat_deg: 0, lon_deg: 80}]
        stations: [{lat_deg: 10, lon_deg: -100}]
        outputs: [delivery]
        """);

    assertThat(result.row("select warnings from manifest"))
        .contains("a satellite sees Near throughout the window");
  }
}
