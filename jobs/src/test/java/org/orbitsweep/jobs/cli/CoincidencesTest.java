package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/** Coincidences, held to a join of the table {@code passes} with itself. */
class CoincidencesTest {
  /** The high satellite's passes span many slabs, and two sensors of the imagers overlap. */
  private static final String FLEET =
      """
      start: 2026-04-01T00:00:00Z
      duration: 14h
      dynamics: {model: secular}
      satellites:
        - name: imager
          orbit: {altitude_km: 900, inclination_deg: 98}
          walker: {planes: 2, per_plane: 3}
          sensors: [{shape: cone, half_angle_deg: 45}, {shape: cone, half_angle_deg: 55, min_half_angle_deg: 35}]
        - {name: sounder, orbit: {altitude_km: 1200, inclination_deg: 65}, walker: {planes: 1, per_plane: 2}}
        - {name: bystander, orbit: {altitude_km: 1500, inclination_deg: 80}}
        - {name: sounder, orbit: {altitude_km: 30000, inclination_deg: 20}}
      failed_satellites: [1]
      sites: [{grid: {type: fibonacci, points: 30}, group: grid}, {lat_deg: -89, lon_deg: 0, weight: 1e8, min_elevation_deg: 80}]
      """;

  private static final String PAIRS =
      """
      with pairs as (
        select a.site_id, a.satellite_id, b.satellite_id, a.start_time, b.start_time,
          greatest(0, epoch_us(greatest(a.start_time, b.start_time)) - epoch_us(least(a.end_time, b.end_time))) / 1e6 as apart
        from passes a join passes b using (site_id) where %s and apart <= %d)
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sounder, imager | 0    | a.satellite_id in (6, 7, 9) and b.satellite_id < 6
      sounder, imager | 9000 | a.satellite_id in (6, 7, 9) and b.satellite_id < 6
      imager, imager  | 2500 | greatest(a.satellite_id, b.satellite_id) < 6 and a.satellite_id <> b.satellite_id and (a.start_time, a.satellite_id) < (b.start_time, b.satellite_id)
      """)
  void rowsAndFiguresAreThoseOfEveryPairOfPasses(String between, int within, String condition)
      throws IOException {
    Result result =
        Command.simulate(
            folder,
            FLEET + "coincidence: {between: [%s], within_s: %d}".formatted(between, within));

    String pairs = PAIRS.formatted(condition, within);
    List<String> expected = result.rows(pairs + "from pairs order by all");
    assertThat(result.rows("select * exclude (design_id) from coincidences order by all"))
        .hasSizeGreaterThan(50)
        .isEqualTo(expected);
    assertThat(result.number("select coincidence_count from summary")).isEqualTo(expected.size());
    String share =
        pairs
            + "select sum(weight * (site_id in (select site_id from pairs))::int) / sum(weight) from sites ";
    assertThat(result.number("select coincident_share from summary"))
        .isLessThan(1)
        .isCloseTo(result.number(share), within(1e-12));
    assertThat(result.number("select coincident_share from groups"))
        .isCloseTo(result.number(share + "where site_id < 30"), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      coincidence: {between: [imager, soundr], within_s: 60}        | Did you mean sounder?
      coincidence: {between: [imager, imager-0-1], within_s: 60}    | The choices are: imager, sounder, bystander
      coincidence: {between: [bystander, bystander], within_s: 60}  | which is one satellite
      coincidence: {between: [imager], within_s: 60}                | has 1 name
      coincidence: {between: [imager, sounder]}                     | has no within_s
      outputs: [coincidences]                                       | needs the key coincidence
      """)
  void requestThatNamesNoTwoMissionsIsRefused(String line, String advice) throws IOException {
    Command command =
        Command.run("check", Files.writeString(folder.resolve("scenario.yaml"), FLEET + line));

    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains("scenario.yaml:14", advice);
  }
}
