package org.orbitsweep.engine;

import static java.lang.Math.toRadians;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

/**
 * Finds the passes of satellites over stations, in the calling thread.
 *
 * <p>Satellites are integrated by RK4 with J2 to within a metre, over WGS-84 with UT1 = UTC. Start
 * the JVM with {@code --add-modules jdk.incubator.vector}, or slower scalar kernels give the same
 * result.
 */
public final class PassFinder {

  /**
   * Brouwer's mean elements at the start, in the true equator and equinox of that time.
   *
   * @param semiMajorAxisKm with the eccentricity, it must keep the perigee above the ground
   * @param eccentricity in [0, 1)
   * @param inclinationDeg from 0 to 180
   * @param raanDeg the right ascension of the ascending node
   * @param argPerigeeDeg the argument of perigee
   * @param meanAnomalyDeg the mean anomaly
   */
  public record Orbit(
      double semiMajorAxisKm,
      double eccentricity,
      double inclinationDeg,
      double raanDeg,
      double argPerigeeDeg,
      double meanAnomalyDeg) {
    /** Throws {@link IllegalArgumentException} unless this is an ellipse above the ground. */
    public Orbit {
      require(
          eccentricity >= 0
              && semiMajorAxisKm > 0
              && semiMajorAxisKm * 1e3 * (1 - eccentricity) >= EarthGravity.RADIUS,
          "the orbit is no ellipse above the ground");
      require(inclinationDeg >= 0 && inclinationDeg <= 180, "the inclination is outside 0..180");
      require(
          Double.isFinite(semiMajorAxisKm + raanDeg + argPerigeeDeg + meanAnomalyDeg),
          "an element is not finite");
    }
  }

  /**
   * A place on the ground.
   *
   * @param latDeg geodetic, from −90 to 90
   * @param lonDeg east positive
   * @param heightM above the ellipsoid, within 50 km of it
   * @param minElevationDeg the elevation above which a satellite is in view
   */
  public record Station(double latDeg, double lonDeg, double heightM, double minElevationDeg) {
    /** Throws {@link IllegalArgumentException} if a value is out of its range. */
    public Station {
      require(
          Math.abs(latDeg) <= 90 && Math.abs(minElevationDeg) <= 90,
          "the latitude or the elevation is outside -90..90");
      require(
          Double.isFinite(lonDeg) && Math.abs(heightM) <= 50_000,
          "the longitude is not finite, or the height is over 50 km");
    }
  }

  /**
   * A maximal interval in view. One that is under way at an end of the window is cut there.
   *
   * @param orbit the index of its orbit
   * @param station the index of its station
   * @param start in UTC
   * @param end in UTC
   * @param peakTime when the elevation is highest
   * @param peakElevationDeg that elevation
   */
  public record Pass(
      int orbit,
      int station,
      Instant start,
      Instant end,
      Instant peakTime,
      double peakElevationDeg) {}

  private final Environment environment;

  /**
   * Prepares a window of time, which any number of searches can share, also from several threads.
   *
   * @param start its start, in UTC
   * @param duration its length, which must be positive
   */
  public PassFinder(Instant start, Duration duration) {
    require(duration.toNanos() >= 1000, "the duration is not positive");
    Window window =
        new Window(
            start.truncatedTo(ChronoUnit.MICROS), duration.toNanos() / 1000, LeapSeconds.BUILT_IN);
    environment =
        new Environment(
            window, Ellipsoid.WGS84, new EarthRotation(window, EarthOrientation.NONE, 0, 0));
  }

  /**
   * Searches the window.
   *
   * @param orbits the satellites
   * @param stations the stations
   * @param passes is given every pass as it is found, in no set order
   */
  public void find(List<Orbit> orbits, List<Station> stations, Consumer<Pass> passes) {
    Kernels kernels = Kernels.fastest();
    Sites.Builder builder = new Sites.Builder();
    stations.forEach(
        station ->
            builder.add(
                station.latDeg(),
                station.lonDeg(),
                station.heightM(),
                1,
                station.minElevationDeg()));
    List<Tile> tiles = Tiling.tiles(builder.build(), environment.shape(), 0);
    PassSearch search =
        new PassSearch(
            new Fleet(
                new PropagationSpec(environment, orbits.stream().map(this::satellite).toList()),
                kernels),
            tiles,
            environment,
            Conditions.NONE,
            PassDetail.GEOMETRY,
            kernels);
    Window window = environment.window();
    while (search.hasNext()) {
      PassBuffer found = search.next();
      for (int k = 0; k < found.size(); k++) {
        if (found.isWhole(k)) {
          passes.accept(
              new Pass(
                  found.satellite(k),
                  tiles.get(search.tile()).siteId(found.site(k)),
                  window.instantAt(found.start(k)),
                  window.instantAt(found.end(k)),
                  window.instantAt(found.peakTime(k)),
                  PassBuffer.degrees(found.peak(k))));
        }
      }
    }
  }

  private Satellite satellite(Orbit orbit) {
    KeplerianElements elements =
        new KeplerianElements(
            orbit.semiMajorAxisKm() * 1e3,
            orbit.eccentricity(),
            toRadians(orbit.inclinationDeg()),
            toRadians(orbit.raanDeg()),
            toRadians(orbit.argPerigeeDeg()),
            toRadians(orbit.meanAnomalyDeg()));
    return new Satellite(
        new OrbitDefinition.Keplerian(
            environment.window().start(), InertialFrame.TOD, elements, true),
        Dynamics.of(Dynamics.Model.RK4));
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(fault);
    }
  }
}
