package org.orbitsweep.jobs.scenario.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.ground.contacts.ContactsStage;
import org.orbitsweep.engine.analysis.ground.rates.DataStage;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;

/** Rates, budgets and schedules by data, from a scenario to its tables. */
class LinkResultsTest {
  private static final String HEAD = "start: 2026-04-01T00:00:00Z\ndynamics: {model: secular}\n";
  private static final String POLAR = "{altitude_km: 600, inclination_deg: 90}";

  @TempDir Path folder;

  private Result simulate(String scenario, Object... options) throws IOException {
    return Command.simulate(folder, HEAD + scenario, options);
  }

  /**
   * Over the pole of a sphere, the range at the start is the altitude. 1,000 km at 10 GHz lose
   * 172.448 dB, so C/N0 = 10 + 20 − 172.448 − 2 + 228.599 and Es/N0 is 80 dB less: 4.151 dB. The
   * best mode of DVB-S2 under that is QPSK 3/4, which needs 4.03 dB.
   */
  @Test
  void budgetOverheadInAVacuumIsThatWorkedOutByHand() throws IOException {
    Result result =
        simulate(
            """
            duration: 1min
            earth: {shape: sphere, radius_km: 6400}
            satellites:
              - orbit: {altitude_km: 1000, inclination_deg: 90, mean_anomaly_deg: 90}
                radio: {frequency_ghz: 10, eirp_dbw: 10, symbol_rate_mbaud: 100, losses_db: 2}
            stations: [{lat_deg: 90, lon_deg: 0, g_over_t_db_k: 20}]
            link: {atmosphere: false}
            outputs: [links]
            """);

    assertThat(
            result.row(
                "select round(path_loss_db, 3), atmosphere_db, round(cn0_db_hz, 3), round(margin_db, 3), round(rate_mbit_s, 4) from links order by time limit 1"))
        .isEqualTo("172.448 0.0 84.151 6.501 148.7473");
    assertThat(result.number("select max(doppler_hz) from links where elevation_deg < 89"))
        .isNegative();
  }

  /** Sampling every 20 ms misses each change of rate by 10 ms at most. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void dataOfEachContactIsTheSumOfFineSamples(int seed) throws IOException {
    Random random = new Random(seed);
    double eirp = random.nextDouble(26, 36);
    String orbit =
        "{altitude_km: %.0f, inclination_deg: 90, mean_anomaly_deg: 60}"
            .formatted(random.nextDouble(300, 900));
    Result result =
        simulate(
            """
            duration: 17min
            satellites:
              - {orbit: %1$s, radio: {frequency_ghz: 26, eirp_dbw: %2$s, symbol_rate_mbaud: 300, modes: dvb-s2x}}
              - orbit: %1$s
                radio: {frequency_ghz: 20, symbol_rate_mbaud: 300, eirp_dbw: [[0, %2$s], [30, 30], [31, 0], [32, 30], [58, 36]]}
              - {orbit: %1$s, rate_mbit_s: [[25, 10], [30, 100], [45, 900], [80, 0]]}
            stations:
              - {lat_deg: 90, lon_deg: 0, g_over_t_db_k: 30, noise_temperature_k: 150, rain_rate_mm_h: 90, rain_height_km: 5}
              - {lat_deg: %3$s, lon_deg: 100, g_over_t_db_k: 28, rain_rate_mm_h: 20, rain_height_km: 2, rate_mbit_s: 700}
            link: {availability: 0.995}
            outputs: [contacts, links]
            links: {step_s: 0.02}
            """
                .formatted(orbit, eirp, random.nextDouble(84, 89)));

    String sampled =
        "contacts join (select satellite_id, station_id, sum(rate_mbit_s) * 0.02 / 8000 gb, max(rate_mbit_s) peak from links group by all) using (satellite_id, station_id)";
    assertThat(result.number("select count(*) from " + sampled + " where gb > 0")).isEqualTo(6);
    assertThat(result.number("select max(abs(data_gb / gb - 1)) from " + sampled))
        .isLessThan(0.002);
    assertThat(
            result.rows(
                "select satellite_id, station_id from "
                    + sampled
                    + " where peak <> peak_rate_mbit_s"))
        .isEmpty();
  }

  @Test
  void sheerEdgeOfAPatternAddsNoRateOfItsOwn() throws IOException {
    Result result =
        simulate(
            """
            duration: 1d
            satellites:
              - orbit: %s
                radio: {frequency_ghz: 8, symbol_rate_mbaud: 1, modes: [[0, 1], [50, 9]], eirp_dbw: [[0, 10], [55, 10], [55.0001, -40], [80, -40]]}
            stations: [{lat_deg: 85, lon_deg: 0, g_over_t_db_k: 10}]
            """
                .formatted(POLAR));

    assertThat(result.rows("select distinct peak_rate_mbit_s from contacts"))
        .containsExactly("1.0");
  }

  @Test
  void lesserOfTwoFlatRatesHoldsAndAContactWithNoneIsNull() throws IOException {
    Result result =
        simulate(
            """
            duration: 1h
            satellites: [{orbit: %1$s, rate_mbit_s: 80}, {orbit: %1$s}]
            stations: [{lat_deg: 90, lon_deg: 0, rate_mbit_s: 40}, {lat_deg: 89, lon_deg: 0, rate_mbit_s: 160}, {lat_deg: 88, lon_deg: 0}]
            """
                .formatted(POLAR));

    assertThat(
            result.rows(
                "select peak_rate_mbit_s, round(data_gb * 8000 / duration_s, 6) from contacts order by satellite_id, station_id"))
        .containsExactly(
            "40.0 40.0", "80.0 80.0", "80.0 80.0", "40.0 40.0", "160.0 160.0", "null null");
  }

  @ParameterizedTest
  @CsvSource({
    "'schedule: {}', 0",
    "'schedule: {maximize: data}', 1",
    "'schedule: {setup_s: $s}\nsweep: {parameters: {s: [0]}, maximize: [data_gb]}', 1"
  })
  void slowStationWithLongerContactsWinsOnlyAScheduleByTime(String schedule, int station)
      throws IOException {
    Result result =
        simulate(
            """
            duration: 6h
            satellites: [{orbit: %s}]
            stations: [{lat_deg: 90, lon_deg: 0, rate_mbit_s: 10}, {lat_deg: 90, lon_deg: 0, min_elevation_deg: 5, rate_mbit_s: 1000}]
            %s
            """
                .formatted(POLAR, schedule));

    assertThat(result.rows("select distinct station_id from contacts where scheduled"))
        .containsExactly(Integer.toString(station));
  }

  @Test
  void urgentSatelliteTakesTheAntennaAndTheTotalsAgree() throws IOException {
    Result result =
        simulate(
            """
            duration: 6h
            satellites: [{orbit: %1$s, rate_mbit_s: 200}, {orbit: %1$s, rate_mbit_s: 80, priority: 3}]
            stations: [{lat_deg: 90, lon_deg: 0}]
            schedule: {}
            """
                .formatted(POLAR));

    assertThat(result.rows("select distinct satellite_id from contacts where scheduled"))
        .containsExactly("1");
    double seconds = result.number("select sum(duration_s) from contacts where scheduled");
    for (String table : List.of("summary", "station_usage")) {
      assertThat(result.number("select data_gb from " + table))
          .isCloseTo(seconds / 100, withinPercentage(1e-9));
      assertThat(result.number("select busy_fraction from " + table))
          .isCloseTo(seconds / 21_600, withinPercentage(1e-9));
    }
    assertThat(result.row("select schedule_gap, peak_rate_mbit_s from summary"))
        .isEqualTo("0.0 80.0");
  }

  /** The whole contacts come from the pass search, and their pieces from another method. */
  @Test
  void piecesAreEqualAndTogetherAreTheWholeContact() throws IOException {
    String scenario =
        """
        duration: 8h
        satellites:
          - {orbit: {altitude_km: 600, inclination_deg: 97}, walker: {planes: 2, per_plane: 2}, rate_mbit_s: [[5, 10], [30, 100]]}
          - {orbit: {perigee_altitude_km: 600, apogee_altitude_km: 39000, inclination_deg: 63.4, arg_perigee_deg: 270}, rate_mbit_s: 5}
        stations: [{lat_deg: 78, lon_deg: 15}, {lat_deg: 65, lon_deg: -147}]
        schedule: {%s}
        """;
    Result whole = simulate(scenario.formatted(""));
    Result cut = simulate(scenario.formatted("piece_s: 200"), "--partitions", 3);

    String pieces = "'%s/contacts/*.parquet'".formatted(cut.folder());
    assertThat(whole.number("select count(*) from contacts")).isGreaterThan(20);
    assertThat(
            whole.rows(
                """
                select w.start_time from contacts w left join %s p on (w.satellite_id, w.station_id) = (p.satellite_id, p.station_id)
                  and p.start_time >= w.start_time and p.end_time <= w.end_time
                group by w.satellite_id, w.station_id, w.start_time
                having (count(*) = ceil(max(w.duration_s) / 200)
                  and max(p.duration_s) - min(p.duration_s) < 2e-6
                  and abs(sum(p.duration_s) - max(w.duration_s)) < 1e-6
                  and abs(sum(p.data_gb) - max(w.data_gb)) <= 0.002 * max(w.data_gb)
                  and abs(max(p.peak_elevation_deg) - max(w.peak_elevation_deg)) < 1e-4
                  and abs(arg_max(p.peak_range_km, p.peak_elevation_deg) - max(w.peak_range_km)) < 0.01
                  and abs(arg_min(p.start_azimuth_deg, p.start_time) - max(w.start_azimuth_deg)) < 1e-4
                  and abs(arg_max(p.end_azimuth_deg, p.start_time) - max(w.end_azimuth_deg)) < 1e-4) is not true
                """
                    .formatted(pieces)))
        .isEmpty();
    cut.assertSameRowsAs(simulate(scenario.formatted("piece_s: 200"), "--partitions", 1));
  }

  @Test
  void outageCutsContactsAndTheServiceOfAGatewayAlike() throws IOException {
    Result result =
        simulate(
            """
            duration: 4h
            satellites: [{orbit: {altitude_km: 35786, raan_deg: 190}}]
            sites: [{name: A, lat_deg: 0, lon_deg: 0}]
            stations:
              - lat_deg: 10
                lon_deg: 0
                outages: [[2026-04-01T01:30:00Z, 2026-04-01T02:10:00Z], [2026-04-01T00:50:00Z, 2026-04-01T01:40:00Z]]
            visibility: {needs_station: true}
            outputs: [contacts, passes]
            """);

    for (String table : List.of("contacts", "passes")) {
      assertThat(
              result.rows(
                  "select epoch(start_time) % 86400, duration_s from " + table + " order by 1"))
          .containsExactly("0.0 3000.0", "7800.0 6600.0");
    }
  }

  @Test
  void designsThatDifferOnlyInTheirRadiosShareTheirContacts() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("radios.yaml"),
            HEAD
                + """
                duration: 1h
                satellites: [{orbit: %s, radio: {frequency_ghz: 8, eirp_dbw: $power, symbol_rate_mbaud: 100}}]
                stations: [{lat_deg: 90, lon_deg: 0, g_over_t_db_k: $dish}]
                schedule: {}
                sweep: {parameters: {power: [10, 20], dish: [20, 30]}}
                """
                    .formatted(POLAR));
    Scenario scenario = ScenarioReader.read(file);

    List<Stage<?>> stages =
        Stream.of(new double[] {0, 0}, new double[] {0, 1}, new double[] {1, 0})
            .<Stage<?>>flatMap(
                point -> scenario.designs().read(new Candidate(0, point, false)).stages().stream())
            .distinct()
            .toList();

    assertThat(stages).filteredOn(ContactsStage.class::isInstance).hasSize(1);
    assertThat(stages).filteredOn(DataStage.class::isInstance).hasSize(3);
  }
}
