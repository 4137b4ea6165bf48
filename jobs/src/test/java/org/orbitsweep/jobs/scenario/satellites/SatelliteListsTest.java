package org.orbitsweep.jobs.scenario.satellites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.jobs.input.Samples;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;

/** How many satellites the entries of a scenario make. */
class SatelliteListsTest {
  private static final String SET = Samples.ommKvn();

  @TempDir Path folder;
  private List<String> warnings = List.of();

  /** Writes the files as f0, f1 and so on, and reads a window from 00:05 to 00:15. */
  private List<SatelliteDefinition> read(String entries, String... files) throws IOException {
    for (int k = 0; k < files.length; k++) {
      Files.writeString(folder.resolve("f" + k), files[k]);
    }
    String text =
        "start: 2026-04-01T00:05:00Z\nduration: 10min\noutputs: [ephemeris]\nsatellites: ["
            + entries
            + "]\n";
    Scenario scenario = ScenarioReader.read(Files.writeString(folder.resolve("s.yaml"), text));
    warnings = scenario.warnings();
    return scenario.first().constellation().satellites();
  }

  private static String oem(int firstMinute, int lastMinute) {
    return "CCSDS_OEM_VERS = 3.0\n" + Samples.oemSegment(firstMinute, lastMinute);
  }

  @Test
  void satelliteThatTwoFilesListFliesOnceWhateverTheirFormats() throws IOException {
    assertThat(read("{file: f0}, {file: f1}, {name: other, file: f0}", Samples.TLE, SET))
        .hasSize(1);
    assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("flies once"));
  }

  @Test
  void ofTwoFilesFetchedOnDifferentDaysTheNearerSetIsUsed() throws IOException {
    assertThat(read("{file: f0}, {file: f1}", SET.replace("03-31", "03-01"), SET))
        .singleElement()
        .satisfies(
            kept ->
                assertThat(kept.satellite().origin().epoch()).isEqualTo("2026-03-31T18:00:00Z"));
    assertThat(warnings).singleElement().asString().contains("flies once");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file: f0, dynamics: {model: rk4}",
        "file: f0, sensors: [{shape: cone, half_angle_deg: 30}]",
        "name: old, file: f1"
      })
  void entriesThatDifferStayTwo(String second) throws IOException {
    assertThat(read("{file: f0}, {" + second + "}", SET, SET.replace("03-31", "03-30"))).hasSize(2);
  }

  @Test
  void entryPastedTwiceFliesOnceButSatellitesThatOnlyCoincideStay() throws IOException {
    String entry = "{name: A, orbit: {altitude_km: 500}}, ";

    assertThat(read(entry + entry + entry.replace("A", "B")))
        .extracting(SatelliteDefinition::name)
        .containsExactly("A", "B");
    assertThat(warnings).singleElement().asString().contains("flies once");
  }

  @Test
  void plannedSatellitesThatShareANumberAreAllKeptAndSelectedByName() throws IOException {
    String second = SET.replace("= 280", "= 100");
    String third = SET.replace("= 280", "= 10").replace("Tromsø", "C");

    assertThat(read("{file: f0}", SET + second + third + third)).hasSize(3);
    assertThat(warnings).anyMatch(warning -> warning.contains("99001 is taken to be made up"));
    assertThat(read("{file: f0, select: C}"))
        .extracting(SatelliteDefinition::name)
        .containsExactly("C");
    assertThat(read("{file: f0}, {file: f1}", SET, second)).hasSize(2);
  }

  @Test
  void setIssuedAgainForTheSameEpochIsOneSatellite() throws IOException {
    assertThat(read("{file: f0}", SET + SET.replace("= 280", "= 280.0004"))).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 9, 10, 20",
    "10, 20, 0, 9",
    "0, 10, 10, 20",
    "0, 12, 8, 20",
    "0, 20, 21, 30",
    "0, 20, 0, 20"
  })
  void filesThatContinueOneAnotherMakeOneSatellite(int from, int to, int nextFrom, int nextTo)
      throws IOException {
    assertThat(read("{file: f0}, {file: f1}", oem(from, to), oem(nextFrom, nextTo))).hasSize(1);
    assertThat(warnings).allMatch(warning -> warning.contains("flies once"));
  }

  @Test
  void stateMissingBetweenTwoFilesIsAGap() {
    assertThatThrownBy(() -> read("{file: f0}, {file: f1}", oem(0, 9), oem(11, 20)))
        .hasMessageContaining("f0 with ")
        .hasMessageContaining("a gap at 2026-04-01T00:09:00Z");
  }

  @Test
  void filesThatEachSpanTheWindowStayTwoSatellites() throws IOException {
    assertThat(read("{file: f0}, {file: f1}", oem(0, 20), oem(0, 20).replace("GCRF", "TEME")))
        .hasSize(2);
    assertThat(warnings).singleElement().asString().contains("two satellites");
  }

  @Test
  void limitOnSatellitesHoldsOverAllEntries() {
    String orbit = "orbit: {altitude_km: 500}";

    assertThatThrownBy(
            () -> read("{" + orbit + ", walker: {planes: 1000, per_plane: 1000}}, {" + orbit + "}"))
        .hasMessageContaining("makes 1000001 satellites");
  }
}
