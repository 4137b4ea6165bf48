package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A conflict-free choice among contacts that all compete, directly or through others.
 *
 * @param total the worth of the chosen contacts
 * @param bound a total that no choice exceeds
 */
record ContactSelection(boolean[] chosen, long total, long bound) {
  // Temperatures are given as fractions of the contacts' mean worth.
  private static final double BOUND_TEMPERATURE = 0.001;
  private static final double[] ROUNDING_TEMPERATURES = {0.02, 0.035, 0.015, 0.05};
  private static final double ANNEALING_TEMPERATURE = 0.05;

  /** If a choice is already within this share of the bound, the relaxation is not rounded. */
  private static final double NEGLIGIBLE_GAP = 0.001;

  /** Within this share of the bound, a choice is not worth another attempt. */
  private static final double SMALL_GAP = 0.0125;

  /** Covers the rounding errors in the sums of the bound. */
  private static final double BOUND_MARGIN = 1e-9;

  /**
   * A problem of this many contacts is rounded without those whose share is under the least. That
   * saves about a fifth of the time, for about 0.02% of the total.
   */
  private static final int LEAST_PRUNED_CONTACTS = 20_000;

  private static final double LEAST_SHARE = 0.01;

  // The shares of the work: of the bound, and within an attempt of its three steps.
  private static final double BOUND_WORK = 0.2;
  private static final double COOLING_WORK = 0.03;
  private static final double POLARISING_WORK = 0.57;
  private static final double ANNEALING_WORK = 0.4;

  /** Most choices need only the first attempt, so a later one is counted as this share of it. */
  private static final double LATER_ATTEMPT_WORK = 0.1;

  /**
   * Tries the exact methods, and then rounds the relaxation at most so many times.
   *
   * @param progress takes the share of the work that is done since the last call
   */
  static ContactSelection best(Conflicts conflicts, int attempts, DoubleConsumer progress) {
    boolean[] optimum = underOneKindOfLimit(conflicts);
    optimum = optimum != null ? optimum : BranchAndBound.solve(conflicts);
    if (optimum != null) {
      progress.accept(1);
      return new ContactSelection(optimum, conflicts.total(optimum), conflicts.total(optimum));
    }
    double mean = Arrays.stream(conflicts.worth).average().orElseThrow();
    double greatest = Arrays.stream(conflicts.worth).max().orElseThrow();
    Relaxation relaxation = Relaxation.of(conflicts);
    relaxation.cool(greatest / 3, BOUND_TEMPERATURE * mean, scaled(progress, BOUND_WORK));
    long bound = (long) Math.ceil(relaxation.bound() * (1 + BOUND_MARGIN));
    boolean[] first = new Annealing(conflicts, relaxation.share).cool(0, 0, share -> {});
    ContactSelection best = new ContactSelection(first, conflicts.total(first), bound);
    double firstWork = (1 - BOUND_WORK) / (1 + LATER_ATTEMPT_WORK * (attempts - 1));
    for (int attempt = 0; attempt < attempts; attempt++) {
      DoubleConsumer ofAttempt =
          scaled(progress, firstWork * (attempt == 0 ? 1 : LATER_ATTEMPT_WORK));
      if (best.gap() <= (attempt == 0 ? NEGLIGIBLE_GAP : SMALL_GAP)) {
        ofAttempt.accept(1);
        continue;
      }
      double temperature = ROUNDING_TEMPERATURES[attempt % ROUNDING_TEMPERATURES.length] * mean;
      relaxation.cool(
          attempt == 0 ? 2 * temperature : greatest / 3,
          temperature,
          scaled(ofAttempt, COOLING_WORK));
      boolean[] chosen =
          conflicts.size() < LEAST_PRUNED_CONTACTS
              ? rounded(conflicts, relaxation, temperature, mean, attempt, ofAttempt)
              : roundedAfterPruning(conflicts, relaxation, temperature, mean, attempt, ofAttempt);
      if (conflicts.total(chosen) > best.total) {
        best = new ContactSelection(chosen, conflicts.total(chosen), bound);
      }
    }
    return best;
  }

  /** Rounds a relaxation that has been cooled to a temperature, and anneals the result. */
  private static boolean[] rounded(
      Conflicts conflicts,
      Relaxation relaxation,
      double temperature,
      double meanWorth,
      int attempt,
      DoubleConsumer progress) {
    relaxation.polarise(
        temperature, new SplittableRandom(attempt), scaled(progress, POLARISING_WORK));
    return new Annealing(conflicts, relaxation.share)
        .cool(
            ANNEALING_TEMPERATURE * meanWorth,
            attempt == 0 ? 500 : 2000,
            scaled(progress, ANNEALING_WORK));
  }

  /** Rounds only the contacts to which the relaxation gives more than the least share. */
  private static boolean[] roundedAfterPruning(
      Conflicts conflicts,
      Relaxation relaxation,
      double temperature,
      double meanWorth,
      int attempt,
      DoubleConsumer progress) {
    int[] kept =
        IntStream.range(0, conflicts.size())
            .filter(contact -> relaxation.share[contact] > LEAST_SHARE)
            .toArray();
    Conflicts promising = conflicts.among(kept);
    Relaxation ofPromising = Relaxation.of(promising);
    ofPromising.cool(
        Arrays.stream(conflicts.worth).max().orElseThrow() / 3, temperature, share -> {});
    boolean[] chosen = rounded(promising, ofPromising, temperature, meanWorth, attempt, progress);
    // A pruned contact is still taken where the others leave room for it.
    double[] priority = relaxation.share.clone();
    for (int k = 0; k < kept.length; k++) {
      priority[kept[k]] = chosen[k] ? Double.POSITIVE_INFINITY : priority[kept[k]];
    }
    return new Annealing(conflicts, priority).cool(0, 0, share -> {});
  }

  private static DoubleConsumer scaled(DoubleConsumer progress, double weight) {
    return share -> progress.accept(weight * share);
  }

  /**
   * The optimum under the satellites' limits alone, or under the stations' alone, if it happens to
   * respect the other limits too. Otherwise null.
   */
  static boolean @Nullable [] underOneKindOfLimit(Conflicts conflicts) {
    boolean[] chosen = conflicts.satellites.bestDisjoint(conflicts.worth);
    if (conflicts.allows(chosen)) {
      return chosen;
    }
    if (conflicts.stations.servesOneAtATime()) {
      chosen =
          conflicts.chains == null
              ? conflicts.stations.bestDisjoint(conflicts.worth)
              : SingleAntennas.optimum(conflicts.problem, conflicts.chains);
      if (conflicts.allows(chosen)) {
        return chosen;
      }
    }
    return null;
  }

  private double gap() {
    return 1 - (double) total / bound;
  }
}
