package org.orbitsweep.engine.earth;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SunAndMoonTest {

  /** The kilometres are those of ERFA's epv00 and moon98, at midnight UTC. */
  @ParameterizedTest
  @CsvSource({
    "1972-03-01, 140079204, -44496120, -19293991, -393135, 69149, 1959",
    "1999-08-11, -112552928, 93234861, 40422572, -248024, 254257, 109502",
    "2026-03-29, 147899486, 18950783, 8214076, -285635, 225085, 110292",
    "2026-10-17, -136987861, -54049389, -23428832, 35718, -357480, -186189",
    "2080-01-05, 34142566, -131279440, -56888785, 99902, 305722, 161227",
    "2199-06-20, 10287848, 139141825, 60250463, 272327, 269398, 115909"
  })
  void bothAreWhereErfaPutsThem(
      LocalDate day,
      double sunX,
      double sunY,
      double sunZ,
      double moonX,
      double moonY,
      double moonZ) {
    Window window =
        new Window(
            day.minusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC), 1, LeapSeconds.BUILT_IN);

    assertNear(Sun.position(window, 86_400), new Vector3D(sunX, sunY, sunZ), 0.01);
    assertNear(Moon.position(window, 86_400), new Vector3D(moonX, moonY, moonZ), 0.03);
  }

  private static void assertNear(Vector3D metres, Vector3D kilometres, double degrees) {
    assertThat(toDegrees(Vector3D.angle(metres, kilometres))).isLessThan(degrees);
    assertThat(metres.getNorm() / 1e3).isCloseTo(kilometres.getNorm(), withinPercentage(0.02));
  }
}
