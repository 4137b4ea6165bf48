package org.orbitsweep.jobs.scenario.schema;

import java.math.BigDecimal;
import java.util.List;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.jobs.input.Range;

/**
 * Warns of values that are possible, but more likely in another unit or from another origin. A
 * value that is written with its unit is taken at its word.
 */
public final class UnitSlips {
  private static final double EARTH_RADIUS_KM = EarthGravity.RADIUS / 1e3;

  /** Taken as metres, this is the lowest altitude at which a satellite flies. */
  private static final double SUSPECT_KM = 100_000;

  /** The semi-major axes of the geostationary, GPS and Galileo orbits. */
  private static final List<Double> FAMILIAR_AXES_KM = List.of(42_164.0, 26_560.0, 29_600.0);

  private static final double FAMILIAR_WITHIN_KM = 3;

  private UnitSlips() {}

  /** For a distance in kilometres that is seldom more than a few Earth radii. */
  public static void checkForMetres(Section section, Key<Double> key) {
    if (section.isBareNumber(key) && section.get(key) > SUSPECT_KM) {
      section.warn(
          key,
          "is %s times the Moon's distance. If it is in metres, write %s. If not, write km after it."
              .formatted(
                  Range.plain(Math.round(section.get(key) / 3844) / 100.0),
                  Range.plain(section.get(key) / 1e3)));
    }
  }

  /** For an altitude, which may have been measured from the Earth's centre. */
  public static void checkForRadius(Section section, Key<Double> altitude) {
    if (!section.isBareNumber(altitude)) {
      return;
    }
    double km = section.get(altitude);
    double lessRadius = km - EARTH_RADIUS_KM;
    boolean roundAboveRadius =
        lessRadius > 0 && Math.abs(lessRadius - Math.rint(lessRadius)) < 1e-6;
    if (roundAboveRadius || isFamiliarAxis(km)) {
      section.warn(
          altitude,
          "looks like a distance from the Earth's centre. If it is, write %s. If not, write km after it."
              .formatted(Range.plain(lessRadius)));
    }
  }

  /** For a semi-major axis, which may have been measured from the ground. */
  public static void checkForAltitude(Section section, Key<Double> axis) {
    if (section.isBareNumber(axis) && isFamiliarAxis(section.get(axis) + EARTH_RADIUS_KM)) {
      section.warn(
          axis,
          "looks like an altitude. If it is, give it as altitude_km. If not, write km after it.");
    }
  }

  /** For a low orbit's inclination, which is seldom a few degrees given to three decimals. */
  public static void checkForRadians(Section section, Key<Double> key) {
    if (!section.isBareNumber(key)) {
      return;
    }
    double value = section.get(key);
    if (value > 0.3 && value < Math.PI && BigDecimal.valueOf(value).scale() >= 3) {
      section.warn(key, "looks like radians. If it is, write rad after it. If not, write deg.");
    }
  }

  private static boolean isFamiliarAxis(double km) {
    return FAMILIAR_AXES_KM.stream().anyMatch(axis -> Math.abs(axis - km) <= FAMILIAR_WITHIN_KM);
  }
}
