package org.orbitsweep.jobs.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Plan;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.InterruptedScenarios;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;

/** Runs without Spark. The expected rows are those that Spark gives. */
class InProcessTest {
  /** Many satellites over few sites, which are split by satellites. */
  private static final String SHUFFLED =
      """
      start: 2026-04-01T00:00:00Z
      duration: 12h
      satellites: [{orbit: {altitude_km: 600, inclination_deg: 55}, walker: {planes: 40, per_plane: 50, phasing: 1}}]
      sites: [{lat_deg: 45, lon_deg: 7}, {lat_deg: -33, lon_deg: 151}]
      outputs: [passes, coverage, elevation]
      """;

  @TempDir Path folder;

  @Test
  void smallRunStartsNoSparkAndGivesSparksRowsThroughAShuffle() throws IOException {
    Scenario read = ScenarioReader.read(Files.writeString(folder.resolve("s.yaml"), SHUFFLED));
    Batch batch =
        new Batch(read.study().typicalDesigns(), Batch.Wanted.BOTH, Set.of(), Batch.Progress.WHOLE);
    assertThat(Plan.of(read.designs(), batch, 3, 2).tasks()).anyMatch(Task::isShuffled);

    Result inProcess = Command.simulate(folder, SHUFFLED, "--partitions", 3);
    Result onSpark = Command.simulate(folder, SHUFFLED, "--partitions", 5, "--master", "local[2]");

    assertThat(inProcess.row("select spark.used from manifest")).isEqualTo("false");
    assertThat(onSpark.row("select spark.used from manifest")).isEqualTo("true");
    inProcess.assertSameRowsAs(onSpark);
  }

  @Test
  void sparkResumesWhatARunWithoutItBegan() throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), SHUFFLED);
    Path out = folder.resolve("out");
    Scenario cutShort =
        InterruptedScenarios.watched(
            ScenarioReader.read(file),
            progress -> {},
            () -> {
              throw new CancellationException();
            });
    Run run = new Run(cutShort, new Run.Options(out.toString(), false, false, 3));
    assertThatThrownBy(() -> new ResidentSpark().execute(run, status -> () -> {}))
        .isInstanceOf(CancellationException.class);

    Command.run("run", file, "--out", out, "--resume", "--master", "local[2]").succeeded();

    Result resumed = new Result(out);
    assertThat(resumed.number("select spark.resumed_units from manifest")).isPositive();
    resumed.assertSameRowsAs(Command.simulate(folder, SHUFFLED, "--partitions", 1));
  }
}
