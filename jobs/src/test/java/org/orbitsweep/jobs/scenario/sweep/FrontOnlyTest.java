package org.orbitsweep.jobs.scenario.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.plan.Evaluator;
import org.orbitsweep.engine.plan.LocalEvaluator;
import org.orbitsweep.engine.study.StudyResult;
import org.orbitsweep.engine.study.Trial;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.InterruptedScenarios;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;
import org.orbitsweep.jobs.scenario.files.ScenarioSource;
import org.orbitsweep.jobs.spark.Run;

/** Holds {@code front_only} to the same sweep without that key. */
class FrontOnlyTest {
  private static final String FRONT_ONLY = "  front_only: true\n";

  /** A satellite over the pole is seen there for longer, the higher it flies. */
  private static final String LADDER =
      """
      start: 2026-03-29T00:00:00Z
      duration: 5min
      dynamics: {model: secular}
      satellites: [{orbit: {altitude_km: $altitude, inclination_deg: 90, mean_anomaly_deg: 90}}]
      sites: [{lat_deg: 90, lon_deg: 0}]
      outputs: []
      sweep:
        parameters: {altitude: {from: 500, to: 3000, step: 10}}
        minimize: [altitude]
        require: {covered_fraction: {min: 0.2}}
        confirm: true
      """;

  private static Scenario read(String text) {
    return ScenarioReader.read(ScenarioSource.ofText(text), (designs, first) -> {});
  }

  private static StudyResult run(Scenario scenario, Runnable afterEachBatch) {
    Evaluator local = new LocalEvaluator(scenario.designs(), RowSink.NONE, seconds -> {});
    return scenario
        .study()
        .run(InterruptedScenarios.watched(local, progress -> {}, afterEachBatch));
  }

  private static List<Double> values(Scenario scenario, Trial trial) {
    return Stream.concat(
            scenario.figures().stream().map(trial.whole()::value),
            scenario.goals().formulas().stream().map(formula -> formula.value(trial)))
        .toList();
  }

  @Property(tries = 60, seed = "27", shrinking = ShrinkingMode.OFF)
  void frontAndEveryFigureThatIsGivenAreThoseOfTheWholeSweep(@ForAll long seed) {
    String text = RandomSweep.of(new Random(seed));
    Scenario scenario = read(text);
    StudyResult whole = run(scenario, () -> {});

    StudyResult pruned = run(read(text + FRONT_ONLY), () -> {});

    assertThat(pruned.front().stream().map(Trial::id))
        .as(text)
        .isEqualTo(whole.front().stream().map(Trial::id).toList());
    assertThat(Optional.ofNullable(pruned.confirmations()).map(Map::keySet))
        .as(text)
        .isEqualTo(Optional.ofNullable(whole.confirmations()).map(Map::keySet));
    for (Trial trial : pruned.trials()) {
      Trial truth = whole.trials().get(trial.id());
      assertThat(trial.error()).isEqualTo(truth.error());
      if (trial.isPruned()) {
        assertThat(values(scenario, trial).get(0)).isEqualTo(values(scenario, truth).get(0));
      } else {
        assertThat(values(scenario, trial)).as(text).isEqualTo(values(scenario, truth));
      }
    }
    Statistics.label("some are pruned")
        .collect(pruned.trials().stream().anyMatch(Trial::isPruned))
        .coverage(checks -> checks.check(true).percentage(share -> share > 60));
    boolean anyFailed =
        whole.confirmations() != null && whole.confirmations().size() > whole.front().size();
    Statistics.label("some fail their confirmation")
        .collect(anyFailed)
        .coverage(checks -> checks.check(true).count(count -> count > 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void rowsAreTheSameOnOtherPartitionsAndAfterAKill(int seed, @TempDir Path folder)
      throws IOException {
    Random random = new Random(seed);
    String text = RandomSweep.of(random);
    Result whole = Command.simulate(folder, text);
    Path file = Files.writeString(folder.resolve("front.yaml"), text + FRONT_ONLY);
    Result unbroken = new Result(folder.resolve("unbroken"));
    Command.run("run", file, "--out", unbroken.folder(), "--partitions", 1).succeeded();

    Path out = folder.resolve("killed");
    AtomicInteger batchesLeft = new AtomicInteger(1 + random.nextInt(2));
    Scenario killed =
        InterruptedScenarios.watched(
            ScenarioReader.read(file),
            progress -> {},
            () -> {
              if (batchesLeft.decrementAndGet() == 0) {
                throw new CancellationException();
              }
            });
    InterruptedScenarios.executeUntilCancelled(
        new Run(killed, new Run.Options(out.toString(), false, false, 3)));
    Command.run("run", file, "--out", out, "--resume", "--partitions", 7).succeeded();

    new Result(out).assertSameRowsAs(unbroken);
    assertThat(new Result(out).number("select spark.resumed_units from manifest")).isPositive();
    assertThat(unbroken.rows("select * exclude (pruned) from summary where pareto order by all"))
        .isEqualTo(whole.rows("from summary where pareto order by all"));
    for (String table : List.of("coverage", "groups", "satellites")) {
      assertThat(unbroken.rows("from " + table + " order by all"))
          .isEqualTo(
              whole.rows(
                  "from "
                      + table
                      + " where design_id in (select design_id from summary where pareto) order by all"));
    }
    assertThat(
            unbroken.row(
                "select count(*) > 0, count(*) = count(satellite_count), count(max_gap_s), count_if(pareto) from summary where pruned"))
        .isEqualTo("true true 0 0");
  }

  /**
   * Over a day the pole sees the satellite for a share acos(R / r) / π of the time, which is a
   * fifth at about 1,500 km. In the first five minutes every design sees it throughout.
   */
  @ParameterizedTest
  @ValueSource(strings = {"", FRONT_ONLY})
  void hundredDesignsThatFailOneAfterAnotherTakeFewBatches(String key) {
    AtomicInteger batches = new AtomicInteger();
    Scenario scenario = read(LADDER + key);

    StudyResult result = run(scenario, batches::incrementAndGet);

    int best = result.front().get(0).id();
    assertThat(500 + 10 * best).isBetween(1350, 1650);
    assertThat(result.confirmations().keySet())
        .containsExactlyElementsOf(IntStream.rangeClosed(0, best).boxed().toList());
    assertThat(batches.get()).isLessThan(key.isEmpty() ? 12 : 30);
  }
}
