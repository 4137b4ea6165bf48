package org.orbitsweep.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/** The keys of {@code visibility}, from the scenario to the tables. */
class VisibilityTest {
  /** An equatorial orbit over a sphere, and a site that it passes straight over. */
  private static final String OVERHEAD =
      """
      start: 2026-03-20T12:00:00Z
      duration: 8h
      earth: {shape: sphere, radius_km: 6378.137}
      dynamics: {model: kepler}
      satellites: [{orbit: {altitude_km: 2000}}]
      sites: [{lat_deg: 0, lon_deg: 100}]
      """;

  /** In radians a second, over the ground. */
  private static final double RATE = Math.sqrt(398600.4418 / Math.pow(8378.137, 3)) - 7.292115e-5;

  @TempDir Path folder;

  /** The seconds from the zenith to an elevation. */
  private static double secondsDownTo(double elevationDeg) {
    double elevation = Math.toRadians(elevationDeg);
    return (Math.acos(6378.137 / 8378.137 * Math.cos(elevation)) - elevation) / RATE;
  }

  @Test
  void greatestElevationTakesTheMiddleOutOfAPassAndTheSamplesFollowItAcrossSlabs()
      throws IOException {
    Result result =
        Command.simulate(
            folder,
            OVERHEAD
                + "visibility: {max_elevation_deg: 60, min_duration_s: 600}\noutputs: [passes, tracks]");

    assertThat(result.number("select min(duration_s) from passes"))
        .isCloseTo(secondsDownTo(0) - secondsDownTo(60), within(0.01));
    assertThat(result.number("select max(elevation_deg) from tracks")).isBetween(50.0, 60.0);
    assertThat(result.number("select min(elevation_deg) from tracks")).isBetween(0.0, 5.0);
  }

  @Test
  void siteIsServedOnlyWhileAnActiveStationSeesTheSatelliteToo() throws IOException {
    Result result =
        Command.simulate(
            folder,
            OVERHEAD
                + """
                stations:
                  - {name: Far, lat_deg: 0, lon_deg: 150, min_elevation_deg: 10}
                  - {name: Near, lat_deg: 0, lon_deg: 100}
                active_stations: [Far]
                visibility: {needs_station: true}
                """);

    assertThat(result.number("select max(duration_s) from passes"))
        .isCloseTo(secondsDownTo(0) + secondsDownTo(10) - Math.toRadians(50) / RATE, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {needs_station: true}                          | List the gateways under stations
      {min_elevation_deg: 45, max_elevation_deg: 20} | is not above min_elevation_deg, 45
      {min_duration_s: 100000}                       | a day at most
      {look: starboard}                              | right
      """)
  void impossibleConditionIsRefusedWithItsLine(String visibility, String advice)
      throws IOException {
    Command command = check(OVERHEAD + "visibility: " + visibility);

    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains("scenario.yaml:7", advice);
  }

  @Test
  void ensembleRefusesAConditionThatItCannotFollow() throws IOException {
    Command command =
        check(
            """
            start: 2026-03-20T12:00:00Z
            duration: 1d
            ensemble: {orbit: {altitude_km: 700, inclination_deg: 60}}
            visibility: {direction: ascending}
            """);

    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains("direction does not go with an ensemble");
  }

  private Command check(String scenario) throws IOException {
    return Command.run("check", Files.writeString(folder.resolve("scenario.yaml"), scenario));
  }
}
