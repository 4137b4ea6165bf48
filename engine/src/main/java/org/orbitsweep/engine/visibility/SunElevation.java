package org.orbitsweep.engine.visibility;

import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.simd.Kernels;

/** The elevation of the Sun's centre at the site lies between two angles, in radians. */
public record SunElevation(double lowest, double highest) implements Constraint {
  @Override
  public double secondsPerPass() {
    return 0.01e-6;
  }

  @Override
  public ConstraintSolver solver(Environment environment, Kernels kernels) {
    return new SunElevationSolver(this, environment);
  }
}
