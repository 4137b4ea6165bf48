package org.orbitsweep.engine.access;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.model.SiteGrid;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.frames.Frame;

class BruteForceTest {
  private static final Environment WORLD = Reference.world(30_000);

  @Property(tries = 120, seed = "11")
  void searchFindsThePassesOfAScanAtAnyMask(@ForAll long seed) {
    Random random = new Random(seed);
    double e = random.nextBoolean() ? random.nextDouble(0.01) : random.nextDouble(0.85);
    KeplerianElements orbit =
        Reference.elements(
            170 * Math.pow(250, random.nextDouble()),
            e,
            random.nextDouble(180),
            random.nextDouble(360),
            random.nextDouble(360),
            random.nextDouble(360));
    double lat = toDegrees(Math.asin(random.nextDouble(-1, 1)));
    double lon = random.nextDouble(-180, 180);
    Scan scan = new Scan(orbit, lat, lon, WORLD);
    List<Double> masks =
        new ArrayList<>(List.of(0.0, random.nextDouble(-20, 70), random.nextDouble(-90, 90)));
    // The hardest masks lie just under a peak and just over a trough.
    scan.peaks.stream().limit(3).forEach(t -> masks.add(scan.elevation(t) - 3e-4));
    scan.troughs.stream().limit(3).forEach(t -> masks.add(scan.elevation(t) + 3e-4));

    for (double mask : masks) {
      scan.check(
          Found.passes(
              Reference.satellite(orbit, Dynamics.of(Dynamics.Model.KEPLER)),
              lat,
              lon,
              mask,
              WORLD),
          mask);
    }
  }

  @Property(tries = 15, seed = "12")
  void cullingLosesNoSiteOfACrowd(@ForAll long seed) {
    Random random = new Random(seed);
    KeplerianElements orbit =
        Reference.elements(
            random.nextDouble(200, 3000),
            random.nextDouble(0.3),
            random.nextDouble(180),
            40,
            50,
            60);
    Environment world = Reference.world(6000);
    double mask = random.nextDouble(-5, 60);
    Sites.Builder builder = new Sites.Builder();
    new SiteGrid.Fibonacci(3000)
        .forEach(
            SiteGrid.Bounds.WORLD,
            world.shape(),
            (lat, lon, area) -> builder.add(lat, lon, 0, 1, mask));
    Sites sites = builder.build();

    Map<Integer, List<Found>> bySite =
        Found.passes(
                List.of(Reference.satellite(orbit, Dynamics.of(Dynamics.Model.KEPLER))),
                sites,
                world,
                Kernels.fastest())
            .stream()
            .collect(Collectors.groupingBy(Found::site));

    assertThat(bySite).isNotEmpty();
    List<Vector3D> path = new ArrayList<>();
    for (int t = 0; t < 6000; t += 5) {
      path.add(
          world
              .rotation()
              .toEarthFixed(InertialFrame.GCRF, t)
              .applyTo(
                  Reference.orbit(orbit, Frame.getRoot()).shiftedBy((double) t).getPosition()));
    }
    for (int site = 0; site < sites.size(); site++) {
      var station = Reference.station(sites.latDeg()[site], sites.lonDeg()[site], 0);
      for (int k = 0; k < path.size(); k++) {
        Vector3D sight = path.get(k).subtract(station.getCartesianPoint());
        double t = 5.0 * k;
        if (sight.dotProduct(station.getZenith()) / sight.getNorm()
            > Math.sin(toRadians(mask + 1e-4))) {
          assertThat(bySite.get(site)).anyMatch(pass -> pass.holds(t));
        }
      }
    }
  }
}
