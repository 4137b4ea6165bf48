package org.orbitsweep.jobs.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.Damage;
import org.orbitsweep.jobs.input.Samples;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.scenario.satellites.SatelliteFile;

/** The forms in which element sets and ephemerides come. */
class OrbitFormsTest {
  private static final Window WINDOW =
      new Window(Instant.parse("2026-04-01T00:05:00Z"), 600_000_000, LeapSeconds.BUILT_IN);
  private static final List<String> LINES = Samples.TLE.lines().toList();

  private final List<String> warnings = new ArrayList<>();

  private List<CatalogueEntry> read(String text) {
    return SatelliteFile.read(Samples.file(text), WINDOW, warnings::add);
  }

  private List<EphemerisSegment> segments(String text) {
    return ((OrbitDefinition.Ephemeris) read(text).get(0).origin()).segments();
  }

  /** The circle from midnight, in metres, with 3 or 6 components. */
  private static String stk(String header, int step, int components) {
    StringBuilder text =
        new StringBuilder(
                "stk.v.12.0\n# invented\nBEGIN Ephemeris\n  ScenarioEpoch  1 Apr 2026 00:00:00.000000\n")
            .append(header)
            .append(components == 3 ? "\nEphemerisTimePos\n" : "\nEphemerisTimePosVel\n");
    for (int k = 0; k <= 20; k++) {
      text.append(k * step);
      Arrays.stream(Samples.circle(k * step))
          .limit(components)
          .forEach(value -> text.append(' ').append(1e3 * value));
      text.append('\n');
    }
    return text + "CovarianceTimePos\n0 1 0 0 1 0 1\nEND Ephemeris\n";
  }

  static Stream<String> elementSets() {
    return Stream.of(
            "1 January 2026, for the members of the society\nWeekly sets\n\n%s\n%s\n%s\n/EX\n",
            "72 22\n%s\n%s\n%s",
            "[{\"tle0\": \"0 %s\", \"tle1\": \"%s\", \"tle2\": \"%s\", \"norad_cat_id\": 99001}]",
            "{\"member\": [{\"line2\": \"%3$s\", \"name\": \"%1$s\", \"line1\": \"%2$s\"}]}",
            "{\"info\": {\"satname\": \"%s\"}, \"tle\": \"%s\\r\\n%s\"}",
            "{\"tle\": [\"%s\", \"%s\", \"%s\"]}")
        .map(form -> form.formatted(LINES.toArray()))
        .flatMap(text -> Stream.of(text, text.replaceAll(" +", " ")));
  }

  @ParameterizedTest
  @MethodSource("elementSets")
  void elementSetIsTheSameInEveryForm(String text) {
    assertThat(read(text))
        .usingRecursiveComparison()
        .ignoringFields("place")
        .isEqualTo(read(Samples.TLE));
  }

  @Test
  void headingNamesNoSatelliteAndIsSkippedWithAWarning() {
    assertThat(
            read("Weekly sets\nfor members\n\n" + LINES.get(1) + "\n" + LINES.get(2)).get(0).name())
        .isEqualTo("99001");
    assertThat(warnings).singleElement().asString().startsWith("f:1: 'Weekly sets' is not part of");
  }

  @Test
  void damagedLineIsNotTakenForAHeading() {
    assertThatThrownBy(() -> read(Samples.TLE + Samples.TLE.replace("1 99001U", "I 99001U")))
        .hasMessageStartingWith("f:5: 'I 99001U");
    assertThatThrownBy(() -> read(Samples.TLE + "B\n1 99002U 269")).hasMessageStartingWith("f:5");
  }

  @ParameterizedTest
  @CsvSource({
    "'', ",
    "CoordinateSystem Fixed, ",
    "CoordinateSystem ICRF, GCRF",
    "coordinatesystem J2000, EME2000",
    "CoordinateSystem TEMEOfDate, TEME",
    "CoordinateSystem TEME, TEME",
    "TimeScale UTC, ",
    "ScenarioEpoch   01  Apr  2026   00:00:00.000, ",
    "ScenarioEpoch \"1 Apr 2026 00:00:00\" # UTCG, "
  })
  void stkEphemerisIsReadInMetresFromItsEpoch(String header, @Nullable InertialFrame frame) {
    EphemerisSegment segment = segments(stk(header, 60, 6)).get(0);

    assertThat(segment.frame()).isEqualTo(frame);
    assertThat(segment.samples().get(5).seconds()).isZero();
    assertThat(segment.samples().get(5).position().getY())
        .isCloseTo(Samples.circle(300)[1] * 1e3, within(1e-6));
    assertThat(warnings).isEmpty();
  }

  /**
   * TDB less TT is 1.657 ms × sin g, where the Earth's mean anomaly g is −2.7° on 1 January and 86°
   * on 1 April.
   */
  @Test
  void stkSecondsInTdbDriftFromAtomicOnes() {
    String earlier =
        stk("TimeScale TDB", 60, 6)
            .replace("1 Apr 2026", "1 Jan 2026")
            .replaceAll("(?m)^(\\d+) (?!1 0)", "$1+ ");
    String shifted =
        Pattern.compile("(\\d+)\\+ ")
            .matcher(earlier)
            .replaceAll(time -> (Integer.parseInt(time.group(1)) + 90 * 86_400) + " ");

    assertThat(segments(shifted).get(0).samples().get(5).seconds())
        .isCloseTo(
            -1.657e-3 * (Math.sin(Math.toRadians(86)) - Math.sin(Math.toRadians(-2.7))),
            within(5e-5));
    assertThat(warnings).singleElement().asString().contains("ScenarioEpoch that is in UTC");
  }

  @Test
  void stkBoundaryEndsASegment() {
    assertThat(
            segments(
                stk("BEGIN SegmentBoundaryTimes\n0\n6.0e+02\nEND SegmentBoundaryTimes", 60, 6)))
        .extracting(EphemerisSegment::until)
        .containsExactly(300.0, 900.0);
  }

  @ParameterizedTest
  @CsvSource({
    "CentralBody Moon, f:5: CentralBody 'Moon' is not the Earth",
    "CoordinateSystem B1950, f:5: CoordinateSystem 'B1950'",
    "DistanceUnit Kilometers, f:7: the distance in km 7000000",
    "EphemerisLLATimePos, f:5: 'EphemerisLLATimePos' is not read"
  })
  void stkEphemerisThatCannotServeIsRefused(String header, String message) {
    assertThatThrownBy(() -> read(stk(header, 60, 6))).hasMessageStartingWith(message);
  }

  @Test
  void positionsTooFarApartGetAWarningAndThenARefusal() {
    assertThat(read(stk("", 600, 3))).hasSize(1);
    assertThat(warnings).singleElement().asString().contains("errs by about 0.");
    assertThatThrownBy(() -> read(stk("", 900, 3)))
        .hasMessageMatching(".*errs by about \\d\\d km.*shorter step.*");
  }

  @Test
  void ninesInSp3AreAMissingPosition() {
    String zeros = "      0.000000".repeat(3);

    assertThat(read(Samples.sp3().replace(zeros, " 999999.999999".repeat(3)))).hasSize(1);
    assertThat(warnings).singleElement().asString().contains("does not span the window for 'G02'");
  }

  @Test
  void hour24OfDay0IsTheFirstOfTheMonth() {
    assertThat(segments(Samples.sp3().replace("*  2026  4  1  0", "*  2026  4  0 24")))
        .isEqualTo(segments(Samples.sp3()));
  }

  @ParameterizedTest
  @CsvSource({
    "CCSDS_OPM_VERS = 2.0, OPM",
    "<?xml version='1.0'?><ocm id='x'></ocm>, OCM",
    "DAF/SPK binary, SPICE",
    "******** Week 364 almanac for PRN-01 ********, YUMA",
    "<!DOCTYPE html><html>, web page",
    "No GP data found, CelesTrak"
  })
  void formatThatIsNotReadIsNamed(String text, String name) {
    assertThatThrownBy(() -> read(text))
        .hasMessageStartingWith("f:1: the file is ")
        .hasMessageContaining(name);
  }

  @Property(tries = 200, seed = "14")
  void damagedFileIsReadOrRefusedWithItsLine(@ForAll long seed) {
    Stream.concat(elementSets(), Stream.of(stk("CoordinateSystem J2000", 60, 6)))
        .map(text -> new InputFile("f", Damage.of(text.getBytes(StandardCharsets.UTF_8), seed)))
        .forEach(
            file ->
                Damage.assertReadOrLocated(() -> SatelliteFile.read(file, WINDOW, warning -> {})));
  }
}
