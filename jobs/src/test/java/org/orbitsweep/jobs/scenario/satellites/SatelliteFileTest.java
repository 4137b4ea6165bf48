package org.orbitsweep.jobs.scenario.satellites;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Samples;
import org.orbitsweep.jobs.input.orbits.CatalogueEntry;
import org.orbitsweep.jobs.input.text.InputFile;

class SatelliteFileTest {
  /** Ten minutes, from five past midnight. */
  private static final Window WINDOW =
      new Window(Instant.parse("2026-04-01T00:05:00Z"), 600_000_000, LeapSeconds.BUILT_IN);

  private final List<String> warnings = new ArrayList<>();

  private List<CatalogueEntry> read(String text) {
    return SatelliteFile.read(Samples.file(text), WINDOW, warnings::add);
  }

  private List<EphemerisSegment> segments(String text) {
    return ((OrbitDefinition.Ephemeris) read(text).get(0).origin()).segments();
  }

  static Stream<String> messages() {
    return Stream.of(Samples.OMM, Samples.ommKvn(), Samples.ommXml(), Samples.ommJson());
  }

  @ParameterizedTest
  @MethodSource("messages")
  void ommGivesTheElementsOfTheSameTle(String omm) {
    assertThat(read(omm))
        .usingRecursiveComparison()
        .ignoringFields("place")
        .isEqualTo(read(Samples.TLE));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("messages")
  void ommKeepsDigitsThatATleCannotHold(String omm) {
    CatalogueEntry entry =
        read(omm.replace("99001", "123456789").replace(".0004", ".000412345678")).get(0);

    assertThat(entry.noradId()).isEqualTo(123456789);
    assertThat(((OrbitDefinition.ElementSet) entry.origin()).eccentricity())
        .isEqualTo(0.000412345678);
  }

  @ParameterizedTest
  @MethodSource("messages")
  void anotherTheoryIsRefused(String omm) {
    assertThatThrownBy(() -> read(omm.replace("SGP4", "SGP4-XP")))
        .hasMessageContaining("'SGP4-XP' is not SGP4");
  }

  @ParameterizedTest
  @CsvSource({
    "' 87000-10', 0.87e-10",
    "'  87000-10', 0.87e-10",
    "' -11606-4', -0.11606e-4",
    "' +00000 0', 0"
  })
  void dragTermIsReadInEveryForm(String field, double value) {
    InputFile file = Samples.file(Samples.TLE.replace("  20000-3", field));

    OrbitDefinition origin =
        new SatelliteFile(file, true, WINDOW, Ellipsoid.WGS84, warnings::add).first().origin();

    assertThat(((OrbitDefinition.ElementSet) origin).bStar()).isEqualTo(value);
  }

  @Test
  void lineThatLostADigitIsRefusedEvenWithoutItsChecksum() {
    InputFile file = Samples.file(Samples.TLE.replace("51.6400", "51.400"));

    assertThatThrownBy(() -> new SatelliteFile(file, true, WINDOW, Ellipsoid.WGS84, warnings::add))
        .hasMessageStartingWith("f:3: column 17");
  }

  @Test
  void setNearestTheWindowIsUsedAndOldOnesAreNamed() {
    String set = Samples.ommKvn();
    String text =
        set.replace("03-31", "03-20")
            + set.replace("99001", "5").replace("03-31", "01-30")
            + set
            + set.replace("03-31", "04-09");

    assertThat(read(text))
        .extracting(entry -> entry.noradId() + " " + entry.origin().epoch())
        .containsExactly("99001 2026-03-31T18:00:00Z", "5 2026-01-30T18:00:00Z");
    assertThat(warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("99001 has several"),
            second -> assertThat(second).contains("60 days older"));
  }

  @Test
  void xmlEntityIsNotResolved(@TempDir Path folder) throws IOException {
    Path name = Files.writeString(folder.resolve("name.txt"), "resolved");
    String doctype = "<!DOCTYPE ndm [<!ENTITY n SYSTEM '" + name.toUri() + "'>]><ndm>";

    for (String padding : List.of("", " ".repeat(100_000))) {
      String xml = Samples.ommXml().replace("<ndm>", padding + doctype).replace("Tromsø", "&n;");
      assertThatThrownBy(() -> read(xml))
          .isInstanceOf(BadInput.class)
          .hasMessageStartingWith("f:2: a DOCTYPE");
    }
  }

  @Test
  void rowOfOrbitKeysIsReadAsASectionIs() {
    OrbitDefinition.Keplerian orbit =
        (OrbitDefinition.Keplerian)
            read("Satellite;a (m);Inclination;epoch\nA;7000000;97,5;31.03.2026 18:00\n")
                .get(0)
                .origin();

    assertThat(orbit.elements().semiMajorAxis()).isEqualTo(7e6);
    assertThat(orbit.elements().inclination()).isEqualTo(toRadians(97.5));
    assertThat(orbit.epoch()).isEqualTo("2026-03-31T18:00:00Z");
    assertThatThrownBy(() -> read("altitude_km,eccentricity\n500,0\n500,0.5\n"))
        .hasMessageStartingWith("f:3")
        .hasMessageContaining("perigee");
  }

  @ParameterizedTest
  @CsvSource({"UTC, 0", "GPS, 18", "TAI, 37", "TT, 69.184"})
  void oemIsReadInItsOwnTimeScale(String scale, double ahead) {
    for (String oem : List.of(Samples.oemKvn(), Samples.oemXml())) {
      EphemerisSegment segment = segments(oem.replace("UTC", scale)).get(0);

      assertThat(segment.frame()).isEqualTo(InertialFrame.GCRF);
      assertThat(segment.samples().get(5).seconds()).isCloseTo(-ahead, within(1e-9));
      assertThat(segment.samples().get(5).position().getY())
          .isCloseTo(Samples.circle(300)[1] * 1e3, within(1e-5));
      assertThat(segment.samples().get(5).velocity().getY())
          .isCloseTo(Samples.circle(300)[4] * 1e3, within(1e-5));
    }
  }

  @Test
  void segmentsOfOneObjectMakeOneSatelliteEachInItsFrame() {
    String oem =
        "CCSDS_OEM_VERS = 3.0\n"
            + Samples.oemSegment(0, 10)
            + Samples.oemSegment(10, 20).replace("GCRF", "ITRF2014");

    assertThat(segments(oem))
        .extracting(EphemerisSegment::frame)
        .containsExactly(InertialFrame.GCRF, null);
  }

  @Test
  void frameFrozenAtJ2000IsOnlyNutationAwayFromGcrf() {
    EphemerisSegment segment =
        segments(Samples.oemKvn().replace("GCRF", "TOD\nREF_FRAME_EPOCH = 2000-01-01T12:00:00"))
            .get(0);

    // Nutation in longitude was -13.93" then. Of date, precession would add 1300".
    assertThat(segment.frame()).isEqualTo(InertialFrame.GCRF);
    assertThat(
            toDegrees(Vector3D.angle(segment.samples().get(0).position(), Vector3D.PLUS_I)) * 3600)
        .isCloseTo(13.93, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "Earth, MARS BARYCENTER, f:4: CENTER_NAME 'MARS BARYCENTER' is not the Earth",
    "GCRF, RTN, f:5: REF_FRAME 'RTN'",
    "UTC, MET, f:6: the time system 'MET'",
    "META_STOP, USEABLE_STOP_TIME = 2026-091T00:14:00\\nMETA_STOP, to 2026-04-01T00:14:00Z",
    "091T00:03, 091T00:01, f:11: the state is earlier",
    "7000.000000000, 7000000, f:8: the component"
  })
  void oemThatCannotServeIsRefused(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(Samples.oemKvn().replace(right, wrong.translateEscapes())))
        .hasMessageContaining(message);
  }

  @Test
  void gapBetweenSegmentsIsNotBridged() {
    assertThatThrownBy(
            () ->
                read(
                    "CCSDS_OEM_VERS = 3.0\n"
                        + Samples.oemSegment(0, 9)
                        + Samples.oemSegment(10, 20)))
        .hasMessageContaining("with a gap at 2026-04-01T00:09:00Z");
  }

  @Test
  void sp3SatelliteWithAMissingPositionIsLeftOutWithAWarning() {
    assertThat(read(Samples.sp3())).extracting(CatalogueEntry::name).containsExactly("G01");
    assertThat(warnings).singleElement().asString().contains("'G02'");

    EphemerisSegment segment = segments(Samples.sp3()).get(0);
    assertThat(segment.frame()).isNull();
    assertThat(segment.samples().get(5).seconds()).isEqualTo(-18);
    assertThat(segment.samples().get(5).velocity().getY())
        .isCloseTo(Samples.circle(300)[4] * 1e3, within(1e-6));
  }

  @Test
  void velocitiesThatContradictThePositionsAreIgnored() {
    String oem = Samples.oemKvn().replaceAll("(?m)( [-\\d.]+){3}$", " 0 0 0");

    assertThat(segments(oem).get(0).samples()).allMatch(sample -> sample.velocity() == null);
    assertThat(warnings).singleElement().asString().contains("velocities");
  }
}
