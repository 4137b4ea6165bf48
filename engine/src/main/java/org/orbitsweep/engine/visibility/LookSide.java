package org.orbitsweep.engine.visibility;

import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.margins.LanePolynomials;

/** The site is on one side of the ground track, in the axes of a sensor with a geocentric nadir. */
public enum LookSide implements Constraint {
  LEFT,
  RIGHT;

  @Override
  public double secondsPerPass() {
    return 0.04e-6;
  }

  @Override
  public ConstraintSolver solver(Environment environment, Kernels kernels) {
    double sign = this == RIGHT ? 1 : -1;
    SensorAxes axes = new SensorAxes(environment.shape(), false, true);
    LanePolynomials margin = LanePolynomials.linear();
    LanePolynomials[] components = {margin};
    return new ConstraintSolver() {
      @Override
      public void beginSlab(Arcs arcs) {
        axes.beginSlab(arcs);
      }

      @Override
      public void cut(IntervalBatch batch) {
        axes.project(batch, SensorAxes.RIGHT, components);
        batch.combine(sign, margin, 0, margin, margin);
        batch.keepPositive(margin, (lane, u) -> sign * axes.exact(batch, lane, u).getY());
      }
    };
  }
}
