package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

class EnsembleTest {
  private static final List<String> METHODS =
      List.of("variable_orbit", "following_stations", "following_satellites", "footprint_edge");

  @TempDir Path folder;

  private Result ensemble(String keys, String rest, Object... options) throws IOException {
    return simulate(METHODS, keys, rest, options);
  }

  private Result simulate(List<String> methods, String keys, String rest, Object... options)
      throws IOException {
    String scenario =
        "start: 2026-01-01\nduration: 24h\nvisibility: {min_elevation_deg: 10}\nsweep: {parameters: {method: %s}}\nensemble: {method: $method, %s}\n%s";
    return Command.simulate(folder, scenario.formatted(methods, keys, rest), options);
  }

  @Test
  void realisedOrbitAndStationGiveTheSamePassInAnOrdinaryRun() throws IOException {
    Result ensemble =
        ensemble(
            "orbit: {altitude_km: 900, eccentricity: 0.02, inclination_deg: 98, arg_perigee_deg: 40}, south_deg: -20, north_deg: 60, samples: 1",
            "");
    String chosen =
        " from ensemble_passes where pass_id % 301 = 0 and duration_s > 100 order by design_id, pass_id";
    List<String> orbits =
        ensemble.rows(
            "select format('{{orbit: {{epoch: {}, semi_major_axis_km: {}, eccentricity: {}, inclination_deg: {}, raan_deg: {}, arg_perigee_deg: {}, mean_anomaly_deg: {}}}}}',"
                + " epoch, semi_major_axis_km, eccentricity, inclination_deg, raan_deg, arg_perigee_deg, mean_anomaly_deg)"
                + chosen);
    List<String> stations =
        ensemble.rows(
            "select format('{{lat_deg: {}, lon_deg: {}}}', station_lat_deg, station_lon_deg)"
                + chosen);
    String columns =
        "select epoch(start_time), epoch(end_time), peak_elevation_deg, peak_range_km, start_azimuth_deg";

    Result ordinary =
        Command.simulate(
            folder,
            "start: 2025-12-31T22:00:00Z\nduration: 30h\nvisibility: {min_elevation_deg: 10}\nsatellites: "
                + orbits
                + "\nsites: "
                + stations);

    List<String> passes = ensemble.rows(columns + chosen);
    assertThat(passes).hasSizeGreaterThan(10);
    for (int k = 0; k < passes.size(); k++) {
      double[] expected = numbers(passes.get(k));
      assertThat(
              numbers(
                  ordinary.row(
                      columns
                          + " from passes where satellite_id = %d and site_id = %1$d and abs(epoch(start_time) - %s) < 100"
                              .formatted(k, expected[0]))))
          .containsExactly(expected, within(3e-3));
    }
  }

  private static double[] numbers(String row) {
    return Stream.of(row.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "altitude_km: 600 | -5 | 12",
        "altitude_km: 1000, inclination_deg: 140 | 45 | 60",
        "altitude_km: 700, inclination_deg: 90 | 70 | 90",
        "semi_major_axis_km: 26556, eccentricity: 0.72, inclination_deg: 63.435, arg_perigee_deg: 270 | -30 | 80"
      })
  void everyMethodGivesTheRatesOfALongDirectRun(String orbit, int south, int north)
      throws IOException {
    String dynamics = "dynamics: {model: secular}\n";
    Result direct =
        Command.simulate(
            folder,
            dynamics
                + "start: 2026-01-01\nduration: 20d\nvisibility: {min_elevation_deg: 10}\nsatellites: [{orbit: {%s}}]\nsites: [{grid: {type: fibonacci, points: 40000, bounds: {south: %d, north: %d}}}]\noutputs: [coverage]"
                    .formatted(orbit, south, north));
    double minutes = direct.number("select mean_in_view * 1440 from summary");
    // A pass that is under way at the start did not begin in the window.
    double passes =
        direct.number("select (pass_count / site_count - mean_in_view) / 20 from summary");

    Result ensemble =
        ensemble(
            "orbit: {%s}, south_deg: %d, north_deg: %d, samples: 8192"
                .formatted(orbit, south, north),
            dynamics + "outputs: []");

    for (String method : METHODS) {
      double[] got =
          numbers(
              ensemble.row(
                  "select passes_per_day, minutes_per_day, passes_per_day_error from summary where method = '"
                      + method
                      + "'"));
      assertThat(got[0]).as(method).isCloseTo(passes, withinPercentage(1.5));
      assertThat(got[1]).as(method).isCloseTo(minutes, withinPercentage(1.5));
      assertThat(got[2]).as(method).isStrictlyBetween(0.0, 0.015 * passes);
    }
  }

  @Test
  void optionsKeepTheirShareOfThePassesAndSummariesFollowFromTheRows() throws IOException {
    String keys =
        "orbit: {altitude_km: 780, inclination_deg: 86.4}, south_deg: 44, north_deg: 52, samples: 4096, antenna: {max_azimuth_rate_deg_s: 3}";
    String sphere = "earth: {shape: sphere, radius_km: 6371}\ndynamics: {model: kepler}\n";
    Result all =
        ensemble(
            keys,
            sphere + "outputs: [ensemble_passes, tracks]\ntracks: {step_s: 200}",
            "--partitions",
            1);
    // Half the footprint's radius of 18.67° is where the satellite stands at 30.6°.
    double high =
        all.number(
            "select sum(passes_per_day) / 4 from ensemble_passes where peak_elevation_deg > 30.6");

    Result peaks = ensemble(keys + ", min_peak_elevation_deg: 30.6", sphere);
    Result near = simulate(METHODS.subList(0, 3), keys + ", footprint_fraction: 0.5", sphere);
    assertThat(
            Stream.of(peaks, near)
                .flatMap(result -> result.rows("select passes_per_day from summary").stream()))
        .hasSize(7)
        .allSatisfy(
            got -> assertThat(Double.parseDouble(got)).isCloseTo(high, withinPercentage(2)));
    assertThat(
            all.rows(
                """
                select design_id from ensemble_passes p join summary s using (design_id) group by design_id, s.passes_per_day, followable_share
                having abs(sum(p.passes_per_day) / s.passes_per_day - 1) > 1e-9
                  or abs(sum(p.passes_per_day) filter (max_azimuth_rate_deg_s <= 3) / s.passes_per_day - followable_share) > 1e-9
                  or sum(p.passes_per_day) filter (duration_s < p50_duration_s * 0.9995) > 0.5 * s.passes_per_day
                  or sum(p.passes_per_day) filter (duration_s < p50_duration_s * 1.0005) < 0.5 * s.passes_per_day
                  or sum(p.passes_per_day) filter (peak_elevation_deg < p95_peak_elevation_deg - 0.01) > 0.95 * s.passes_per_day
                  or sum(p.passes_per_day) filter (peak_elevation_deg < p95_peak_elevation_deg + 0.01) < 0.95 * s.passes_per_day
                """))
        .isEmpty();
    assertThat(
            all.rows(
                "select south_deg, north_deg, round(passes_per_day * cos(radians(south_deg + north_deg) / 2)) from ensemble_bands where design_id = 0 order by all"))
        .containsExactly("44.0 49.0 3.0", "49.0 52.0 3.0");
    ensemble(
            keys,
            sphere + "outputs: [ensemble_passes, tracks]\ntracks: {step_s: 200}",
            "--partitions",
            11)
        .assertSameRowsAs(all);
  }

  @Test
  void defaultMethodIsTheFootprintsEdgeWhereThatCanServe() throws IOException {
    Result result =
        Command.simulate(
            folder,
            "start: 2026-01-01\nduration: 1d\nsweep: {parameters: {part: [1, 0.9]}}\noutputs: []\n"
                + "ensemble: {orbit: {altitude_km: 800, inclination_deg: 60}, south_deg: 0, north_deg: 9, footprint_fraction: $part}");

    assertThat(result.number("select pass_count from summary where part = 1")).isEqualTo(4096);
    assertThat(result.number("select pass_count from summary where part < 1"))
        .isBetween(20_000.0, 32_768.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "orbit: {altitude_km: 35786} | never sets",
        "orbit: {altitude_km: 800}, method: footprint_edge, footprint_fraction: 0.5 | Use variable_orbit"
      })
  void ensembleThatCannotBeSampledIsRefusedWithTheReason(String keys, String reason)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            "start: 2026-01-01\nduration: 1d\nensemble: {"
                + keys
                + ", south_deg: 0, north_deg: 50}");

    Command refused = Command.run("run", file, "--out", folder.resolve("out"));

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("s.yaml:3", reason);
  }
}
