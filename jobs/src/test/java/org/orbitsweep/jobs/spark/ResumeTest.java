package org.orbitsweep.jobs.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Job;
import org.orbitsweep.engine.plan.Plan;
import org.orbitsweep.engine.plan.Task;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.InterruptedScenarios;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;

class ResumeTest {
  private static final String SCENARIO =
      """
      start: 2026-03-20T12:00:00Z
      duration: 10min
      satellites: [{orbit: {altitude_km: 8000}, walker: {planes: 1, per_plane: $count}}]
      sites: [{name: box, grid: {type: latlon, step_deg: 2, bounds: {south: -2, north: 2, west: 0, east: 4}}}]
      sweep:
        parameters: {count: [2, 3, 4]}
        minimize: [count]
        require: {continuous_share: {min: 1}}
        confirm: true
      """;

  @TempDir Path folder;

  /** The result size is so small that every task's outcome must go through the staging folder. */
  @Test
  void studyThatIsCutShortBetweenBatchesIsFinishedWithTheSameRows() throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), SCENARIO);
    Path out = folder.resolve("out");
    Run run =
        new Run(
            cutShortAtBatch(ScenarioReader.read(file), 2),
            new Run.Options(out.toString(), false, false, 7));
    InterruptedScenarios.executeUntilCancelled(run);
    assertThat(out.resolve("manifest.json")).doesNotExist();

    Command.run("run", file, "--out", out, "--resume", "--partitions", 2).succeeded();

    Result resumed = new Result(out);
    resumed.assertSameRowsAs(Command.simulate(folder, SCENARIO));
    assertThat(resumed.number("select spark.resumed_units from manifest")).isGreaterThan(7);
    assertThat(resumed.number("select count(*) from confirmation")).isEqualTo(2);
  }

  @Test
  void runThatIsCutShortWithinTheScheduleKeepsTheContactsAndWhatIsScheduled() throws IOException {
    String scenario =
        """
        start: 2026-04-01T00:00:00Z
        duration: 5d
        satellites: [{orbit: {altitude_km: 600, inclination_deg: 55}, walker: {planes: 5, per_plane: 4, phasing: 1}}]
        sites: [{grid: {type: fibonacci, points: 20}}]
        stations: [%s]
        schedule: {setup_s: 60}
        outputs: [contacts, downlink, delivery]
        """
            .formatted(
                IntStream.range(0, 10)
                    .mapToObj(k -> "{lat_deg: 45, lon_deg: " + 36 * k + "}")
                    .collect(Collectors.joining(", ")));
    Path file = Files.writeString(folder.resolve("s.yaml"), scenario);
    Path out = folder.resolve("out");
    Scenario read = ScenarioReader.read(file);
    Plan plan =
        Plan.of(
            read.designs(),
            new Batch(
                read.study().typicalDesigns(), Batch.Wanted.BOTH, Set.of(), Batch.Progress.WHOLE),
            40,
            2);
    assertThat(plan.jobs())
        .extracting(Job::activity)
        .containsExactly(
            "searching for contacts", "finding the contacts that compete", "scheduling", "");
    int firstLost = plan.jobs().get(2).tasks().get(1).id();
    Scenario cutShort =
        InterruptedScenarios.watched(
            read,
            progress -> {},
            () -> {
              throw new CancellationException();
            });
    InterruptedScenarios.executeUntilCancelled(
        new Run(cutShort, new Run.Options(out.toString(), false, false, 40)));
    for (Task task : plan.tasks().subList(firstLost, plan.tasks().size())) {
      Files.delete(out.resolve("_orbitsweep-staging").resolve(TaskOutcome.checkpointOf(0, task)));
    }

    Command.run("run", file, "--out", out, "--resume").succeeded();

    Result resumed = new Result(out);
    resumed.assertSameRowsAs(Command.simulate(folder, scenario, "--partitions", 1));
    assertThat(resumed.number("select spark.resumed_units from manifest")).isEqualTo(firstLost);
  }

  private static Scenario cutShortAtBatch(Scenario whole, int batch) {
    AtomicInteger begun = new AtomicInteger();
    return InterruptedScenarios.watched(
        whole,
        progress -> {
          if (begun.getAndIncrement() == batch) {
            throw new CancellationException();
          }
        },
        () -> {});
  }
}
