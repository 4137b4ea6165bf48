package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/** Studies at their edges: nothing left to fly, names that clash, and goals that cannot decide. */
class StudyEdgesTest {
  private static final String MISSION =
      """
    start: 2026-01-01T00:00:00Z
    duration: 20min
    dynamics: {model: secular}
    satellites: [{orbit: {altitude_km: 2000, inclination_deg: 70}, walker: {planes: 1, per_plane: %s}}]
    stations:
      - {name: X, lat_deg: 0, lon_deg: -100}
      - {name: Y, lat_deg: 30, lon_deg: -90}
      - {name: Z, lat_deg: 60, lon_deg: 0}
    """;
  private static final String SITE = "sites: [{lat_deg: 5, lon_deg: -100}]\n";

  @TempDir Path folder;

  private String warnings(Object count, String keys) throws IOException {
    return Command.run(
            "check", Files.writeString(folder.resolve("s.yaml"), MISSION.formatted(count) + keys))
        .succeeded()
        .err();
  }

  @Test
  void separationIsNullWhenNoSatelliteFlies() throws IOException {
    Result result =
        Command.simulate(
            folder, MISSION.formatted(2) + "failed_satellites: [0, 1]\noutputs: [separation]");
    assertThat(result.row("select min_separation_km from summary")).isEqualTo("null");
  }

  @Test
  void parameterTakesTheColumnOfAFigureThatHasItsName() throws IOException {
    Result result =
        Command.simulate(
            folder,
            MISSION.formatted("$mean_gap_s")
                + SITE
                + "sweep: {parameters: {mean_gap_s: [2, 3]}, maximize: [mean_gap_s]}");
    assertThat(result.rows("select columns('mean_gap_s'), pareto from summary order by design_id"))
        .containsExactly("2 false", "3 true");
    assertThat(result.row("select warnings from manifest")).contains("Rename the parameter");
  }

  @Test
  void choiceMayStandBesideFixedStationsAndIsNotSampledTwice() throws IOException {
    Result result =
        Command.simulate(
            folder,
            MISSION.formatted(8)
                + "active_stations: [X, $more]\nsweep: {samples: 20, parameters: {more: {choose: 2, of: stations}}}");
    assertThat(
            result.rows(
                "select more, list_sort(list(distinct station_id)) from summary join contacts using (design_id) group by more order by more"))
        .containsExactly("X; Y [0, 1]", "X; Z [0, 2]", "Y; Z [0, 1, 2]");
    assertThat(result.number("select count(*) from summary")).isEqualTo(3);
  }

  @Test
  void searchTakesWholeNumbersForACount() throws IOException {
    Result result =
        Command.simulate(
            folder,
            MISSION.formatted("$count")
                + "sweep: {parameters: {count: {from: 2, to: 5}}, search: {evaluations: 9}, maximize: [contact_count]}");
    assertThat(result.rows("select count from summary order by count"))
        .containsExactly("2", "3", "4", "5");
  }

  @Test
  void goalThatNoDesignHasAValueForGetsAWarning() throws IOException {
    Result result =
        Command.simulate(
            folder,
            MISSION.formatted("$count")
                + "sweep: {parameters: {count: [2, 3]}, maximize: [data_gb]}");
    assertThat(result.row("select warnings from manifest"))
        .contains("data_gb is null in every design", "schedule");
  }

  @Test
  void choiceOfGatewaysGetsNoWarningThatNoneIsActive() throws IOException {
    assertThat(
            warnings(
                2,
                SITE
                    + "visibility: {needs_station: true}\nactive_stations: $some\nsweep: {parameters: {some: {choose: 2, of: stations}}}"))
        .isEmpty();
  }

  @Test
  void visibilityWithoutSitesGetsAWarningThatStationsHaveTheirOwnMasks() throws IOException {
    assertThat(warnings(2, "visibility: {min_elevation_deg: 10}"))
        .contains("s.yaml:9", "its own min_elevation_deg");
  }

  @Test
  void requiredTotalGetsAWarningThatConfirmationInflatesIt() throws IOException {
    assertThat(
            warnings(
                "$count",
                "sweep: {parameters: {count: [2]}, require: {contact_count: {max: 9}}, confirm: true}"))
        .contains("contact_count is a total");
  }

  @Test
  void shareThatIsRequiredInPerCentGetsAWarning() throws IOException {
    assertThat(
            warnings(
                "$count",
                "sweep: {parameters: {count: [2]}, require: {contact_fraction: {min: 99.9}}}"))
        .contains("write 0.999.");
  }

  /** The gateways' masks are higher than the site's, so their contacts cut its passes. */
  @Test
  void bentPipeHasNoLatencyAndDoesNotOpenOnIt() throws IOException {
    Path out = folder.resolve("out");
    String scenario =
        MISSION
                .formatted(8)
                .replace("}\n  - {name: Y", ", min_elevation_deg: 40}\n  - {name: Y")
                .replace("-90}", "-90, min_elevation_deg: 40}")
            + SITE
            + "visibility: {needs_station: true}";
    Command run =
        Command.run("run", Files.writeString(folder.resolve("s.yaml"), scenario), "--out", out)
            .succeeded();
    assertThat(run.out()).contains("Time covered").doesNotContain("latency");
    Result result = new Result(out);
    assertThat(result.number("select max_latency_s from summary")).isZero();
    assertThat(result.number("select delivered_share from summary"))
        .isEqualTo(result.number("select avg((not end_clipped)::int) from passes"));
  }
}
