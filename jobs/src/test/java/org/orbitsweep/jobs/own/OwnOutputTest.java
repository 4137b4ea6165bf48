package org.orbitsweep.jobs.own;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;
import org.orbitsweep.jobs.scenario.outputs.AnalysisKeys;

/**
 * A new output needs no change to any source file. The commands run in a JVM of their own, whose
 * class path names {@link IdleOutput} as a service. The expected values come from SQL on the other
 * tables.
 */
class OwnOutputTest {
  private static final String SCENARIO =
      """
      start: 2026-04-01T00:00:00Z
      duration: 7h
      satellites: [{orbit: {altitude_km: 700, inclination_deg: 85}, walker: {planes: 3, per_plane: 4, phasing: 1}}]
      failed_satellites: [5]
      sites: [{grid: {type: fibonacci, points: 300}}]
      visibility: {min_elevation_deg: 50}
      stations: [{lat_deg: 78, lon_deg: 15}, {lat_deg: 67, lon_deg: 21}, {lat_deg: -72, lon_deg: 2}]
      schedule: {setup_s: 600}
      outputs: [passes, contacts, idle%s]
      """;

  @TempDir static Path folder;
  private static String printed;

  /** What the other JVM does. */
  public static final class Commands {
    public static void main(String[] args) throws IOException {
      Path in = Path.of(args[0]);
      Path plain = Files.writeString(in.resolve("plain.yaml"), SCENARIO.formatted(""));
      // DOP needs every satellite in one search, so the sites are split and the fold searches
      // apart.
      Path withDop = Files.writeString(in.resolve("dop.yaml"), SCENARIO.formatted(", dop"));
      System.out.print(
          Command.run("run", plain, "--out", in.resolve("whole"), "--partitions", 1)
              .succeeded()
              .out());
      Command.run("run", plain, "--out", in.resolve("shuffled"), "--partitions", 24).succeeded();
      Command.run("run", withDop, "--out", in.resolve("apart"), "--partitions", 24).succeeded();
      Command.run("report", in.resolve("whole")).succeeded();
    }
  }

  @BeforeAll
  static void runWithTheOutputOnTheClassPath() throws IOException, InterruptedException {
    Path services = Files.createDirectories(folder.resolve("own/META-INF/services"));
    Files.writeString(services.resolve(AnalysisKeys.class.getName()), IdleOutput.class.getName());
    List<String> command =
        new ArrayList<>(List.of(ProcessHandle.current().info().command().orElseThrow()));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path") + File.pathSeparator + folder.resolve("own"),
            Commands.class.getName(),
            folder.toString()));
    Process commands = new ProcessBuilder(command).redirectErrorStream(true).start();
    printed = new String(commands.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(commands.waitFor()).as(printed).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"whole", "shuffled", "apart"})
  void foldSeesEachSatellitesPassesInOrderAndTheSchedule(String run) {
    Result result = new Result(folder.resolve(run));

    List<String> expected =
        result.rows(
            """
            with gaps as (
              select satellite_id, end_time, epoch_us(start_time) - coalesce(
                max(epoch_us(end_time)) over (
                  partition by satellite_id order by start_time rows between unbounded preceding and 1 preceding),
                epoch_us(timestamptz '2026-04-01')) as gap
              from passes),
            ends as (select satellite_id, max(end_time) as last_end from contacts where scheduled group by all)
            select satellite_id, coalesce(max(gap), 0) / 1e6,
              count(end_time) filter (last_end is null or end_time > last_end)
            from (select satellite_id from satellites) left join gaps using (satellite_id) left join ends using (satellite_id)
            group by all order by all
            """);

    assertThat(result.rows("from idle order by all"))
        .hasSize(12)
        .isEqualTo(expected)
        .contains("5 0.0 0");
    assertThat(result.row("select longest_idle_s, unsent_count from summary"))
        .isEqualTo(result.row("select max(longest_idle_s), sum(unsent_count) from idle"));
    assertThat(result.number("select unsent_count from summary")).isPositive();
    assertThat(result.number("select count(*) from contacts where not scheduled")).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"whole", "shuffled"})
  void contactsHaveTheAddedColumn(String run) {
    Result result = new Result(folder.resolve(run));

    assertThat(
            result.rows(
                "select satellite_id, station_id, start_time, since_last_s from contacts order by all"))
        .anyMatch(row -> !row.endsWith("null"))
        .isEqualTo(
            result.rows(
                """
                select satellite_id, station_id, start_time,
                  (epoch_us(start_time) - (
                    select max(epoch_us(earlier.start_time)) from contacts earlier
                    where earlier.scheduled and earlier.satellite_id = later.satellite_id
                      and earlier.start_time < later.start_time)) / 1e6
                from contacts later order by all
                """));
  }

  @Test
  void headlineIsPrintedAndIsInTheReport() {
    Result result = new Result(folder.resolve("whole"));

    assertThat(printed)
        .containsPattern(
            "Idle satellites:\\R +Longest idle time .*\\R +Passes left aboard +"
                + result.row("select unsent_count from summary"));
    assertThat(result.folder().resolve("report.html"))
        .content()
        .contains("Idle satellites", "Passes left aboard");
  }
}
