package org.orbitsweep.engine.earth;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orbitsweep.engine.Reference;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.frames.EOPEntry;
import org.orekit.frames.EopDataType;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.ITRFVersion;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;

class EarthTest {
  private static final Instant BEFORE_LEAP = Instant.parse("2016-12-31T23:59:00Z");
  private static final Instant MIDNIGHT = Instant.parse("2017-01-01T00:00:00Z");
  private static final double MILLIARCSECOND = toRadians(1 / 3.6e6);

  @Test
  void leapSecondLengthensAWindowAndHoldsItsClock() {
    Window window = Window.between(BEFORE_LEAP, MIDNIGHT.plusSeconds(60), LeapSeconds.BUILT_IN);

    assertThat(window.seconds()).isEqualTo(121);
    assertThat(window.instantAt(59_500_000)).isEqualTo(MIDNIGHT.minusMillis(500));
    assertThat(window.instantAt(60_500_000)).isEqualTo(MIDNIGHT);
    assertThat(window.instantAt(61_500_000)).isEqualTo(MIDNIGHT.plusMillis(500));
    assertThat(window.taiMinusUtc(0)).isEqualTo(36);
    assertThat(window.taiMinusUtc(100)).isEqualTo(37);
  }

  @Test
  void earthFixedFrameIsOrekitsItrfAcrossALeapSecond() {
    List<EarthOrientation.EopEntry> days = new ArrayList<>();
    List<EOPEntry> entries = new ArrayList<>();
    for (int day = -5; day <= 5; day++) {
      Instant time = MIDNIGHT.plus(day, ChronoUnit.DAYS);
      double ut1 = (day < 0 ? -0.41 : 0.59) - 0.001 * day;
      double x = (80 + day) * MILLIARCSECOND;
      double y = (260 - day) * MILLIARCSECOND;
      days.add(new EarthOrientation.EopEntry(time, ut1, x, y));
      entries.add(
          new EOPEntry(
              57_754 + day,
              ut1,
              0.001,
              x,
              y,
              Double.NaN,
              Double.NaN,
              0,
              0,
              0,
              0,
              ITRFVersion.ITRF_2014,
              new AbsoluteDate(time, Reference.SCALES.getUTC()),
              EopDataType.UNKNOWN));
    }
    TimeScales scales =
        TimeScales.of(Reference.SCALES.getUTC().getBaseOffsets(), (conventions, all) -> entries);
    Frame itrf = Frames.of(scales, Frame::getRoot).getITRF(IERSConventions.IERS_2010, true);
    Window window =
        new Window(MIDNIGHT.minusSeconds(50_000), 100_000_000_000L, LeapSeconds.BUILT_IN);
    EarthRotation rotation = new EarthRotation(window, new EarthOrientation(days), 0, 0);

    for (double t = 0; t <= 100_000; t += 4999.99) {
      Rotation expected =
          Frame.getRoot()
              .getTransformTo(itrf, new AbsoluteDate(window.start(), scales.getUTC()).shiftedBy(t))
              .getRotation();
      assertThat(Rotation.distance(rotation.toEarthFixed(InertialFrame.GCRF, t), expected))
          .isLessThan(MILLIARCSECOND);
    }
  }

  @ParameterizedTest
  @EnumSource
  void inertialFramesAreOrekits(InertialFrame frame) {
    Frame expected =
        switch (frame) {
          case GCRF -> Frame.getRoot();
          case EME2000 -> Reference.FRAMES.getEME2000();
          case TOD -> Reference.TOD;
          case TEME -> Reference.FRAMES.getTEME();
        };
    Rotation got = Reference.world(86_400).rotation().toGcrf(frame, -12_345);

    // Orekit reaches TEME through the precession of 1976, which has drifted since.
    assertThat(
            Rotation.distance(
                got,
                expected.getTransformTo(Frame.getRoot(), Reference.date(-12_345)).getRotation()))
        .isLessThan((frame == InertialFrame.TEME ? 100 : 1) * MILLIARCSECOND);
  }

  @Property(tries = 200, seed = "41")
  void geodeticCoordinatesAreOrekits(
      @ForAll @DoubleRange(min = -90, max = 90) double lat,
      @ForAll @DoubleRange(min = -179, max = 180) double lon,
      @ForAll @DoubleRange(min = -1e4, max = 1e8) double height) {
    Vector3D expected =
        Reference.WGS84.transform(new GeodeticPoint(toRadians(lat), toRadians(lon), height));

    Ellipsoid.Geodetic back = Ellipsoid.WGS84.toGeodetic(expected);

    assertThat(
            Ellipsoid.WGS84.toCartesian(toRadians(lat), toRadians(lon), height).distance(expected))
        .isLessThan(1e-6);
    assertThat(back.latitude()).isCloseTo(toRadians(lat), within(1e-13));
    assertThat(back.height()).isCloseTo(height, within(1e-6));
  }
}
