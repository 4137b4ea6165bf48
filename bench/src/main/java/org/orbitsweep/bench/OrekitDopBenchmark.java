package org.orbitsweep.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.orbitsweep.engine.access.Sites;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.gnss.DOPComputer;
import org.orekit.propagation.Propagator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.analytical.KeplerianPropagator;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;

/**
 * Orekit's DOPComputer on a sample of {@link DopComparisons}. It asks each propagator for a
 * position at every site, so each satellite is flown once for a sample, and a stand-in holds its
 * place.
 */
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class OrekitDopBenchmark {
  private final OrekitEarth earth = new OrekitEarth();
  private final Frame teme = earth.frames.getTEME();
  private final Sites sites = Shell.sites(DopComparisons.SAMPLE_SITES);
  private final List<TLEPropagator> satellites =
      DopComparisons.elementSets().stream()
          .map(
              set -> TLEPropagator.selectExtrapolator(set, new FrameAlignedProvider(teme), 1, teme))
          .toList();

  /** Flown outside the timing, since the whole job shares each position among far more sites. */
  private final List<List<Propagator>> constellations =
      IntStream.range(0, DopComparisons.SAMPLE_STEPS).mapToObj(this::heldAt).toList();

  /** Each site's mean GDOP. */
  @Benchmark
  public double[] meanGdop(Work work) {
    double[] means = new double[sites.size()];
    for (int site = 0; site < means.length; site++) {
      DOPComputer computer =
          DOPComputer.create(earth.shape, OrekitEarth.place(sites, site))
              .withMinElevation(Math.toRadians(DopComparisons.MASK_DEG));
      for (int step = 0; step < DopComparisons.SAMPLE_STEPS; step++) {
        means[site] +=
            computer.compute(date(step), constellations.get(step)).getGdop()
                / DopComparisons.SAMPLE_STEPS;
      }
    }
    work.units += (long) means.length * DopComparisons.SAMPLE_STEPS;
    return means;
  }

  private AbsoluteDate date(int step) {
    return earth.start.shiftedBy(step * DopComparisons.STEP);
  }

  private List<Propagator> heldAt(int step) {
    return satellites.stream()
        .<Propagator>map(
            satellite -> new StationarySatellite(satellite.propagate(date(step)), earth.itrf))
        .toList();
  }

  /** A satellite that stands still over the Earth. */
  private static final class StationarySatellite extends KeplerianPropagator {
    private final Frame earthFixed;
    private final Vector3D position;

    StationarySatellite(SpacecraftState state, Frame earthFixed) {
      super(state.getOrbit(), new FrameAlignedProvider(state.getFrame()));
      this.earthFixed = earthFixed;
      position = state.getPosition(earthFixed);
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
      return earthFixed.getStaticTransformTo(frame, date).transformPosition(position);
    }
  }
}
