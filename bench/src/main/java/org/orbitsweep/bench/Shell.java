package org.orbitsweep.bench;

import static java.lang.Math.toRadians;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.SiteGrid;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;

/** The workload of scenarios/shell.yaml, for the benchmarks that run without Spark. */
final class Shell {
  static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
  static final double MASK_DEG = 25;
  static final double DAY = 86_400;

  static final WalkerPattern WALKER = new WalkerPattern(72, 22, 17, toRadians(5));

  private Shell() {}

  static Environment environment() {
    return environment(1);
  }

  static Environment environment(int days) {
    Window window = new Window(START, (long) (days * DAY * 1e6), LeapSeconds.BUILT_IN);
    return new Environment(
        window, Ellipsoid.WGS84, new EarthRotation(window, EarthOrientation.NONE, 0, 0));
  }

  static List<KeplerianElements> orbits() {
    KeplerianElements first =
        new KeplerianElements(EarthGravity.RADIUS + 550e3, 0, toRadians(53), 0, 0, 0);
    return IntStream.range(0, 72 * 22)
        .mapToObj(k -> WALKER.elementsOf(first, k / 22, k % 22))
        .toList();
  }

  static List<Satellite> satellites() {
    return orbits().stream()
        .map(
            orbit ->
                new Satellite(
                    new OrbitDefinition.Keplerian(START, InertialFrame.TOD, orbit, true),
                    Dynamics.of(Dynamics.Model.RK4)))
        .toList();
  }

  static Sites sites(int points) {
    Sites.Builder sites = new Sites.Builder();
    new SiteGrid.Fibonacci(points)
        .forEach(
            SiteGrid.Bounds.WORLD,
            Ellipsoid.WGS84,
            (lat, lon, area) -> sites.add(lat, lon, 0, area, Double.NaN));
    return sites.build();
  }
}
