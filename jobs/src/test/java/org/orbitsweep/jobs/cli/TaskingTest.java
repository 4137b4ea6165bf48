package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/** Tasking from the scenario to the tables. The planner's own tests hold it to enumeration. */
class TaskingTest {
  private static final String FLEET =
      """
      start: 2026-04-01T00:00:00Z
      duration: 12h
      dynamics: {model: secular}
      tasking: {imaging_s: 10}
      satellites:
        - name: imager
          orbit: {altitude_km: 600, inclination_deg: 90, raan_deg: 20}
          walker: {planes: 1, per_plane: 2}
          sensors: [{name: wide, shape: cone, half_angle_deg: 50}, {name: narrow, shape: cone, half_angle_deg: 30}]
          agility: {rate_deg_s: 3, settle_s: 2}
          #more
      sites: [{file: deck.csv}]
      stations: [{name: Troll, lat_deg: -72, lon_deg: 2.5, rate_mbit_s: 20}]
      outputs: [collects, passes, delivery, eclipses]
      """;

  /** The seconds since the window's start. */
  private static final String PLAN =
      "(select *, epoch(start_time) - 1775001600 t0, epoch(end_time) - 1775001600 t1 from collects)";

  @TempDir Path folder;

  private Path deck;

  /** Requests near the pole, over which the satellites pass on every orbit. */
  @BeforeEach
  void writeDeck() throws IOException {
    Random random = new Random(3);
    StringBuilder rows =
        new StringBuilder("lat_deg,lon_deg,weight,group,imaging_s,not_before,not_after,sensor\n");
    for (int site = 0; site < 90; site++) {
      int opens = random.nextInt(9);
      rows.append(
          String.format(
              Locale.ROOT,
              "%.2f,%.2f,%d,%s,%s,%s,%s%n",
              random.nextDouble(80, 89),
              random.nextDouble(-180, 180),
              1 + random.nextInt(4),
              site % 2 == 0 ? "even" : "odd",
              site % 3 == 0 ? "25" : "",
              site % 4 == 0
                  ? "2026-04-01T%02d:00:00Z,2026-04-01T%02d:00:00Z".formatted(opens, opens + 3)
                  : ",",
              site % 5 == 0 ? "narrow" : ""));
    }
    deck = Files.writeString(folder.resolve("deck.csv"), rows);
  }

  private static String with(String keysOfSatellite) {
    return FLEET.replace("#more", keysOfSatellite);
  }

  private String asked() {
    return "(select row_number() over () - 1 site_id, * from read_csv('%s'))".formatted(deck);
  }

  @Test
  void collectsAreAsTheirRequestsAskAndTheFiguresCountThem() throws IOException {
    Result result = Command.simulate(folder, FLEET);

    assertThat(
            result.rows(
                """
        select site_id from collects c join %s using (site_id)
        where duration_s <> coalesce(imaging_s, 10) or start_time < not_before or end_time > not_after
           or (sensor = 'narrow' and sensor_id <> 1)
           or not exists (from passes p where (p.satellite_id, p.site_id, p.sensor_id) = (c.satellite_id, c.site_id, c.sensor_id)
                          and p.start_time <= c.start_time and c.end_time <= p.end_time)
        """
                    .formatted(asked())))
        .isEmpty();
    assertThat(result.row("select count(*) = count(distinct site_id), count(*) > 50 from collects"))
        .isEqualTo("true true");
    String reachable =
        """
        exists (from passes p where p.site_id = a.site_id and (sensor is null or sensor_id = 1)
                and epoch(least(end_time, not_after)) - epoch(greatest(start_time, not_before)) >= coalesce(imaging_s, 10))
        """;
    assertThat(
            result.rows(
                "select \"group\", collect_count, round(collected_share, 9), round(reachable_share, 9), mean_latency_s > 0, pass_count > 0 from groups order by 1"))
        .isEqualTo(
            result.rows(
                """
            select "group", count_if(served), round(weighted_avg(served::int, weight), 9), round(weighted_avg(reachable::int, weight), 9), true, true
            from (select *, site_id in (select site_id from collects) served, %s reachable from %s a) group by 1 order by 1
            """
                    .formatted(reachable, asked())));
  }

  @Test
  void cloudsDiscountEachCollectByItsSitesProbability() throws IOException {
    String cloudy =
        FLEET.replace(
            "{file: deck.csv}",
            "{file: deck.csv, clear_probability: 0.25}, {lat_deg: 85, lon_deg: 0, weight: 50}");
    Result result = Command.simulate(folder, cloudy);

    assertThat(result.row("select round(clear_collected_share, 9) from summary"))
        .isEqualTo(
            result.row(
                "select round(sum(weight * if(site_id < 90, 0.25, 1)) / (select sum(weight) from sites), 9) from collects join sites using (site_id)"));
  }

  @Test
  void requestThatNothingCompetesWithIsServedAtItsFirstChance() throws IOException {
    Result result =
        Command.simulate(folder, FLEET.replace("{file: deck.csv}", "{lat_deg: 85, lon_deg: 0}"));

    assertThat(
            result.row(
                "select count(*) > 10, min(start_time) = (select start_time from collects) from passes"))
        .isEqualTo("true true");
  }

  /** Any plan for a smaller battery is valid for a larger one. A long slew here takes 30 Wh. */
  @Test
  void largerBatteryServesAboutAsMuchAsAnySmallerOneThoughSlewsExceedBoth() throws IOException {
    Result result =
        Command.simulate(
            folder,
            """
        start: 2026-04-01T00:00:00Z
        duration: 1d
        dynamics: {model: secular}
        tasking: {imaging_s: 5}
        sweep: {parameters: {capacity: {from: 5, to: 10, step: 0.5}}}
        satellites:
          - orbit: {altitude_km: 400, inclination_deg: 97, raan_deg: 40}
            sensors: [{shape: cone, half_angle_deg: 60}]
            agility: {rate_deg_s: 0.5, acceleration_deg_s2: 0.1}
            battery: {capacity_wh: $capacity, idle_w: 5, imaging_w: 1000, slew_w: 300, charge_w: 20}
        sites: [{grid: {type: latlon, step_deg: 5, bounds: {south: 40, north: 60, west: 0, east: 30}}}]
        outputs: []
        """);

    assertThat(
            result.number(
                "select min(of_best) from (select collected_share / max(collected_share) over (order by capacity) of_best from summary)"))
        .isGreaterThan(0.9);
  }

  @Test
  void emptyPlanIsExplained() throws IOException {
    assertThat(
            Command.simulate(folder, with("recorder: {capacity_gb: 0.1, rate_mbit_s: 800}"))
                .row("select warnings from manifest"))
        .contains("not one collect fits");
    assertThat(
            Command.simulate(
                    folder,
                    FLEET.replace("{file: deck.csv}", "{lat_deg: 85, lon_deg: 0, imaging_s: 2000}"))
                .row("select warnings from manifest"))
        .contains("no request has a chance");
  }

  @Test
  void rangeAndOffNadirAngleCloseTheTriangleWithTheEarthsCentre() throws IOException {
    Result result =
        Command.simulate(folder, "earth: {shape: sphere, radius_km: 6378.137}\n" + FLEET);

    assertThat(
            result.number(
                """
        select max(abs(sqrt(6978.137^2 + range_km^2 - 2 * 6978.137 * range_km * cos(radians(off_nadir_deg))) - 6378.137)) from collects
        """))
        .isLessThan(1e-3);
    assertThat(
            result.number(
                "select max(abs(first)) from (select arg_min(slew_deg - off_nadir_deg, start_time) as first from collects group by satellite_id)"))
        .isLessThan(1e-6);
  }

  @Test
  void observationsOfDeliveryAreTheCollects() throws IOException {
    Result result = Command.simulate(folder, FLEET);

    assertThat(
            result.rows(
                "select site_id, observation_count, round(mean_latency_s, 5) from delivery where observation_count > 0 order by 1"))
        .isEqualTo(
            result.rows(
                "select site_id, 1, round(epoch(delivery_time - end_time), 5) from collects order by 1"));
    assertThat(
            result.rows(
                "select distinct site_id, delivery_time from passes where delivery_time is not null order by 1"))
        .isEqualTo(
            result.rows(
                "select site_id, delivery_time from collects where delivery_time is not null order by 1"));
  }

  @Test
  void eachPeriodAsksForOneCollectAndTheLastShortOneCounts() throws IOException {
    Result result =
        Command.simulate(
            folder,
            FLEET
                .replace("imaging_s: 10", "imaging_s: 10, every: 5h")
                .replace(
                    "{file: deck.csv}",
                    "{lat_deg: 90, lon_deg: 0}, {lat_deg: -5, lon_deg: 100, weight: 3, not_after: 2026-03-01}"));

    assertThat(result.rows("select site_id, floor(t0 / 18000) from " + PLAN + " order by 2"))
        .containsExactly("0 0.0", "0 1.0", "0 2.0");
    assertThat(result.row("select collected_share, collected_bound_share from summary"))
        .isEqualTo("0.25 0.25");
    assertThat(result.row("select warnings from manifest")).contains("at 1 of the 2 sites");
  }

  @Test
  void batteryThatBindsNeverRunsOut() throws IOException {
    Result result =
        Command.simulate(
            folder,
            with(
                "battery: {capacity_wh: 30, initial_wh: 20, idle_w: 10, imaging_w: 900, slew_w: 200, charge_w: 22}"));

    // The level is what has been gained, less what a full battery has spilled.
    double least =
        result.number(
            """
        with changes as (
          select satellite_id, unnest([t0 - slew_deg / 3 - 2, t0, t1]) t, unnest([-200, 200 - 900, 900]) watts from %s
          union all select satellite_id, unnest([epoch(start_time), epoch(end_time)]) - 1775001600, unnest([-22, 22]) from eclipses
          union all select satellite_id, unnest([0, 43200]), unnest([22 - 10, 0]) from satellites),
        gains as (select satellite_id, t, (t * sum(watts) over w - sum(watts * t) over w) / 3600 gain
                  from changes window w as (partition by satellite_id order by t))
        select min(wh) from (select gain + least(20, 30 - max(gain) over (partition by satellite_id order by t)) wh from gains)
        """
                .formatted(PLAN));
    assertThat(least).isBetween(-1e-4, 3.0);
  }

  @Test
  void planFillsARecorderAndLosesNothing() throws IOException {
    Result result = Command.simulate(folder, with("recorder: {capacity_gb: 4, rate_mbit_s: 800}"));

    assertThat(result.row("select lost_gb, peak_stored_gb > 3 from summary")).isEqualTo("0.0 true");
    assertThat(result.number("select recorded_gb from summary"))
        .isCloseTo(result.number("select sum(duration_s) * 0.1 from collects"), within(1e-9));
  }

  @Test
  void noCollectFallsWhereARecorderThatIsAlwaysOnOverflows() throws IOException {
    Result result =
        Command.simulate(
            folder,
            with("recorder: {capacity_gb: 9, rate_mbit_s: 10, always: true}")
                .replace("outputs: [", "outputs: [recorder, "));

    assertThat(result.number("select lost_gb from summary")).isGreaterThan(10);
    assertThat(result.number("select count(*) from collects")).isGreaterThan(10);
    assertThat(
            result.rows(
                """
        select site_id from collects join (
          select *, lead(time) over w ends, lead(stored_gb) over w stored_then from recorder_fill
          window w as (partition by satellite_id order by time)) using (satellite_id)
        where stored_gb = 9 and stored_then = 9 and time < end_time and start_time < ends
        """))
        .isEmpty();
  }

  @Test
  void rowsDoNotDependOnTheTasks() throws IOException {
    String scenario = with("recorder: {capacity_gb: 12, rate_mbit_s: 800}");

    Command.simulate(folder, scenario, "--partitions", 9, "--master", "local[2]")
        .assertSameRowsAs(Command.simulate(folder, scenario, "--partitions", 1));
  }

  @Test
  void failedSatelliteTakesNoCollectAndGivesNoChance() throws IOException {
    Result failed = Command.simulate(folder, FLEET + "failed_satellites: [1]\n");
    Result alone = Command.simulate(folder, FLEET.replace("per_plane: 2", "per_plane: 1"));

    assertThat(failed.rows("select distinct satellite_id from collects")).containsExactly("0");
    assertThat(failed.rows("select reachable_share from requests order by site_id"))
        .isEqualTo(alone.rows("select reachable_share from requests order by site_id"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          agility: {rate_deg_s: 3, settle_s: 2} | priority: 1 | yaml:6: tasking needs to know how fast each satellite turns
          name: narrow | name: Narrow-2 | deck.csv:2: sensor 'narrow' is on no satellite
          {file: deck.csv} | {lat_deg: 0, lon_deg: 0, not_before: 2026-04-02, not_after: 2026-04-01} | yaml:12: not_after 2026-04-01T00:00:00Z is before not_before
          {file: deck.csv} | {file: deck.csv, not_before: 2026-04-02, not_after: 2026-04-01} | is before not_before
          '#more' | 'battery: {capacity_wh: 100, idle_w: 50}' | yaml:11: the battery of 'imager-0-0' runs out at 2026-04-01T02:00:00Z
          '#more' | 'battery: {capacity_wh: 10, idle_w: 50, charge_w: 500}' | with no collect at all
          '#more' | 'battery: {capacity_wh: 100, initial_wh: 101}' | initial_wh 101 is more than capacity_wh
          imaging_s: 10 | every: 0s | every 0s is under a second
          tasking: {imaging_s: 10} | '' | the output collects needs tasking
          sites: [{file: deck.csv}] | '' | tasking needs sites
          """)
  void badInputIsRefusedWithItsPlace(String written, String instead, String message)
      throws IOException {
    Path scenario = Files.writeString(folder.resolve("bad.yaml"), FLEET.replace(written, instead));

    Command run = Command.run("run", scenario, "--out", folder.resolve("out"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void keysOfTaskingWithoutItAreWarnedOf() throws IOException {
    Result result =
        Command.simulate(
            folder,
            FLEET
                .replace("tasking: {imaging_s: 10}", "")
                .replace("collects, ", "")
                .replace("deck.csv}", "deck.csv, sensor: wide}"));

    assertThat(result.row("select warnings from manifest"))
        .contains(
            "agility counts only with tasking", "sensor wide counts only with tasking", "ignored");
  }
}
