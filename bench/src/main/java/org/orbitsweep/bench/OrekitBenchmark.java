package org.orbitsweep.bench;

import static java.lang.Math.toRadians;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.ode.events.Action;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.TopocentricFrame;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.ElevationDetector;
import org.orekit.propagation.events.intervals.AdaptableInterval;
import org.orekit.propagation.events.intervals.ElevationDetectionAdaptableIntervalFactory;
import org.orekit.propagation.numerical.NumericalPropagator;

/**
 * Orekit's passes on a sample of the shell: every site's detector on one propagation, and a
 * threshold of 1 ms.
 */
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class OrekitBenchmark {
  private static final int SATELLITES = 2;
  private static final int SITES = 200;
  private static final double CHECK = 60;

  private final OrekitEarth earth = new OrekitEarth();
  private final Sites sites = Shell.sites(SITES);
  private final List<KeplerianElements> orbits = Shell.orbits().subList(0, SATELLITES);

  @Benchmark
  public void fixedCheck(Work work) {
    search(station -> AdaptableInterval.of(CHECK), work);
  }

  @Benchmark
  public void adaptiveCheck(Work work) {
    search(
        station ->
            ElevationDetectionAdaptableIntervalFactory.getAdaptableInterval(
                station, toRadians(Shell.MASK_DEG - 10), toRadians(Shell.MASK_DEG + 10), CHECK),
        work);
  }

  /** The passes that the product finds in the same sample. */
  static long productPasses() {
    return SearchBenchmark.count(
        Shell.satellites().subList(0, SATELLITES),
        Shell.sites(SITES),
        Shell.environment(),
        Kernels.fastest(),
        PassDetail.TIMES);
  }

  private void search(Function<TopocentricFrame, AdaptableInterval> interval, Work work) {
    for (KeplerianElements orbit : orbits) {
      NumericalPropagator propagator =
          earth.propagator(orbit, new FrameAlignedProvider(earth.cirf));
      SpacecraftState first = propagator.getInitialState();
      for (int site = 0; site < sites.size(); site++) {
        TopocentricFrame station = earth.station(sites, site);
        ElevationDetector detector =
            new ElevationDetector(interval.apply(station), 1e-3, station)
                .withConstantElevation(toRadians(Shell.MASK_DEG))
                .withHandler(
                    (at, source, rising) -> {
                      work.units += rising ? 1 : 0;
                      return Action.CONTINUE;
                    });
        work.units += detector.g(first) > 0 ? 1 : 0;
        propagator.addEventDetector(detector);
      }
      propagator.propagate(earth.start.shiftedBy(Shell.DAY));
    }
  }
}
