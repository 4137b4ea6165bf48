package org.orbitsweep.engine.orbitdesign;

import static java.lang.Math.toRadians;

import java.time.Duration;
import java.time.Instant;
import java.util.function.DoubleFunction;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.SecularRates;

/** Sun-synchronous, repeating and frozen orbits, in mean elements and to first order in J2. */
public final class SpecialOrbits {
  /** The mean Sun's motion in right ascension, in radians a second: a turn in a tropical year. */
  private static final double SUN_RATE = 2 * Math.PI / (365.2421897 * 86400);

  /** The mean Sun's right ascension at noon on 1 January 2000, UT. */
  private static final double SUN_AT_J2000 = toRadians(280.46061837);

  private static final Instant J2000 = Instant.parse("2000-01-01T12:00:00Z");
  private static final double FARTHEST = 1.5e9;

  private SpecialOrbits() {}

  /**
   * The inclination at which the node follows the Sun, or NaN if the orbit is too large for any.
   */
  public static double sunSynchronousInclination(double a, double e) {
    return FastMath.acos(
        SUN_RATE / SecularRates.firstOrderJ2(new KeplerianElements(a, e, 0, 0, 0, 0)).raan());
  }

  /** The right ascension, from the equinox of date, of the meridian that has a mean solar time. */
  public static double rightAscensionAt(double localHours, Instant time) {
    double sun = SUN_AT_J2000 + SUN_RATE * (Duration.between(J2000, time).toMillis() / 1e3);
    return MathUtils.normalizeAngle(sun + (localHours - 12) * Math.PI / 12, Math.PI);
  }

  /** The eccentricity at which J3 balances J2, with the perigee at 90°. */
  public static double frozenEccentricity(double a, double inclination) {
    return -EarthGravity.zonals(3)[3]
        / (2 * EarthGravity.J2)
        * EarthGravity.RADIUS
        / a
        * FastMath.sin(inclination);
  }

  /** The time from one ascending node to the next, in seconds. */
  public static double nodalPeriod(KeplerianElements orbit) {
    SecularRates drift = SecularRates.firstOrderJ2(orbit);
    return 2 * Math.PI / (drift.meanAnomaly() + drift.argPerigee());
  }

  /** How far west of the previous ascending node each node lies, in radians. */
  public static double nodeShift(KeplerianElements orbit) {
    return (EarthRotation.RATE - SecularRates.firstOrderJ2(orbit).raan()) * nodalPeriod(orbit);
  }

  /**
   * The semi-major axis at which the ground track closes after some orbits and nodal days, or NaN
   * if none above the ground does.
   *
   * @param orbitOf the orbit for a semi-major axis, with a NaN inclination where there is none
   */
  public static double repeatSemiMajorAxis(
      int orbits, int days, DoubleFunction<KeplerianElements> orbitOf) {
    double wanted = 2 * Math.PI * days / orbits;
    double low = EarthGravity.RADIUS;
    double high = FARTHEST;
    for (int round = 0; round < 64; round++) {
      double middle = (low + high) / 2;
      if (nodeShift(orbitOf.apply(middle)) < wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.abs(nodeShift(orbitOf.apply(low)) / wanted - 1) < 1e-9 ? low : Double.NaN;
  }
}
