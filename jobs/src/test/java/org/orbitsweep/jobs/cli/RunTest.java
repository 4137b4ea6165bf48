package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Plan;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;

class RunTest {
  private static final String SMALL =
      """
      start: 2026-03-29T00:00:00Z
      duration: 3h
      satellites: [{name: one, orbit: {altitude_km: 700, inclination_deg: 90}}]
      sites: [{name: Pole, lat_deg: 90, lon_deg: 0}]
      """;

  @TempDir Path folder;

  @Test
  void rowsAreTheSameWhateverThePartitions() throws IOException {
    String scenario =
        """
        start: 2026-04-01T00:00:00Z
        duration: 5.5h
        satellites:
          - {name: a, orbit: {altitude_km: 900, inclination_deg: 70}, walker: {planes: 4, per_plane: 5, phasing: 1}}
          - {name: b, orbit: {altitude_km: 2000, eccentricity: 0.1}, dynamics: {model: secular}}
          - {name: falls, orbit: {altitude_km: 400, eccentricity: 0.05, mean_anomaly_deg: 100, elements: osculating}}
          - file: %s
        sites: [{grid: {type: fibonacci, points: 7}}, {lat_deg: 1, lon_deg: 2, weight: 1e7}]
        outputs: [passes, coverage, elevation, ephemeris]
        ephemeris: {step_s: 1000}
        """
            .formatted(Command.ROOT.resolve("data-samples/satellites.tle"));
    Result whole = Command.simulate(folder, scenario, "--partitions", 1);

    // Three split the sites, and forty the satellites too.
    Command.simulate(folder, scenario, "--partitions", 3).assertSameRowsAs(whole);
    Result shuffled =
        Command.simulate(folder, scenario, "--partitions", 40, "--master", "local[3]");
    shuffled.assertSameRowsAs(whole);
    Scenario read = ScenarioReader.read(Files.writeString(folder.resolve("s.yaml"), scenario));
    Batch batch =
        new Batch(read.study().typicalDesigns(), Batch.Wanted.BOTH, Set.of(), Batch.Progress.WHOLE);
    assertThat(Plan.of(read.designs(), batch, 40, 3).tasks()).anyMatch(Task::isShuffled);
    assertThat(whole.rows("select name, status from satellites where end_time is not null"))
        .containsExactly("falls decayed");
    assertThat(
            whole.row(
                "select count(*) = (select pass_count from summary) and count(*) > 100 from passes"))
        .isEqualTo("true");
  }

  @Test
  void polarOrbitOverThePoleOfASphereGivesTheClosedForm() throws IOException {
    Result result =
        Command.simulate(
            folder,
            SMALL
                + "earth: {shape: sphere, radius_km: 6371}\ndynamics: {model: kepler}\noutputs: [passes, coverage, ephemeris]");
    double period = 2 * Math.PI * Math.sqrt(Math.pow(7071, 3) / 398600.4418);
    double pass = period * Math.acos(6371.0 / 7071) / Math.PI;

    assertThat(result.number("select max(abs(duration_s - " + pass + ")) from passes"))
        .isLessThan(1e-3);
    assertThat(
            result.number(
                "select epoch(min(peak_time) - timestamptz '2026-03-29 00:00:00Z') from passes"))
        .isCloseTo(period / 4, within(1e-3));
    assertThat(result.number("select max(peak_range_km) from passes")).isCloseTo(700, within(1e-3));
    assertThat(result.number("select max_revisit_s from coverage"))
        .isCloseTo(period - pass, within(1e-3));
    assertThat(result.number("select covered_fraction from summary"))
        .isCloseTo(2 * pass / 10_800, within(1e-6));
    assertThat(result.row("select count(*), round(max(abs(height_km - 700)), 6) from ephemeris"))
        .isEqualTo("180 0.0");
    assertThat(result.number("select lat_deg from ephemeris order by time offset 10 limit 1"))
        .isCloseTo(600 * 360 / period, within(1e-4));
  }

  @Test
  void leapSecondCountsInDurationsAndNotInTimestamps() throws IOException {
    Result result =
        Command.simulate(
            folder,
            """
            start: 2016-12-31T23:30:00Z
            end: 2017-01-01T00:30:00Z
            satellites: [{orbit: {altitude_km: 35786}}]
            sites: [{lat_deg: 0, lon_deg: -90}]
            """);

    assertThat(
            result.row(
                "select start_time, end_time, duration_s, start_clipped, end_clipped from passes"))
        .isEqualTo("2016-12-31 23:30:00+00 2017-01-01 00:30:00+00 3601.0 true true");
  }

  @Test
  void manifestSaysWhatWasRunAndHow() throws IOException {
    Result result = Command.simulate(folder, SMALL);

    assertThat(
            result.row(
                "select format_version, kernel.name, row_counts.passes, scenario.dynamics.model, scenario.satellites[1].orbit.elements from manifest"))
        .isEqualTo("1 vector 2 rk4 mean");
    assertThat(result.row("select earth_orientation from manifest")).contains("UT1 = UTC");
    assertThat(result.tables())
        .containsExactly("coverage", "passes", "satellites", "sites", "summary");
  }

  @Test
  void ephemerisNeedsNoSites() throws IOException {
    Result result = Command.simulate(folder, SMALL.replaceAll("sites.*", "outputs: [ephemeris]"));

    assertThat(result.row("select site_count, pass_count, covered_fraction from summary"))
        .isEqualTo("0 0 null");
    assertThat(result.rows("select name from sites")).isEmpty();
    assertThat(result.number("select count(*) from ephemeris")).isEqualTo(180);
  }

  @Test
  void folderThatHoldsAnythingIsRefusedAndOverwriteKeepsWhatIsNotOurs() throws IOException {
    Path out = Command.simulate(folder, SMALL).folder();
    Path notes = Files.writeString(out.resolve("coverage/notes.txt"), "mine");
    Path other = Files.writeString(folder.resolve("other.yaml"), SMALL + "outputs: [coverage]");

    Command refused = Command.run("run", other, "--out", out);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--overwrite");
    assertThat(new Result(out).number("select count(*) from passes")).isEqualTo(2);

    Command.run("run", other, "--out", out, "--overwrite").succeeded();
    assertThat(notes).hasContent("mine");
    assertThat(new Result(out).tables())
        .containsExactly("coverage", "satellites", "sites", "summary");
    assertThat(new Result(out).number("select count(*) from coverage")).isEqualTo(1);
  }

  @Test
  void overwriteKeepsAnEarlierReportAndWarnsThatItIsStale() throws IOException {
    Path out = Command.simulate(folder, SMALL).folder();
    Path scenario = Files.writeString(folder.resolve("again.yaml"), SMALL);
    Object[] again = {"run", scenario, "--out", out, "--overwrite"};
    assertThat(Command.run(again).succeeded().err()).doesNotContain("report.html");

    Command.run("report", out).succeeded();

    assertThat(Command.run(again).succeeded().err())
        .contains("warning: report.html still shows the earlier result");
    assertThat(out.resolve("report.html")).isNotEmptyFile();
    assertThat(out.resolve("manifest.json")).content().doesNotContain("report.html");
  }

  @Test
  void anotherProgramsManifestIsNeverReplaced() throws IOException {
    Path manifest = Files.writeString(folder.resolve("manifest.json"), "{}");

    Command refused =
        Command.run(
            "run",
            Files.writeString(folder.resolve("s.yaml"), SMALL),
            "--out",
            folder,
            "--overwrite");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(manifest).hasContent("{}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--partitions=0", "--partitions=many", "--master=locale", "--resum"})
  void badOptionIsRefusedBeforeAnythingIsWritten(String option) throws IOException {
    Command refused =
        Command.run(
            "run",
            Files.writeString(folder.resolve("s.yaml"), SMALL),
            "--out",
            folder.resolve("out"),
            option);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(option.replaceAll(".*=", ""));
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
