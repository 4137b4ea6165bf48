package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

class OrbitDesignTest {
  /** The time and the longitude of each ascending node, from the ephemeris. */
  private static final String NODES =
      """
      with steps as (select epoch(time) t, lat_deg lat, lon_deg lon, lag(lat_deg) over (order by time) lat0, lag(lon_deg) over (order by time) lon0 from ephemeris),
      nodes as (select t - 20 * lat / (lat - lat0) t, lon - (lon - lon0) * lat / (lat - lat0) lon, row_number() over (order by t) n
        from steps where lat0 < 0 and lat >= 0 and abs(lon - lon0) < 90)
      """;

  @TempDir Path folder;

  private Result fly(String orbit, String duration, String dynamics, int step) throws IOException {
    return Command.simulate(
        folder,
        "start: 2026-05-01T03:00:00Z\nduration: %s\ndynamics: %s\nsatellites: [{orbit: {%s}}]\noutputs: [ephemeris]\nephemeris: {step_s: %d}"
            .formatted(duration, dynamics, orbit, step));
  }

  private static List<Map<String, String>> design(String options) {
    List<String> lines =
        Command.run((Object[]) ("design --format csv " + options).split(" ", -1))
            .succeeded()
            .out()
            .lines()
            .toList();
    String[] names = lines.get(0).split(",", -1);
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            cells ->
                IntStream.range(0, names.length)
                    .boxed()
                    .collect(Collectors.toMap(k -> names[k], k -> cells[k])))
        .toList();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void sunSynchronousNodeKeepsItsLocalTime() throws IOException {
    Result result =
        fly("altitude_km: 700, sun_synchronous: true, ltdn: 10:30", "20d", "{model: rk4}", 20);

    // Mean solar time is UT plus the longitude. The ascending node is twelve hours from the other.
    assertThat(
            result.number(
                NODES
                    + "select max(abs((t + lon * 240 + 86400) % 86400 - 22.5 * 3600)) from nodes"))
        .isLessThan(10);
  }

  @Test
  void repeatingTrackCloses() throws IOException {
    Result result =
        fly(
            "repeat: {orbits: 43, days: 3}, inclination_deg: 66, mean_anomaly_deg: -10",
            "3.1d",
            "{model: rk4}",
            20);

    assertThat(
            result.number(
                NODES
                    + "select max(lon) - min(lon) from nodes where n in (1, 44) having count(*) = 2"))
        .isLessThan(0.03);
  }

  @Test
  void frozenPerigeeStandsStillWhereAnotherTurns() throws IOException {
    // The radius at the north apex less that at the south is -2 a e sin(perigee), which is 15 km
    // here.
    String swing =
        """
        select max(d) - min(d) from (select avg(height_km) filter (lat_deg > 70) - avg(height_km) filter (lat_deg < -70) d
        from ephemeris group by floor(epoch(time) / 86400 / 5) having count(*) > 1000)
        """;

    assertThat(
            fly(
                    "altitude_km: 800, sun_synchronous: true, frozen: true",
                    "60d",
                    "{zonal_degree: 3, tolerance_m: 1000}",
                    100)
                .number(swing))
        .isLessThan(0.3);
    assertThat(
            fly(
                    "altitude_km: 800, sun_synchronous: true",
                    "60d",
                    "{zonal_degree: 3, tolerance_m: 1000}",
                    100)
                .number(swing))
        .isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "altitude_km: 7000, sun_synchronous: true|too high",
        "repeat: {orbits: 20, days: 1}|at most 16",
        "repeat: {orbits: 3, days: 1}, sun_synchronous: true|at least 7",
        "altitude_km: 700, ltan: 25:00|10:30",
        "altitude_km: 700, frozen: true, eccentricity: 0.1|solves the eccentricity"
      })
  void orbitWithoutASolutionIsRefusedWithTheReason(String orbit, String reason) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            "start: 2026-05-01\nduration: 1h\noutputs: [ephemeris]\nsatellites: [{orbit: {"
                + orbit
                + "}}]");

    assertThat(Command.run("check", file).err()).contains("s.yaml:4", reason);
  }

  @Test
  void sheetOfBelkaIsThePapers() {
    Map<String, String> sheet =
        design(
                "--altitude-km 511 --min-elevation-deg 5 --off-nadir-deg 40 --decay-m-per-day 130 --band-m 2000 --days 180 --mass-kg 750 --exhaust-velocity-m-s 2600")
            .get(0);

    // The paper's figures, worked again without its rounding.
    Map.of(
            "nodal_period_min",
            94.97,
            "visibility_radius_deg",
            17.735,
            "max_range_km",
            2106.6,
            "max_pass_min",
            9.36,
            "swath_half_width_km",
            442.0,
            "eclipse_free_beta_deg",
            67.79,
            "burns",
            12.0,
            "delta_v_m_s",
            13.25,
            "propellant_kg",
            3.81)
        .forEach(
            (column, value) ->
                assertThat(number(sheet, column))
                    .as(column)
                    .isCloseTo(value, withinPercentage(0.1)));
  }

  @Test
  void rangesGiveARowEachAndColumnsWithoutOptionsAreLeftOut() {
    List<Map<String, String>> rows = design("--altitude-km 200:2000:1800 --beta-deg 0:80:40");

    assertThat(rows)
        .hasSize(6)
        .allMatch(row -> !row.containsKey("max_range_km") && !row.containsKey("burns"));
    assertThat(number(rows.get(0), "inclination_deg")).isCloseTo(96.33, within(0.005));
    assertThat(number(rows.get(5), "inclination_deg")).isCloseTo(104.89, within(0.005));
    assertThat(rows.get(0).get("eclipse_min")).isEqualTo(rows.get(0).get("max_eclipse_min"));
    assertThat(number(rows.get(5), "eclipse_arc_deg")).isZero();
  }

  @Test
  void altitudeFallsAtTheRateOfTheSimpleAtmosphereBetweenBurns() {
    // da/dt = -density × Cd A/m × √(GM a), with 2e-10 kg/m³ × exp(-5) at 500 km.
    List<Map<String, String>> corners =
        design(
            "--altitude-km 500 --area-m2 4 --mass-kg 750 --band-m 1000 --days 30 --table altitude");

    double perDay =
        2e-10 * Math.exp(-5) * 2.2 * 4 / 750 * Math.sqrt(398600.4418e9 * 6878137) * 86_400;
    assertThat(number(corners.get(2), "day")).isCloseTo(1000 / perDay, within(1e-6));
    assertThat(corners.stream().map(row -> Math.round(number(row, "offset_m"))))
        .startsWith(-500L, 500L, -500L, 500L);
    assertThat(number(corners.get(corners.size() - 1), "burns"))
        .isEqualTo(Math.ceil(30 * perDay / 1000));
  }

  @Test
  void revolutionFromAZonesNodeEntersAndLeavesWhenTheTableSays() throws IOException {
    List<Map<String, String>> rows =
        design("--altitude-km 511 --min-elevation-deg 5 --table zone --station 52.52,13.4").stream()
            .filter(row -> Math.round(number(row, "azimuth_deg")) % 180 == 20)
            .toList();
    // Greenwich apparent sidereal time is 100.6622° at the start of 2026.
    String satellites =
        rows.stream()
            .map(
                row ->
                    "{orbit: {altitude_km: 511, sun_synchronous: true, raan_deg: "
                        + (number(row, "node_lon_deg") + 100.6622)
                        + "}}")
            .collect(Collectors.joining(", "));
    Result result =
        Command.simulate(
            folder,
            "start: 2026-01-01\nduration: 1h\nearth: {shape: sphere, radius_km: 6378.137}\ndynamics: {model: secular}\nsites: [{lat_deg: 52.52, lon_deg: 13.4, min_elevation_deg: 5}]\nsatellites: ["
                + satellites
                + "]");

    assertThat(rows)
        .extracting(row -> row.get("branch") + " " + row.get("event"))
        .containsExactly("rising exit", "rising entry", "falling entry", "falling exit");
    for (int k = 0; k < rows.size(); k++) {
      String edge = rows.get(k).get("event").equals("entry") ? "start_time" : "end_time";
      assertThat(
              result.number(
                  "select epoch(" + edge + ") % 86400 from passes where satellite_id = " + k))
          .isCloseTo(number(rows.get(k), "since_node_s"), within(0.05));
    }
  }
}
