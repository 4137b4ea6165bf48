package org.orbitsweep.engine.visibility;

import org.hipparchus.util.FastMath;

/** The elevation of the Sun's centre at the site lies between two angles, in radians. */
public record SunElevation(double lowest, double highest) implements Constraint {
  @Override
  public double secondsPerPass() {
    return 0.03e-6;
  }

  @Override
  public void cut(IntervalBatch batch) {
    if (lowest > -Math.PI / 2) {
      double sine = FastMath.sin(lowest);
      batch.keepPositive((k, u) -> batch.sinSunElevation(k, u) - sine);
    }
    if (highest < Math.PI / 2) {
      double sine = FastMath.sin(highest);
      batch.keepPositive((k, u) -> sine - batch.sinSunElevation(k, u));
    }
  }
}
