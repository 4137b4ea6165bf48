package org.orbitsweep.engine.earth;

import static java.lang.Math.toRadians;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** The Sun as seen from the Earth's centre, without a data file. */
public final class Sun {
  /** In m³/s². */
  public static final double GM = 1.32712440018e20;

  /** In metres, the nominal value of IAU 2015. */
  public static final double RADIUS = 6.957e8;

  /** In metres. */
  public static final double ASTRONOMICAL_UNIT = 149_597_870_700.0;

  /** From the Earth's centre to its barycentre with the Moon, in metres. */
  private static final double BARYCENTRE_OFFSET = 4.671e6;

  private Sun() {}

  /**
   * The geometric position in GCRF, in metres, t seconds after the window's start. It follows
   * Standish's (1992) mean ellipse of the barycentre, and is good to 0.01° from 1972 to 2200.
   */
  public static Vector3D position(Window window, double t) {
    double c = Ecliptic.centuries(window, t);
    double e = 0.01671123 - 0.00004392 * c;
    double longitude = toRadians(280.46457166 + 35999.37244981 * c);
    SinCos m = FastMath.sinCos(longitude - toRadians(282.93768193 + 0.32327364 * c));
    double centre =
        e * m.sin() * (2 + e * (2.5 * m.cos() + e * (3 - 13.0 / 3 * m.sin() * m.sin())));
    double distance = 1.00000261 * ASTRONOMICAL_UNIT * (1 - e * (m.cos() - e * m.sin() * m.sin()));
    SinCos phase = FastMath.sinCos(Moon.elongation(c));
    return Ecliptic.toGcrf(
        longitude + centre + BARYCENTRE_OFFSET / distance * phase.sin(),
        0,
        distance + BARYCENTRE_OFFSET * phase.cos(),
        c);
  }
}
