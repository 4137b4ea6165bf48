package org.orbitsweep.bench;

import static java.lang.Math.toRadians;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.orbitsweep.engine.analysis.ensemble.AntennaStudy;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.model.AntennaRateLimits;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orbitsweep.engine.propagation.Dynamics;

/**
 * The compute that an ensemble saves over a direct run of 66 satellites on a grid of its territory.
 * Both sides give the same figures, antenna rates included, to the same errors, warm and on one
 * thread. The direct run gets whichever grid and length is cheapest.
 */
final class EnsembleSaving {
  /**
   * An accuracy that both sides must reach.
   *
   * @param samples the fewest samples with which the ensemble reaches it
   * @param errors the root mean square of the relative error in each of {@link
   *     AntennaStudy.DailySums#figures}
   * @param grids the sizes of the Fibonacci grids that are tried. They cover the globe, and 4.7% of
   *     their points lie in the territory
   * @param work the length of the direct run on each grid, as its points times its bins of time.
   *     About 17 of those give one pass
   */
  private record TargetAccuracy(String name, int samples, double[] errors, int[] grids, int work) {}

  private static final List<TargetAccuracy> ACCURACIES =
      List.of(
          new TargetAccuracy(
              "0.07%",
              2048,
              new double[] {7e-4, 7e-4, 1e-3, 0.02},
              new int[] {4_000, 16_000, 60_000},
              7_000_000),
          new TargetAccuracy(
              "0.01%",
              4096,
              new double[] {1e-4, 1e-4, 3e-4, 0.005},
              new int[] {8_000, 16_000, 60_000},
              30_000_000));

  private static final Ensemble ENSEMBLE =
      new Ensemble(
          Ensemble.Method.FOOTPRINT_EDGE,
          new KeplerianElements(EarthGravity.RADIUS + 780e3, 0, toRadians(86.4), 0, 0, 0),
          true,
          Dynamics.of(Dynamics.Model.RK4),
          toRadians(44),
          toRadians(52),
          toRadians(8),
          -Math.PI / 2,
          1,
          262_144,
          toRadians(2),
          new AntennaRateLimits(toRadians(3), toRadians(1)));

  List<Comparison> comparisons() {
    return ACCURACIES.stream()
        .map(
            accuracy ->
                new Comparison(
                    "ensemble/" + accuracy.samples(),
                    "an ensemble's figures to "
                        + accuracy.name()
                        + ", answers a second, one core, warm",
                    () -> ensemble(accuracy),
                    "the cheapest direct run of the same figures and errors",
                    () -> direct(accuracy)))
        .toList();
  }

  /** The truth is that of {@link #ENSEMBLE}, which has 64 times the default's samples. */
  private static AntennaStudy study() {
    return new AntennaStudy(ENSEMBLE, Shell.START);
  }

  private static Rate ensemble(TargetAccuracy accuracy) {
    AntennaStudy study = study();
    Ensemble usual = ENSEMBLE.withEdgeSamples(accuracy.samples());
    double[] errors = study.errors(study.byEnsemble(usual));
    // This is one draw, and not a root mean square.
    if (!isAllowed(errors, accuracy, 2)) {
      throw new IllegalStateException("the ensemble errs by " + Arrays.toString(errors));
    }
    return Rate.of(
        DoubleStream.generate(() -> 1 / cpuSeconds(() -> study.byEnsemble(usual)))
            .limit(40)
            .skip(25)
            .toArray());
  }

  /**
   * A long run on each grid gives both the time of a short one, and the scatter of short ones about
   * the truth.
   */
  private static Rate direct(TargetAccuracy accuracy) {
    AntennaStudy study = study();
    WalkerPattern walker = new WalkerPattern(6, 11, 2, Math.PI / 6);
    // This run only gets the code compiled, and is not timed.
    study.byDirectRun(walker, 16_000, 400);
    double best = 0;
    for (int points : accuracy.grids()) {
      int bins = accuracy.work() / points;
      List<AntennaStudy.DailySums> tallies = new ArrayList<>();
      double seconds = cpuSeconds(() -> tallies.addAll(study.byDirectRun(walker, points, bins)));
      // The first and the last bins hold passes that the window cuts.
      List<AntennaStudy.DailySums> whole = tallies.subList(1, bins - 3);
      OptionalInt needed =
          IntStream.range(1, whole.size() / 3)
              .filter(length -> isAllowed(scatter(study, whole, length), accuracy, 1))
              .findFirst();
      if (needed.isPresent()) {
        double shortRun = seconds * needed.getAsInt() / bins;
        System.err.printf(
            Locale.ROOT,
            "a grid of %d points needs %d min, and %.1f ms%n",
            points,
            needed.getAsInt() * AntennaStudy.BIN_MINUTES,
            1e3 * shortRun);
        best = Math.max(best, 1 / shortRun);
      }
    }
    if (best == 0) {
      throw new IllegalStateException("no direct run that was tried is as good as the ensemble");
    }
    return Rate.of(best);
  }

  /** The root mean square of each figure's relative error, over all runs of so many bins. */
  private static double[] scatter(
      AntennaStudy study, List<AntennaStudy.DailySums> bins, int length) {
    double[] squares = new double[bins.get(0).figures().length];
    int stride = 1 + length / 8;
    int runs = 0;
    for (int from = 0; from + length <= bins.size(); from += stride, runs++) {
      double[] errors =
          study.errors(AntennaStudy.DailySums.mean(bins.subList(from, from + length)));
      Arrays.setAll(squares, k -> squares[k] + errors[k] * errors[k]);
    }
    int count = runs;
    return Arrays.stream(squares).map(sum -> Math.sqrt(sum / count)).toArray();
  }

  private static boolean isAllowed(double[] errors, TargetAccuracy accuracy, double factor) {
    return IntStream.range(0, errors.length)
        .allMatch(k -> Math.abs(errors[k]) <= factor * accuracy.errors()[k]);
  }

  private static double cpuSeconds(Runnable work) {
    long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began) / 1e9;
  }
}
