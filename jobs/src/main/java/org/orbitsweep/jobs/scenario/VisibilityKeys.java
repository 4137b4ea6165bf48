package org.orbitsweep.jobs.scenario;

import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.visibility.Constraint;
import org.orbitsweep.engine.visibility.MaxRange;
import org.orbitsweep.engine.visibility.SatelliteLit;
import org.orbitsweep.engine.visibility.SunElevation;
import org.orbitsweep.engine.visibility.Visibility;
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

  static Visibility read(Section visibility) {
    UnitSlips.checkForMetres(visibility, MAX_RANGE);
    Section sun = visibility.get(SUN);
    if (sun.get(MIN) >= sun.get(MAX)) {
      throw sun.error(MIN, "is not below max, " + Range.plain(sun.get(MAX)) + ". Swap them.");
    }
    List<Constraint> constraints = new ArrayList<>();
    if (sun.get(MIN) > -90 || sun.get(MAX) < 90) {
      constraints.add(new SunElevation(toRadians(sun.get(MIN)), toRadians(sun.get(MAX))));
    }
    if (visibility.get(LIT)) {
      constraints.add(new SatelliteLit());
    }
    visibility.find(MAX_RANGE).ifPresent(km -> constraints.add(new MaxRange(km * 1e3)));
    return new Visibility(constraints, 0);
  }
}
