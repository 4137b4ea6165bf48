package org.orbitsweep.engine.visibility;

import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.Kernels;

/**
 * The satellite is sunlit: a sphere of the Earth's equatorial radius does not hide the Sun's centre
 * from it.
 */
public record SatelliteLit() implements Constraint {
  @Override
  public double secondsPerPass() {
    return 0.01e-6;
  }

  @Override
  public ConstraintSolver solver(Environment environment, Kernels kernels) {
    SatelliteFrame satellite = new SatelliteFrame(environment.shape());
    SunEphemeris sun = new SunEphemeris(environment);
    return new ArcConditionSolver() {
      private Arcs arcs = new Arcs();

      @Override
      protected void prepare(Arcs slab) {
        arcs = slab;
      }

      @Override
      protected void solve(int arc, Intervals holds) {
        sun.enter(arcs.start(arc));
        Verdict verdict = sun.lightOn(arcs, arc);
        if (verdict == Verdict.ALWAYS) {
          holds.add(-1, 1);
        } else if (verdict == Verdict.PARTLY) {
          satellite.enter(arcs, arc);
          holds.addPositive(u -> sun.lit(satellite, u), -1, 1, satellite.resolution());
        }
      }
    };
  }
}
