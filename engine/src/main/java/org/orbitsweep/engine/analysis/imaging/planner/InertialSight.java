package org.orbitsweep.engine.analysis.imaging.planner;

/** A line of sight in the inertial frame, in metres. It is reused, so that none is allocated. */
final class InertialSight {
  private static final int INTERVALS = 1024;

  /** For each interval of q in [0, 1], the cubic in it that gives atan(q / (1 − q)). */
  private static final double[] CUBICS = fitCubics();

  private double x;
  private double y;
  private double z;

  void set(double x, double y, double z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  void set(InertialSight other) {
    set(other.x, other.y, other.z);
  }

  double range() {
    return Math.sqrt(x * x + y * y + z * z);
  }

  /**
   * The angle in radians, good to 1e-12. Most of a search's time goes here, and a table is several
   * times quicker than an arctangent.
   */
  double angleTo(InertialSight other) {
    double crossX = y * other.z - z * other.y;
    double crossY = z * other.x - x * other.z;
    double crossZ = x * other.y - y * other.x;
    double sine = Math.sqrt(crossX * crossX + crossY * crossY + crossZ * crossZ);
    double cosine = x * other.x + y * other.y + z * other.z;
    double place = INTERVALS * sine / (sine + Math.abs(cosine) + Double.MIN_NORMAL);
    int interval = (int) place;
    double u = place - interval;
    int at = 4 * interval;
    double acute = CUBICS[at] + u * CUBICS[at + 1] + u * u * (CUBICS[at + 2] + u * CUBICS[at + 3]);
    return cosine < 0 ? Math.PI - acute : acute;
  }

  /** Hermite's cubics, which match the value and the slope at both ends. */
  private static double[] fitCubics() {
    double[] cubics = new double[4 * (INTERVALS + 1)];
    for (int interval = 0; interval <= INTERVALS; interval++) {
      double value = StrictMath.atan2(interval, INTERVALS - interval);
      double rise = StrictMath.atan2(interval + 1, INTERVALS - interval - 1) - value;
      cubics[4 * interval] = value;
      cubics[4 * interval + 1] = slope(interval);
      cubics[4 * interval + 2] = 3 * rise - 2 * slope(interval) - slope(interval + 1);
      cubics[4 * interval + 3] = slope(interval) + slope(interval + 1) - 2 * rise;
    }
    return cubics;
  }

  private static double slope(double node) {
    return INTERVALS / (node * node + (INTERVALS - node) * (INTERVALS - node));
  }
}
