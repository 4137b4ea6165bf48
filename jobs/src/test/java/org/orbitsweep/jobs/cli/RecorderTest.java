package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/** The recorder from the scenario to the tables, held against the passes and the contacts. */
class RecorderTest {
  private static final String IMAGERS =
      """
      start: 2026-04-01T00:00:00Z
      duration: 12h
      dynamics: {model: secular}
      satellites:
        - name: imager
          orbit: {altitude_km: 700, inclination_deg: 98}
          walker: {planes: 2, per_plane: 1}
          recorder: {capacity_gb: 1000, rate_mbit_s: 80}
          #link
      sites: [{grid: {type: fibonacci, spacing_km: 2500}}, {lat_deg: 85, lon_deg: 0, weight: 5e7}]
      visibility: {min_elevation_deg: 35}
      stations:
        - {name: Svalbard, lat_deg: 78, lon_deg: 15, min_elevation_deg: 5, rate_mbit_s: 400}
        - {name: Kiruna, lat_deg: 68, lon_deg: 21, min_elevation_deg: 5, rate_mbit_s: 900}
      outputs: [recorder, passes, contacts, delivery]
      """;

  @TempDir Path folder;

  @Test
  void recorderRunsOnceHoweverManySitesAreInView() throws IOException {
    Result result =
        Command.simulate(folder, IMAGERS.replace("min_elevation_deg: 35", "min_elevation_deg: 15"));

    assertThat(result.rows("select satellite_id, round(recorded_gb, 6) from recorder order by 1"))
        .isEqualTo(
            result.rows(
                """
            select satellite_id, round(sum(greatest(0, epoch(end_time - greatest(start_time, seen_until)))) * 0.01, 6)
            from (select *, max(end_time) over (partition by satellite_id order by start_time, site_id
                    rows between unbounded preceding and 1 preceding) seen_until from passes)
            group by 1 order by 1
            """));
  }

  @Test
  void percentilesOfTheLatencyCountEachObservationWithItsSitesWeight() throws IOException {
    Result result = Command.simulate(folder, IMAGERS);

    for (int percent : List.of(50, 95)) {
      double exact =
          result.number(
              """
          select min(latency) from (
            select latency, sum(weight) over (order by latency) / sum(weight) over () reached
            from (select epoch(delivery_time - end_time) latency, weight from passes join sites using (site_id)
                  where delivery_time is not null))
          where reached >= %d / 100
          """
                  .formatted(percent));
      assertThat(result.number("select p%d_latency_s from summary".formatted(percent)))
          .isCloseTo(exact, withinPercentage(0.4));
    }
  }

  @Test
  void observationIsDeliveredDuringAContactWithItsStation() throws IOException {
    Result result = Command.simulate(folder, IMAGERS);

    assertThat(
            result.row(
                """
        select count(distinct delivery_station_id), bool_and(delivery_time >= end_time and exists (
          from contacts c where (c.satellite_id, c.station_id) = (p.satellite_id, p.delivery_station_id)
          and p.delivery_time between c.start_time and c.end_time))
        from passes p where delivery_time is not null
        """))
        .isEqualTo("2 true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "priority: 1",
        "rate_mbit_s: [[5, 100], [20, 300], [50, 700]]",
        "radio: {frequency_ghz: 8.2, eirp_dbw: 12, symbol_rate_mbaud: 150, modes: dvb-s2}"
      })
  void recorderThatIsNeverEmptySendsAllThatTheScheduleCarries(String link) throws IOException {
    String receivers =
        link.startsWith("radio")
            ? "g_over_t_db_k: 25, min_elevation_deg: 5"
            : "min_elevation_deg: 5";
    Result result =
        Command.simulate(
            folder,
            IMAGERS
                    .replace("#link", link)
                    .replace("rate_mbit_s: 80}", "rate_mbit_s: 5000, always: true}")
                    .replace("min_elevation_deg: 5", receivers)
                + "schedule: {maximize: data, piece_s: 200}\n");

    assertThat(result.number("select sent_gb from summary"))
        .isCloseTo(
            result.number("select sum(data_gb) from contacts where scheduled"),
            withinPercentage(1e-4));
    assertThat(
            result.row(
                "select recorded_gb, round(recorded_gb - sent_gb - lost_gb), delivered_share < 0.1 from summary"))
        .isEqualTo("54000.0 2000.0 true");
  }

  @Test
  void satelliteWithoutARecorderHasNullsAndIsWarnedOf() throws IOException {
    Result result =
        Command.simulate(
            folder,
            IMAGERS.replace("sites:", "  - {name: other, orbit: {altitude_km: 500}}\nsites:")
                + "failed_satellites: [0]\n");

    assertThat(
            result.rows("select satellite_id from recorder where recorded_gb is null order by 1"))
        .containsExactly("0", "2");
    assertThat(result.row("select warnings from manifest"))
        .contains(":10: this entry has no recorder")
        .doesNotContain("data_gb");
  }

  @Test
  void instrumentsRateIsNotTakenForADownlink() throws IOException {
    String alone = IMAGERS.substring(0, IMAGERS.indexOf("stations:"));

    assertThat(Command.simulate(folder, alone).row("select warnings from manifest"))
        .contains("is never emptied")
        .doesNotContain("a rate or a radio");
  }

  @Test
  void goalOnTheAgeOfDataIsWarnedOfUntilTheDataCountsToo() throws IOException {
    String sweep =
        IMAGERS.replace("capacity_gb: 1000", "capacity_gb: $size")
            + "sweep: {parameters: {size: [1, 1000]}, minimize: [mean_data_age_s]%s}";
    String warnings = "select warnings from manifest";

    assertThat(Command.simulate(folder, sweep.replace("%s", "")).row(warnings))
        .contains("can win by sending little");
    assertThat(Command.simulate(folder, sweep.replace("%s", ", maximize: [sent_gb]")).row(warnings))
        .doesNotContain("can win by sending little");
  }

  @Test
  void instrumentThatIsAlwaysOnEndsWithItsSatellite() throws IOException {
    Result result =
        Command.simulate(
            folder,
            """
            start: 2026-04-01T00:00:00Z
            duration: 12h
            satellites:
              - orbit: {altitude_km: 150}
                dynamics: {drag: simple}
                mass_kg: 10
                area_m2: 1
                recorder: {capacity_gb: 1, rate_mbit_s: 8, always: true}
            outputs: [recorder]
            """);

    assertThat(result.number("select recorded_gb from recorder"))
        .isCloseTo(
            result.number("select (epoch(end_time) - 1775001600) / 1000 from satellites"),
            within(1e-6));
    assertThat(result.row("select warnings from manifest")).contains("never emptied");
  }

  @Test
  void stationWithoutARateIsRefused() throws IOException {
    Path scenario =
        Files.writeString(folder.resolve("bad.yaml"), IMAGERS.replace(", rate_mbit_s: 900", ""));

    Command run = Command.run("run", scenario, "--out", folder.resolve("out"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("bad.yaml:8: recorder", "'Kiruna' has no rate_mbit_s");
  }
}
