package org.orbitsweep.engine.table;

import org.orbitsweep.engine.access.Sites;

/** Angles as the tables have them, in degrees. */
public final class TableAngles {
  private TableAngles() {}

  /** An angle in [0, 360), rounded to 1e-11° so that an input of 53° comes back as exactly 53. */
  public static double fullCircle(double radians) {
    double degrees = Math.toDegrees(radians);
    double rounded = Math.rint((degrees - 360 * Math.floor(degrees / 360)) * 1e11) / 1e11;
    return rounded == 360 ? 0 : rounded;
  }

  /** In (−180, 180]. */
  public static double longitude(double radians) {
    return Sites.wrapLongitude(Math.toDegrees(radians));
  }
}
