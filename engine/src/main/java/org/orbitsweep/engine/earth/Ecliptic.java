package org.orbitsweep.engine.earth;

import static java.lang.Math.toRadians;

import java.time.Instant;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** The time argument and the plane that the series of the Sun and the Moon share. */
final class Ecliptic {
  /** The Unix time that a clock on Terrestrial Time showed at J2000. */
  private static final long J2000 = 946_728_000;

  private static final double TT_MINUS_TAI = 32.184;
  private static final double CENTURY = 36_525 * 86_400.0;

  private Ecliptic() {}

  /** Julian centuries of Terrestrial Time since J2000, t seconds after the window's start. */
  static double centuries(Window window, double t) {
    Instant start = window.start();
    double sinceJ2000 = start.getEpochSecond() - J2000 + start.getNano() / 1e9;
    return (sinceJ2000 + window.taiMinusUtc(0) + TT_MINUS_TAI + t) / CENTURY;
  }

  /**
   * Converts a longitude and a latitude on the ecliptic of date, in radians from the equinox of
   * J2000, to GCRF. The ecliptic turns by 47″ a century, about a line within 5° of the equinox.
   */
  static Vector3D toGcrf(double longitude, double latitude, double distance, double centuries) {
    SinCos lon = FastMath.sinCos(longitude);
    SinCos lat = FastMath.sinCos(latitude);
    SinCos obliquity = FastMath.sinCos(toRadians(23.4392794 - 0.0130102 * centuries));
    double y = distance * lat.cos() * lon.sin();
    double z = distance * lat.sin();
    return new Vector3D(
        distance * lat.cos() * lon.cos(),
        obliquity.cos() * y - obliquity.sin() * z,
        obliquity.sin() * y + obliquity.cos() * z);
  }
}
