package org.orbitsweep.jobs.scenario;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Damage;

class ScenarioReaderTest {
  private static final String VALID =
      """
      start: 2026-03-29T00:00:00Z
      duration: 24h
      satellites:
        - name: shell
          orbit: {altitude_km: 780, inclination_deg: 86.4}
          walker: {pattern: star, planes: 6, per_plane: 11, phasing: 2}
      sites:
        - {name: NO, lat_deg: 78.23, lon_deg: 195}
        - grid: {type: latlon, step_deg: 90}
      visibility: {min_elevation_deg: 10}
      """;

  @TempDir Path folder;

  private Scenario read(String text) throws IOException {
    return ScenarioReader.read(Files.writeString(folder.resolve("s.yaml"), text));
  }

  @Test
  void walkerAdvancesTheNodeAndTheAnomalyAsSpecified() throws IOException {
    SatelliteDefinition member = read(VALID).first().constellation().satellites().get(3 * 11 + 4);

    KeplerianElements elements =
        ((OrbitDefinition.Keplerian) member.satellite().origin()).elements();
    assertThat(member.name()).isEqualTo("shell-3-4");
    assertThat(toDegrees(elements.raan())).isCloseTo(90, within(1e-9));
    assertThat(toDegrees(elements.meanAnomaly()))
        .isCloseTo(360 * (4 + 2 * 3 / 6.0) / 11, within(1e-9));
    assertThat(elements.semiMajorAxis()).isEqualTo(7_158_137);
  }

  @Test
  void sitesAreNumberedAsWrittenWithLongitudesWrapped() throws IOException {
    Scenario scenario = read(VALID);

    assertThat(scenario.first().sites().names()).hasSize(9).startsWith("NO");
    assertThat(scenario.first().sites().sites().lonDeg()).startsWith(-165, -135, -45);
  }

  @Test
  void entryOverridesTheDynamicsKeyByKey() throws IOException {
    Scenario scenario =
        read(
            VALID.replace("name: shell", "dynamics: {tolerance_m: 1e-1}")
                + "dynamics: {zonal_degree: 4, step_s: 30}");

    assertThat(scenario.first().constellation().satellites().get(0).satellite().dynamics())
        .isEqualTo(new Dynamics(Dynamics.Model.RK4, 4, 0.1, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "duration: 90s, 90",
    "duration: 45min, 2700",
    "duration: 1.5d, 129600",
    "duration: P1DT6H, 108000",
    "end: 2026-03-29 03:00+02:00, 3600",
    "end: 2026-03-30, 86400"
  })
  void windowIsReadInEveryForm(String line, double seconds) throws IOException {
    assertThat(read(VALID.replace("duration: 24h", line)).first().window().seconds())
        .isEqualTo(seconds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          min_elevation_deg | min_elevaton_deg | 10: 'min_elevaton_deg' | Did you mean min_elevation_deg?
          altitude_km | altitude | 5: 'altitude' | Did you mean altitude_km?
          altitude_km | semi_major_axis_km | 5: semi_major_axis_km 780 | altitude_km?
          780 | 780, eccentricity: 0.2 | 5: altitude_km 780 | perigee
          780 | 780 kg | 5: altitude_km '780 kg' | Convert it
          780 | .nan | 5: altitude_km '.nan' | not a number
          780 | 780, semi_major_axis_km: 7000 | 5: altitude_km and semi_major_axis_km | Keep one
          78.23 | 139.69 | 8: lat_deg 139.69 | swapped
          phasing: 2 | phasing: 6 | 6: phasing 6 | under 6
          planes: 6 | planes: 6.5 | 6: planes 6.5 | whole number
          planes: 6 | planes: 600000 | 6: walker makes 6600000 | limit
          n: star | n: stra | 6: pattern cannot be 'stra' | star
          24h | 24 | 2: duration '24' | such as 90s
          24h | 0s | 2: duration 0s | longer
          03-29 | 02-30 | 1: start '2026-02-30T00:00:00Z' | such as
          duration: 24h | start: 2026-01-01 | 2: 'start' was already given on line 1 | Remove one
          step_deg: 90 | step_deg: 0.001 | 9: step_deg 0.001 | limit
          step_deg: 90 | points: 90 | 9: points | step_deg
          name: shell | dynamics: {zonal_degree: 1} | 4: zonal_degree 1 | 2 to 6
          name: shell | file: none.tle | 4: orbit and file | Keep one
          {name: NO, lat_deg: 78.23, lon_deg: 195} | file: none.csv | 8: there is no file | none.csv
          phasing: 2} | phasing: 2 | 7: 'sites:' | brackets
          """)
  void faultIsRefusedWithItsLineItsValueAndTheCure(
      String right, String wrong, String place, String cure) {
    assertThatThrownBy(() -> read(VALID.replace(right, wrong)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("s.yaml:" + place)
        .hasMessageContaining(cure);
  }

  @Property(tries = 300, seed = "61")
  void damagedScenarioIsReadOrRefusedWithItsLine(@ForAll long seed) throws IOException {
    Path file =
        Files.write(
            Files.createTempFile("damaged", ".yaml"),
            Damage.of(VALID.getBytes(StandardCharsets.UTF_8), seed));
    try {
      Damage.assertReadOrLocated(() -> ScenarioReader.read(file));
    } finally {
      Files.delete(file);
    }
  }
}
