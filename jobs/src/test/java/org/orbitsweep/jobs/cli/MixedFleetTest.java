package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/** The key {@code visibility} of a satellite, the incidence, and the geometry at a pass's peak. */
class MixedFleetTest {
  private static final String SETTING =
      """
      start: 2026-03-20T12:00:00Z
      duration: 8h
      earth: {shape: sphere, radius_km: 6378.137}
      dynamics: {model: kepler}
      sites: [{grid: {type: fibonacci, points: 40}}, {lat_deg: 30, lon_deg: 10, min_elevation_deg: 35}]
      """;
  private static final String ORBIT = "orbit: {altitude_km: 2000, inclination_deg: 70}";
  private static final String FAN =
      "sensors: [{shape: rectangle, along_track_half_angle_deg: 0.5, cross_track_half_angle_deg: 80}]";

  @TempDir Path folder;

  /** Each pair is a satellite's own section, and the same written out in full. */
  @Test
  void eachSatelliteHasThePassesThatItHasAloneUnderTheMergedKeys() throws IOException {
    String common = "min_elevation_deg: 20, sun_elevation_deg: {min: 0}";
    List<List<String>> limits =
        List.of(
            List.of("", common),
            List.of(
                "min_elevation_deg: 5, sun_elevation_deg: {max: 30}, min_duration_s: 500",
                "min_elevation_deg: 5, sun_elevation_deg: {max: 30}, min_duration_s: 500"),
            List.of(
                "min_elevation_deg: null, sun_elevation_deg: null, incidence_deg: {min: 25, max: 60}, look: left",
                "min_elevation_deg: 30, max_elevation_deg: 65, look: left"),
            List.of("needs_station: true", common + ", needs_station: true"));
    String setting = SETTING + "stations: [{lat_deg: 20, lon_deg: 0}]\noutputs: [passes]\n";
    String entries =
        limits.stream()
            .map(pair -> "  - {%s, visibility: {%s}}\n".formatted(ORBIT, pair.get(0)))
            .collect(Collectors.joining());

    Result mixed =
        Command.simulate(folder, setting + "visibility: {" + common + "}\nsatellites:\n" + entries);

    String passes =
        "select * exclude (satellite_id) from passes where satellite_id = %d order by all";
    for (int id = 0; id < limits.size(); id++) {
      Result alone =
          Command.simulate(
              folder,
              setting
                  + "visibility: {%s}\nsatellites: [{%s}]".formatted(limits.get(id).get(1), ORBIT));
      assertThat(mixed.rows(passes.formatted(id)))
          .isNotEmpty()
          .isEqualTo(alone.rows(passes.formatted(0)));
    }
  }

  /** The Sun is that of the Astronomical Almanac's formulas of low precision, good to 0.01°. */
  @Test
  void geometryAtThePeakIsThatOfClosedForms() throws IOException {
    Result result =
        Command.simulate(
            folder,
            SETTING + "satellites: [{" + ORBIT + "}]\npasses: {geometry: true}\noutputs: [passes]");

    String errors =
        """
        with timed as (from passes join sites using (site_id) select *, epoch(peak_time) / 86400 - 10957.5 as n),
        anomaly as (from timed select *, radians(357.528 + 0.9856003 * n) as g),
        sun as (from anomaly select *, radians(280.460 + 0.9856474 * n + 1.915 * sin(g) + 0.020 * sin(2 * g)) as l,
          radians(23.439 - 4e-7 * n) as e, radians(280.46061837 + 360.98564736629 * n + lon_deg) as t, radians(lat_deg) as b)
        select max(abs(%s)) from sun
        """;
    assertThat(
            result.number(
                errors.formatted(
                    "peak_off_nadir_deg - degrees(asin(6378.137 / 8378.137 * cos(radians(peak_elevation_deg))))")))
        .isLessThan(1e-3);
    assertThat(
            result.number(
                errors.formatted("peak_local_time_h - (24 * n + 12 + lon_deg / 15) % 24")))
        .isLessThan(1e-6);
    assertThat(
            result.number(
                errors.formatted(
                    "peak_sun_elevation_deg - degrees(asin(cos(b) * (cos(t) * cos(l) + sin(t) * cos(e) * sin(l)) + sin(b) * sin(e) * sin(l)))")))
        .isLessThan(0.02);
    assertThat(result.number("select count(*) from passes where hour(peak_time) < hour(end_time)"))
        .isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {}                       | {incidence_deg: {max: 45}, min_elevation_deg: 10} | 6 | min_elevation_deg is 10 on line 6. Remove one
      {min_elevation_deg: 10}  | {incidence_deg: {max: 45}}                        | 6 | min_elevation_deg: null in the satellite's
      {incidence_deg: {min: 20}, max_elevation_deg: 60} | {}                       | 7 | max_elevation_deg is 60
      {incidence_deg: {min: 45, max: 20}} | {}                                     | 7 | from 70 up to 45, so nothing is in view
      {max_elevation_deg: 30}  | {min_elevation_deg: 40}                           | 7 | is not above min_elevation_deg, 40
      {}                       | {sun_elevation: 5}                                | 6 | Did you mean sun_elevation_deg?
      """)
  void limitsThatContradictEachOtherAreRefused(String common, String own, int line, String advice)
      throws IOException {
    Command command =
        check("satellites: [{%s, visibility: %s}]\nvisibility: %s".formatted(ORBIT, own, common));

    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains("scenario.yaml:" + line, advice);
  }

  @Test
  void radarThatSeesAheadIsWarnedOfUntilItHasTheAdvisedFan() throws IOException {
    String radar = "visibility: {incidence_deg: {min: 20, max: 55}}\nsatellites: [{" + ORBIT;

    assertThat(check(radar + "}]").succeeded().err()).contains("scenario.yaml:7", "broadside", FAN);
    assertThat(check(radar + ", sensors: [{shape: cone, half_angle_deg: 45}]}]").err())
        .contains("broadside");
    assertThat(check(radar + ", " + FAN + "}]").succeeded().err()).isEmpty();
  }

  @Test
  void siteMaskThatUndoesALimitOnTheIncidenceIsWarnedOf() throws IOException {
    assertThat(
            check("visibility: {incidence_deg: {max: 30}}\nsatellites: [{" + ORBIT + "}]")
                .succeeded()
                .err())
        .contains("scenario.yaml:6", "needs an elevation of 60°")
        .doesNotContain("broadside");
  }

  private Command check(String rest) throws IOException {
    return Command.run("check", Files.writeString(folder.resolve("scenario.yaml"), SETTING + rest));
  }

  @Test
  void satellitesOwnNeedOfAStationIsWarnedOfUnderASchedule() throws IOException {
    Result result =
        Command.simulate(
            folder,
            """
        start: 2026-04-01T00:00:00Z
        duration: 3h
        satellites: [{orbit: {altitude_km: 1200, inclination_deg: 80}, visibility: {needs_station: true}}]
        sites: [{lat_deg: 70, lon_deg: 10}]
        stations: [{lat_deg: 72, lon_deg: 15}]
        schedule: {}
        """);

    assertThat(result.row("select warnings from manifest"))
        .contains("do not limit the service under needs_station");
  }
}
