package org.orbitsweep.engine.analysis.ensemble;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.model.SiteGrid;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

/**
 * An ensemble's figures, worked out by an ensemble and by a direct run. It stands in the ensemble's
 * package so that both sides solve a pass's antenna rates by the same code.
 */
public final class AntennaStudy {
  /** A direct run's passes are tallied by their start, in bins of this length. */
  public static final int BIN_MINUTES = 5;

  private static final long BIN_MICROS = BIN_MINUTES * 60_000_000L;

  /** Sums a day, for one satellite over one station. */
  public static final class DailySums {
    private double passes;
    private double seconds;
    private double followed;

    /** The passes whose azimuth rate is above the true 95th percentile. */
    private double fast;

    public static DailySums mean(List<DailySums> tallies) {
      DailySums mean = new DailySums();
      for (DailySums tally : tallies) {
        mean.passes += tally.passes / tallies.size();
        mean.seconds += tally.seconds / tallies.size();
        mean.followed += tally.followed / tallies.size();
        mean.fast += tally.fast / tallies.size();
      }
      return mean;
    }

    /**
     * Passes a day, their mean duration, the share that the antenna follows, and the share whose
     * azimuth rate is over the true 95th percentile. A pass's peak rate is inversely proportional
     * to its distance from the zenith, so that share has the same relative error as the percentile
     * itself.
     */
    public double[] figures() {
      return new double[] {passes, seconds / passes, followed / passes, fast / passes};
    }
  }

  private final Ensemble reference;
  private final Window day;
  private final Environment searched;
  private final Kernels kernels = Kernels.fastest();
  private final double fastRate;
  private final double[] truth;

  /** Takes an ensemble of so many samples that its figures serve as the truth. */
  public AntennaStudy(Ensemble reference, Instant start) {
    this.reference = reference;
    day = new Window(start, 86_400_000_000L, LeapSeconds.BUILT_IN);
    searched = environment(reference.searched(day, Ellipsoid.WGS84));
    fastRate = toRadians(search(reference, new DailySums(), 0).azimuthRate.percentile(95));
    truth = byEnsemble(reference).figures();
  }

  private static Environment environment(Window window) {
    return new Environment(
        window, Ellipsoid.WGS84, new EarthRotation(window, EarthOrientation.NONE, 0, 0));
  }

  /** The relative error of each of a tally's figures. */
  public double[] errors(DailySums tally) {
    double[] figures = tally.figures();
    return IntStream.range(0, truth.length).mapToDouble(k -> figures[k] / truth[k] - 1).toArray();
  }

  public DailySums byEnsemble(Ensemble ensemble) {
    DailySums tally = new DailySums();
    search(ensemble, tally, fastRate);
    return tally;
  }

  private PassStatistics search(Ensemble ensemble, DailySums tally, double fast) {
    EnsembleSearch search = new EnsembleSearch(ensemble, searched, day, Conditions.NONE, kernels);
    EnsembleSummary summary = new EnsembleSummary();
    for (int batch = 0; batch < ensemble.batches(); batch++) {
      for (AbstractPass pass : search.batch(batch)) {
        summary.add(ensemble, pass);
        add(tally, pass.kinematics(), pass.perDay(), fast);
      }
    }
    return summary.whole();
  }

  private static void add(DailySums tally, PassKinematics pass, double perDay, double fast) {
    tally.passes += perDay;
    tally.seconds += perDay * pass.track().seconds();
    tally.followed += pass.keyhole() > 0 ? 0 : perDay;
    tally.fast += pass.azimuthRate() > fast ? perDay : 0;
  }

  /** The tally of each bin, over the territory's part of a Fibonacci grid of so many points. */
  public List<DailySums> byDirectRun(WalkerPattern walker, int points, int bins) {
    Sites sites = grid(points);
    List<StationFrame> stations = new ArrayList<>();
    for (int id = 0; id < sites.size(); id++) {
      stations.add(
          StationFrame.at(
              Parallel.at(toRadians(sites.latDeg()[id]), Ellipsoid.WGS84),
              toRadians(sites.lonDeg()[id])));
    }
    List<Tile> tiles =
        Tiling.of(sites, 1 + sites.size() / Tiling.LARGEST).stream()
            .map(ids -> new Tile(sites, ids, Ellipsoid.WGS84, 0))
            .toList();
    List<Satellite> satellites = satellites(walker);
    Environment environment =
        environment(new Window(day.start(), bins * BIN_MICROS, LeapSeconds.BUILT_IN));
    PassSearch search =
        new PassSearch(
            new Fleet(new PropagationSpec(environment, satellites), kernels),
            tiles,
            environment,
            Conditions.NONE,
            PassDetail.TIMES,
            kernels);

    List<EarthFixedPath> paths =
        Stream.generate(EarthFixedPath::new).limit(satellites.size()).toList();
    List<DailySums> tallies = Stream.generate(DailySums::new).limit(bins).toList();
    KinematicsSolver kinematics = new KinematicsSolver(reference.antenna());
    double perDay = 1440.0 / BIN_MINUTES / sites.size() / satellites.size();
    while (search.hasNext()) {
      PassBuffer found = search.next();
      Arcs arcs = search.arcs();
      for (int arc = 0; search.tile() == 0 && arc < arcs.size(); arc++) {
        paths.get(arcs.satellite(arc)).append(arcs, arc);
      }
      for (int k = 0; k < found.size(); k++) {
        if (found.isWhole(k)) {
          StationFrame station = stations.get(tiles.get(search.tile()).siteId(found.site(k)));
          // No figure here needs the peak's time.
          PassTrajectory track =
              new PassTrajectory(
                  paths.get(found.satellite(k)), station, found.start(k), found.end(k), Double.NaN);
          add(
              tallies.get((int) (found.start(k) / BIN_MICROS)),
              kinematics.solve(track),
              perDay,
              fastRate);
        }
      }
    }
    return tallies;
  }

  private Sites grid(int points) {
    Sites.Builder builder = new Sites.Builder();
    SiteGrid.Bounds territory =
        new SiteGrid.Bounds(toDegrees(reference.south()), toDegrees(reference.north()), -180, 180);
    new SiteGrid.Fibonacci(points)
        .forEach(
            territory,
            Ellipsoid.WGS84,
            (lat, lon, area) -> builder.add(lat, lon, 0, area, toDegrees(reference.mask())));
    return builder.build();
  }

  private List<Satellite> satellites(WalkerPattern walker) {
    return IntStream.range(0, walker.planes() * walker.perPlane())
        .mapToObj(
            k -> walker.elementsOf(reference.orbit(), k / walker.perPlane(), k % walker.perPlane()))
        .map(orbit -> new OrbitDefinition.Keplerian(day.start(), InertialFrame.TOD, orbit, true))
        .map(orbit -> new Satellite(orbit, reference.dynamics()))
        .toList();
  }
}
