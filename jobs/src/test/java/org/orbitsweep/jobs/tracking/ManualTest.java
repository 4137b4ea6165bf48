package org.orbitsweep.jobs.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.orbitsweep.jobs.Command;

/** The manual's examples print what it says. */
class ManualTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```console\n\\$ (.*?[^\\\\])\n(.*?)```", Pattern.DOTALL);
  private static final String ELLIPSIS = "…";

  static Stream<Arguments> examples() throws IOException {
    return EXAMPLE
        .matcher(Files.readString(Command.ROOT.resolve("docs/tracking.md")))
        .results()
        .map(found -> Arguments.of(found.group(1).replace("\\\n", ""), found.group(2)));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void examplePrintsWhatIsShown(String pipeline, String shown) {
    String printed = "";
    for (String stage : pipeline.split("\\|", -1)) {
      Command command = Samples.run(stage.replace("orbitsweep ", ""), printed).succeeded();
      assertThat(command.err()).isEmpty();
      printed = command.out();
    }
    List<String> lines = printed.lines().toList();
    List<String> wanted = shown.lines().filter(line -> !line.equals(ELLIPSIS)).toList();
    if (!shown.contains(ELLIPSIS)) {
      assertThat(lines).hasSameSizeAs(wanted);
    }
    wanted.forEach(line -> assertThat(lines).as(line).anyMatch(actual -> agree(line, actual)));
  }

  @Test
  void everyCommandHasAnExample() throws IOException {
    String all =
        examples().map(example -> example.get()[0].toString()).collect(Collectors.joining("\n"));

    assertThat(all)
        .contains(
            " reduce ",
            " plate ",
            " fit ",
            " gauss",
            " triplets",
            " perturbations ",
            " position ",
            " convert ");
  }

  /** Word for word, but that another processor may round the last digits another way. */
  private static boolean agree(String shown, String printed) {
    String[] a = shown.split(" +", -1);
    String[] b = printed.split(" +", -1);
    return a.length == b.length
        && IntStream.range(0, a.length).allMatch(k -> a[k].equals(b[k]) || near(a[k], b[k]));
  }

  private static boolean near(String shown, String printed) {
    if (shown.matches("\\d{4}-.*Z") && printed.matches("\\d{4}-.*Z")) {
      return Duration.between(Instant.parse(shown), Instant.parse(printed)).abs().toMillis() < 1;
    }
    return Stream.of(shown, printed).allMatch(word -> word.matches("-?\\d+\\.\\d+"))
        && Math.abs(Double.parseDouble(shown) - Double.parseDouble(printed))
            <= 3 * new BigDecimal(shown).ulp().doubleValue()
                + 1e-6 * Math.abs(Double.parseDouble(shown));
  }
}
