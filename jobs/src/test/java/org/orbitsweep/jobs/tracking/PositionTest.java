package org.orbitsweep.jobs.tracking;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orbitsweep.jobs.tracking.Samples.number;
import static org.orbitsweep.jobs.tracking.Samples.rows;
import static org.orbitsweep.jobs.tracking.Samples.vector;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.OrthonormalBasis;
import org.orbitsweep.engine.geodesy.gnss.GpsTime;
import org.orbitsweep.engine.geodesy.gnss.NavigationData;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.tracking.NavigationFile;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.data.DataSource;
import org.orekit.files.rinex.navigation.RinexNavigationParser;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.propagation.analytical.gnss.GNSSPropagatorBuilder;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.GNSSDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/**
 * The receiver was simulated at a known point, with 0.3 m of noise and a clock of 30 km + 2 m/s.
 */
class PositionTest {
  private static final Vector3D TRUTH = new Vector3D(2893993.291, 1312773.579, 5511649.912);
  private static final String OBSERVED = Samples.text("receiver.obs");
  private static final String NAVIGATION = Samples.text("receiver.nav");
  private static final String POSITION = "position - receiver.nav";
  private static final String SECOND_EPOCH = "> 2026 03 29 20 00 30";

  private static String header(String content, String label) {
    return String.format(Locale.ROOT, "%-60s%s\n", content, label);
  }

  /** The same observations in version 2, on two lines each and with zeros for what is missing. */
  private static String oldObservations() {
    StringBuilder text =
        new StringBuilder(
                header("     2.11           OBSERVATION DATA    M (MIXED)", "RINEX VERSION / TYPE"))
            .append(header("     6    L1    L2    D1    P2    S1    C1", "# / TYPES OF OBSERV"))
            .append(header("", "END OF HEADER"));
    for (String epoch : OBSERVED.substring(OBSERVED.indexOf("> ") + 2).split("> ", -1)) {
      List<String> satellites = new ArrayList<>(epoch.lines().skip(1).toList());
      satellites.addAll(
          List.of("E01" + satellites.get(0).substring(3), "G31" + "         0.000  ".repeat(3)));
      String names =
          satellites.stream()
              .map(line -> line.substring(0, 3).replace('G', ' '))
              .collect(Collectors.joining());
      text.append(
          " "
              + epoch.substring(2, 30)
              + " 13"
              + names.substring(0, 36)
              + "\n"
              + " ".repeat(32)
              + names.substring(36)
              + "\n");
      satellites.forEach(
          line ->
              text.append(
                  " ".repeat(48)
                      + line.substring(35).stripTrailing()
                      + "\n"
                      + line.substring(3, 17)
                      + "\n"));
    }
    return text.toString();
  }

  private static String oldNavigation(char system, char type) {
    return header("     2.11           " + type, "RINEX VERSION / TYPE")
        + header("", "END OF HEADER")
        + Pattern.compile("(?m)^" + system + "\\d\\d .*\n( {4}.*\n)+")
            .matcher(NAVIGATION)
            .results()
            .map(
                record ->
                    record
                        .group()
                        .replaceAll("(?m)^ ", "")
                        .replaceFirst("^.(..) 20(.{14}) 00", "$1 $2  0.0")
                        .replace('E', 'D'))
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "--systems GR, 1",
    "--systems G, 1",
    "--ionosphere dual, 3",
    "--min-elevation-deg 5, 1"
  })
  void meanIsTheTruePoint(String options, double metres) {
    Map<String, String> mean = rows(POSITION + " --mean " + options, OBSERVED).get(0);

    assertThat(mean).containsEntry("name", "Fell").containsEntry("epochs", "5");
    assertThat(vector(mean, "?_m").distance(TRUTH)).isLessThan(metres);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--ionosphere", "--troposphere"})
  void delayThatIsLeftInRaisesTheAntenna(String option) {
    assertThat(number(rows(POSITION + " --mean " + option + " none", OBSERVED).get(0), "height_m"))
        .isGreaterThan(76.5);
  }

  @Test
  void epochHasUtcTheGpsClockAndErrorsThatFollowItsDop() {
    Map<String, String> row = rows(POSITION, OBSERVED).get(2);

    assertThat(row)
        .containsEntry("time", "2026-03-29T20:00:42.000000Z")
        .containsEntry("satellites", "10");
    assertThat(number(row, "clock_m")).isCloseTo(30_120, within(2.0));
    assertThat(vector(row, "sigma_?_m").getNorm())
        .isCloseTo(number(row, "sigma_m") * number(row, "pdop"), within(1e-9));
  }

  @Test
  void fourSatellitesGiveNoSigmaAndTheDopOfTheirDirections() {
    Map<String, String> row = rows(POSITION + " --systems R --max-gdop 1000", OBSERVED).get(0);

    List<double[]> design = new ArrayList<>();
    for (String satellite : List.of("R03", "R10", "R18", "R21")) {
      Vector3D sight =
          broadcastState(satellite, Instant.parse(row.get("time"))).getPosition().subtract(TRUTH);
      Vector3D local =
          OrthonormalBasis.northEastUp(toRadians(60.2), toRadians(24.4))
              .components(sight.normalize());
      design.add(new double[] {local.getX(), local.getY(), local.getZ(), 1});
    }

    RealMatrix directions = MatrixUtils.createRealMatrix(design.toArray(double[][]::new));
    RealMatrix q = MatrixUtils.inverse(directions.transposeMultiply(directions));
    assertThat(row).containsEntry("sigma_m", "").containsEntry("sigma_x_m", "");
    Map.of(
            "gdop",
            q.getTrace(),
            "hdop",
            q.getEntry(0, 0) + q.getEntry(1, 1),
            "vdop",
            q.getEntry(2, 2),
            "tdop",
            q.getEntry(3, 3))
        .forEach(
            (column, value) ->
                assertThat(number(row, column)).isCloseTo(Math.sqrt(value), withinPercentage(0.1)));
  }

  @Test
  void versionTwoGivesTheSameRows(@TempDir Path folder) throws IOException {
    Path gps = Files.writeString(folder.resolve("day.26n"), oldNavigation('G', 'N'));
    Path glonass = Files.writeString(folder.resolve("day.26g"), oldNavigation('R', 'G'));

    assertThat(rows("position - " + gps + " " + glonass + " --ionosphere dual", oldObservations()))
        .isEqualTo(rows(POSITION + " --ionosphere dual", OBSERVED));
  }

  @Test
  void compactRinexGivesTheSameRow() {
    int body = OBSERVED.indexOf("> ");
    List<String> epoch = OBSERVED.substring(body, OBSERVED.indexOf(SECOND_EPOCH)).lines().toList();
    String compact =
        header("3.0                 COMPACT RINEX FORMAT", "CRINEX VERS   / TYPE")
            + header(
                "RNX2CRX ver.4.1.0                       30-Mar-26 00:00", "CRINEX PROG / DATE")
            + OBSERVED.substring(0, body)
            + epoch.get(0)
            + epoch.stream()
                .skip(1)
                .map(line -> line.substring(0, 3))
                .collect(Collectors.joining("", "      ", "\n\n"))
            + epoch.stream()
                .skip(1)
                .map(
                    line ->
                        line.substring(3).replace(".", "").replaceAll(" +", " 3&").strip() + "\n")
                .collect(Collectors.joining());

    assertThat(rows(POSITION, compact)).containsExactly(rows(POSITION, OBSERVED).get(0));
  }

  @Test
  void eventsAreSkippedButTheirNewTypesHold() {
    int at = OBSERVED.indexOf(SECOND_EPOCH);
    String event =
        ">                              4  2\n"
            + header("cable changed", "COMMENT")
            + header("G    3 C2W S1C C1C", "SYS / # / OBS TYPES")
            + "> 2026 03 29 20 00 10.0000000  6  1\nG02         1.000\n";
    String swapped =
        OBSERVED.substring(at).replaceAll("(?m)^(G..)(.{14})(.{18})(.{14})", "$1$4$3$2");

    assertThat(rows(POSITION, OBSERVED.substring(0, at) + event + swapped))
        .isEqualTo(rows(POSITION, OBSERVED));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 42, 51, 300, 570})
  void lastEpochCutShortIsLeftOut(int missing) {
    Command command =
        Samples.run(POSITION + " --format csv", OBSERVED.substring(0, OBSERVED.length() - missing))
            .succeeded();

    assertThat(command.err()).contains("the last epoch is cut short");
    assertThat(Samples.parse(command.out())).isEqualTo(rows(POSITION, OBSERVED).subList(0, 4));
  }

  @Test
  void unhealthySatelliteIsNotUsed() {
    String sick = NAVIGATION.replaceFirst("(?m)^( {5}2\\.0+E\\+00) 0", "$1 1");

    assertThat(rows("position receiver.obs -", sick).get(0)).containsEntry("satellites", "9");
  }

  @Test
  void gpsStateIsOrekits() throws IOException {
    TimeScales scales = LeapSeconds.BUILT_IN.timeScales();
    Frames frames = Frames.of(scales, Frame::getRoot);
    Frame itrf = frames.getITRF(IERSConventions.IERS_2010, true);
    Instant time = Instant.parse("2026-03-29T21:30:00Z");
    // Orekit would otherwise take the era of the week from Earth orientation data.
    GNSSDate.setRolloverReference(new DateComponents(2026, 3, 29));
    PVCoordinates expected =
        new GNSSPropagatorBuilder(
                new RinexNavigationParser(scales)
                    .parse(new DataSource(Samples.FOLDER.resolve("receiver.nav").toFile()))
                    .getGPSLegacyNavigationMessages("G05")
                    .get(0),
                frames)
            .attitudeProvider(new FrameAlignedProvider(itrf))
            .ecef(itrf)
            .build()
            .propagateInEcef(new AbsoluteDate(time, scales.getUTC()));

    PVCoordinates found = broadcastState("G05", time);

    assertThat(found.getPosition().distance(expected.getPosition())).isLessThan(0.005);
    assertThat(found.getVelocity().distance(expected.getVelocity())).isLessThan(1e-4);
    assertThat(broadcasts().validAt("G05", GpsTime.ofUtc(time))).isPresent();
    assertThat(broadcasts().validAt("R03", GpsTime.ofUtc(time))).isEmpty();
  }

  private static PVCoordinates broadcastState(String satellite, Instant utc) {
    double time = GpsTime.ofUtc(utc);
    return broadcasts().nearest(satellite, time).orElseThrow().stateAt(time);
  }

  private static NavigationData broadcasts() {
    return NavigationFile.read(
            new InputFile("nav", NAVIGATION.getBytes(StandardCharsets.UTF_8)), warning -> {})
        .broadcasts();
  }
}
