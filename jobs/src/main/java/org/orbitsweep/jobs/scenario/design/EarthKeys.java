package org.orbitsweep.jobs.scenario.design;

import java.util.List;
import java.util.Optional;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.earth.EopFile;
import org.orbitsweep.jobs.input.earth.LeapSecondFile;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The section {@code earth}. */
public final class EarthKeys {
  private enum EarthModel {
    WGS84,
    PZ90,
    KRASOVSKY,
    SPHERE
  }

  private static final Key<EarthModel> SHAPE =
      Key.of("shape", Types.choice(List.of(EarthModel.values())), "wgs84");
  private static final Key<Double> RADIUS =
      Key.of(
          "radius_km",
          Types.number(new Range(6000, 7000, "Give the Earth's radius in kilometres.")));
  private static final Key<String> EOP_FILE = Key.of("eop_file", Types.TEXT);
  private static final Key<String> LEAP_SECONDS_FILE = Key.of("leap_seconds_file", Types.TEXT);

  static final Layout LAYOUT = Layout.of(SHAPE, RADIUS, EOP_FILE, LEAP_SECONDS_FILE);

  private EarthKeys() {}

  public static Ellipsoid shape(Section earth) {
    if (earth.get(SHAPE) != EarthModel.SPHERE) {
      earth.forbid("any shape but sphere", RADIUS);
    }
    return switch (earth.get(SHAPE)) {
      case WGS84 -> Ellipsoid.WGS84;
      case PZ90 -> Ellipsoid.PZ90;
      case KRASOVSKY -> Ellipsoid.KRASOVSKY;
      case SPHERE -> Ellipsoid.sphere(earth.get(RADIUS) * 1e3);
    };
  }

  static LeapSeconds leapSeconds(Section earth, Inputs inputs) {
    return earth.has(LEAP_SECONDS_FILE)
        ? LeapSecondFile.read(inputs.open(earth, LEAP_SECONDS_FILE))
        : LeapSeconds.BUILT_IN;
  }

  public static Optional<EarthOrientation> orientation(
      Section earth, Window window, Inputs inputs) {
    return earth
        .find(EOP_FILE)
        .map(name -> EopFile.read(inputs.open(earth, EOP_FILE), window, earth.place(EOP_FILE)));
  }
}
