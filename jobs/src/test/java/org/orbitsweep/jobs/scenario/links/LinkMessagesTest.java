package org.orbitsweep.jobs.scenario.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/** What a user is told of a link that is refused, or that rests on an assumption. */
class LinkMessagesTest {
  /** It runs without a warning. */
  private static final String GOOD =
      """
      start: 2026-04-01T00:00:00Z
      duration: 1h
      dynamics: {model: secular}
      satellites:
        - name: imager
          orbit: {altitude_km: 600, inclination_deg: 90}
          radio: {frequency_ghz: 26, eirp_dbw: 36, symbol_rate_mbaud: 500}
      stations:
        - {name: Pole, lat_deg: 90, lon_deg: 0, min_elevation_deg: 5, g_over_t_db_k: 33, rain_rate_mm_h: 10, rain_height_km: 1,
           cloud_liquid_kg_m2: 0.5, water_vapour_kg_m2: 10, wet_refractivity: 20, antenna_diameter_m: 4}
      link: {availability: 0.99}
      schedule: {setup_s: 60}
      """;

  @TempDir Path folder;

  private Command run(String scenario) throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), scenario);
    return Command.run("run", file, "--out", folder.resolve("out"), "--overwrite");
  }

  private Command runWith(String before, String after) throws IOException {
    assertThat(GOOD).contains(before);
    return run(GOOD.replace(before, after));
  }

  @Test
  void completeScenarioGetsNoWarningAndPrintsItsDataByStation() throws IOException {
    Command command = run(GOOD).succeeded();

    assertThat(command.err()).doesNotContain("warning");
    assertThat(command.out()).containsPattern("(?m)^Pole +[0-9.]+ GB +1 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          frequency_ghz: 26 | frequency_ghz: 8200 | s.yaml:7: frequency_ghz 8200 is outside 0.1..55. Give it in GHz
          eirp_dbw: 36 | eirp_dbw: 4000 | s.yaml:7: eirp_dbw 4000 is outside -60..90. If that is in watts
          eirp_dbw: 36 | eirp_dbw: 20 W | Convert it to dBW: 10 log10 of the watts
          eirp_dbw: 36 | eirp_dbm: 66 | From dBm, take 30
          eirp_dbw: 36 | eirp_dbw: [[60, 9], [0, 12]] | has the angle 0 after 60
          eirp_dbw: 36 | eirp_dbw: [0, 12] | Write each as [off_nadir_deg, eirp_dbw]
          eirp_dbw: 36 | eirp_dbw: [] | is an empty list
          eirp_dbw: 36 | eirp_dbw: 36, losses_db: -3 | Give a loss as a positive number
          eirp_dbw: 36 | eirp_dbw: 36, modes: dvbs2 | dvb-s2
          mbaud: 500 | mbaud: 500000000 | Give it in millions of symbols
          0.99} | 99.5} | s.yaml:11: availability 99.5 is in per cent. Give it as a fraction: 0.995.
          0.99} | 99.9 %} | Give it as a fraction: 0.999.
          0.99} | 0.9} | is outside 0.95..0.99999
          0.99} | 0.99, atmosphere: false} | a vacuum has no rain
          g_over_t_db_k: 33, | '' | s.yaml:9: 'Pole' has no g_over_t_db_k
          rain_height_km: 1, | '' | 'Pole' has no rain_height_km
          rain_rate_mm_h: 10, | '' | orbitsweep.climate(table, availability)
          rain_height_km: 1, | rain_height_km: 1600, | Give it in kilometres
          lon_deg: 0, | lon_deg: 0, height_m: 20000, | the model of the atmosphere ends at 11 km
          lon_deg: 0, | lon_deg: 0, outages: [[2026-04-02, 2026-04-01]], | does not end after it starts
          setup_s: 60 | min_duration_s: 100, piece_s: 60 | nothing could be scheduled
          schedule: {setup_s: 60} | outputs: [station_usage] | needs a schedule
          """)
  void badInputIsRefusedWithItsCure(String before, String after, String message)
      throws IOException {
    Command command = runWith(before, after);

    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          frequency_ghz: 26 | frequency_ghz: 437 MHz | ionosphere
          eirp_dbw: 36 | eirp_dbw: 80 | If it is in watts
          eirp_dbw: 36 | eirp_dbw: [[10, 36], [70, 36]] | Add a point at 0
          min_elevation_deg: 5 | min_elevation_deg: 2 | taken as that at 5°
          link: {availability: 0.99} | '' | under a clear sky
          cloud_liquid_kg_m2: 0.5, | '' | cloud is left out at 'Pole'
          water_vapour_kg_m2: 10, | '' | taken as 15
          wet_refractivity: 20, | '' | scintillation is left out at 'Pole'
          schedule: {setup_s: 60} | '' | Add schedule: {} for the data
          setup_s: 60 | min_duration_s: 100, piece_s: 150 | Make it 200 or more
          lon_deg: 0, | lon_deg: 0, outages: [[2025-04-01, 2025-04-02]], | all lie outside the window
          radio: {frequency_ghz: 26, eirp_dbw: 36, symbol_rate_mbaud: 500} | rate_mbit_s: 100 | No rate_mbit_s is faded
          """)
  void assumptionGetsAWarning(String before, String after, String message) throws IOException {
    assertThat(runWith(before, after).succeeded().err()).contains(message);
  }

  @Test
  void linkThatNeverClosesDoesSoWithTheDecibelsThatItLacksAndNotWithLess() throws IOException {
    Matcher lack =
        Pattern.compile("imager to Pole lacks ([0-9.]+) dB")
            .matcher(runWith("eirp_dbw: 36", "eirp_dbw: -5").succeeded().err());
    assertThat(lack.find()).isTrue();
    double enough = -5 + Double.parseDouble(lack.group(1));

    assertThat(runWith("eirp_dbw: 36", "eirp_dbw: " + enough).succeeded().err())
        .doesNotContain("never close");
    assertThat(runWith("eirp_dbw: 36", "eirp_dbw: " + (enough - 0.3)).succeeded().err())
        .contains("never close");
  }

  @Test
  void scheduleByDataIsRefusedWhereALinkHasNoRate() throws IOException {
    Command command =
        runWith("stations:", "  - {name: mute, orbit: {altitude_km: 700}}\nstations:");

    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains("neither 'mute' nor 'Pole' has a rate", "maximize: time");
  }

  @Test
  void inactiveStationNeedsNoFigureOfMerit() throws IOException {
    runWith("link:", "  - {name: Spare, lat_deg: 89, lon_deg: 0}\nactive_stations: [Pole]\nlink:")
        .succeeded();

    assertThat(new Result(folder.resolve("out")).number("select data_gb from summary"))
        .isPositive();
  }

  @Test
  void fileOfStationsWithUsualHeadingsGivesTheResultOfTheKeys() throws IOException {
    run(GOOD).succeeded();
    double byKeys = new Result(folder.resolve("out")).number("select data_gb from summary");
    Files.writeString(
        folder.resolve("stations.csv"),
        "Name;Lat;Lon;G/T (dB/K);Rain rate (mm/h);Rain height (m);cloud_liquid_kg_m2;water_vapour_kg_m2;Dish diameter (m)\nPole;90;0;33;10;1000;0,5;10;4\n");

    Command command =
        run(GOOD.replaceAll(
                "(?s)\\{name: Pole.*?}",
                "{file: stations.csv, min_elevation_deg: 5, wet_refractivity: 20, g_over_t_db_k: 1}"))
            .succeeded();

    assertThat(command.err()).doesNotContain("warning");
    assertThat(new Result(folder.resolve("out")).number("select data_gb from summary"))
        .isEqualTo(byKeys);
  }
}
