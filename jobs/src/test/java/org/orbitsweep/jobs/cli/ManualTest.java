package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.jobs.Command;

/** The commands and the code in the manual do what it says. */
class ManualTest {
  private static final String PROMPT = "    bin/orbitsweep ";

  /** The tracking page has a test of its own, and the clusters page needs a cluster. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/tutorial.md",
        "docs/scenario.md",
        "docs/sweeps.md",
        "docs/orbit-design.md",
        "docs/ensembles.md",
        "docs/results.md"
      })
  void everyCommandOfAPageSucceeds(String page, @TempDir Path out) throws IOException {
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
  void libraryExampleCompilesAndPrintsWhatThePageSays(@TempDir Path folder)
      throws IOException, InterruptedException {
    String page = Files.readString(Command.ROOT.resolve("docs/library.md"));
    Path source =
        Files.writeString(
            folder.resolve("Example.java"), page.replaceAll("(?s).*```java\n(.*?)```.*", "$1"));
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
