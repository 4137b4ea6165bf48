package org.orbitsweep.bench;

import static java.lang.Math.toRadians;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.MeanElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.TopocentricFrame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.ElevationDetector;
import org.orekit.propagation.events.intervals.AdaptableInterval;
import org.orekit.propagation.events.intervals.ElevationDetectionAdaptableIntervalFactory;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/**
 * Orekit's passes on a sample of the shell: Dormand-Prince with J2, every site's detector on one
 * propagation, and a threshold of 1 ms.
 */
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class OrekitBenchmark {
  private static final int SATELLITES = 2;
  private static final int SITES = 200;
  private static final double CHECK = 60;

  private final TimeScales scales = LeapSeconds.BUILT_IN.timeScales();
  private final Frames frames = Frames.of(scales, Frame::getRoot);
  private final Frame tod = frames.getTOD(IERSConventions.IERS_2010, true);
  private final OneAxisEllipsoid earth =
      new OneAxisEllipsoid(
          Ellipsoid.WGS84.equatorialRadius(),
          Ellipsoid.WGS84.flattening(),
          frames.getITRF(IERSConventions.IERS_2010, true));
  private final AbsoluteDate start = new AbsoluteDate(Shell.START, scales.getUTC());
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
        Shell.world(),
        Kernels.fastest());
  }

  private void search(Function<TopocentricFrame, AdaptableInterval> interval, Work work) {
    Frame gcrf = frames.getGCRF();
    for (KeplerianElements orbit : orbits) {
      StateVector state =
          MeanElements.toOsculatingState(orbit, 2)
              .rotated(tod.getTransformTo(gcrf, start).getRotation());
      NumericalPropagator propagator =
          new NumericalPropagator(
              new DormandPrince853Integrator(1e-3, 300, 1e-3, 1e-10),
              new FrameAlignedProvider(gcrf));
      propagator.setOrbitType(OrbitType.CARTESIAN);
      propagator.addForceModel(
          new J2OnlyPerturbation(EarthGravity.GM, EarthGravity.RADIUS, EarthGravity.J2, tod));
      SpacecraftState first =
          new SpacecraftState(
              new CartesianOrbit(
                  new PVCoordinates(state.position(), state.velocity()),
                  gcrf,
                  start,
                  EarthGravity.GM));
      propagator.setInitialState(first);
      for (int site = 0; site < sites.size(); site++) {
        TopocentricFrame station =
            new TopocentricFrame(
                earth,
                new GeodeticPoint(
                    toRadians(sites.latDeg()[site]), toRadians(sites.lonDeg()[site]), 0),
                "site");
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
      propagator.propagate(start.shiftedBy(Shell.DAY));
    }
  }
}
