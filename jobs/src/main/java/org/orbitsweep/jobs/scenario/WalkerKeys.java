package org.orbitsweep.jobs.scenario;

import static java.lang.Math.toRadians;

import java.util.List;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;

/** The section {@code walker}. */
final class WalkerKeys {
  private enum Spread {
    DELTA,
    STAR
  }

  private static final ValueType<Integer> COUNT =
      Types.integer(Range.of(1, InputLimits.SATELLITES));
  private static final Key<Spread> PATTERN =
      Key.of("pattern", Types.choice(List.of(Spread.values())), "delta");
  private static final Key<Integer> PLANES = Key.of("planes", COUNT);
  private static final Key<Integer> PER_PLANE = Key.of("per_plane", COUNT);
  private static final Key<Double> PHASING =
      Key.of("phasing", Types.number(Range.of(0, InputLimits.SATELLITES)), "0");
  private static final Key<Double> SPACING =
      Key.of("plane_spacing_deg", Types.number(Range.of(-360, 360)));

  static final Layout LAYOUT = Layout.of(PATTERN, PLANES, PER_PLANE, PHASING, SPACING);

  private WalkerKeys() {}

  static WalkerPattern read(Section walker) {
    double circle = walker.get(PATTERN) == Spread.STAR ? 180 : 360;
    int planes = walker.get(PLANES);
    int perPlane = walker.get(PER_PLANE);
    if (walker.get(PHASING) >= planes) {
      throw walker.error(
          PHASING,
          "is not below the number of planes, "
              + planes
              + ". Give one from 0 to under "
              + planes
              + ".");
    }
    double spacing =
        walker.get(Key.of(SPACING.name(), SPACING.type(), Double.toString(circle / planes)));
    return new WalkerPattern(planes, perPlane, walker.get(PHASING), toRadians(spacing));
  }
}
