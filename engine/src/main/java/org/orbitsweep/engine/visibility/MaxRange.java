package org.orbitsweep.engine.visibility;

import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.margins.LanePolynomials;
import org.orbitsweep.engine.simd.passes.SightBatch;

/** The range from the site to the satellite is at most {@code metres}. */
public record MaxRange(double metres) implements Constraint {
  @Override
  public double secondsPerPass() {
    return 0.05e-6;
  }

  @Override
  public ConstraintSolver solver(Environment environment, Kernels kernels) {
    LanePolynomials margin = LanePolynomials.quadratic();
    return new ConstraintSolver() {
      @Override
      public double maxRange() {
        return metres;
      }

      @Override
      public void cut(IntervalBatch batch) {
        SightBatch sight = batch.sight();
        margin.fill(metres * metres, sight.size());
        batch.addSquare(-1, sight.polynomials(SightBatch.EAST), margin);
        batch.addSquare(-1, sight.polynomials(SightBatch.NORTH), margin);
        batch.addSquare(-1, sight.polynomials(SightBatch.UP), margin);
        batch.keepPositive(margin, margin::value);
      }
    };
  }
}
