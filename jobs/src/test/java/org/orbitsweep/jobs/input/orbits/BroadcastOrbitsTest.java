package org.orbitsweep.jobs.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.Samples;
import org.orbitsweep.jobs.scenario.satellites.SatelliteFile;

class BroadcastOrbitsTest {
  private static final double ROOT_AXIS = 5153.7;

  /** Sunday midnight in GPS time, when week 2412 begins. */
  private static final Instant START = Instant.parse("2026-03-28T23:59:42Z");

  /** A circle in the equator, which is at longitude 0 at the week's start. */
  private static String record(int satellite, int hour) {
    double[] values = new double[31];
    values[6] = Math.sqrt(3.986005e14) / Math.pow(ROOT_AXIS, 3) * hour * 3600;
    values[10] = ROOT_AXIS;
    values[11] = hour * 3600;
    values[21] = 2412;
    StringBuilder text =
        new StringBuilder(
            String.format(Locale.ROOT, "G%02d 2026 03 29 %02d 00 00", satellite, hour));
    for (int k = 0; k < values.length; k++) {
      text.append(k % 4 == 3 ? "\n    " : "")
          .append(String.format(Locale.ROOT, "%19.12E", values[k]));
    }
    return text + "\n";
  }

  @Test
  void eachRecordHoldsWhileItIsNearestAndASatelliteWithTooFewIsLeftOut() {
    String text =
        "     3.04           N: GNSS NAV DATA    G: GPS              RINEX VERSION / TYPE\n"
            + " ".repeat(60)
            + "END OF HEADER\n"
            + record(1, 0)
            + record(1, 2)
            + record(2, 0);
    Window window = new Window(START, 3 * Window.SLAB_MICROS, LeapSeconds.BUILT_IN);
    List<String> warnings = new ArrayList<>();

    List<CatalogueEntry> read = SatelliteFile.read(Samples.file(text), window, warnings::add);

    assertThat(read).extracting(CatalogueEntry::name).containsExactly("G01");
    assertThat(warnings).singleElement().asString().contains("'G02'");
    List<EphemerisSegment> segments = ((OrbitDefinition.Ephemeris) read.get(0).origin()).segments();
    assertThat(segments).extracting(EphemerisSegment::until).containsExactly(3600.0, 14400.0);
    double rate = Math.sqrt(3.986005e14) / Math.pow(ROOT_AXIS, 3) - 7.2921151467e-5;
    for (EphemerisSegment.DataPoint sample : segments.get(1).samples()) {
      Vector3D expected =
          new Vector3D(rate * sample.seconds(), 0).scalarMultiply(ROOT_AXIS * ROOT_AXIS);
      assertThat(sample.position().distance(expected)).isLessThan(1e-3);
    }
  }
}
