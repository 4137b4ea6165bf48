package org.orbitsweep.engine.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.access.Found;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.Window;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.frames.TopocentricFrame;

/** A satellite's Earth-fixed path by Orekit, and what a fleet's arcs and passes must be for it. */
final class Truth {
  /** The seconds between the samples that bracket a rise or a set. */
  private static final double STEP = 20;

  private final DoubleFunction<Vector3D> earthFixed;

  /** Takes the GCRF position at some seconds after the window's start. */
  Truth(Environment world, DoubleFunction<Vector3D> gcrf) {
    earthFixed = t -> world.rotation().toEarthFixed(InertialFrame.GCRF, t).applyTo(gcrf.apply(t));
  }

  /** The site that the satellite is above at a time, as a list of one with a mask of 0°. */
  Sites siteBelow(double t) {
    GeodeticPoint point = pointBelow(t);
    Sites.Builder site = new Sites.Builder();
    site.add(Math.toDegrees(point.getLatitude()), Math.toDegrees(point.getLongitude()), 0, 1, 0);
    return site.build();
  }

  private GeodeticPoint pointBelow(double t) {
    return Reference.WGS84.transform(earthFixed.apply(t), Reference.ITRF, Reference.date(t));
  }

  /** The starts and ends, in seconds, of the passes over the first of some sites within a span. */
  List<Double> passEdges(Sites sites, double from, double until) {
    TopocentricFrame station = Reference.station(sites.latDeg()[0], sites.lonDeg()[0], 0);
    UnivariateFunction height =
        t ->
            earthFixed
                .apply(t)
                .subtract(station.getCartesianPoint())
                .dotProduct(station.getZenith());
    List<Double> edges = new ArrayList<>();
    if (height.value(from) > 0) {
      edges.add(from);
    }
    for (double t = from; t < until; t += STEP) {
      double next = Math.min(until, t + STEP);
      if (height.value(t) * height.value(next) < 0) {
        edges.add(new BrentSolver(1e-7).solve(100, height, t, next));
      }
    }
    if (height.value(until) > 0) {
      edges.add(until);
    }
    return edges;
  }

  /**
   * Asserts that a satellite's arcs follow this path.
   *
   * @return the starts and ends, in microseconds, of the spans that the arcs cover without a gap
   */
  List<Long> checkArcs(Fleet fleet, int satellite, Window window, double toleranceMetres) {
    List<Long> covered = new ArrayList<>();
    Arcs arcs = new Arcs();
    for (int slab = 0; slab < window.slabs(); slab++) {
      fleet.fill(slab, arcs);
      for (int arc = 0; arc < arcs.size(); arc++) {
        assertThat(arcs.rank(arc)).isGreaterThanOrEqualTo(arcs.rank(Math.max(0, arc - 1)));
        if (arcs.satellite(arc) != satellite) {
          continue;
        }
        for (double u : new double[] {-0.999, -0.3, 0.86, 0.999}) {
          Vector3D expected = earthFixed.apply((arcs.middle(arc) + u * arcs.half(arc)) / 1e6);
          assertThat(position(arcs, arc, u).distance(expected)).isLessThan(toleranceMetres);
        }
        if (!covered.isEmpty() && covered.get(covered.size() - 1) == arcs.start(arc)) {
          covered.remove(covered.size() - 1);
        } else {
          covered.add(arcs.start(arc));
        }
        covered.add(arcs.end(arc));
      }
    }
    return covered;
  }

  /** Asserts that passes start and end within a millisecond of some edges. */
  static void checkPasses(List<Found> passes, List<Double> edges) {
    assertThat(
            passes.stream()
                .flatMapToDouble(pass -> DoubleStream.of(pass.start(), pass.end()))
                .toArray())
        .containsExactly(edges.stream().mapToDouble(edge -> edge).toArray(), within(1e-3));
  }

  private static Vector3D position(Arcs arcs, int arc, double u) {
    double[] xyz = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      for (int power = 0; power <= Arcs.DEGREE; power++) {
        xyz[axis] += arcs.coefficient(arc, power, axis) * Math.pow(u, power);
      }
    }
    return new Vector3D(xyz);
  }
}
