package org.orbitsweep.jobs.scenario.satellites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.PerturbingForces;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.propagation.SpacecraftProperties;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.scenario.ScenarioReader;

class DynamicsKeysTest {
  private static final String VALID =
      """
      start: 2026-03-29T00:00:00Z
      duration: 24h
      dynamics: {sun: true, drag: nrlmsise00, space_weather_file: space-weather.txt, gravity: {file: field.gfc, order: 2}}
      satellites:
        - {orbit: {altitude_km: 500}, mass_kg: 100, area_m2: 2}
        - {orbit: {altitude_km: 600}, mass_kg: 50, area_m2: 1, drag_coefficient: 3}
        - {orbit: {altitude_km: 700}, dynamics: {drag: none, zonal_degree: 3}}
        - state: {frame: PZ-90.02, position_km: [42164, 0, 0], velocity_km_s: [0, 0, 0]}
          dynamics: {model: kepler}
      outputs: [ephemeris]
      """;

  @TempDir Path folder;

  @BeforeEach
  void copySamples() throws IOException {
    for (String name : List.of("field.gfc", "space-weather.txt")) {
      Files.copy(Command.ROOT.resolve("data-samples").resolve(name), folder.resolve(name));
    }
  }

  private List<Satellite> read(String text) throws IOException {
    return ScenarioReader.read(Files.writeString(folder.resolve("s.yaml"), text))
        .first()
        .constellation()
        .satellites()
        .stream()
        .map(SatelliteDefinition::satellite)
        .toList();
  }

  @Test
  void entriesShareTheParsedFilesAndKeepTheirOwnBodies() throws IOException {
    List<Dynamics> all = read(VALID).stream().map(Satellite::dynamics).toList();

    assertThat(all.get(0).forces()).isEqualTo(all.get(1).forces());
    assertThat(all.get(0).forces().field().order()).isEqualTo(2);
    assertThat(all.get(0).body()).isEqualTo(new SpacecraftProperties(2.2 * 0.02, 1.3 * 0.02));
    assertThat(all.get(1).body().dragAreaToMass()).isEqualTo(3 * 0.02);
    assertThat(all.get(2).forces())
        .isEqualTo(
            new PerturbingForces(
                null, true, false, false, PerturbingForces.DragModel.NONE, 1, null));
    assertThat(all.get(2).zonalDegree()).isEqualTo(3);
  }

  @Test
  void stateAtRestOverTheEquatorIsGeostationary() throws IOException {
    Result result = Command.simulate(folder, VALID + "ephemeris: {step_s: 7200}");

    assertThat(
            result.number(
                "select max(abs(lon_deg) + abs(lat_deg)) from ephemeris where satellite_id = 3"))
        .isLessThan(0.02);
    assertThat(
            result.number("select arg_min(height_km, time) from ephemeris where satellite_id = 3"))
        .isCloseTo(42164 - 6378.137 - 0.00036, within(1e-6));
    assertThat(result.number("select count(*) from ephemeris")).isEqualTo(48);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mass_kg: 100, | | 5: drag and radiation pressure need mass_kg",
        "mass_kg: 100 | mass_kg: 0.001 | 5: area_m2 2 is 2000 m² for each kilogram",
        "order: 2 | degree: 70 | 3: degree 70 is above the file's 3",
        "order: 2 | order: 4 | 3: order 4 is above the degree, 3",
        "sun: true | zonal_degree: 4 | 3: zonal_degree and gravity are both given",
        "space_weather_file: space-weather.txt, | | 3: drag nrlmsise00 needs a space_weather_file",
        "24h | 400d | 3: space_weather_file space-weather.txt serves from 2026-03-28",
        "altitude_km: 600 | altitude_km: 600, epoch: 2026-01-01 | but drag acts from 2026-01-01",
        "model: kepler | model: kepler, moon: true | 9: moon true does not act under model kepler",
        "[0, 0, 0] | [0, 3, 0] | 8: velocity_km_s [0.0, 3.0, 0.0] gives no orbit"
      })
  void faultIsRefusedWithItsLine(String from, String to, String message) {
    assertThatThrownBy(() -> read(VALID.replace(from, Objects.toString(to, ""))))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void fileOfDynamicsHoldsTheBodyToo() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("d.yaml"), "{drag: simple, mass_kg: 11, area_m2: 1, step_s: 5}");

    Dynamics dynamics =
        DynamicsFile.read(
            file, new Window(Instant.parse("2026-03-29T00:00:00Z"), 1, LeapSeconds.BUILT_IN));

    assertThat(dynamics.body().dragAreaToMass()).isCloseTo(0.2, within(1e-15));
    assertThat(dynamics.step()).isEqualTo(5);
  }
}
