package org.orbitsweep.engine.visibility;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * All that must hold beside the elevation mask.
 *
 * @param sensors those of each satellite of the fleet
 * @param horizons by site id, for the sites that have one
 */
public record Conditions(
    VisibilityLimits limits, IntFunction<List<Sensor>> sensors, Map<Integer, Horizon> horizons) {
  public static final Conditions NONE =
      new Conditions(VisibilityLimits.NONE, satellite -> List.of(), Map.of());

  /**
   * The conditions that all satellites and sites share.
   *
   * @param maxRange in metres
   * @param lowestSun the least elevation of the Sun's centre at the site, in radians
   * @param lit whether the satellite must see the Sun's centre
   */
  public record VisibilityLimits(
      double maxRange, double lowestSun, double highestSun, boolean lit) {
    public static final VisibilityLimits NONE =
        new VisibilityLimits(Double.POSITIVE_INFINITY, -Math.PI / 2, Math.PI / 2, false);

    public boolean needSun() {
      return lit || lowestSun > NONE.lowestSun || highestSun < NONE.highestSun;
    }
  }
}
