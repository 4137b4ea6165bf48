package org.orbitsweep.engine.analysis.imaging;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.orbitsweep.engine.analysis.imaging.planner.SatellitePath;
import org.orbitsweep.engine.propagation.Arcs;

/** Keeps those arcs of one satellite that a plan may need, as the slabs go by. */
final class PathKeeper {
  private final LongStream.Builder starts = LongStream.builder();
  private final LongStream.Builder ends = LongStream.builder();
  private final DoubleStream.Builder coefficients = DoubleStream.builder();

  // All that is wanted of the current slab lies between these times.
  private long wantedFrom = Long.MAX_VALUE;
  private long wantedUntil = Long.MIN_VALUE;

  void want(long from, long until) {
    wantedFrom = Math.min(wantedFrom, from);
    wantedUntil = Math.max(wantedUntil, until);
  }

  /** Takes the satellite's arcs of the current slab, in order. */
  void offer(Arcs arcs, int arc) {
    if (arcs.start(arc) <= wantedUntil && arcs.end(arc) >= wantedFrom) {
      starts.add(arcs.start(arc));
      ends.add(arcs.end(arc));
      double[] ofArc = new double[Arcs.COEFFICIENTS];
      arcs.copyCoefficients(arc, ofArc, 0);
      Arrays.stream(ofArc).forEach(coefficients);
    }
  }

  void endSlab() {
    wantedFrom = Long.MAX_VALUE;
    wantedUntil = Long.MIN_VALUE;
  }

  SatellitePath build() {
    return new SatellitePath(
        starts.build().toArray(), ends.build().toArray(), coefficients.build().toArray());
  }
}
