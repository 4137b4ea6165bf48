package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

class ExamplesTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Command.ROOT.resolve("conf"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void exampleRunsWithoutWarningsAndFillsEveryTable(Path example, @TempDir Path out) {
    Command command = Command.run("run", example, "--out", out).succeeded();

    assertThat(command.err()).doesNotContain("warning");
    Result result = new Result(out);
    for (String table : result.tables()) {
      if (table.equals("sites") && result.number("select max(site_count) from summary") == 0) {
        // A study of stations alone.
        continue;
      }
      assertThat(result.number("select count(*) from " + table))
          .as(table)
          .isPositive()
          .isEqualTo(result.number("select row_counts." + table + " from manifest"));
    }
  }
}
