package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;

class SweepTest {
  private static final String SCENARIO =
      """
      start: 2026-03-29T00:00:00Z
      duration: $length
      dynamics: {model: $model}
      satellites: [{orbit: {altitude_km: $altitude, inclination_deg: 60}, walker: {planes: $planes, per_plane: 2, phasing: 1}}]
      sites: [{grid: {type: fibonacci, points: 9}}, {lat_deg: 10, lon_deg: 20, min_elevation_deg: $mask}]
      outputs: [passes, coverage, elevation]
      """;

  @TempDir Path folder;

  @Test
  void eachDesignsRowsAreThoseOfThatDesignRunAlone() throws IOException {
    List<Map<String, String>> designs =
        List.of(
            Map.of("length", "3h", "model", "rk4", "altitude", "700", "planes", "2", "mask", "5"),
            Map.of(
                "length",
                "5h",
                "model",
                "secular",
                "altitude",
                "900.5",
                "planes",
                "40",
                "mask",
                "-1"),
            Map.of("length", "3h", "model", "rk4", "altitude", "700", "planes", "3", "mask", "30"));
    String listed = designs.toString().replace("=", ": ");
    // So many partitions split the large design, and leave the small ones whole.
    Result sweep =
        Command.simulate(folder, SCENARIO + "sweep: {designs: " + listed + "}", "--partitions", 14);

    for (int id = 0; id < designs.size(); id++) {
      Map<String, String> values = designs.get(id);
      Result alone =
          Command.simulate(
              folder,
              Pattern.compile("\\$(\\w+)")
                  .matcher(SCENARIO)
                  .replaceAll(name -> values.get(name.group(1))));
      for (String table : List.of("satellites", "passes", "coverage", "elevation")) {
        String query =
            "select * exclude (design_id) from " + table + " where design_id = %d order by all";
        assertThat(sweep.rows(query.formatted(id)))
            .isNotEmpty()
            .isEqualTo(alone.rows(query.formatted(0)));
      }
      String figures =
          "select pass_count, covered_fraction, mean_response_s, max_gap_s, seen_share from summary where design_id = ";
      assertThat(sweep.row(figures + id)).isEqualTo(alone.row(figures + 0));
    }
    assertThat(
            sweep.row(
                "select distinct typeof(planes), typeof(altitude), typeof(model) from summary"))
        .isEqualTo("BIGINT DOUBLE VARCHAR");
    assertThat(sweep.row("select scenario.duration from manifest")).isEqualTo("$length");
  }

  @Test
  void impossibleDesignGetsARowAndTheFrontHoldsOnlyThoseThatMeetTheNeeds() throws IOException {
    Result result =
        Command.simulate(
            folder,
            SCENARIO
                + """
                sweep:
                  parameters: {length: [2h], model: [kepler], mask: {from: 0.1, to: 0.3, step: 0.1}, altitude: [500, 2000, 8000], planes: [1, 2, 4]}
                  minimize: [satellite_count, altitude]
                  maximize: [covered_fraction]
                  require: {covered_fraction: {min: 0.3}}
                """);

    assertThat(result.rows("select distinct mask from summary order by all"))
        .containsExactly("0.1", "0.2", "0.3");
    assertThat(
            result.rows(
                "select altitude, planes from summary where design_id in (1, 3) order by design_id"))
        .containsExactly("500 2", "2000 1");
    assertThat(
            result.row(
                "select distinct planes, pass_count, pareto, error like '%yaml:4: phasing 1%' from summary where error is not null"))
        .isEqualTo("1 null false true");
    assertThat(result.rows("select design_id from summary where pareto order by all"))
        .isNotEmpty()
        .isEqualTo(
            result.rows(
                """
                with fit as (select design_id, satellite_count n, altitude h, covered_fraction c from summary where c >= 0.3)
                select design_id from fit a where not exists
                  (from fit b where b.n <= a.n and b.h <= a.h and b.c >= a.c and (b.n, b.h, b.c) <> (a.n, a.h, a.c)) order by all
                """));
  }

  @Test
  void sobolSampleFillsItsRangesEvenly() throws IOException {
    String sweep =
        "sweep: {samples: 64, parameters: {altitude: {from: 500, to: 1300}, planes: {from: 2, to: 5, step: 1}, length: [1h], model: [kepler], mask: [0]}}";

    Scenario read =
        ScenarioReader.read(Files.writeString(folder.resolve("s.yaml"), SCENARIO + sweep));

    Map<String, Long> cells =
        read.study().typicalDesigns().stream()
            .map(design -> design.candidate().point())
            .map(point -> List.of(read.space().text(point, 0), read.space().text(point, 1)))
            .collect(
                Collectors.groupingBy(
                    row -> (int) (Double.parseDouble(row.get(0)) - 500) / 100 + " " + row.get(1),
                    Collectors.counting()));
    assertThat(cells).hasSize(32).allSatisfy((cell, count) -> assertThat(count).isEqualTo(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          planes: [2] | planes: [1] | :4: phasing 1
          planes: [2] | plane: [2] | :4: $planes is not defined. Did you mean plane?
          planes: [2] | planes: [2], spare: [1] | :7: the parameter spare is never used
          planes: [2] | planes: {from: 2, to: 9, step: -1} | :7: step -1
          [max_gap_s] | [max_gap] | Did you mean max_gap_s?
          lat_deg: 10 | lat_deg: $mask | :5: $mask would change the sites
          """)
  void faultySweepIsRefused(String right, String wrong, String message) throws IOException {
    String sweep =
        "sweep: {parameters: {length: [1h], model: [rk4], mask: [0, 1], altitude: [700], planes: [2]}, minimize: [max_gap_s]}";

    Command check =
        Command.run(
            "check",
            Files.writeString(folder.resolve("s.yaml"), (SCENARIO + sweep).replace(right, wrong)));

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({"shell, 34.1e6", "shell-passes, 34.1e6"})
  void checkEstimatesThePassesOfTheBenchmarks(String scenario, double passes) {
    String csv =
        Command.run(
                "check",
                Command.ROOT.resolve("bench/scenarios/" + scenario + ".yaml"),
                "--format",
                "csv")
            .succeeded()
            .out();

    assertThat(Double.parseDouble(csv.lines().toList().get(1).split(",", -1)[4]))
        .isCloseTo(passes, withinPercentage(20));
  }
}
