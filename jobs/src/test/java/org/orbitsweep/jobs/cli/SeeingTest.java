package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

class SeeingTest {
  private static final String SPHERE =
      "start: 2026-03-20T12:00:00Z\nduration: 4h\nearth: {shape: sphere, radius_km: 6378.137}\ndynamics: {model: kepler}\n";

  @TempDir Path folder;

  @Test
  void swathEdgesLieWhereThePaperPutsThemAndStopAtTheHorizon() throws IOException {
    Result result =
        Command.simulate(
            folder,
            SPHERE
                + """
                satellites:
                  - orbit: {altitude_km: 511}
                    sensors: [{shape: swath, width_km: 0.001, at_altitude_km: 511, roll_min_deg: -40, roll_max_deg: 80}]
                  - orbit: {altitude_km: 511}
                outputs: [swaths]
                """);

    // Flying east, the left is north. 40° reaches 442.0 km, and the horizon is 22.207° away.
    assertThat(
            result.rows(
                "select distinct round(radians(left_lat_deg) * 6378.137, 1), left_at_horizon, round(right_lat_deg, 3), right_at_horizon from swaths order by all"))
        .containsExactly("442.0 false -22.207 true", "null null null null");
  }

  @Test
  void eclipseAtTheEquinoxLastsAsLongAsTheShadowIsWide() throws IOException {
    Result result =
        Command.simulate(
            folder,
            SPHERE
                + "satellites: [{orbit: {altitude_km: 511, mean_anomaly_deg: 180}}]\noutputs: [eclipses]");
    double period = 2 * Math.PI * Math.sqrt(Math.pow(6889.137, 3) / 398600.4418);

    // The Sun's own motion adds 0.4 s.
    assertThat(
            result.number(
                "select avg(duration_s) from eclipses where not start_clipped and not end_clipped"))
        .isCloseTo(period * Math.asin(6378.137 / 6889.137) / Math.PI + 0.4, within(0.2));
    assertThat(
            result.rows(
                "select start_clipped, round(abs(beta_deg)) from eclipses order by start_time"))
        .containsExactly("true 0.0", "false 0.0", "false 0.0");
  }

  @Test
  void satelliteCountsOnceHoweverManyOfItsSensorsSeeAndRowsIgnoreThePartitions()
      throws IOException {
    String scenario =
        SPHERE
            + """
            satellites:
              - {orbit: {altitude_km: 9000, inclination_deg: 55}, walker: {planes: 6, per_plane: 6, phasing: 1}, sensors: [%s]}
            sites: [{grid: {type: fibonacci, points: 3}}]
            outputs: [passes, coverage, elevation, dop, tracks, eclipses]
            tracks: {step_s: 100}
            """;
    String overlapping =
        "{shape: cone, half_angle_deg: 15}, {shape: cone, half_angle_deg: 23, min_half_angle_deg: 10}";
    Result two = Command.simulate(folder, scenario.formatted(overlapping), "--partitions", 1);
    Result one = Command.simulate(folder, scenario.formatted("{shape: cone, half_angle_deg: 23}"));

    for (String query :
        List.of(
            "select site_id, round(mean_in_view, 6), max_in_view from coverage order by all",
            "from elevation order by all",
            "from dop where available_fraction > 0 order by all",
            "from tracks order by all")) {
      assertThat(two.rows(query)).isNotEmpty().isEqualTo(one.rows(query));
    }
    assertThat(
            two.row(
                "select count(distinct sensor_id), count(*) = (select pass_count from summary) from passes"))
        .isEqualTo("2 true");
    Command.simulate(folder, scenario.formatted(overlapping), "--partitions", 20)
        .assertSameRowsAs(two);
  }

  @Test
  void ratesAndAccelerationsOfTracksAreTheDifferencesOfTheirAngles() throws IOException {
    Result result =
        Command.simulate(
            folder,
            "start: 2026-01-01\nduration: 6h\nsatellites: [{orbit: {altitude_km: 700, eccentricity: 0.01, inclination_deg: 98}}]\n"
                + "sites: [{lat_deg: 78, lon_deg: 15}]\noutputs: [tracks, passes]\ntracks: {step_s: 0.25}");
    Map<String, String> rates =
        Map.of(
            "azimuth_deg",
            "azimuth_rate_deg_s",
            "elevation_deg",
            "elevation_rate_deg_s",
            "range_km",
            "range_rate_km_s",
            "azimuth_rate_deg_s",
            "azimuth_acceleration_deg_s2",
            "elevation_rate_deg_s",
            "elevation_acceleration_deg_s2");

    rates.forEach(
        (value, rate) ->
            assertThat(
                    result.number(
                        """
                        select max(abs(change * 2 - rate)) / max(abs(rate)) from (
                          select (lead(%s) over t - lag(%1$s) over t + 540) %% 360 - 180 change, %s rate, epoch(lead(time) over t - lag(time) over t) span
                          from tracks window t as (order by time)) where span = 0.5
                        """
                            .formatted(value, rate)))
                .as(rate)
                .isLessThan(2e-3));
    assertThat(
            result.number("select count(*) / 4 - (select sum(duration_s) from passes) from tracks"))
        .isCloseTo(0, within(1.0));
  }
}
