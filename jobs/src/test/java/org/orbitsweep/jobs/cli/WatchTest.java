package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.spark.BorrowedSpark;

@Timeout(120)
class WatchTest {
  private static final String SCENARIO =
      """
      start: 2026-03-29T00:00:00Z
      duration: 3h
      satellites: [{orbit: {altitude_km: 700, inclination_deg: 90}}]
      sites: [%s]
      """;

  @TempDir Path folder;
  private Path scenario;
  private Path out;

  @BeforeEach
  void writeScenario() throws IOException {
    scenario = folder.resolve("scenario.yaml");
    out = folder.resolve("out");
    saveSite("Amundsen", -90);
  }

  private void saveSite(String name, int latitude) throws IOException {
    Files.writeString(
        scenario,
        SCENARIO.formatted("{name: " + name + ", lat_deg: " + latitude + ", lon_deg: 0}"));
  }

  private void assertResultAndReportShow(String site) throws IOException {
    assertThat(new Result(out).rows("select name from sites")).containsExactly(site);
    assertThat(Files.readString(out.resolve("report.html")).contains(site)).isTrue();
  }

  @Test
  void editRenewsTheResultAndTheReportAndABadEditKeepsThem() throws IOException {
    try (Watching watch = new Watching(scenario, "--out", out)) {
      assertThat(watch.answer()).contains("Passes: 2", "report.html");
      assertResultAndReportShow("Amundsen");

      saveSite("Barneo", 95);
      assertThat(watch.answer()).contains("scenario.yaml:4:", "keeps the last result");
      assertResultAndReportShow("Amundsen");

      saveSite("Barneo", 89);
      assertThat(watch.answer()).contains("Passes: 2").doesNotContain("warning");
      assertResultAndReportShow("Barneo");
    }
  }

  @Test
  void namedFileIsWatchedWhileMissingOrFaultyAndIsReadAfresh() throws IOException {
    Files.writeString(scenario, SCENARIO.formatted("{file: sites.csv}"));
    Path sites = folder.resolve("sites.csv");
    try (Watching watch = new Watching(scenario, "--out", out)) {
      assertThat(watch.answer()).contains("there is no file").doesNotContain("last result");

      Files.writeString(sites, "name,lat_deg,lon_deg\nBarneo,95,0\n");
      assertThat(watch.answer()).contains("sites.csv:2:");
      assertThat(out).doesNotExist();

      for (String name : new String[] {"Barneo", "Vostok"}) {
        Files.writeString(sites, "name,lat_deg,lon_deg\n" + name + ",80,0\n");
        assertThat(watch.answer()).contains("sites.csv changed", "and 1 other file");
        assertResultAndReportShow(name);
      }
    }
  }

  @Test
  void fileOfALaterDesignIsWatched() throws IOException {
    Files.writeString(
        scenario,
        """
        start: 2026-03-29T00:00:00Z
        duration: 1h
        sweep: {parameters: {fleet: [a.csv, b.csv]}}
        satellites: [{file: $fleet}]
        sites: [{lat_deg: 0, lon_deg: 0}]
        """);
    Files.writeString(folder.resolve("a.csv"), "name,altitude_km,inclination_deg\na,700,50\n");
    try (Watching watch = new Watching(scenario, "--out", out)) {
      assertThat(watch.answer()).contains("and 2 other files");

      Files.writeString(folder.resolve("b.csv"), "name,altitude_km,inclination_deg\nb,800,60\n");
      assertThat(watch.answer()).contains("b.csv changed", "2 designs").doesNotContain("no file");
    }
  }

  @Test
  void scenarioAtAUriIsWatched() throws IOException {
    try (Watching watch = new Watching(scenario.toUri(), "--out", out)) {
      watch.answer();
      saveSite("Barneo", 89);
      watch.answer();
      assertResultAndReportShow("Barneo");
    }
  }

  @Test
  void missingScenarioIsRefused() {
    Command command = Command.run("run", folder.resolve("none.yaml"), "--out", out, "--watch");

    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains("there is no file");
  }

  @Test
  void earlierResultSurvivesAScenarioThatIsBadAndThenMended() throws Exception {
    Command.run("run", scenario, "--out", out).succeeded();
    saveSite("Barneo", 95);
    try (Watching watch = new Watching(scenario, "--out", out)) {
      watch.answer();
      saveSite("Barneo", 89);

      assertThat(watch.exitStatus()).isEqualTo(2);
      assertThat(watch.printed()).contains("is not empty");
    }
    assertThat(new Result(out).rows("select name from sites")).containsExactly("Amundsen");
  }

  @Test
  void resultThatResumeFindsCompleteIsReplacedOnlyWithOverwrite() throws Exception {
    Command.run("run", scenario, "--out", out).succeeded();
    try (Watching watch = new Watching(scenario, "--out", out, "--resume")) {
      assertThat(watch.answer()).contains("is complete already");
      saveSite("Barneo", 89);
      assertThat(watch.exitStatus()).isEqualTo(2);
    }
    assertResultAndReportShow("Amundsen");

    try (Watching watch = new Watching(scenario, "--out", out, "--overwrite")) {
      assertThat(watch.answer()).doesNotContain("warning");
      assertResultAndReportShow("Barneo");
    }
  }

  @Test
  void watchOutlivesAFailureToWrite() throws IOException {
    Path obstacle = Files.createDirectories(out.resolve("report.html"));
    try (Watching watch = new Watching(scenario, "--out", out, "--overwrite")) {
      assertThat(watch.answer()).contains("The report of " + out + " failed");

      Files.delete(obstacle);
      Path staging = Files.writeString(out.resolve("_orbitsweep-staging"), "");
      saveSite("Vostok", -78);
      assertThat(watch.answer()).contains("The run into " + out + " failed", "last result");

      Files.delete(staging);
      saveSite("Barneo", 89);
      watch.answer();
      assertResultAndReportShow("Barneo");
    }
  }

  @Test
  void editCancelsALongRunAndAllRunsShareOneSpark() throws IOException {
    try (Watching watch =
        new Watching(scenario, "--out", out, "--master", "local[1]", "--partitions", 2)) {
      watch.answer();
      Object spark = BorrowedSpark.active().orElseThrow().spark().sc();

      Files.writeString(
          scenario,
          """
          start: 2026-03-29T00:00:00Z
          duration: 300d
          satellites: [{orbit: {altitude_km: 550, inclination_deg: 53}, walker: {planes: 40, per_plane: 40}}]
          sites: [{grid: {type: fibonacci, points: 10000}}]
          outputs: [coverage]
          """);
      watch.await(
          () ->
              BorrowedSpark.active().orElseThrow().spark().statusTracker().getActiveJobIds().length
                      > 0
                  && Files.exists(out.resolve("_orbitsweep-staging")));
      assertThat(Command.run("export", out, "sites").succeeded().out()).contains("Amundsen");

      saveSite("Barneo", 89);
      assertThat(watch.answer()).doesNotContain("failed");
      assertResultAndReportShow("Barneo");
      assertThat(BorrowedSpark.active().orElseThrow().spark().sc()).isSameAs(spark);
    }
    assertThat(BorrowedSpark.active()).isEmpty();
  }
}
