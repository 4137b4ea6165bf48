package org.orbitsweep.bench;

import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.PassBuffer;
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
import org.orbitsweep.engine.ensemble.AntennaRateLimits;
import org.orbitsweep.engine.ensemble.Ensemble;
import org.orbitsweep.engine.ensemble.EnsembleSearch;
import org.orbitsweep.engine.ensemble.EnsembleSummary;
import org.orbitsweep.engine.ensemble.PassStatistics;
import org.orbitsweep.engine.model.SiteGrid;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

/**
 * The compute that an ensemble saves over a direct run of 66 satellites on a 1° grid of its
 * territory, at an equal error in the passes a day and the mean duration. Both run warm on one
 * thread.
 */
final class EnsembleSaving {
  private static final KeplerianElements ORBIT =
      new KeplerianElements(EarthGravity.RADIUS + 780e3, 0, toRadians(86.4), 0, 0, 0);
  private static final Dynamics RK4 = Dynamics.of(Dynamics.Model.RK4);
  private static final double SOUTH_DEG = 44;
  private static final double NORTH_DEG = 52;
  private static final double MASK_DEG = 8;
  private static final int DAYS = 6;
  private static final long BIN_MICROS = 300_000_000;
  private static final int BINS = DAYS * 288;

  private final Kernels kernels = Kernels.fastest();
  private final Window window =
      new Window(Shell.START, DAYS * 86_400_000_000L, LeapSeconds.BUILT_IN);

  private double error;

  List<Comparison> comparisons() {
    return List.of(
        new Comparison(
            "ensemble",
            "the default ensemble, answers a second, one core, warm",
            this::ensemble,
            "a direct run of equal error",
            this::direct));
  }

  private Environment world(Window of) {
    return new Environment(of, Ellipsoid.WGS84, new EarthRotation(of, EarthOrientation.NONE, 0, 0));
  }

  private Rate ensemble() {
    Ensemble ensemble =
        new Ensemble(
            Ensemble.Method.VARIABLE_ORBIT,
            ORBIT,
            true,
            RK4,
            toRadians(SOUTH_DEG),
            toRadians(NORTH_DEG),
            toRadians(MASK_DEG),
            -Math.PI,
            1,
            32_768,
            1,
            AntennaRateLimits.UNLIMITED);
    Window day = new Window(Shell.START, 86_400_000_000L, LeapSeconds.BUILT_IN);
    EnsembleSearch search =
        new EnsembleSearch(
            ensemble,
            world(ensemble.searched(day, Ellipsoid.WGS84)),
            day,
            Conditions.NONE,
            kernels);
    DoubleSupplier run =
        () -> {
          long began = System.nanoTime();
          EnsembleSummary summary = new EnsembleSummary();
          IntStream.range(0, ensemble.blocks())
              .forEach(block -> search.block(block).forEach(pass -> summary.add(ensemble, pass)));
          PassStatistics whole = summary.whole();
          error =
              Math.max(
                  whole.passesPerDayError() / whole.passesPerDay(),
                  whole.meanDurationError() / whole.meanDuration());
          return 1e9 / (System.nanoTime() - began);
        };
    return Rate.of(DoubleStream.generate(run).limit(8).skip(5).toArray());
  }

  /**
   * A long run gives both the time of a short one, and the scatter of short ones about the truth.
   */
  private Rate direct() {
    Sites.Builder builder = new Sites.Builder();
    new SiteGrid.LatLon(1)
        .forEach(
            new SiteGrid.Bounds(SOUTH_DEG, NORTH_DEG, -180, 180),
            Ellipsoid.WGS84,
            (lat, lon, area) -> builder.add(lat, lon, 0, area, MASK_DEG));
    Sites sites = builder.build();
    WalkerPattern walker = new WalkerPattern(6, 11, 2, Math.PI / 6);
    List<Satellite> satellites =
        IntStream.range(0, 66)
            .mapToObj(
                k ->
                    new Satellite(
                        new OrbitDefinition.Keplerian(
                            Shell.START,
                            InertialFrame.TOD,
                            walker.elementsOf(ORBIT, k / 11, k % 11),
                            true),
                        RK4))
            .toList();
    Environment world = world(window);
    double[] passes = new double[BINS];
    double[] seconds = new double[BINS];
    double[] rates =
        DoubleStream.generate(() -> tally(satellites, sites, world, passes, seconds))
            .limit(3)
            .skip(1)
            .toArray();
    int bins =
        IntStream.range(1, BINS / 3)
            .filter(length -> scatter(passes, seconds, length) <= error)
            .findFirst()
            .orElse(BINS / 3);
    System.err.printf(
        Locale.ROOT, "an error of %.3f%% takes a direct run of %d min%n", 100 * error, 5 * bins);
    return Rate.of(Arrays.stream(rates).map(rate -> rate * BINS / bins).toArray());
  }

  /** Adds each pass to the bin of its start, and returns the runs a second. */
  private double tally(
      List<Satellite> satellites,
      Sites sites,
      Environment world,
      double[] passes,
      double[] seconds) {
    long began = System.nanoTime();
    List<Tile> tiles =
        Tiling.of(sites, 1 + sites.size() / Tiling.LARGEST).stream()
            .map(ids -> new Tile(sites, ids, world.shape(), 0))
            .toList();
    PassSearch survey =
        new PassSearch(
            new Fleet(satellites, world, kernels),
            tiles,
            world,
            PassSearch.Detail.plain(false),
            kernels);
    while (survey.hasNext()) {
      PassBuffer found = survey.next();
      Tile tile = tiles.get(survey.tile());
      for (int k = 0; k < found.size; k++) {
        double weight = found.isWhole(k) ? sites.weight()[tile.siteId(found.site[k])] : 0;
        int bin = (int) Math.min(BINS - 1, found.start[k] / BIN_MICROS);
        passes[bin] += weight;
        seconds[bin] += weight * (found.end[k] - found.start[k]);
      }
    }
    return 1e9 / (System.nanoTime() - began);
  }

  /**
   * The larger relative RMS error of the two figures, over runs of some bins clear of the window's
   * ends.
   */
  private static double scatter(double[] passes, double[] seconds, int length) {
    int first = 1;
    int last = BINS - 3;
    double rate = sum(passes, first, last) / (last - first);
    double duration = sum(seconds, first, last) / sum(passes, first, last);
    double rateError = 0;
    double durationError = 0;
    for (int from = first; from + length <= last; from++) {
      double count = sum(passes, from, from + length);
      rateError += Math.pow(count / length / rate - 1, 2);
      durationError += Math.pow(sum(seconds, from, from + length) / count / duration - 1, 2);
    }
    return Math.sqrt(Math.max(rateError, durationError) / (last - first - length + 1));
  }

  private static double sum(double[] bins, int from, int to) {
    return Arrays.stream(bins, from, to).sum();
  }
}
