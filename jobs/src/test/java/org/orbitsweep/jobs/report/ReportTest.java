package org.orbitsweep.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.engine.analysis.coverage.CoverageFigures;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.view.PageSlot;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.SortedRows;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.engine.view.View;
import org.orbitsweep.engine.view.Views;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.scenario.outputs.Outputs;

/** The page's data, as DuckDB reads it. What a browser makes of it is checked by .ci/browser. */
class ReportTest {
  @TempDir static Path folder;
  private static Result result;
  private static String html;
  private static String page;

  @BeforeAll
  static void report() throws IOException {
    result =
        Command.simulate(
            folder,
            """
            start: 2026-01-01T00:00:00Z
            duration: 2h
            satellites: [{name: "</script><b>", orbit: {altitude_km: 700, inclination_deg: 98}}]
            sites:
              - {name: Pole, lat_deg: 89, lon_deg: 0}
              - grid: {type: fibonacci, points: 30000}
            outputs: [passes, coverage]
            """);
    Command.run("report", result.folder()).succeeded();
    html = Files.readString(result.folder().resolve("report.html"));
    page = dataOf(html, "page.json");
  }

  /** A query of one row, whose column j is the page's data. */
  private static String dataOf(String report, String file) throws IOException {
    String json = report.split("id=\"data\">", 2)[1].split("</script>", 2)[0];
    return "(select content::json j from read_text('%s'))"
        .formatted(Files.writeString(folder.resolve(file), json));
  }

  private static String cells(String figure) {
    return ("(select unnest((j->'figures'->'0'->'coverage.%s')::double[]) v,"
            + " unnest((j->>'$.places.rows[*][3]')::double[]) w from %s)")
        .formatted(figure, page);
  }

  @Test
  void gatheredCellsKeepTheWeightedMeanAndTheExtreme() {
    assertThat(result.number("select count(*) from " + cells("max_gap_s")))
        .isBetween(10_000.0, 20_001.0);
    assertThat(html).contains("30,000 sites are gathered");
    assertThat(result.number("select sum(v * w) / sum(w) from " + cells("covered_fraction")))
        .isCloseTo(result.number("select covered_fraction from summary"), withinPercentage(1e-3));
    assertThat(result.number("select max(v) from " + cells("max_elevation_deg")))
        .isCloseTo(result.number("select max(max_elevation_deg) from coverage"), within(1e-4));
  }

  @Test
  void passesAreThoseOfTheStationsToTheMillisecond() {
    assertThat(
            result.rows(
                "select round(unnest(j->>'$.passes.rows[*][0]')::double * 1000)::bigint from "
                    + page))
        .isNotEmpty()
        .isEqualTo(
            result.rows(
                "select round(epoch_us(start_time) / 1000)::bigint from passes where site_id = 0 order by 1"));
  }

  @Test
  void nameThatLooksLikeMarkupStaysData() {
    assertThat(html).doesNotContain("<b>");
    assertThat(result.row("select j->>'$.satellites.rows[0][2]' from " + page))
        .isEqualTo("</script><b>");
  }

  @Test
  void shareThatIsNearlyWholeIsNotRoundedToIt() {
    PageData data = new PageData(1);
    data.put("share", 0.99999999);
    assertThat(data.toJson()).contains("\"share\":0.99999999");
  }

  @Test
  void resultsOfTheFirstFormatGetAPageWithTheFiguresThatTheyHave() throws IOException {
    for (String kind : List.of("sites", "conditions", "ensemble")) {
      assertThat(Report.htmlOf(new StoredResult("src/test/resources/format-1/" + kind)))
          .contains(kind.equals("ensemble") ? "\"Passes a day\"" : "\"Longest gap\"")
          .doesNotContain("Time to cover");
    }
  }

  @Test
  void runPrintsTheFirstGroupsAndCountsTheRest(@TempDir Path other) throws IOException {
    String sites =
        IntStream.range(0, 14)
            .mapToObj(k -> "{group: G%d, lat_deg: 0, lon_deg: %d}".formatted(k, k))
            .collect(Collectors.joining(", "));
    Path scenario =
        Files.writeString(
            other.resolve("groups.yaml"),
            """
            start: 2026-01-01T00:00:00Z
            duration: 3h
            satellites: [{orbit: {altitude_km: 700, inclination_deg: 0}}]
            sites: [%s]
            """
                .formatted(sites));
    assertThat(Command.run("run", scenario, "--out", other.resolve("out")).succeeded().out())
        .containsPattern("G11 +\\d+ min \\d+ s")
        .contains("That leaves out 2 groups.")
        .doesNotContain("G12");
  }

  @Test
  void scriptsReachThePageUnchangedByTheBuild() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of("src/main/resources/org/orbitsweep/jobs/report"))) {
      List<Path> scripts = files.filter(file -> file.toString().endsWith(".js")).toList();
      assertThat(scripts).isNotEmpty();
      for (Path script : scripts) {
        assertThat(html.contains(Files.readString(script))).as("%s", script).isTrue();
      }
    }
  }

  @Test
  void leastKeepsTheSameItemsInAnyOrder() {
    List<Integer> items = new ArrayList<>(IntStream.range(0, 100).boxed().toList());
    Collections.shuffle(items, new Random(1));
    TopK<Integer> least = new TopK<Integer>(3, Comparator.naturalOrder());
    items.forEach(least::offer);
    assertThat(least.sorted()).containsExactly(0, 1, 2);
  }

  @Test
  void folderThatIsNoWholeResultIsRefused(@TempDir Path copy) throws IOException {
    assertRefused(copy, "has no manifest.json");
    Path manifest = Files.writeString(copy.resolve("manifest.json"), "{\"product\": ");
    assertRefused(copy, "is not valid JSON");
    Files.write(manifest, Files.readAllBytes(result.folder().resolve("manifest.json")));
    assertRefused(copy, "summary has no Parquet file");
    Files.writeString(Files.createDirectory(copy.resolve("summary")).resolve("a.parquet"), "PAR1");
    assertRefused(copy, "a.parquet is damaged");
  }

  private static void assertRefused(Path copy, String reason) {
    Command command = Command.run("report", copy);
    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains(reason);
  }

  @Test
  void furtherOutputGetsItsTopicAndPicturesOntoThePage() throws IOException {
    Figure figure = CoverageFigures.MEAN_GAP;
    List<View> views = new ArrayList<>(Outputs.views().all());
    views.add(Topic.of("Own topic", 5, figure));
    views.add(
        new Picture.Histograms(
            PageSlot.of("own", "Own section", 5),
            "coverage",
            List.of(new Picture.Distribution(figure, false, Map.of())),
            null,
            "Sites",
            "",
            ""));
    views.add(
        new Picture.Ranking(
            PageSlot.of("own", "Worst sites", 6),
            SortedRows.worst("coverage", figure),
            Id.SITE,
            List.of(figure)));
    String own =
        dataOf(
            Report.htmlOf(new StoredResult(result.folder().toString()), new Views(views)),
            "own.json");

    assertThat(
            result.row(
                "select j->>'$.topics[0].title', j->>'$.topics[0].figures[0]', j->>'$.pictures[0].heading', j->>'$.pictures[1].kind' from "
                    + own))
        .isEqualTo("Own topic mean_gap_s Own section ranking");
    assertThat(
            result.number(
                "select list_sum((j->>'$.pictures[0].charts.0[0].bins.rows[*][2]')::double[]) from "
                    + own))
        .isEqualTo(30_001);
    assertThat(result.number("select (j->>'$.coverage.rows[0][6]')::double from " + own))
        .isCloseTo(result.number("select max(mean_gap_s) from coverage"), within(1e-3));
  }
}
