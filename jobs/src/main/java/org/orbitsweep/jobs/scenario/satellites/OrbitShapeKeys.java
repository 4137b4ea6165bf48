package org.orbitsweep.jobs.scenario.satellites;

import static java.lang.Math.toRadians;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbitdesign.SpecialOrbits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.UnitSlips;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/**
 * The keys of an {@code orbit} that give, or solve for, the ellipse and its plane: the semi-major
 * axis, eccentricity, inclination and argument of perigee.
 */
public final class OrbitShapeKeys {
  private static final ValueType<Double> DISTANCE =
      Types.number(new Range(0, OrbitKeys.FARTHEST_KM, "Give it in kilometres."));
  private static final Key<Double> SEMI_MAJOR_AXIS = Key.of("semi_major_axis_km", DISTANCE);
  private static final Key<Double> ALTITUDE = Key.of("altitude_km", DISTANCE);
  private static final Key<Double> PERIGEE = Key.of("perigee_altitude_km", DISTANCE);
  private static final Key<Double> APOGEE = Key.of("apogee_altitude_km", DISTANCE);
  private static final Key<Double> ECCENTRICITY =
      Key.of(
          "eccentricity", Types.number(new Range(0, 0.999, "The orbit must be an ellipse.")), "0");
  static final Key<Double> INCLINATION =
      Key.of("inclination_deg", Types.number(Range.of(0, 180)), "0");
  private static final Key<Double> ARG_PERIGEE = Key.of("arg_perigee_deg", OrbitKeys.ANGLE, "0");

  static final Key<Boolean> SUN_SYNCHRONOUS = Key.of("sun_synchronous", Types.BOOLEAN, "false");
  private static final Key<Boolean> FROZEN = Key.of("frozen", Types.BOOLEAN, "false");
  private static final Key<Integer> ORBITS = Key.of("orbits", Types.integer(Range.of(1, 1e6)));
  private static final Key<Integer> DAYS = Key.of("days", Types.integer(Range.of(1, 1e5)));
  private static final Key<Section> REPEAT = Key.of("repeat", Layout.of(ORBITS, DAYS));

  public static final Layout LAYOUT =
      Layout.of(
          SEMI_MAJOR_AXIS,
          ALTITUDE,
          PERIGEE,
          APOGEE,
          ECCENTRICITY,
          INCLINATION,
          ARG_PERIGEE,
          SUN_SYNCHRONOUS,
          FROZEN,
          REPEAT);

  /**
   * In metres: how far two keys that give the same distance may disagree, since tables are rounded.
   */
  private static final double DISTANCES_AGREE_WITHIN = 1e3;

  private static final double ECCENTRICITIES_AGREE_WITHIN = 5e-4;
  private static final double LOW_ORBIT_ALTITUDE = 2000e3;

  private OrbitShapeKeys() {}

  /** Whether any element is solved for. Solutions are mean elements about the true pole. */
  static boolean solves(Section orbit) {
    return orbit.has(REPEAT)
        || orbit.find(SUN_SYNCHRONOUS).orElse(false)
        || orbit.find(FROZEN).orElse(false);
  }

  /** The elements in metres and radians, with the node and the anomaly at 0. */
  static KeplerianElements read(Section orbit, Ellipsoid earth) {
    double ground = earth.flattening() == 0 ? earth.equatorialRadius() : EarthGravity.RADIUS;
    if (orbit.get(SUN_SYNCHRONOUS)) {
      orbit.forbid("sun_synchronous, which solves it", INCLINATION);
    }
    if (orbit.get(FROZEN)) {
      orbit.forbid(
          "frozen, which solves the eccentricity and the perigee",
          ECCENTRICITY,
          ARG_PERIGEE,
          PERIGEE,
          APOGEE);
    }
    Key<?> size = sizeKey(orbit);
    double eccentricity = eccentricity(orbit, ground);
    double a =
        orbit.has(REPEAT)
            ? repeatingAxis(orbit, eccentricity)
            : givenAxis(orbit, eccentricity, ground);
    if (a < ground) {
      throw orbit.error(
          size,
          "lies under the ground, whose radius is "
              + Range.plain(ground / 1e3)
              + " km. Did you mean altitude_km?");
    }
    KeplerianElements elements = solved(orbit, a, eccentricity);
    if (Double.isNaN(elements.inclination())) {
      throw orbit.error(
          size,
          "is too high to be sun_synchronous: J2 cannot turn its node once a year. Lower it, to under 5974 km if it is circular.");
    }
    // The margin lets a perigee altitude of 0 through its rounding.
    if (elements.perigeeRadius() < ground - 1e-6) {
      throw orbit.error(
          size,
          "with eccentricity "
              + Range.plain(elements.eccentricity())
              + " puts the perigee "
              + Math.round((ground - elements.perigeeRadius()) / 1e3)
              + " km under the ground. Raise the orbit, or lower its eccentricity.");
    }
    warnOfSlips(orbit, a - ground);
    return elements;
  }

  /** The key that sets the semi-major axis. Any other key that implies an axis must agree. */
  private static Key<?> sizeKey(Section orbit) {
    if (orbit.has(REPEAT)) {
      orbit.forbid("repeat, which solves it", ALTITUDE, SEMI_MAJOR_AXIS, PERIGEE, APOGEE);
    }
    return Stream.<Key<?>>of(SEMI_MAJOR_AXIS, ALTITUDE, PERIGEE, APOGEE)
        .filter(orbit::has)
        .findFirst()
        .orElseGet(() -> orbit.oneOf(ALTITUDE, SEMI_MAJOR_AXIS, PERIGEE, REPEAT));
  }

  /**
   * The eccentricity as given, or from the apsides. A frozen orbit's eccentricity is solved later.
   */
  private static double eccentricity(Section orbit, double ground) {
    if (!orbit.has(PERIGEE) || !orbit.has(APOGEE)) {
      if ((orbit.has(PERIGEE) || orbit.has(APOGEE)) && !orbit.has(ECCENTRICITY)) {
        throw orbit.error(
            orbit.has(PERIGEE) ? PERIGEE : APOGEE,
            "leaves the orbit's shape open. Add "
                + (orbit.has(PERIGEE) ? APOGEE : PERIGEE).name()
                + " or eccentricity.");
      }
      return orbit.get(FROZEN) ? 0 : orbit.get(ECCENTRICITY);
    }
    double perigee = ground + orbit.get(PERIGEE) * 1e3;
    double apogee = ground + orbit.get(APOGEE) * 1e3;
    if (perigee > apogee) {
      throw orbit.error(
          PERIGEE,
          "is above apogee_altitude_km, " + Range.plain(orbit.get(APOGEE)) + ". Swap them.");
    }
    double implied = (apogee - perigee) / (apogee + perigee);
    if (!orbit.has(ECCENTRICITY)) {
      return implied;
    }
    if (Math.abs(orbit.get(ECCENTRICITY) - implied) > ECCENTRICITIES_AGREE_WITHIN) {
      throw orbit.error(
          ECCENTRICITY,
          "differs from the "
              + Range.plain(implied)
              + " that the perigee and apogee give. Keep one.");
    }
    // A full set of classical elements takes precedence over the apsides, which tables round more
    // coarsely.
    return orbit.has(SEMI_MAJOR_AXIS) ? orbit.get(ECCENTRICITY) : implied;
  }

  private static double givenAxis(Section orbit, double eccentricity, double ground) {
    Map<Key<Double>, Double> axes = new LinkedHashMap<>();
    orbit.find(SEMI_MAJOR_AXIS).ifPresent(km -> axes.put(SEMI_MAJOR_AXIS, km * 1e3));
    orbit.find(ALTITUDE).ifPresent(km -> axes.put(ALTITUDE, ground + km * 1e3));
    if (orbit.has(PERIGEE) && orbit.has(APOGEE)) {
      axes.put(PERIGEE, ground + (orbit.get(PERIGEE) + orbit.get(APOGEE)) * 1e3 / 2);
    } else {
      orbit
          .find(PERIGEE)
          .ifPresent(km -> axes.put(PERIGEE, (ground + km * 1e3) / (1 - eccentricity)));
      orbit
          .find(APOGEE)
          .ifPresent(km -> axes.put(APOGEE, (ground + km * 1e3) / (1 + eccentricity)));
    }
    Map.Entry<Key<Double>, Double> first = axes.entrySet().iterator().next();
    axes.forEach(
        (key, axis) -> {
          if (Math.abs(axis - first.getValue()) > DISTANCES_AGREE_WITHIN) {
            throw orbit
                .place(key)
                .error(
                    "%s and %s give different semi-major axes, %s and %s km. Keep one."
                        .formatted(
                            key.name(),
                            first.getKey().name(),
                            Range.plain(axis / 1e3),
                            Range.plain(first.getValue() / 1e3)));
          }
        });
    return first.getValue();
  }

  private static void warnOfSlips(Section orbit, double meanAltitude) {
    UnitSlips.checkForRadius(orbit, ALTITUDE);
    UnitSlips.checkForAltitude(orbit, SEMI_MAJOR_AXIS);
    UnitSlips.checkForMetres(orbit, ALTITUDE);
    // Only the perigee is checked: science missions do have apogees that far out, but with a far
    // lower perigee.
    UnitSlips.checkForMetres(orbit, PERIGEE);
    if (meanAltitude < LOW_ORBIT_ALTITUDE) {
      UnitSlips.checkForRadians(orbit, INCLINATION);
    }
  }

  private static double repeatingAxis(Section orbit, double eccentricity) {
    int orbits = orbit.get(REPEAT).get(ORBITS);
    int days = orbit.get(REPEAT).get(DAYS);
    double a =
        SpecialOrbits.repeatSemiMajorAxis(orbits, days, axis -> solved(orbit, axis, eccentricity));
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

  /** The elements at a semi-major axis, made sun-synchronous and frozen where that is asked. */
  private static KeplerianElements solved(Section orbit, double a, double eccentricity) {
    boolean frozen = orbit.get(FROZEN);
    double e = eccentricity;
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
