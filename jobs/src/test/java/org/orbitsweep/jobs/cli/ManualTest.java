package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/** The commands and the code in the manual do what it says. */
class ManualTest {
  private static final String PROMPT = "    bin/orbitsweep ";
  private static final Path DOCS = Command.ROOT.resolve("docs");
  private static final List<String> REST_OF_A_SCENARIO =
      List.of(
          "start: 2026-03-29T00:00:00Z",
          "duration: 6h",
          "satellites: [{orbit: {altitude_km: 800, inclination_deg: 60}}]",
          "sites: [{grid: {type: fibonacci, points: 50}}]");

  /** The tracking page has a test of its own, and the clusters page needs a cluster. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/tutorial.md",
        "docs/scenario.md",
        "docs/sweeps.md",
        "docs/walker.md",
        "docs/orbit-design.md",
        "docs/ensembles.md",
        "docs/results.md"
      })
  void everyCommandOfAPageSucceeds(String page, @TempDir Path out) throws IOException {
    runCommandsOf(page, out);
  }

  /** Runs them with {@code out/} under a folder, and asserts that each succeeds. */
  static void runCommandsOf(String page, Path out) throws IOException {
    List<String> commands =
        Files.readAllLines(Command.ROOT.resolve(page)).stream()
            .filter(line -> line.startsWith(PROMPT) && !line.contains("SCENARIO"))
            .toList();

    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      Stream<String> words =
          Stream.of(command.substring(PROMPT.length()).replaceAll(" >.*", "").split(" ", -1));
      Command.run(
              words
                  .map(
                      word ->
                          word.startsWith("out/")
                              ? out.resolve(word)
                              : word.startsWith("conf/") ? Command.ROOT.resolve(word) : word)
                  .toArray())
          .succeeded();
    }
  }

  @Test
  void queryOnThePageOfTablesGivesEachStationOfTheQuickstart(@TempDir Path folder)
      throws IOException {
    Path out = folder.resolve("quickstart");
    Command.run("run", Command.ROOT.resolve("conf/quickstart.yaml"), "--out", out).succeeded();
    Result result = new Result(out);

    String query = snippets("tables.md", "sql").get(0).replace("out/quickstart", out.toString());

    assertThat(result.rows("select name, passes from (" + query.replace(";", "") + ")"))
        .hasSize(5)
        .containsExactlyInAnyOrderElementsOf(
            result.rows(
                "select name, pass_count from coverage join sites using (site_id) where name is not null"));
  }

  static Stream<String> yamlSnippets() throws IOException {
    List<String> found = new ArrayList<>();
    try (DirectoryStream<Path> pages = Files.newDirectoryStream(DOCS, "*.md")) {
      for (Path page : pages) {
        found.addAll(snippets(page.getFileName().toString(), "yaml"));
      }
    }
    return found.stream();
  }

  /** A snippet is put in a whole scenario, as a reader would, beside the files that it names. */
  @ParameterizedTest
  @MethodSource("yamlSnippets")
  void yamlSnippetRuns(String snippet, @TempDir Path folder) throws IOException {
    StringBuilder scenario =
        new StringBuilder(
            snippet.replace("../data-samples", Command.ROOT.resolve("data-samples").toString()));
    for (String entry : REST_OF_A_SCENARIO) {
      String key = entry.substring(0, entry.indexOf(':') + 1);
      if (snippet.lines().noneMatch(line -> line.startsWith(key))) {
        scenario.append(entry).append('\n');
      }
    }

    Files.writeString(
        folder.resolve("stations.csv"),
        "name,lat_deg,lon_deg\nŁódź,51.76,19.46\nQuito,-0.18,-78.47\nPerth,-31.95,115.86\n",
        Charset.forName("windows-1250"));

    Result result = Command.simulate(folder, scenario.toString());

    assertThat(result.number("select min(pass_count) from summary")).isPositive();
  }

  private static List<String> snippets(String page, String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(DOCS.resolve(page)))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void libraryExampleCompilesAndPrintsWhatThePageSays(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path source =
        Files.writeString(folder.resolve("Example.java"), snippets("library.md", "java").get(0));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .redirectErrorStream(true)
            .start();

    // A polar orbit of 98.9 minutes is over the pole a quarter of the way round, and then once a
    // revolution.
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .containsExactly("2026-01-01T00:24:00Z 90", "2026-01-01T02:03:00Z 90");
    assertThat(process.waitFor()).isZero();
  }
}
