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
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

class WalkerCommandTest {
  @TempDir Path folder;

  /** On the sphere and at the least altitude, the mask is the highest that holds. */
  @ParameterizedTest
  @CsvSource({"7, 1, -90, 90", "18, 2, 20, 55", "100, 1, -90, 90"})
  void patternCoversJustUnderItsMaskAndNotJustOverIt(int size, int fold, int south, int north)
      throws IOException {
    Path file = folder.resolve("best.yaml");
    Command command =
        walker(
                "--satellites %s --fold %s --south-deg %s --north-deg %s --min-elevation-deg 10 --format csv"
                    .formatted(size, fold, south, north),
                "--scenario",
                file)
            .succeeded();
    String scenario =
        Files.readString(file)
            .replace("shape: wgs84", "shape: sphere, radius_km: 6378.137")
            .replace("model: rk4, zonal_degree: 2", "model: kepler")
            .replaceAll("altitude_km: [\\d.]+", "altitude_km: " + leastAltitude(command))
            .replace("duration: 24h", "duration: " + (size < 50 ? "12h" : "2h"))
            .replaceAll("points: \\d+", "points: 20000")
            .replace("min_elevation_deg: 10", "min_elevation_deg: $mask")
            .replace("[coverage]", "[]\nsweep: {parameters: {mask: [9.999, 10.06]}}");
    assertThat(
            Command.simulate(folder, scenario)
                .rows("select max_gap_s > 0 from summary order by mask"))
        .containsExactly("false", "true");
  }

  /** Patterns for a band about the equator lose most, since J2 lowers orbits of low inclination. */
  @ParameterizedTest
  @CsvSource({"12, 1, -5, 5, 10", "24, 1, -30, 30, 20"})
  void scenarioHasNoGapOnTheEllipsoidUnderJ2WhereTheSpheresAltitudeHas(
      int size, int fold, int south, int north, int mask) throws IOException {
    Path file = folder.resolve("best.yaml");
    Command command =
        walker(
                "--satellites %s --fold %s --south-deg %s --north-deg %s --min-elevation-deg %s --format csv"
                    .formatted(size, fold, south, north, mask),
                "--scenario",
                file)
            .succeeded();
    assertThat(file).content().contains("shape: wgs84", "model: rk4, zonal_degree: 2");
    String scenario =
        Files.readString(file)
            .replaceAll(
                "(?s)altitude_km: ([\\d.]+)(.*)\\[coverage]",
                "altitude_km: \\$height$2[]\nsweep: {parameters: {height: [%s, $1]}}"
                    .formatted(leastAltitude(command)));
    assertThat(
            Command.simulate(folder, scenario)
                .rows("select max_gap_s > 0 from summary order by height"))
        .containsExactly("true", "false");
  }

  @Test
  void altitudeWithTooLittleMarginIsKeptWithAWarningWhoseCureWorks() throws IOException {
    // A ring of 12 reaches 5° of latitude from 250.2 km, since cos 5° cos 15° = 6378.137 / 6628.4.
    Path file = folder.resolve("ring.yaml");
    Command command =
        walker("--altitude-km 252 --south-deg -5 --north-deg 5", "--scenario", file).succeeded();
    String scenario = Files.readString(file);
    assertThat(scenario).contains("altitude_km: 252,", "may leave gaps");
    assertThat(command.err()).contains("may show gaps at 252 km");
    String cure = command.err().replaceAll("(?s).*altitude_km to ([\\d.]+),.*", "$1");
    String gap = "select max_gap_s from summary";
    assertThat(Command.simulate(folder, scenario).number(gap)).isPositive();
    assertThat(
            Command.simulate(folder, scenario.replace("altitude_km: 252", "altitude_km: " + cure))
                .number(gap))
        .isZero();
  }

  /**
   * From 2,500 km the footprint is 44.08°. Ballard has 43.76° for 13/13/5, and 41.96° for 14/7/4.
   */
  @ParameterizedTest
  @ValueSource(strings = {"--altitude-km 2500", "--satellites 13"})
  void patternOfFewPlanesIsShownBesideTheBestAndIsNoRowForPrograms(String question) {
    String note = "in place of 13/13/5, with at most 12 planes, the smallest is 14/7/4 at 53.98";
    assertThat(walker(question).out()).contains(note);
    Command csv = walker(question + " --format csv");
    assertThat(csv.out()).hasLineCount(2).contains("\n13,13,5,");
    assertThat(csv.err()).contains(note);
    Command json = walker(question + " --format json");
    assertThat(json.out().strip()).containsOnlyOnce("satellites").endsWith("]");
    assertThat(json.err()).contains(note);
  }

  @ParameterizedTest
  @CsvSource({"13, 13, 13", "12, 14, 7", "6, 15, 3"})
  void limitOnThePlanesGivesOnePatternAndItsScenario(int limit, int size, int planes) {
    Path file = folder.resolve("few.yaml");
    Command command =
        walker("--altitude-km 2500 --format csv --max-planes " + limit, "--scenario", file);
    assertThat(command.out()).hasLineCount(2).contains("\n" + size + "," + planes + ",");
    assertThat(command.err()).isEmpty();
    assertThat(file).content().contains("planes: " + planes + ",");
  }

  @Test
  void primeSizeOverTheLimitOnThePlanesIsSaidNotToCover() {
    assertThat(walker("--satellites 499 --max-planes 12").succeeded().err())
        .contains("no pattern of 499 satellites within --max-planes 12 covers");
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
        "--satellites 5 --max-planes 0 | --max-planes 0 is outside 1..500",
        "--satellites 5 --max-planes 2.5 | --max-planes 2.5 is not a whole number",
        "--altitude-km 1000 --max-planes 1 | Raise --max-planes",
        "--satellites 13 --max-planes 12 --min-separation-deg 30 | raise --max-planes",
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

  /** The last cell of the CSV. */
  private static String leastAltitude(Command command) {
    return command.out().substring(command.out().lastIndexOf(',') + 1).strip();
  }

  private static Command walker(String options, Object... more) {
    return Command.run(
        Stream.concat(Stream.of(("walker " + options).split(" ", -1)), Stream.of(more)).toArray());
  }
}
