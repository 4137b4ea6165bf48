package org.orbitsweep.engine.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;

/** The general kernels evaluate the line of sight itself, and so check the series. */
class NearCircularKernelTest {
  private static final Environment WORLD = Reference.world(3600);

  @Property(tries = 150, seed = "1")
  void twinsGiveTheSameBitsAndTheEdgesAndPeaksOfTheGeneralKernels(@ForAll long seed) {
    Random random = new Random(seed);
    KeplerianElements orbit =
        Reference.elements(
            random.nextDouble(220, 2000),
            Math.pow(10, random.nextDouble(-4, -1.3)),
            random.nextDouble(180),
            random.nextDouble(360),
            random.nextDouble(360),
            random.nextDouble(360));
    Arcs arcs = new Arcs();
    new Fleet(
            List.of(Reference.satellite(orbit, Dynamics.of(Dynamics.Model.KEPLER))),
            WORLD,
            Kernels.scalar())
        .fill(0, arcs);
    SquaredRadii radii = new SquaredRadii();

    for (int at = 0; at < arcs.size() * Arcs.COEFFICIENTS; at += Arcs.COEFFICIENTS) {
      if (radii.measure(arcs.coefficients(), at)) {
        radii.keep(0);
        double[] sites = sitesNear(arcs.coefficients(), at, random);
        SightBatch general = project(arcs, at, sites);
        Kernels.scalar().culminations().solve(general);
        Kernels.scalar().riseSet().solve(general);
        check(
            solve(Kernels.fastest(), radii, project(arcs, at, sites)),
            solve(Kernels.scalar(), radii, project(arcs, at, sites)),
            general);
      }
    }
  }

  private static void check(SightBatch vector, SightBatch scalar, SightBatch general) {
    for (int lane = 0; lane < vector.size(); lane++) {
      assertThat(answer(vector, lane)).isEqualTo(answer(scalar, lane));
      assertThat(vector.inDoubt(lane)).isFalse();
      if (general.inDoubt(lane)) {
        continue;
      }
      assertThat(vector.seen(lane)).isEqualTo(general.seen(lane));
      if (vector.seen(lane)) {
        assertThat(Math.abs(vector.peak(lane) - general.peak(lane))).isLessThan(1e-7);
        // An edge is off by no more than the arcs' own 0.25 m, in the plane of the elevation.
        for (double edge : new double[] {vector.rise(lane), vector.set(lane)}) {
          double range = Math.sqrt(vector.rangeSquared(lane, edge));
          double excess =
              range
                  * (Math.asin(vector.component(SightBatch.UP, lane, edge) / range)
                      - Math.asin(vector.sinMask(lane)));
          assertThat(Math.abs(edge) == 1 ? Math.min(0, excess) : excess).isBetween(-0.25, 0.25);
        }
      }
    }
  }

  private static double[] answer(SightBatch batch, int lane) {
    return new double[] {
      batch.kind(lane), batch.rise(lane), batch.set(lane), batch.turn(lane), batch.peak(lane)
    };
  }

  private static double[] sitesNear(double[] arcs, int at, Random random) {
    Vector3D middle = new Vector3D(arcs[at], arcs[at + 1], arcs[at + 2]).normalize();
    Vector3D onward = new Vector3D(arcs[at + 3], arcs[at + 4], arcs[at + 5]).normalize();
    double[] sites = new double[random.nextInt(1, 60) * SightBatch.SITE_SIZE];
    for (int site = 0; site < sites.length / SightBatch.SITE_SIZE; site++) {
      Vector3D near =
          new Vector3D(
              1,
              middle,
              random.nextDouble(-0.6, 0.6),
              onward,
              random.nextGaussian() * Math.pow(10, random.nextDouble(-3, -0.7)),
              middle.crossProduct(onward));
      Vector3D meridian = WORLD.shape().toCartesian(near.getDelta(), 0, random.nextDouble(5000));
      SightBatch.describeSite(
          FastMath.sinCos(near.getDelta()),
          FastMath.sinCos(near.getAlpha()),
          meridian.getX(),
          meridian.getZ(),
          Math.sin(random.nextDouble(-0.1, Math.asin(NearCircularKernel.HIGHEST_SIN_MASK))),
          sites,
          site);
    }
    return sites;
  }

  private static SightBatch project(Arcs arcs, int at, double[] sites) {
    SightBatch batch = new SightBatch(WORLD.shape().leastCurvatureRadius());
    int count = sites.length / SightBatch.SITE_SIZE;
    batch.addSites(sites, IntStream.range(0, count).toArray(), 0, count);
    Kernels.scalar().culminations().project(arcs.coefficients(), at, batch, 0, count);
    return batch;
  }

  private static SightBatch solve(Kernels kernels, SquaredRadii radii, SightBatch batch) {
    kernels.nearCircular().expand(radii, 0, batch, 0, batch.size());
    kernels.nearCircular().solve(batch);
    return batch;
  }
}
