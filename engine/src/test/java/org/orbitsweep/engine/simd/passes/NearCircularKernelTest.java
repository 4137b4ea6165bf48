package org.orbitsweep.engine.simd.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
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
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.arcs.ArcBounds;
import org.orbitsweep.engine.simd.arcs.SquaredRadii;

/** The general kernels evaluate the line of sight itself, and so check the series. */
class NearCircularKernelTest {
  private static final Environment WORLD = Reference.world(3600);

  @Property(tries = 150, seed = "1")
  void twinsGiveTheSameBitsAndTheEdgesAndPeaksOfTheGeneralKernels(@ForAll long seed) {
    Random random = new Random(seed);
    Arcs arcs = randomArcs(random);
    for (int arc = 0; arc < arcs.size(); arc++) {
      if (SquaredRadii.isNearCircular(arcs.radii(), arc)) {
        double[] sites = sitesNear(arcs.coefficients(), arc * Arcs.COEFFICIENTS, random);
        SightBatch general = project(arcs, arc, sites);
        Kernels.scalar().culminations().solve(general);
        Kernels.scalar().riseSet().solve(general);
        SightBatch vector = solve(Kernels.fastest(), arcs, arc, sites, true);
        check(vector, solve(Kernels.scalar(), arcs, arc, sites, true), general);
        SightBatch withoutPeaks = solve(Kernels.fastest(), arcs, arc, sites, false);
        for (int lane = 0; lane < vector.size(); lane++) {
          assertThat(edges(withoutPeaks, lane)).isEqualTo(edges(vector, lane));
        }
      }
    }
  }

  @Property(tries = 300, seed = "2")
  void edgesOfAConeAreWhereTheAngleFromTheNadirIsItsHalfAngle(@ForAll long seed) {
    Random random = new Random(seed);
    Arcs arcs = randomArcs(random);
    double halfAngle = Math.toRadians(random.nextDouble(5, 75));
    for (int arc = 0; arc < arcs.size(); arc++) {
      double cosEdge =
          Math.sin(halfAngle)
              / (6_355e3 * arcs.bounds()[arc * ArcBounds.SIZE + ArcBounds.INVERSE_MAX_RADIUS]);
      if (!SquaredRadii.isNearCircular(arcs.radii(), arc)
          || !NearCircularMargins.admitsCone(arcs.radii(), arc, cosEdge)) {
        continue;
      }
      double[] sites = sitesNear(arcs.coefficients(), arc * Arcs.COEFFICIENTS, random);
      SightBatch vector = solveCone(Kernels.fastest(), arcs, arc, sites, halfAngle);
      SightBatch scalar = solveCone(Kernels.scalar(), arcs, arc, sites, halfAngle);
      for (int lane = 0; lane < vector.size(); lane++) {
        assertThat(answer(vector, lane)).isEqualTo(answer(scalar, lane));
        assertThat(vector.inDoubt(lane)).isFalse();
        for (double edge : edges(vector, lane)) {
          double inside = metresInsideCone(arcs, arc, vector, lane, edge, halfAngle);
          assertThat(Math.abs(edge) == 1 ? Math.min(0, inside) : inside).isBetween(-0.25, 0.25);
        }
        for (double u = -1; u <= 1 && edges(vector, lane).length == 0; u += 0.05) {
          assertThat(
                  vector.component(SightBatch.UP, lane, u) < 0
                      || metresInsideCone(arcs, arc, vector, lane, u, halfAngle) < 0.25)
              .isTrue();
        }
      }
    }
  }

  /** From the triangle of the Earth's centre, the satellite and the site. */
  private static double metresInsideCone(
      Arcs arcs, int arc, SightBatch batch, int lane, double u, double halfAngle) {
    Vector3D position = Vector3D.ZERO;
    for (int power = 0; power <= SightBatch.DEGREE; power++) {
      int at = arc * Arcs.COEFFICIENTS + 3 * power;
      position =
          position.add(
              Math.pow(u, power),
              new Vector3D(Arrays.copyOfRange(arcs.coefficients(), at, at + 3)));
    }
    Vector3D sight =
        new Vector3D(
            batch.component(SightBatch.EAST, lane, u),
            batch.component(SightBatch.NORTH, lane, u),
            batch.component(SightBatch.UP, lane, u));
    Vector3D site =
        new Vector3D(
            0, batch.rows[SightBatch.SITE_NORTH + lane], batch.rows[SightBatch.SITE_UP + lane]);
    assertThat(Math.abs(site.add(sight).getNorm() - position.getNorm())).isLessThan(1e-6);
    return sight.getNorm() * (halfAngle - Vector3D.angle(site.add(sight), sight));
  }

  private static Arcs randomArcs(Random random) {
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
            new PropagationSpec(
                WORLD, List.of(Reference.satellite(orbit, Dynamics.of(Dynamics.Model.KEPLER)))),
            Kernels.scalar())
        .fill(0, arcs);
    return arcs;
  }

  /** None for a lane that is never in view. */
  private static double[] edges(SightBatch batch, int lane) {
    return batch.rise(lane) < batch.set(lane)
        ? new double[] {batch.rise(lane), batch.set(lane)}
        : new double[0];
  }

  private static double peak(SightBatch batch, int lane) {
    return batch.peakAt(lane, batch.turn(lane));
  }

  private static void check(SightBatch vector, SightBatch scalar, SightBatch general) {
    for (int lane = 0; lane < vector.size(); lane++) {
      assertThat(answer(vector, lane)).isEqualTo(answer(scalar, lane));
      assertThat(vector.inDoubt(lane)).isFalse();
      if (general.inDoubt(lane)) {
        continue;
      }
      assertThat(edges(vector, lane)).hasSameSizeAs(edges(general, lane));
      if (edges(vector, lane).length > 0) {
        assertThat(Math.abs(peak(vector, lane) - peak(general, lane))).isLessThan(1e-7);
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
    return new double[] {batch.rise(lane), batch.set(lane), batch.turn(lane), peak(batch, lane)};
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

  private static SightBatch project(Arcs arcs, int arc, double[] sites) {
    SightBatch batch = new SightBatch(WORLD.shape().leastCurvatureRadius());
    int count = sites.length / SightBatch.SITE_SIZE;
    batch.addSites(IntStream.range(0, count).toArray(), 0, count);
    batch.describeLanes(sites);
    Kernels.scalar()
        .culminations()
        .project(arcs.coefficients(), arc * Arcs.COEFFICIENTS, batch, 0, count);
    return batch;
  }

  private static SightBatch solve(
      Kernels kernels, Arcs arcs, int arc, double[] sites, boolean findsPeaks) {
    SightBatch batch = project(arcs, arc, sites);
    kernels
        .nearCircular()
        .margins()
        .expandMask(arcs.coefficients(), arcs.radii(), arc, batch, 0, batch.size());
    kernels.nearCircular().solve(batch, findsPeaks, false);
    return batch;
  }

  private static SightBatch solveCone(
      Kernels kernels, Arcs arcs, int arc, double[] sites, double halfAngle) {
    SightBatch batch = project(arcs, arc, sites);
    kernels
        .nearCircular()
        .margins()
        .expandCone(
            arcs.coefficients(),
            arcs.radii(),
            arc,
            Math.pow(Math.sin(halfAngle), 2),
            batch,
            0,
            batch.size());
    kernels.nearCircular().solve(batch, true, true);
    return batch;
  }
}
