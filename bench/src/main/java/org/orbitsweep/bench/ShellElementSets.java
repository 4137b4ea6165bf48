package org.orbitsweep.bench;

import java.util.List;
import java.util.stream.Collectors;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/** Two-line element sets at the start of {@link Shell}, the one form that every peer reads. */
final class ShellElementSets {
  private static final TimeScale UTC = LeapSeconds.BUILT_IN.timeScales().getUTC();

  static final AbsoluteDate EPOCH = new AbsoluteDate(Shell.START, UTC);

  private ShellElementSets() {}

  /**
   * The elements are rounded to the digits of a TLE, so that peers that parse its lines get the
   * same orbit.
   */
  static TLE of(int index, KeplerianElements orbit, double bStar) {
    TLE exact =
        new TLE(
            index + 1,
            'U',
            2000,
            1,
            "A",
            0,
            1,
            EPOCH,
            Math.sqrt(EarthGravity.GM / Math.pow(orbit.semiMajorAxis(), 3)),
            0,
            0,
            orbit.eccentricity(),
            orbit.inclination(),
            orbit.argPerigee(),
            orbit.raan(),
            orbit.meanAnomaly(),
            0,
            bStar,
            UTC);
    return new TLE(exact.getLine1(), exact.getLine2(), UTC);
  }

  static String lines(List<TLE> sets) {
    return sets.stream()
        .map(set -> set.getLine1() + "\n" + set.getLine2() + "\n")
        .collect(Collectors.joining());
  }
}
