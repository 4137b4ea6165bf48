package org.orbitsweep.jobs.feedback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Plan;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.engine.plan.UnseenWork;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;

/** What {@code check} and the progress bar can foresee of a run, and what they cannot. */
class RunEstimateTest {
  private static final String SITE = "sites: [{lat_deg: 40, lon_deg: 0}]\n";
  private static final String GRID = "sites: [{grid: {type: fibonacci, points: 2000}}]\n";
  private static final String STATIONS =
      "stations: [{lat_deg: 78, lon_deg: 15}, {lat_deg: 67, lon_deg: 21}, {lat_deg: -72, lon_deg: 2}]\n";

  @TempDir Path folder;

  /** Satellites in one plane, with keys of their orbit and of their dynamics. */
  private static String flight(String duration, int satellites, String orbit, String dynamics) {
    return """
        start: 2026-01-01
        duration: %s
        dynamics: {%s}
        satellites:
          - {orbit: {inclination_deg: 80, %s}, mass_kg: 100, area_m2: 1, walker: {planes: 1, per_plane: %s}}
        """
        .formatted(duration, dynamics, orbit, satellites);
  }

  /** Equatorial orbits never rise over a site at 70° north, and those from 60° up do. */
  private static String sweepOfInclinations(String inclinations) {
    return """
        start: 2026-01-01
        duration: 1d
        satellites: [{orbit: {altitude_km: $height, inclination_deg: $tilt}}]
        sites: [{lat_deg: 70, lon_deg: 0}]
        sweep: {parameters: {tilt: %s, height: {from: 500, to: 599, step: 1}}}
        """
        .formatted(inclinations);
  }

  private Path file(String scenario) throws IOException {
    return Files.writeString(folder.resolve("s.yaml"), scenario);
  }

  private RunEstimate estimate(String scenario, int cores) throws IOException {
    return new RunEstimate(ScenarioReader.read(file(scenario)), "s.yaml", cores);
  }

  private long figure(String name, String scenario, int cores) throws IOException {
    return Objects.requireNonNull(estimate(scenario, cores).figures().get(name));
  }

  private static Batch batchOf(Scenario scenario) {
    return new Batch(
        scenario.study().typicalDesigns(), Batch.Wanted.BOTH, Set.of(), Batch.Progress.WHOLE);
  }

  @Test
  void timeGrowsWithTheNumberOfSteps() throws IOException {
    long coarse =
        figure("core_time_s", flight("300d", 1, "altitude_km: 700", "step_s: 0.1") + SITE, 1);
    long fine =
        figure("core_time_s", flight("300d", 1, "altitude_km: 700", "step_s: 0.01") + SITE, 1);

    assertThat((double) fine / coarse).isCloseTo(10, withinPercentage(15));
  }

  @Test
  void aYearFromTheEpochCostsWhatAYearInTheWindowDoes() throws IOException {
    String dynamics = "step_s: 0.02";
    long inWindow =
        figure("core_time_s", flight("366d", 1, "altitude_km: 700", dynamics) + SITE, 1);
    long before =
        figure(
            "core_time_s",
            flight("1d", 1, "altitude_km: 700, epoch: 2025-01-01", dynamics) + SITE,
            1);

    assertThat(before).isGreaterThan(100).isCloseTo(inWindow, withinPercentage(10));
  }

  /** No processor takes a step of RK4 in under 20 ns, and ten years have 316 million of 1 s. */
  @ParameterizedTest
  @CsvSource({"'sites: [{lat_deg: 40, lon_deg: 0}]'", "outputs: [eclipses]"})
  void tenYearsOfDragTakeMoreThanTheirSteps(String rest) throws IOException {
    String scenario = flight("3650d", 1, "altitude_km: 1000", "drag: simple, step_s: 1") + rest;

    assertThat(figure("time_s", scenario, 64)).isGreaterThan(4 + (long) (316e6 * 20e-9));
  }

  @Test
  void oneSatelliteIsNoFasterOnManyCoresButManySatellitesAre() throws IOException {
    String one = flight("300d", 1, "altitude_km: 700", "step_s: 0.01") + SITE;
    String many = flight("30d", 2000, "altitude_km: 700", "step_s: 0.1") + SITE;

    assertThat(figure("time_s", one, 64)).isEqualTo(figure("time_s", one, 1));
    assertThat(figure("time_s", many, 64)).isLessThan(figure("time_s", many, 1) / 16);
  }

  @Test
  void timeOnManyCoresIsNoLessThanThatOfTheLongestTask() throws IOException {
    String withoutSites =
        flight("900d", 1, "altitude_km: 700", "drag: simple, step_s: 0.1") + "outputs: [eclipses]";
    Scenario scenario = ScenarioReader.read(file(withoutSites));
    double longest =
        Plan.of(scenario.designs(), batchOf(scenario), 0, 64).tasks().stream()
            .mapToDouble(Task::seconds)
            .max()
            .orElseThrow();

    assertThat(figure("time_s", withoutSites, 64)).isCloseTo((long) longest, withinPercentage(10));
  }

  @Test
  void satellitesThatShareAVectorAreNotSplitBeyondTheCores() throws IOException {
    Scenario scenario =
        ScenarioReader.read(file(flight("300d", 16, "altitude_km: 700", "step_s: 0.01") + SITE));

    List<Task> tasks = Plan.of(scenario.designs(), batchOf(scenario), 0, 2).tasks();

    assertThat(tasks.stream().flatMap(task -> task.work().stream())).hasSize(2);
  }

  @Test
  void timeIsNotKnownIfTheSatelliteWillProbablyReenter() throws IOException {
    Command check =
        Command.run(
                "check",
                file(flight("3650d", 1, "altitude_km: 400", "drag: simple") + SITE),
                "--format",
                "csv")
            .succeeded();

    assertThat(check.out().lines().toList().get(1)).matches(".*,,,\\d+");
    assertThat(check.err()).contains("the time is not known", "may re-enter early");
  }

  @Test
  void timeOfALargeScheduleIsNotKnownAndThatOfASmallOneIs() throws IOException {
    String schedule = STATIONS + "schedule: {setup_s: 60}";
    RunEstimate large = estimate(flight("30d", 100, "altitude_km: 600", "") + schedule, 2);
    RunEstimate small = estimate(flight("1d", 2, "altitude_km: 600", "") + schedule, 2);

    assertThat(large.figures()).containsEntry("time_s", null).containsEntry("core_time_s", null);
    assertThat(large.warnings()).singleElement().asString().contains("schedule");
    assertThat(small.figures()).doesNotContainValue(null);
    assertThat(small.warnings()).isEmpty();
  }

  @Test
  void timeThatLeavesOutAConfirmationSaysSo() throws IOException {
    String scenario =
        flight("1d", 2, "altitude_km: $height", "")
            + GRID
            + "sweep: {parameters: {height: [600, 700]}, minimize: [max_gap_s], confirm: true}";

    assertThat(estimate(scenario, 2).warnings())
        .singleElement()
        .asString()
        .contains("leaves out the confirmation");
  }

  @Test
  void passesThatTheSampledDesignsMissAreNotKnownAndNotZero() throws IOException {
    RunEstimate estimate = estimate(sweepOfInclinations("{from: 0, to: 20, step: 1}"), 2);

    assertThat(estimate.figures()).containsEntry("passes", null);
    assertThat(estimate.warnings())
        .singleElement()
        .asString()
        .contains("passes is not known", "of the 2,100 designs found 0 passes");
  }

  @Test
  void aSampleIsWidenedUntilItFindsTheFewDesignsThatHavePasses() throws IOException {
    String oneInTwenty = "[90, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18]";
    String polar =
        Command.simulate(folder, sweepOfInclinations("[90]") + "outputs: [passes]")
            .row("select count(*) from passes");

    RunEstimate estimate = estimate(sweepOfInclinations(oneInTwenty), 2);

    assertThat(estimate.figures().get("passes"))
        .isCloseTo(Long.parseLong(polar), withinPercentage(30));
    assertThat(estimate.sampleNote())
        .get()
        .asString()
        .contains("estimated", "of the 2,000 designs");
  }

  @Test
  void noPassesIsAFactIfNothingWasLeftOut() throws IOException {
    RunEstimate estimate = estimate(sweepOfInclinations("[0]"), 2);

    assertThat(estimate.figures()).containsEntry("passes", 0L);
    assertThat(estimate.sampleNote()).isEmpty();
    assertThat(estimate.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          altitude_km: 600                    | ''           | ''           | false
          altitude_km: 600                    | ''           | schedule: {} | true
          altitude_km: 600, epoch: 2023-01-01 | ''           | ''           | true
          altitude_km: 250                    | drag: simple | ''           | true
          """)
  void workThatReportsNoProgressHidesTheTimeLeft(
      String orbit, String dynamics, String schedule, boolean isHidden) throws IOException {
    String ground = schedule.isEmpty() ? "" : STATIONS + schedule;
    Scenario scenario =
        ScenarioReader.read(file(flight("10d", 100, orbit, dynamics) + GRID + ground));
    Batch batch = batchOf(scenario);

    Plan plan = Plan.of(scenario.designs(), batch, 0, 2);

    assertThat(UnseenWork.hidesTimeLeft(batch, plan, 0, 2)).isEqualTo(isHidden);
  }

  @Test
  void theShortSchedulesOfALargeSweepDoNotHideTheTimeLeft() throws IOException {
    Scenario scenario =
        ScenarioReader.read(
            file(
                flight("1d", 10, "altitude_km: $height", "")
                    + STATIONS
                    + "schedule: {}\nsweep: {parameters: {height: {from: 500, to: 999, step: 1}}}"));
    Batch batch = batchOf(scenario);

    Plan plan = Plan.of(scenario.designs(), batch, 0, 2);

    assertThat(UnseenWork.hidesTimeLeft(batch, plan, 0, 2)).isFalse();
  }
}
