package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

class WalkerCommandTest {
  @TempDir Path folder;

  /** The scenario that it writes has the least altitude, so its mask is the highest that holds. */
  @ParameterizedTest
  @CsvSource({"7, 1, -90, 90", "18, 2, 20, 55", "100, 1, -90, 90"})
  void patternCoversJustUnderItsMaskAndNotJustOverIt(int size, int fold, int south, int north)
      throws IOException {
    Path file = folder.resolve("best.yaml");
    walker(
            "--satellites %s --fold %s --south-deg %s --north-deg %s --min-elevation-deg 10"
                .formatted(size, fold, south, north),
            "--scenario",
            file)
        .succeeded();
    String scenario =
        Files.readString(file)
            .replace("duration: 24h", "duration: " + (size < 50 ? "12h" : "2h"))
            .replaceAll("points: \\d+", "points: 20000")
            .replace("min_elevation_deg: 10", "min_elevation_deg: $mask")
            .replace("[coverage]", "[]\nsweep: {parameters: {mask: [9.999, 10.06]}}");
    assertThat(
            Command.simulate(folder, scenario)
                .rows("select max_gap_s > 0 from summary order by mask"))
        .containsExactly("false", "true");
  }

  @Test
  void scenarioRunsAsWrittenAtTheAltitudeAskedFor() throws IOException {
    Path file = folder.resolve("new/best.yaml");
    walker("--satellites 5", "--scenario", file).succeeded();
    walker("--altitude-km 6500", "--scenario", file).succeeded();
    Result result = Command.simulate(folder, Files.readString(file));
    assertThat(result.row("select satellite_count, max_gap_s from summary")).isEqualTo("7 0.0");
    assertThat(file).content().contains("altitude_km: 6500,");
  }

  @Test
  void scenarioNeverReplacesAFileOfTheUser() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.yaml"), "start: 2026-01-01");
    assertThat(walker("--satellites 5", "--scenario", file).status()).isEqualTo(2);
    assertThat(file).hasContent("start: 2026-01-01");
  }

  @Test
  void patternThatCollidesIsGivenOnlyOnRequest() {
    assertThat(walker("--satellites 10 --format csv").out()).contains("\n10,5,2,");
    assertThat(walker("--satellites 10 --format csv --min-separation-deg 0").out())
        .contains("\n10,10,7,");
  }

  @Test
  void sizeThatCannotCoverHasNoAltitude() {
    assertThat(walker("--satellites 4 --format json").out())
        .containsPattern("min_altitude_km\": ?null");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--fold 2 | either --satellites or --altitude-km",
        "--satellites 501 | 1..500",
        "--satellites 9:5 | FROM:TO",
        "--satellites 5.5 | whole number",
        "--satellites 3 --fold 4 | below --fold 4",
        "--satellites 5 --south-deg 60 --north-deg 30 | Swap them",
        "--satellites 12 --min-separation-deg 80 | Lower it",
        "--altitude-km 200 --min-elevation-deg 60 | limit of 500"
      })
  void badOptionsAreRefusedWithTheCure(String options, String message) {
    Command command = walker(options);
    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains(message);
    assertThat(command.out()).isEmpty();
  }

  private static Command walker(String options, Object... more) {
    return Command.run(
        Stream.concat(Stream.of(("walker " + options).split(" ", -1)), Stream.of(more)).toArray());
  }
}
