package org.orbitsweep.engine.visibility;

import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.margins.LanePolynomials;
import org.orbitsweep.engine.simd.passes.SightBatch;

/** The satellite's elevation is at most an angle, in radians. */
public record MaxElevation(double angle) implements Constraint {
  @Override
  public double secondsPerPass() {
    return 0.05e-6;
  }

  @Override
  public ConstraintSolver solver(Environment environment, Kernels kernels) {
    double sine = FastMath.sin(angle);
    double[] levelWeights = LanePolynomials.newRow();
    LanePolynomials margin = LanePolynomials.quadratic();
    return batch -> {
      SightBatch sight = batch.sight();
      for (int lane = 0; lane < sight.size(); lane++) {
        // The squared form also cuts out the cone's mirror image below the horizon. Where the mask
        // lets the satellite get that low, NaN hands the lane to the scalar margin.
        levelWeights[lane] = sine > 0 && sight.sinMask(lane) > -sine ? sine * sine : Double.NaN;
      }
      margin.fill(0, sight.size());
      batch
          .kernel()
          .addSquare(levelWeights, sight.polynomials(SightBatch.EAST), margin, sight.size());
      batch
          .kernel()
          .addSquare(levelWeights, sight.polynomials(SightBatch.NORTH), margin, sight.size());
      batch.addSquare(sine * sine - 1, sight.polynomials(SightBatch.UP), margin);
      batch.keepPositive(
          margin,
          (lane, u) -> {
            double up = sight.component(SightBatch.UP, lane, u);
            return sine * Math.abs(sine) * sight.rangeSquared(lane, u) - up * Math.abs(up);
          });
    };
  }
}
