package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/** Goals, groups, choices and confirmation, through the command. */
class StudiesTest {
  private static final String RING =
      """
      start: 2026-01-01T00:00:00Z
      duration: 12h
      dynamics: {model: secular}
      satellites: [{orbit: {altitude_km: 1000, inclination_deg: $tilt}, walker: {planes: 3, per_plane: 2, phasing: 0}}]
      sites: [{lat_deg: 1, lon_deg: 104, group: Tropics}, {lat_deg: 62, lon_deg: 0, group: St. Albans, weight: %s}]
      visibility: {min_elevation_deg: 15}
      outputs: []
      sweep:
        parameters: {tilt: [0, 55]}
        %s
      """;

  private static final String MISSION =
      """
      start: 2026-01-01T00:00:00Z
      duration: 5h
      dynamics: {model: secular}
      satellites: [{name: s, orbit: {altitude_km: 2000, inclination_deg: 70}, walker: {planes: 2, per_plane: 2}}]
      sites:
        - {name: world, grid: {type: fibonacci, points: 12}}
        - {name: Oslo, lat_deg: 60, lon_deg: 11, weight: %s}
      stations:
        - {name: North, lat_deg: 70, lon_deg: 20, rate_mbit_s: 8}
        - {name: Twin, lat_deg: -30, lon_deg: 25, rate_mbit_s: 8}
        - {name: Twin, lat_deg: 35, lon_deg: -100, rate_mbit_s: 8}
      schedule: {setup_s: 60}
      coverage: {min_satellites: %s}
      failed_satellites: %s
      active_stations: %s
      outputs: [passes, coverage, elevation, dop, ephemeris, contacts, downlink, delivery]
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"max_revisit_s", "mean_revisit_s", "p90_revisit_s"})
  void ringThatNeverSeesASiteDoesNotWinByItsShortRevisits(String goal) throws IOException {
    Result result = Command.simulate(folder, RING.formatted(1, "minimize: [" + goal + "]"));

    assertThat(result.rows("select tilt, pareto from summary order by tilt"))
        .containsExactly("0 false", "55 true");
    assertThat(result.row("select warnings from manifest")).contains(goal, "has changed the front");
  }

  @Test
  void siteOfNoWeightDoesNotCountAgainstAMean() throws IOException {
    Result result = Command.simulate(folder, RING.formatted(0, "minimize: [mean_revisit_s]"));

    assertThat(result.rows("select tilt from summary where pareto")).containsExactly("0");
  }

  @Test
  void goalsAndRequirementsMayNameAGroup() throws IOException {
    Result result =
        Command.simulate(
            folder,
            RING.formatted(
                1, "minimize: [Tropics.max_gap_s]\n  require: {St. Albans.seen_share: {min: 1}}"));

    assertThat(result.rows("select tilt, meets_requirements, pareto from summary order by tilt"))
        .containsExactly("0 false false", "55 true true");
    assertThat(
            result.row(
                "select site_count, pass_count, max_gap_s from groups where design_id = 0 and \"group\" = 'St. Albans'"))
        .isEqualTo("1 0 43200.0");
  }

  @Test
  void designsThatShareASearchHaveTheRowsOfEachAloneOnAnyPartitions() throws IOException {
    String sweep =
        MISSION.formatted("$weight", "$fold", "$lost", "$rented")
            + "sweep: {parameters: {weight: [1, 1e8], fold: [1, 2], lost: {choose: 1, of: satellites}, rented: {choose: 2, of: stations}}}";
    Result all = Command.simulate(folder, sweep, "--partitions", 1);
    Result alone = Command.simulate(folder, MISSION.formatted("1e8", 2, "[s-1-0]", "[Twin]"));

    assertThat(all.row("select lost, rented from summary where design_id = 44"))
        .isEqualTo("2 Twin [1]; Twin [2]");
    for (String table :
        List.of(
            "satellites",
            "passes",
            "coverage",
            "elevation",
            "dop",
            "ephemeris",
            "contacts",
            "downlink",
            "delivery",
            "groups")) {
      String query =
          "select * exclude (design_id) from " + table + " where design_id = %d order by all";
      assertThat(all.rows(String.format(Locale.ROOT, query, 44)))
          .as(table)
          .isNotEmpty()
          .isEqualTo(alone.rows(String.format(Locale.ROOT, query, 0)));
    }
    assertThat(
            all.rows(
                "select * exclude (design_id, weight, fold, lost, rented, error) from summary where design_id = 44"))
        .isEqualTo(alone.rows("select * exclude (design_id) from summary"));
    assertThat(alone.rows("select satellite_id from satellites where status = 'removed'"))
        .containsExactly("2");
    assertThat(
            alone.rows(
                "select satellite_id from passes union select satellite_id from contacts union select satellite_id from ephemeris"))
        .containsExactlyInAnyOrder("0", "1", "3");
    assertThat(alone.number("select data_gb / scheduled_s from summary"))
        .isCloseTo(1e-3, within(1e-12));
  }

  /** The lower satellite comes down within the window, in the last design as in the first. */
  @Test
  void designsThatShareTheirOrbitsHaveTheRowsOfEachAlone() throws IOException {
    String scenario =
        """
        start: 2026-03-29
        duration: 9h
        satellites:
          - orbit: {altitude_km: %s, inclination_deg: 70}
            walker: {planes: 2, per_plane: 2, phasing: 0.5}
            sensors: [{shape: cone, half_angle_deg: %s}]
          - state: {frame: GCRF, position_km: [9000, 0, 0], velocity_km_s: [1, 3, 4]}
        sites: [{grid: {type: fibonacci, points: 150}}]
        visibility: {min_elevation_deg: %s, min_duration_s: 100}
        """;
    String sweep =
        scenario.formatted("$altitude", "$angle", "$mask")
            + "sweep: {parameters: {angle: [40, 55], mask: [5, 20], altitude: [700, 900]}}";
    Result all = Command.simulate(folder, sweep, "--partitions", 1);
    Result alone = Command.simulate(folder, scenario.formatted(900, 55, 20));

    assertThat(alone.rows("select satellite_id from satellites where status = 'decayed'"))
        .containsExactly("4");
    for (String table : List.of("satellites", "passes", "coverage")) {
      String query = "select * exclude (design_id) from " + table + " where design_id = ";
      assertThat(all.rows(query + "7 order by all"))
          .as(table)
          .isNotEmpty()
          .isEqualTo(alone.rows(query + "0 order by all"));
    }
  }

  /** Without dop, forty partitions split the satellites too, so digests go through the shuffle. */
  @Test
  void deliveryAndPercentilesDoNotDependOnThePartitions() throws IOException {
    String scenario = MISSION.formatted(1, 1, "[0]", "[North, 2]").replace("dop, ", "");

    Command.simulate(folder, scenario, "--partitions", 120)
        .assertSameRowsAs(Command.simulate(folder, scenario, "--partitions", 1));
  }

  @Test
  void sampledChoicesAreDistinctWhereThereAreMoreThanALongHolds() throws IOException {
    Result result =
        Command.simulate(
            folder,
            """
            start: 2026-01-01T00:00:00Z
            duration: 10min
            satellites: [{orbit: {altitude_km: 800, inclination_deg: 60}, walker: {planes: 1, per_plane: 100}}]
            sites: [{lat_deg: 0, lon_deg: 0}]
            sweep: {samples: 30, parameters: {lost: {choose: 50, of: satellites}}}
            failed_satellites: $lost
            outputs: []
            """);

    assertThat(result.row("select count(distinct lost), min(satellite_count) from summary"))
        .isEqualTo("30 100");
    assertThat(
            result.rows(
                "select distinct count(*) from satellites where status = 'removed' group by design_id"))
        .containsExactly("50");
  }

  /**
   * Over the equator, a satellite at 8,000 km reaches 63.7° to either side. Two leave gaps, which
   * miss a site under the first of them for ten minutes. Three leave none.
   */
  @Test
  void designThatOnlySeemsContinuousLeavesTheFrontAndTheNextIsConfirmed() throws IOException {
    String scenario =
        """
        start: 2026-03-20T12:00:00Z
        duration: 10min
        satellites: [{orbit: {altitude_km: 8000}, walker: {planes: 1, per_plane: $count}}]
        sites: [{grid: {type: latlon, step_deg: 2, bounds: {south: -2, north: 2, west: 0, east: 4}}}]
        outputs: []
        sweep:
          parameters: {count: [2, 3, 4]}
          minimize: [count]
          require: {continuous_share: {min: 1}}
        """;

    Result coarse = Command.simulate(folder, scenario);
    Result confirmed = Command.simulate(folder, scenario + "  confirm: true");

    assertThat(coarse.rows("select count from summary where pareto")).containsExactly("2");
    assertThat(coarse.row("select warnings from manifest")).contains("confirm: true");
    assertThat(confirmed.rows("select count, confirmed, pareto from summary order by count"))
        .containsExactly("2 false false", "3 true true", "4 null false");
    assertThat(
            confirmed.rows(
                "select count, max_gap_s > 0, site_count > 64 from confirmation order by count"))
        .containsExactly("2 true true", "3 false true");
  }

  @Test
  void namedSiteThatACameraNeverSeesGetsAHintAboutStations() throws IOException {
    Result result =
        Command.simulate(
            folder,
            """
            start: 2026-06-21T00:00:00Z
            duration: 6h
            satellites: [{orbit: {altitude_km: 600, inclination_deg: 98}}]
            sites: [{name: Troll, lat_deg: -72, lon_deg: 2.5}]
            visibility: {sun_elevation_deg: {min: 0}}
            """);

    assertThat(result.row("select warnings from manifest")).contains("Troll", "under stations");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          schedule: {} | a schedule needs stations
          outputs: [delivery] | the output delivery needs stations
          active_stations: [0] | The scenario has no stations
          failed_satellites: [7] | an id from 0 to 0
          failed_satellites: [sentinal] | Did you mean sentinel?
          stations: [{name: Troll, lat_deg: -72, lon_deg: 2}];active_stations: [Trol] | Did you mean Troll?
          coverage: {min_satellites: $n};sweep: {parameters: {n: [1]}, minimize: [Kenia.max_gap_s]} | The groups are 'Kenya'
          coverage: {min_satellites: $n};sweep: {parameters: {n: [1]}, minimize: [mean_latency_s]} | a scenario with stations
          coverage: {min_satellites: $n};sweep: {parameters: {n: [1]}, confirm: true} | Add minimize, maximize or require
          failed_satellites: $n;sweep: {parameters: {n: {choose: 2, of: satellites}}} | the scenario has 1
          failed_satellites: $n;sweep: {parameters: {n: {choose: 1, of: stations}}} | of: satellites
          """)
  void slipIsRefusedWithItsLineAndItsCure(String keys, String cure) throws IOException {
    String scenario =
        """
        start: 2026-01-01
        duration: 1h
        satellites: [{name: sentinel, orbit: {altitude_km: 700}}]
        sites: [{lat_deg: 0, lon_deg: 37, group: Kenya}]
        """;

    Command check =
        Command.run(
            "check",
            Files.writeString(folder.resolve("s.yaml"), scenario + keys.replace(";", "\n")));

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).containsPattern("s.yaml:[56]: ").contains(cure).hasLineCount(1);
  }

  @Test
  void checkRefusesARunWhoseContactsCannotFitTheHeap() throws IOException {
    Files.writeString(
        folder.resolve("many.csv"),
        "lat_deg,lon_deg\n"
            + IntStream.range(0, 3000)
                .mapToObj(k -> k % 80 + "," + k / 80 + "\n")
                .collect(Collectors.joining()));
    String scenario =
        """
        start: 2026-01-01
        duration: 3000d
        satellites: [{orbit: {altitude_km: 700, inclination_deg: 80}, walker: {planes: 1, per_plane: 2000}}]
        stations: [{file: many.csv}]
        """;

    Command check = Command.run("check", Files.writeString(folder.resolve("s.yaml"), scenario));

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("does not fit", "ORBITSWEEP_JAVA_OPTS=-Xmx");
  }
}
