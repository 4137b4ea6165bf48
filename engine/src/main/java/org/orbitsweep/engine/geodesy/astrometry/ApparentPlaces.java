package org.orbitsweep.engine.geodesy.astrometry;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.time.Instant;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Sun;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.geodesy.tracking.TrackingStation;
import org.orbitsweep.engine.geodesy.tracking.UnsolvableException;
import org.orekit.utils.Constants;

/** The sky over a site at the start of a window. Parallax and the bending of light are left out. */
public final class ApparentPlaces {
  private static final Instant J2000 = Instant.parse("2000-01-01T12:00:00Z");
  private static final double LOWEST = toRadians(85);
  private static final double HOUR = 3600;

  private final AtmosphericRefraction air;
  private final double years;
  private final Rotation toTrueOfDate;
  private final Vector3D zenith;

  /** The site's velocity relative to the Sun, divided by the speed of light. */
  private final Vector3D aberration;

  public ApparentPlaces(
      Environment environment, TrackingStation station, AtmosphericRefraction air) {
    this.air = air;
    Window window = environment.window();
    EarthRotation rotation = environment.rotation();
    years = -window.secondsAt(J2000) / Constants.JULIAN_YEAR;
    toTrueOfDate = rotation.toTrueOfDate(InertialFrame.EME2000, 0);
    zenith = rotation.toEarthFixed(InertialFrame.TOD, 0).applyInverseTo(station.horizon().z());
    Vector3D velocity =
        station
            .stateAt(rotation, 0)
            .velocity()
            .add(0.5 / HOUR, Sun.position(window, -HOUR).subtract(Sun.position(window, HOUR)));
    aberration =
        rotation
            .toTrueOfDate(InertialFrame.GCRF, 0)
            .applyTo(velocity)
            .scalarMultiply(1 / Constants.SPEED_OF_LIGHT);
  }

  /**
   * A star's apparent direction: with proper motion, aberration, precession, nutation and
   * refraction.
   */
  public Vector3D seen(CatalogueStar star) {
    Vector3D airless = toTrueOfDate.applyTo(star.directionAfter(years)).add(aberration).normalize();
    double distance = zenithDistance(airless);
    double lift = 0;
    for (int round = 0; round < 4; round++) {
      lift = air.refraction(distance - lift, Double.POSITIVE_INFINITY);
    }
    return raised(airless, lift);
  }

  /** The geometric direction of a source, from its apparent direction and its range. */
  public Vector3D unrefracted(Vector3D seen, double range) {
    return raised(seen, -air.refraction(zenithDistance(seen), range));
  }

  private double zenithDistance(Vector3D direction) {
    double distance = Vector3D.angle(direction, zenith);
    if (distance > LOWEST && air.pressure() > 0) {
      throw new UnsolvableException(
          String.format(
              Locale.ROOT,
              "stands at an elevation of %.1f°, and refraction is not known under 5°. Check the time, which is UTC, and the site.",
              90 - toDegrees(distance)));
    }
    return distance;
  }

  private Vector3D raised(Vector3D direction, double angle) {
    Vector3D upward = zenith.subtract(zenith.dotProduct(direction), direction);
    double length = upward.getNorm();
    return length == 0
        ? direction
        : new Vector3D(FastMath.cos(angle), direction, FastMath.sin(angle) / length, upward);
  }
}
