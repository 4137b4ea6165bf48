package org.orbitsweep.jobs.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.jobs.Command;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The schema that editors get, judged by an independent validator. */
class JsonSchemaTest {
  private static final JsonSchemaFactory VALIDATORS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);

  private static Set<ValidationMessage> faults(String yaml) {
    Object document = new Load(LoadSettings.builder().build()).loadFromString(yaml);
    return VALIDATORS
        .getSchema(ScenarioReader.jsonSchema())
        .validate(new ObjectMapper().valueToTree(document));
  }

  @Test
  void schemaIsValidDraftSeven() throws IOException {
    assertThat(
            VALIDATORS
                .getSchema(SchemaLocation.of("classpath:draft-07/schema"))
                .validate(new ObjectMapper().readTree(ScenarioReader.jsonSchema())))
        .isEmpty();
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Command.ROOT.resolve("conf"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void exampleMeetsTheSchema(Path example) throws IOException {
    assertThat(faults(Files.readString(example))).isEmpty();
  }

  @Test
  void schemaAcceptsEverySpellingThatTheReaderDoes(@TempDir Path folder) throws IOException {
    String scenario =
        """
        $schema: scenario.schema.json
        start: 20260101
        duration: 2 weeks
        dynamics: {model: Kepler}
        sweep: {parameters: {x: [7000, 7100]}}
        satellites:
          - {name: 7, orbit: {altitude_km: 550 km, frozen: yes, frame: tod}, walker: "53:3/3/1"}
          - {orbit: {altitude_km: "550", sun_synchronous: true}, walker: {total: 4, planes: 2.0}}
          - state: {frame: pz-90.02, position_km: [$x, 0, 0], velocity_km_s: [0, 7000 m/s, 0]}
        sites: [{lat_deg: 48°08'N, lon_deg: 11, height_m: 500 ft}]
        outputs: [PASSES]
        """;

    ScenarioReader.read(Files.writeString(folder.resolve("s.yaml"), scenario));

    assertThat(faults(scenario)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "visibility: {min_elevaton_deg: 10}",
        "visibility: {min_elevation_deg: 100}",
        "visibility: {min_elevation_deg: high}",
        "visibility: {satellite_lit: perhaps}",
        "satellites: [{walker: {planes: 1.5}}]",
        "satellites: [{walker: delta}]",
        "outputs: [pases]"
      })
  void schemaRejectsAWrongKeyOrValue(String yaml) {
    assertThat(faults(yaml)).isNotEmpty();
  }
}
