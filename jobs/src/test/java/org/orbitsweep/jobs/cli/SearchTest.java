package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.plan.LocalEvaluator;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.InterruptedScenarios;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;
import org.orbitsweep.jobs.spark.Run;

class SearchTest {
  private static final String SCENARIO =
      """
      start: 2026-03-29T00:00:00Z
      duration: 3h
      dynamics: {model: secular}
      satellites:
        - orbit: {altitude_km: 1500, inclination_deg: $inclination}
          walker: {planes: $planes, per_plane: 2, phasing: $phasing}
      sites: [{grid: {type: fibonacci, points: 20}}]
      outputs: [coverage]
      sweep:
        parameters: {inclination: {from: 30, to: 90}, planes: [1, 2, 3, 4], phasing: [0, 1, 2]}
        minimize: [satellite_count, mean_response_s]
        search: {evaluations: 30, seed: 7}
      """;

  @TempDir static Path folder;
  private static Result unbroken;

  @BeforeAll
  static void search() throws IOException {
    unbroken = Command.simulate(folder, SCENARIO, "--partitions", 1);
  }

  @Test
  void budgetIsSpentOnDifferentDesignsThatCanExist() {
    assertThat(
            unbroken.row(
                "select count(*), count(distinct (inclination, planes, phasing)), count(mean_response_s), max(design_id), max(generation) from summary"))
        .isEqualTo("30 30 30 29 3");
    assertThat(unbroken.row("select warnings from manifest"))
        .contains("passed over", "is not below the number of planes");
  }

  @Test
  void tablesAreThoseOfTheFrontAlone() {
    List<String> front =
        unbroken.rows(
            """
            select design_id from summary a where not exists (from summary b
              where b.satellite_count <= a.satellite_count and b.mean_response_s < a.mean_response_s) order by all
            """);
    assertThat(front).hasSizeBetween(2, 4);
    for (String table : List.of("summary where pareto", "coverage", "satellites")) {
      assertThat(unbroken.rows("select distinct design_id from " + table + " order by all"))
          .isEqualTo(front);
    }
    assertThat(unbroken.number("select count(*) from sites")).isEqualTo(20);
  }

  @Test
  void rowsFollowFromTheSeedAndNotFromThePartitions() throws IOException {
    Command.simulate(folder, SCENARIO, "--partitions", 5).assertSameRowsAs(unbroken);
    String designs = "select inclination from summary order by design_id";
    assertThat(Command.simulate(folder, SCENARIO.replace("seed: 7", "seed: 8")).rows(designs))
        .isNotEqualTo(unbroken.rows(designs));
  }

  /** The fifth batch writes the front's tables. */
  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void searchThatDiesIsResumedToTheSameRows(int batches) throws IOException {
    Path file = Files.writeString(folder.resolve("dying.yaml"), SCENARIO);
    Path out = folder.resolve("dying-" + batches);
    Run run =
        new Run(
            dyingAfter(batches, ScenarioReader.read(file)),
            new Run.Options(out.toString(), false, false, 2));
    try (JavaSparkContext spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2]")
                .setAppName("test")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1"))) {
      assertThatThrownBy(() -> run.execute(spark, status -> () -> {})).hasMessage("killed");
    }

    Command.run("run", file, "--out", out, "--resume", "--partitions", 3).succeeded();
    Result resumed = new Result(out);
    resumed.assertSameRowsAs(unbroken);
    assertThat(resumed.number("select spark.resumed_units from manifest"))
        .isGreaterThanOrEqualTo(batches);
  }

  @Test
  void searchOfASmallSpaceGivesTheConfirmedFrontOfItsSweep() throws IOException {
    String small =
        SCENARIO.replace("{from: 30, to: 90}", "[40, 70]")
            + "  require: {covered_fraction: {min: 0.25}}\n  confirm: true\n";
    String front =
        "select inclination, planes, phasing, mean_response_s, confirmed from summary where pareto order by all";
    Result search = Command.simulate(folder, small);
    assertThat(search.number("select count(*) from summary")).isEqualTo(2 * (1 + 2 + 3 + 3));
    assertThat(search.rows(front))
        .isNotEmpty()
        .isEqualTo(Command.simulate(folder, small.replaceAll("  search:.*\n", "")).rows(front));
  }

  @Test
  void requirementThatNoneMeetsLeavesTheOtherTablesEmpty() throws IOException {
    Result result =
        Command.simulate(
            folder,
            SCENARIO.replace("evaluations: 30", "evaluations: 10")
                + "  require: {covered_fraction: {min: 2}}");
    assertThat(
            result.row(
                "select count(*), count_if(pareto), (select count(*) from coverage) from summary"))
        .isEqualTo("10 0 0");
  }

  @Test
  void ensembleIsSearchedToTheEdgeOfItsRequirement() throws IOException {
    Result result =
        Command.simulate(
            folder,
            """
            start: 2026-01-01T00:00:00Z
            duration: 24h
            ensemble: {orbit: {altitude_km: $altitude, inclination_deg: 90}, south_deg: 89, north_deg: 90, samples: 256}
            sweep:
              parameters: {altitude: {from: 400, to: 2000}}
              minimize: [altitude]
              require: {mean_duration_s: {min: 1058}}
              search: {evaluations: 48}
            """);
    // From 1,000 km the horizon is 30.2° away, which is 1,058 s of a revolution of 105 minutes.
    assertThat(result.number("select altitude from summary where pareto")).isBetween(970.0, 1060.0);
  }

  @Test
  void progressTellsOfTheFrontSoFar() throws IOException {
    Scenario scenario =
        ScenarioReader.read(Files.writeString(folder.resolve("told.yaml"), SCENARIO));
    List<Batch.Progress> stages = new ArrayList<>();
    Evaluator evaluator = new LocalEvaluator(scenario.designs(), RowSink.NONE, seconds -> {});
    scenario.study().run(InterruptedScenarios.watched(evaluator, stages::add, () -> {}));
    assertThat(stages.get(3).note())
        .matches("front of \\d so far: satellite_count 2 to 8, mean_response_s [\\d.]+ to [\\d.]+");
    assertThat(stages).extracting(Batch.Progress::from).isSorted().doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          minimize: [satellite_count, mean_response_s] | require: {max_gap_s: {max: 9}} | :12: search has no goal
          minimize: [satellite_count, mean_response_s] | samples: 5 | :12: samples and search are both given
          evaluations: 30, | '' | :12: search has no evaluations
          evaluations: 30 | evaluations: 0 | :12: evaluations 0
          phasing: [0, 1, 2] | phasing: [5, 6] | No design of the sweep is possible
          """)
  void faultySearchIsRefused(String right, String wrong, String message) throws IOException {
    Command check =
        Command.run(
            "check", Files.writeString(folder.resolve("s.yaml"), SCENARIO.replace(right, wrong)));
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains(message);
  }

  /** The scenario, with a study that fails once some batches are done. */
  private static Scenario dyingAfter(int batches, Scenario whole) {
    AtomicInteger done = new AtomicInteger();
    return InterruptedScenarios.watched(
        whole,
        progress -> {},
        () -> {
          if (done.incrementAndGet() == batches) {
            throw new IllegalStateException("killed");
          }
        });
  }
}
