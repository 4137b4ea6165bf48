package org.orbitsweep.jobs.tables;

import static java.lang.Math.toDegrees;

import org.orbitsweep.engine.access.Sites;

/** Angles as the tables have them. */
final class Angles {
  private Angles() {}

  /** In [0, 360), to 1e-11°, so that one given as 53 comes back as 53. */
  static double round(double radians) {
    double degrees = toDegrees(radians);
    double rounded = Math.rint((degrees - 360 * Math.floor(degrees / 360)) * 1e11) / 1e11;
    return rounded == 360 ? 0 : rounded;
  }

  /** In (−180, 180]. */
  static double longitude(double radians) {
    return Sites.wrapLongitude(toDegrees(radians));
  }
}
