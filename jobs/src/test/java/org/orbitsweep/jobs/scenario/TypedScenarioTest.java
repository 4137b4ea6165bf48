package org.orbitsweep.jobs.scenario;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.input.BadInput;

/** The other ways in which people write an orbit, a Walker pattern or a list, and their slips. */
class TypedScenarioTest {
  @TempDir Path folder;

  /** The satellite's entry is on line 4, and the rest starts on line 5. */
  private Scenario read(String entry, String rest) throws IOException {
    String text =
        """
        {$schema: scenario.schema.json, start: 2026-01-01,
        duration: 1h,
        sites: [{lat_deg: 48, lon_deg: 11}],
        satellites: [{%s}],
        %s}
        """
            .formatted(entry, rest);
    return ScenarioReader.read(Files.writeString(folder.resolve("s.yaml"), text));
  }

  private List<KeplerianElements> elements(String entry) throws IOException {
    Scenario scenario = read(entry, "");
    assertThat(scenario.warnings()).isEmpty();
    return scenario.first().constellation().satellites().stream()
        .map(member -> ((OrbitDefinition.Keplerian) member.satellite().origin()).elements())
        .toList();
  }

  /** A perigee radius of 7000 km and an apogee radius of 21000 km. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "perigee_altitude_km: 621.863, apogee_altitude_km: 14621.863",
        "perigee_altitude_km: 621863 m, eccentricity: 0.5",
        "apogee_altitude_km: 14621.863, eccentricity: 0.5",
        "semi_major_axis_km: 14000, eccentricity: 0.5, perigee_altitude_km: 622, apogee_altitude_km: 14622",
        "semi_major_axis_km: 14000, eccentricity: 0.5, altitude_km: 7622"
      })
  void ellipseIsTheSameHoweverItIsGiven(String keys) throws IOException {
    KeplerianElements orbit = elements("orbit: {" + keys + "}").get(0);

    assertThat(orbit.semiMajorAxis()).isCloseTo(14e6, within(1e-6));
    assertThat(orbit.eccentricity()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void anomaliesThatAgreeAreAccepted() throws IOException {
    // With e = 0.5, an eccentric anomaly of 90° is a true one of 120° and a mean one of 90° − 0.5
    // rad.
    String keys = "eccentricity: 0.5, true_anomaly_deg: -240, mean_anomaly_deg: 61.35";

    KeplerianElements orbit = elements("orbit: {altitude_km: 9000, " + keys + "}").get(0);

    assertThat(toDegrees(orbit.meanAnomaly())).isCloseTo(61.35, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inclination_deg: 53 | {total: 24, planes: 6, phasing: 1}
          inclination_deg: 53 | {total: 24, per_plane: 4, phasing: 1}
          inclination_deg: 53 | {total: 24, planes: 6, per_plane: 4, phasing: 1}
          inclination_deg: 53 | 24/6/1
          inclination_deg: 53 | "53:24/6/1"
          eccentricity: 0 | "Walker delta 53°: 24/6/1"
          """)
  void walkerIsTheSameHoweverItIsGiven(String keys, String walker) throws IOException {
    assertThat(elements("orbit: {altitude_km: 550, " + keys + "}, walker: " + walker))
        .hasSize(24)
        .isEqualTo(
            elements(
                "orbit: {altitude_km: 550, inclination_deg: 53}, walker: {planes: 6, per_plane: 4, phasing: 1}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          orbit: {perigee_km: 500} | Did you mean perigee_altitude_km?
          orbit: {perigee_altitude_km: 500} | Add apogee_altitude_km or eccentricity
          orbit: {perigee_altitude_km: 600, apogee_altitude_km: 500} | Swap them
          orbit: {perigee_altitude_km: 500, apogee_altitude_km: 600, eccentricity: 0} | Keep one
          orbit: {perigee_altitude_km: 500, apogee_altitude_km: 600, altitude_km: 500} | Keep one
          orbit: {perigee_altitude_km: 500, apogee_altitude_km: 600, frozen: yes} | frozen
          orbit: {altitude_km: 900, eccentricity: 0.01, true_anomaly_deg: 90, mean_anomaly_deg: 90} | 88.854°
          orbit: {altitude_km: 550}, walker: {total: 25, planes: 6} | such as 30
          orbit: {altitude_km: 550}, walker: {total: 25, planes: 6, per_plane: 4} | Keep two
          orbit: {altitude_km: 550, inclination_deg: 50}, walker: "53:24/6/1" | Keep one
          orbit: {altitude_km: 550, sun_synchronous: on}, walker: "53:24/6/1" | total/planes/phasing
          orbit: {altitude_km: 550}, walker: 24x6 | 53:1584/72/17
          orbit: {altitude_km: 1,200} | '1,200' ends the value. Write 1200 or 1.200
          orbit: {altitude_km: 550, inclination_deg: 97,6} | Write 97.6
          orbit: {altitude_km:550} | a space after the colon
          orbit: {altitude_km: 550}, inclination_deg: 53 | Put it under orbit
          orbit: {altitude_km: 550}, name: One, Two | in quotes
          state: {position_km: [7,000, 0], velocity_km_s: [0, 7.5, 0], frame: GCRF} | Write 7000
          """)
  void entryThatContradictsItselfOrSlipsIsRefused(String entry, String cure) {
    assertThatThrownBy(() -> read(entry, ""))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("s.yaml:4: ", cure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          altitude_km: 550000 | If it is in metres, write 550.
          altitude_km: 42164 | write 35785.863.
          altitude_km: 6928.137 | write 550.
          semi_major_axis_km: 35786 | give it as altitude_km
          altitude_km: 550, inclination_deg: 0.925 | write rad
          """)
  void likelySlipIsWarnedOf(String keys, String cure) throws IOException {
    assertThat(read("orbit: {" + keys + "}", "").warnings())
        .singleElement()
        .asString()
        .contains("s.yaml:4: ", cure);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "altitude_km: 550000 km",
        "altitude_km: 35786, inclination_deg: 0.925",
        "altitude_km: 550, inclination_deg: 0.925 deg",
        "perigee_altitude_km: 7000, apogee_altitude_km: 114000"
      })
  void unusualOrbitThatIsMeantIsNotWarnedOf(String keys) throws IOException {
    assertThat(read("orbit: {" + keys + "}", "").warnings()).isEmpty();
  }

  private Scenario sweep(String values) throws IOException {
    return read("orbit: {altitude_km: $h_km}", "sweep: {parameters: {h_km: " + values + "}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[500, 1,000]", "[500,1,000]", "[800, 1,200]", "[500 km, 35,786 km]"})
  void listSplitAtAThousandsSeparatorIsRefused(String values) {
    assertThatThrownBy(() -> sweep(values)).hasMessageContainingAll("s.yaml:5: ", "two values");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [500,600,700] | 3 | 0
          [500, 600,700] | 3 | 1
          [500,5, 600] | 3 | 1
          [500000, 600000, 700000] | 3 | 1
          {from: 500 km, to: 700000 m, step: 50 km} | 5 | 0
          """)
  void sweepIsReadWithAtMostOneWarning(String values, int designs, int warnings)
      throws IOException {
    Scenario scenario = sweep(values);

    assertThat(scenario.study().forecast().designs()).isEqualTo(designs);
    assertThat(scenario.warnings()).hasSize(warnings);
  }

  @Test
  void tildeIsTheHomeFolderWhereverTheScenarioIs() {
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));

    assertThat(Storage.beside("/studies/s.yaml", "~/sites.csv"))
        .isEqualTo(Path.of(home, "sites.csv").toString());
    assertThat(Storage.beside("/studies/s.yaml", "~sites.csv")).isEqualTo("/studies/~sites.csv");
  }
}
