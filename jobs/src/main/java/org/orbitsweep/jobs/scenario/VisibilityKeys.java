package org.orbitsweep.jobs.scenario;

import static java.lang.Math.toRadians;

import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.sites.Site;

/** The section {@code visibility}. */
final class VisibilityKeys {
  static final Key<Double> MASK = Key.of("min_elevation_deg", Types.number(Site.ELEVATION), "0");
  private static final Key<Double> MAX_RANGE =
      Key.of("max_range_km", Types.number(new Range(1, 1e7, "Give it in kilometres.")));
  private static final Key<Double> MIN = Key.of("min", Types.number(Site.ELEVATION), "-90");
  private static final Key<Double> MAX = Key.of("max", Types.number(Site.ELEVATION), "90");
  private static final Key<Section> SUN = Key.section("sun_elevation_deg", Layout.of(MIN, MAX));
  private static final Key<Boolean> LIT = Key.of("satellite_lit", Types.BOOLEAN, "false");

  static final Layout LAYOUT = Layout.of(MASK, MAX_RANGE, SUN, LIT);

  private VisibilityKeys() {}

  static Conditions.VisibilityLimits limits(Section visibility) {
    UnitSlips.checkForMetres(visibility, MAX_RANGE);
    Section sun = visibility.get(SUN);
    if (sun.get(MIN) >= sun.get(MAX)) {
      throw sun.error(MIN, "is not below max, " + Range.plain(sun.get(MAX)) + ". Swap them.");
    }
    return new Conditions.VisibilityLimits(
        visibility.find(MAX_RANGE).orElse(Double.POSITIVE_INFINITY) * 1e3,
        toRadians(sun.get(MIN)),
        toRadians(sun.get(MAX)),
        visibility.get(LIT));
  }
}
