package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/**
 * The keys {@code min_revisit_s} and {@code clear_probability}, from the scenario to the tables.
 */
class VisitsAndCloudsTest {
  /** Over the equator, a string of three satellites 4° apart, which is a little over a minute. */
  private static final String STRING =
      """
      start: 2026-03-20T12:00:00Z
      duration: 1d
      earth: {shape: sphere, radius_km: 6378.137}
      dynamics: {model: kepler}
      satellites: [{orbit: {altitude_km: 500}}, {orbit: {altitude_km: 500, mean_anomaly_deg: 4}}, {orbit: {altitude_km: 500, mean_anomaly_deg: 8}}]
      visibility: {min_elevation_deg: 80}
      """;

  /** In radians a second, over the ground. */
  private static final double RATE = Math.sqrt(398600.4418 / Math.pow(6878.137, 3)) - 7.292115e-5;

  @TempDir Path folder;

  @Test
  void stringOfSatellitesIsOneVisitAndOnlyTheRevisitsChange() throws IOException {
    String scenario = STRING + "sites: [{lat_deg: 0, lon_deg: 100, group: one}]\n";
    Result everyGap = Command.simulate(folder, scenario);
    Result visits = Command.simulate(folder, scenario + "coverage: {min_revisit_s: 10 min}");

    double footprint =
        Math.acos(6378.137 / 6878.137 * Math.cos(Math.toRadians(80))) - Math.toRadians(80);
    double revisit = (Math.toRadians(360 - 8) - 2 * footprint) / RATE;
    for (String table : List.of("summary", "groups")) {
      assertThat(visits.number("select mean_revisit_s from " + table))
          .isCloseTo(revisit, within(0.05));
      assertThat(visits.number("select p50_revisit_s from " + table))
          .isCloseTo(revisit, within(0.05));
      assertThat(everyGap.number("select p50_revisit_s from " + table)).isLessThan(60);
    }
    for (String table : List.of("summary", "groups", "coverage")) {
      String others = "select columns(name -> name not like '%revisit%') from " + table;
      assertThat(visits.rows(others)).isEqualTo(everyGap.rows(others));
    }
  }

  @Test
  void dailyBunchOfPassesIsWarnedOfUntilTheKeyIsGiven() throws IOException {
    String scenario =
        """
        start: 2026-06-01T00:00:00Z
        duration: 12d
        dynamics: {model: secular}
        satellites:
          - orbit: {altitude_km: 500, sun_synchronous: true, ltdn: "10:30"}
            walker: {planes: 1, per_plane: 12}
            sensors: [{shape: cone, half_angle_deg: 45}]
        sites: [{lat_deg: 60, lon_deg: 10}]
        visibility: {direction: descending}
        outputs: []
        """;

    assertThat(warnings(scenario)).contains("coverage: {min_revisit_s: 3 h}");
    assertThat(warnings(scenario + "coverage: {min_revisit_s: 3 h}")).isEmpty();
    assertThat(warnings(scenario + "coverage: {min_revisit_s: 0}")).isEmpty();
  }

  @Test
  void probabilityComesFromTheCellThenTheEntryThenIsOne() throws IOException {
    Files.writeString(
        folder.resolve("sites.csv"), "lat_deg,lon_deg,Clear probability\n0,100,0.1\n0,110,\n");
    Result result =
        Command.simulate(
            folder,
            STRING
                + """
                sites:
                  - {lat_deg: 0, lon_deg: 90}
                  - {file: sites.csv, clear_probability: 0.2}
                  - {grid: {type: fibonacci, points: 1}, clear_probability: 0.05}
                  - {lat_deg: 0, lon_deg: 120, clear_probability: 0}
                coverage: {min_revisit_s: 600}
                """);

    String visits =
        "(select count(*) from passes p where p.site_id = c.site_id and satellite_id = 1)";
    assertThat(
            result.rows(
                "select abs(clear_chance - 1 + (1 - [1, 0.1, 0.2, 0.05, 0][site_id + 1]) ^ %s) < 1e-12 from coverage c"
                    .formatted(visits)))
        .containsExactly("true", "true", "true", "true", "true");
    assertThat(result.number("select mean_clear_response_s from coverage where site_id = 4"))
        .isCloseTo(86_400 / 2.0, within(1e-6));
  }

  /**
   * With two stations, the share is p₁ s₁ + p₂ s₂ − p₁ p₂ s₁₂, where s₁₂ is the share with both.
   */
  @Test
  void overlappingStationsAreClearIndependently() throws IOException {
    Result result =
        Command.simulate(
            folder,
            STRING
                + """
                stations:
                  - {lat_deg: 0, lon_deg: 0, clear_probability: 0.6}
                  - {lat_deg: 0, lon_deg: 20, clear_probability: 0.3}
                  - {lat_deg: 0, lon_deg: 10}
                active_stations: [0, 1]
                failed_satellites: [2]
                """);

    double expected =
        result.number(
            """
            select ((select sum(duration_s * [0.6, 0.3][station_id + 1]) from contacts)
              - 0.18 * sum(greatest(0, epoch_us(least(a.end_time, b.end_time)) - epoch_us(greatest(a.start_time, b.start_time)))) / 1e6) / 86400 / 2
            from contacts a join contacts b using (satellite_id) where a.station_id = 0 and b.station_id = 1
            """);
    assertThat(result.number("select clear_contact_fraction from summary"))
        .isCloseTo(expected, within(1e-12));
    assertThat(result.number("select avg(clear_contact_fraction) from downlink"))
        .isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sites: [{lat_deg: 0, lon_deg: 0, clear_probability: 35}]     | 0.5 | scenario.yaml:7
      stations: [{lat_deg: 0, lon_deg: 0, clear_probability: 35%}] | 0.5 | scenario.yaml:7
      sites: [{file: places.csv}]                                  | 35% | places.csv:2
      stations: [{file: places.csv}]                               | 35  | places.csv:2
      """)
  void probabilityInPerCentIsRefused(String places, String cell, String line) throws IOException {
    Files.writeString(
        folder.resolve("places.csv"), "lat_deg,lon_deg,clear_probability\n0,0," + cell);

    Command command =
        Command.run("check", Files.writeString(folder.resolve("scenario.yaml"), STRING + places));

    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains(line, "0.35 for 35%");
  }

  @Test
  void weatherThatTheModelGetsWrongOrLeavesOutIsWarnedOf() throws IOException {
    String site = "sites: [{lat_deg: 0, lon_deg: 100, clear_probability: 0.5}]\n";

    assertThat(warnings(STRING + site)).contains("too hopeful");
    assertThat(warnings(STRING + site + "coverage: {min_revisit_s: 600}")).isEmpty();
    assertThat(warnings(STRING.replace("1d", "2d").replace("_deg: 80", "_deg: -90") + site))
        .contains("last over a day");
    assertThat(
            warnings(
                STRING
                    + site
                    + "stations: [{lat_deg: 0, lon_deg: 0, clear_probability: 0.5}]\noutputs: [delivery]"))
        .contains("as if every sky were clear");
  }

  private String warnings(String scenario) throws IOException {
    return Command.simulate(folder, scenario)
        .row("select coalesce(array_to_string(warnings, ' '), '') from manifest");
  }
}
