package org.orbitsweep.jobs.scenario.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.LocalEvaluator;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.feedback.RunEstimate;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;

/**
 * A list that is too long for the driver to read, beside the same designs in lists that it plans.
 */
class LongSweepTest {
  private static final String SCENARIO =
      """
      start: 2026-03-29T00:00:00Z
      duration: 2h
      dynamics: {model: secular}
      satellites:
        - orbit: {altitude_km: $altitude, inclination_deg: 70}
          walker: {planes: 2, per_plane: 2, phasing: 0.5}
      sites: [{lat_deg: 60, lon_deg: 0, group: North, horizon: $horizon}, {lat_deg: 0, lon_deg: 0}]
      coverage: {min_satellites: $needed}
      outputs: [coverage]
      sweep:
        parameters:
          needed: [1, 2]
          horizon: [%s]
          altitude: {from: -85, to: 2905, step: 10}
        minimize: [altitude, North.max_gap_s]
      """;

  private static final String BOTH = "flat.csv, hills.csv";

  @TempDir Path folder;

  @BeforeEach
  void writeHorizons() throws IOException {
    Files.writeString(folder.resolve("flat.csv"), "azimuth_deg,elevation_deg\n0,1\n180,1\n");
    Files.writeString(folder.resolve("hills.csv"), "azimuth_deg,elevation_deg\n0,5\n180,25\n");
  }

  private Scenario read() throws IOException {
    return ScenarioReader.read(
        Files.writeString(folder.resolve("long.yaml"), SCENARIO.formatted(BOTH)));
  }

  @Test
  void rowsAreThoseOfShortLists() throws IOException {
    Result whole = Command.simulate(folder, SCENARIO.formatted(BOTH), "--partitions", 5);
    for (String horizon : List.of("flat.csv", "hills.csv")) {
      Result half = Command.simulate(folder, SCENARIO.formatted(horizon));
      for (String query :
          List.of(
              "select * exclude (design_id, pareto, error), error is null from summary",
              "select needed, altitude, c.* exclude (design_id) from coverage c join summary using (design_id)")) {
        String chosen = query + " where horizon = '" + horizon + "' order by all";
        assertThat(whole.rows(chosen)).isNotEmpty().isEqualTo(half.rows(chosen));
      }
    }
    assertThat(whole.rows("select design_id from summary"))
        .isEqualTo(IntStream.range(0, 1200).mapToObj(Integer::toString).toList());
    assertThat(whole.row("select warnings from manifest"))
        .contains(whole.row("select count(error) from summary") + " of the designs cannot exist");
  }

  @Test
  void driverReadsASampleAndEveryFileAndTasksReadEachDesignOnce() throws IOException {
    Scenario scenario = read();
    assertThat(scenario.study().typicalDesigns()).hasSizeLessThan(200);
    assertThat(scenario.inputHashes()).containsKeys("flat.csv", "hills.csv");
    List<Integer> read = new ArrayList<>();
    DesignSource counting =
        new DesignSource() {
          @Override
          public DesignCase read(Candidate candidate) {
            read.add(candidate.id());
            return scenario.designs().read(candidate);
          }

          @Override
          public SharedResults shared() {
            return scenario.designs().shared();
          }
        };

    scenario.study().run(new LocalEvaluator(counting, RowSink.NONE, seconds -> {}));

    assertThat(read).hasSize(1200).doesNotHaveDuplicates();
    // The two designs that differ only in the satellites needed are 600 apart, and share a search.
    assertThat(read.get(1) - read.get(0)).isEqualTo(600);
  }

  @Test
  void checkCountsEveryDesign() throws IOException {
    Map<String, Long> figures = RunEstimate.of(read(), "long.yaml").figures();
    // Nine altitudes are under the ground.
    assertThat(figures)
        .containsEntry("designs", 1200L)
        .containsEntry("impossible_designs", 36L)
        .containsEntry("satellites", 4L * 1164);
  }
}
