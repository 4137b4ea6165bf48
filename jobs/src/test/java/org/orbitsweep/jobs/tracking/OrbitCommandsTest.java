package org.orbitsweep.jobs.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orbitsweep.jobs.tracking.Samples.number;
import static org.orbitsweep.jobs.tracking.Samples.rows;
import static org.orbitsweep.jobs.tracking.Samples.vector;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.Result;

/** The samples were simulated with ERFA's frames and astrometry, from the state given here. */
class OrbitCommandsTest {
  private static final Vector3D POSITION_KM = new Vector3D(-3300, 1700, 6130);
  private static final Vector3D VELOCITY_KM_S = new Vector3D(6.2, -1.7, 3.82);
  private static final String FIT = "fit - --sites sites.csv --epoch 2026-03-29T20:00:00Z";
  private static final String RADAR = Samples.text("radar.csv");
  private static final String TDM = Samples.text("pass.tdm");

  @TempDir Path folder;

  private static double missKm(String command, String input) {
    return vector(rows(command, input).get(0), "?_km").distance(POSITION_KM);
  }

  @Test
  void plateIntoReduceFindsWhereTheSatelliteWasWhenTheLightLeft() {
    Map<String, String> row =
        rows("reduce - --sites sites.csv", Samples.run(Samples.PLATE + " --format csv", "").out())
            .get(0);

    assertThat(row).containsEntry("time", "2026-03-29T19:59:59.997247Z");
    assertThat(vector(row, "?_km").distance(POSITION_KM.subtract(0.002753, VELOCITY_KM_S)))
        .isLessThan(0.002);
  }

  @Test
  void reduceIntoFitIntoRunFliesTheTrueOrbit() throws IOException {
    String positions = Samples.run("reduce radar.csv --sites sites.csv --format csv", "").out();
    String orbit = Samples.run("fit - --format csv", positions).succeeded().out();
    Files.writeString(folder.resolve("orbit.csv"), orbit);
    Files.writeString(
        folder.resolve("site.csv"),
        Samples.run("position receiver.obs receiver.nav --mean --format csv", "").out());

    Result result =
        Command.simulate(
            folder,
            """
            start: 2026-03-29T19:50:00Z
            duration: 20min
            satellites: [{file: orbit.csv}]
            sites: [{file: site.csv}]
            """);

    // The radar at the same place saw it at 85° when 30 s past the hour, and lower before and
    // after.
    assertThat(result.number("select max(peak_elevation_deg) from passes")).isBetween(85.0, 88.0);
    assertThat(result.number("select min(peak_range_km) from passes")).isCloseTo(804, within(5.0));
  }

  @Test
  void leastSquaresWritesItsResidualsAndItsCovariance() throws IOException {
    Path residuals = folder.resolve("residuals.csv");
    Path covariance = folder.resolve("covariance.csv");

    Map<String, String> orbit =
        rows(FIT + " --residuals " + residuals + " --covariance " + covariance, RADAR).get(0);

    assertThat(vector(orbit, "?_km").distance(POSITION_KM))
        .isLessThan(3 * vector(orbit, "sigma_?_km").getNorm());
    assertThat(vector(orbit, "v?_km_s").distance(VELOCITY_KM_S))
        .isLessThan(3 * vector(orbit, "sigma_v?_km_s").getNorm());
    assertThat(Samples.parse(Files.readString(residuals)))
        .hasSize(34)
        .filteredOn(row -> row.get("used").equals("false"))
        .singleElement()
        .satisfies(row -> assertThat(number(row, "range_m")).isCloseTo(1500, within(20.0)));
    List<Map<String, String>> matrix = Samples.parse(Files.readString(covariance));
    assertThat(Math.sqrt(number(matrix.get(4), "vy_km_s")))
        .isCloseTo(number(orbit, "sigma_vy_km_s"), withinPercentage(1e-6));
    assertThat(matrix.get(0).get("vz_km_s")).isEqualTo(matrix.get(5).get("x_km"));
  }

  @Test
  void dynamicsDecideHowWellTheRowsFit() throws IOException {
    Path kepler = Files.writeString(folder.resolve("kepler.yaml"), "zonal_degree: 0");
    Path full =
        Files.writeString(
            folder.resolve("full.yaml"),
            "{sun: true, moon: true, drag: simple, radiation_pressure: true, mass_kg: 500, area_m2: 2}");

    assertThat(Samples.run(FIT + " --dynamics " + kepler, RADAR).err())
        .contains("times their sigmas");
    assertThat(missKm(FIT + " --dynamics " + full, RADAR)).isLessThan(0.03);
  }

  @Test
  void tableOfRangesAndAnglesWithBiasesFitsFromAnEarlierFit() throws IOException {
    Path sites =
        Files.writeString(
            folder.resolve("biased.csv"),
            "name,lat_deg,lon_deg,height_m,range_bias_m,azimuth_bias_deg,elevation_bias_deg\nFell,60.2,24.4,75,2000,1,-0.5\nHeath,50.9,0.3,40,2000,1,-0.5\n");
    Path initial =
        Files.writeString(
            folder.resolve("initial.csv"),
            Samples.run("fit positions.csv --method gauss --format csv", "").out());
    String table =
        Samples.parse(RADAR).stream()
            .map(
                row ->
                    String.format(
                        Locale.ROOT,
                        "%1$s RANGE %2$s %3$f%n%1$s AZ_EL %2$s %4$f %5$f%n",
                        row.get("time"),
                        row.get("site"),
                        number(row, "range_km") + 2,
                        number(row, "azimuth_deg") - 359,
                        number(row, "elevation_deg") - 0.5))
            .collect(Collectors.joining("", "# raw\n", ""));

    assertThat(missKm(FIT.replace("sites.csv", sites.toString()) + " --initial " + initial, table))
        .isLessThan(0.03);
  }

  @Test
  void tdmInKvnOrXmlAndInAnyTimeSystemReducesAsTheCsvDoes() {
    String xml =
        TDM.replaceAll(
                "(?m)^(RANGE|ANGLE_\\d) = (\\S+) (\\S+)$",
                "<observation><EPOCH>$2</EPOCH><$1>$3</$1></observation>")
            .replaceFirst(
                "(?s).*?META_START", "<tdm id=\"CCSDS_TDM_VERS\"><body><segment><metadata>")
            .replaceAll("(?m)^(\\w+) = (.*)$", "<$1>$2</$1>")
            .replace("META_STOP\nDATA_START", "</metadata><data>")
            .replace("DATA_STOP", "</data></segment></body></tdm>");
    String reduce = "reduce - --sites sites.csv";
    List<Map<String, String>> expected = rows(reduce, RADAR).subList(0, 17);

    assertThat(rows(reduce, TDM)).isEqualTo(expected);
    assertThat(rows(reduce, xml)).isEqualTo(expected);
    assertThat(rows(reduce, TDM.replace("= UTC", "= GPS")).get(0))
        .containsEntry("time", "2026-03-29T19:56:12.000000Z");
    String pending =
        TDM.replace("META_STOP", "CORRECTION_RANGE = 2\nCORRECTIONS_APPLIED = NO\nMETA_STOP");
    assertThat(
            vector(rows(reduce, pending).get(0), "?_km").distance(vector(expected.get(0), "?_km")))
        .isCloseTo(2, within(1e-6));
  }

  @Test
  void satelliteThatDoesNotConvergeIsNamedAndTheOtherIsPrinted() {
    String nonsense =
        RADAR
            .lines()
            .skip(1)
            .limit(12)
            .map(line -> line.replace("Kestrel", "ghost"))
            .map(
                line ->
                    line.replaceFirst(
                        ",Fell,.*", ",Fell,1000," + Math.floorMod(line.hashCode(), 360) + ",30\n"))
            .collect(Collectors.joining());

    Command command = Samples.run(FIT + " --format csv", RADAR + nonsense);

    assertThat(command.status()).isEqualTo(1);
    assertThat(command.err()).contains("stdin:36: 'ghost': the fit did not converge");
    assertThat(Samples.parse(command.out()))
        .extracting(row -> row.get("name"))
        .containsExactly("Kestrel");
  }

  /**
   * The worked example of the coordinate frame rotation in IOGP's Guidance Note 7-2, WGS 72 to WGS
   * 84.
   */
  @Test
  void convertTurnsTheWayThatEpsgDoesAndBack() {
    String helmert = "convert - --helmert 0,0,4.5,0,0,-0.554,0.219";
    String there =
        Samples.run(helmert + " --format csv", "x_m,y_m,z_m\n3657660.66,255768.55,5201382.11")
            .out();

    assertThat(
            vector(Samples.parse(there).get(0), "?_m")
                .distance(new Vector3D(3657660.78, 255778.43, 5201387.75)))
        .isLessThan(0.01);
    assertThat(
            vector(rows(helmert + " --inverse", there).get(0), "?_m")
                .distance(new Vector3D(3657660.66, 255768.55, 5201382.11)))
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource({"90, 0, 0, 0", "-89.99999, 10, 4e7, 10", "0, -180, -400, 180", "-45, 270, 4e7, -90"})
  void convertKeepsAMillimetreEverywhere(double lat, double lon, double height, double printedLon) {
    Map<String, String> row =
        rows(
                "convert - --ellipsoid krasovsky",
                "lat_deg,lon_deg,height_m\n" + lat + "," + lon + "," + height)
            .get(0);

    assertThat(row).containsEntry("name", "stdin");
    assertThat(number(row, "lat_deg")).isCloseTo(lat, within(1e-9));
    assertThat(number(row, "lon_deg")).isCloseTo(printedLon, within(1e-9));
    assertThat(number(row, "height_m")).isCloseTo(height, within(1e-3));
  }
}
