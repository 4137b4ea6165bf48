package org.orbitsweep.engine.visibility;

/** Intervals in view, each of one site and one arc, as values of the arc's argument. */
public interface IntervalBatch {
  /** A smooth function of the arc's argument that is positive while a condition holds. */
  interface Margin {
    double at(int interval, double u);
  }

  /** Keeps the parts of each interval on which a margin is positive. */
  void keepPositive(Margin margin);

  /** In m². */
  double rangeSquared(int interval, double u);

  /** The sine of the elevation of the Sun's centre at the site. */
  double sinSunElevation(int interval, double u);

  /** Positive while the satellite sees the Sun's centre. */
  double sunlight(int interval, double u);
}
