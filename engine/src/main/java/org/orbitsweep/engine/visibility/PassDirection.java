package org.orbitsweep.engine.visibility;

import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.Kernels;

/** The satellite's Earth-fixed velocity has a northward, or a southward, z component. */
public enum PassDirection implements Constraint {
  ASCENDING,
  DESCENDING;

  /**
   * The least speed along z that counts, in m/s. A slower motion is rounding: an equatorial orbit
   * neither ascends nor descends.
   */
  private static final double LEAST_SPEED = 1e-6;

  @Override
  public double secondsPerPass() {
    return 0.01e-6;
  }

  @Override
  public ConstraintSolver solver(Environment environment, Kernels kernels) {
    double sign = this == ASCENDING ? 1 : -1;
    SatelliteFrame satellite = new SatelliteFrame(environment.shape());
    return new ArcConditionSolver() {
      private Arcs arcs = new Arcs();

      @Override
      protected void prepare(Arcs slab) {
        arcs = slab;
      }

      @Override
      protected void solve(int arc, Intervals holds) {
        satellite.enter(arcs, arc);
        double least = LEAST_SPEED * arcs.half(arc) / 1e6;
        holds.addPositive(u -> sign * satellite.rate(2, u) - least, -1, 1, satellite.resolution());
      }
    };
  }
}
