package org.orbitsweep.engine.visibility;

import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.simd.Kernels;

/**
 * Seen from the site, the satellite is at least an angle, in radians, from every point of the
 * geostationary arc that is not below the horizontal.
 */
public record GeostationaryArcAngle(double least) implements Constraint {
  @Override
  public double secondsPerPass() {
    return 0.5e-6;
  }

  @Override
  public ConstraintSolver solver(Environment environment, Kernels kernels) {
    return new GeostationaryArcSolver(least);
  }
}
