package org.orbitsweep.jobs.scenario;

import static java.lang.Math.toRadians;

import org.orbitsweep.engine.design.SpecialOrbits;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.jobs.input.Range;

/**
 * The keys of an {@code orbit} that give, or solve for, its size, its eccentricity and its tilt.
 */
final class ShapeKeys {
  private static final ValueType<Double> DISTANCE =
      Types.number(new Range(0, OrbitKeys.FARTHEST_KM, "Give it in kilometres."));
  private static final Key<Double> SEMI_MAJOR_AXIS = Key.of("semi_major_axis_km", DISTANCE);
  private static final Key<Double> ALTITUDE = Key.of("altitude_km", DISTANCE);
  private static final Key<Double> ECCENTRICITY =
      Key.of(
          "eccentricity", Types.number(new Range(0, 0.999, "The orbit must be an ellipse.")), "0");
  private static final Key<Double> INCLINATION =
      Key.of("inclination_deg", Types.number(Range.of(0, 180)), "0");
  private static final Key<Double> ARG_PERIGEE = Key.of("arg_perigee_deg", OrbitKeys.ANGLE, "0");

  private static final Key<Boolean> SUN_SYNCHRONOUS =
      Key.of("sun_synchronous", Types.BOOLEAN, "false");
  private static final Key<Boolean> FROZEN = Key.of("frozen", Types.BOOLEAN, "false");
  private static final Key<Integer> ORBITS = Key.of("orbits", Types.integer(Range.of(1, 1e6)));
  private static final Key<Integer> DAYS = Key.of("days", Types.integer(Range.of(1, 1e5)));
  private static final Key<Section> REPEAT = Key.of("repeat", Layout.of(ORBITS, DAYS));

  static final Layout LAYOUT =
      Layout.of(
          SEMI_MAJOR_AXIS,
          ALTITUDE,
          ECCENTRICITY,
          INCLINATION,
          ARG_PERIGEE,
          SUN_SYNCHRONOUS,
          FROZEN,
          REPEAT);

  private ShapeKeys() {}

  /** Whether anything is solved for, which is done in mean elements about the true pole. */
  static boolean solves(Section orbit) {
    return orbit.has(REPEAT)
        || orbit.find(SUN_SYNCHRONOUS).orElse(false)
        || orbit.find(FROZEN).orElse(false);
  }

  /** The elements, with the node and the anomaly at 0. */
  static KeplerianElements read(Section orbit, Ellipsoid shape) {
    double ground = shape.flattening() == 0 ? shape.equatorialRadius() : EarthGravity.RADIUS;
    Key<?> size = orbit.oneOf(ALTITUDE, SEMI_MAJOR_AXIS, REPEAT);
    if (orbit.get(SUN_SYNCHRONOUS)) {
      orbit.forbid("sun_synchronous, which solves it", INCLINATION);
    }
    if (orbit.get(FROZEN)) {
      orbit.forbid("frozen, which solves it", ECCENTRICITY, ARG_PERIGEE);
    }
    double a =
        orbit.has(REPEAT)
            ? repeating(orbit)
            : orbit.has(ALTITUDE)
                ? ground + orbit.get(ALTITUDE) * 1e3
                : orbit.get(SEMI_MAJOR_AXIS) * 1e3;
    if (a < ground) {
      throw orbit.error(
          size,
          "lies under the ground, whose radius is "
              + Range.plain(ground / 1e3)
              + " km. Did you mean altitude_km?");
    }
    KeplerianElements elements = withAxis(orbit, a);
    if (Double.isNaN(elements.inclination())) {
      throw orbit.error(
          size,
          "is too high to be sun_synchronous: J2 cannot turn its node once a year. Lower it, to under 5974 km if it is circular.");
    }
    if (elements.perigeeRadius() < ground) {
      throw orbit.error(
          size,
          "with eccentricity "
              + Range.plain(elements.eccentricity())
              + " puts the perigee "
              + Math.round((ground - elements.perigeeRadius()) / 1e3)
              + " km under the ground. Raise the orbit, or lower its eccentricity.");
    }
    return elements;
  }

  private static double repeating(Section orbit) {
    int orbits = orbit.get(REPEAT).get(ORBITS);
    int days = orbit.get(REPEAT).get(DAYS);
    double a = SpecialOrbits.repeatSemiMajorAxis(orbits, days, axis -> withAxis(orbit, axis));
    if (Double.isNaN(a)) {
      throw orbit.error(
          REPEAT,
          "of "
              + orbits
              + " orbits in "
              + days
              + " days has no such orbit above the ground. Ask for at most 16 orbits a day, and at least 7 if it is sun_synchronous.");
    }
    return a;
  }

  private static KeplerianElements withAxis(Section orbit, double a) {
    boolean frozen = orbit.get(FROZEN);
    double e = frozen ? 0 : orbit.get(ECCENTRICITY);
    double inclination = 0;
    // The frozen eccentricity and the sun-synchronous inclination hardly depend on each other.
    for (int round = 0; round < 3; round++) {
      inclination =
          orbit.get(SUN_SYNCHRONOUS)
              ? SpecialOrbits.sunSynchronousInclination(a, e)
              : toRadians(orbit.get(INCLINATION));
      e = frozen ? SpecialOrbits.frozenEccentricity(a, inclination) : e;
    }
    return new KeplerianElements(
        a, e, inclination, 0, frozen ? Math.PI / 2 : toRadians(orbit.get(ARG_PERIGEE)), 0);
  }
}
