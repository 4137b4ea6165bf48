package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A conflict-free choice among contacts that all compete, directly or through others.
 *
 * @param total the duration of the chosen contacts, in microseconds
 * @param bound a total that no choice exceeds
 */
record ContactSelection(boolean[] chosen, long total, long bound) {
  // Temperatures are given as fractions of the contacts' mean duration.
  private static final double BOUND_TEMPERATURE = 0.001;
  private static final double[] ROUNDING_TEMPERATURES = {0.02, 0.035, 0.015, 0.05};
  private static final double ANNEALING_TEMPERATURE = 0.05;

  /** If a choice is already within this share of the bound, the relaxation is not rounded. */
  private static final double NEGLIGIBLE_GAP = 0.001;

  /** Within this share of the bound, a choice is not worth another attempt. */
  private static final double SMALL_GAP = 0.0125;

  /** Covers the rounding errors in the sums of the bound. */
  private static final double BOUND_MARGIN = 1e-9;

  /** Tries the exact methods, and then rounds the relaxation at most so many times. */
  static ContactSelection best(Conflicts conflicts, int attempts) {
    boolean[] optimum = exact(conflicts);
    if (optimum != null) {
      return new ContactSelection(optimum, conflicts.total(optimum), conflicts.total(optimum));
    }
    double mean = Arrays.stream(conflicts.duration).average().orElseThrow();
    double longest = Arrays.stream(conflicts.duration).max().orElseThrow();
    Relaxation relaxation = new Relaxation(conflicts);
    relaxation.cool(longest / 3, BOUND_TEMPERATURE * mean);
    long bound = (long) Math.ceil(relaxation.bound() * (1 + BOUND_MARGIN));
    boolean[] first = new Annealing(conflicts, relaxation.share).cool(0, 0);
    ContactSelection best = new ContactSelection(first, conflicts.total(first), bound);
    for (int attempt = 0;
        attempt < attempts && best.gap() > (attempt == 0 ? NEGLIGIBLE_GAP : SMALL_GAP);
        attempt++) {
      double temperature = ROUNDING_TEMPERATURES[attempt % ROUNDING_TEMPERATURES.length] * mean;
      relaxation.cool(attempt == 0 ? 2 * temperature : longest / 3, temperature);
      relaxation.polarise(temperature, new SplittableRandom(attempt));
      boolean[] chosen =
          new Annealing(conflicts, relaxation.share)
              .cool(ANNEALING_TEMPERATURE * mean, attempt == 0 ? 500 : 2000);
      if (conflicts.total(chosen) > best.total) {
        best = new ContactSelection(chosen, conflicts.total(chosen), bound);
      }
    }
    return best;
  }

  private static boolean @Nullable [] exact(Conflicts conflicts) {
    // The optimum under the satellites' limits alone, or the stations' alone, is the true
    // optimum if it happens to respect the other limits too.
    boolean[] chosen = conflicts.satellites.bestDisjoint(conflicts.duration);
    if (conflicts.stations.allows(chosen)) {
      return chosen;
    }
    if (conflicts.stations.servesOneAtATime()) {
      chosen = conflicts.stations.bestDisjoint(conflicts.duration);
      if (conflicts.satellites.allows(chosen)) {
        return chosen;
      }
    }
    return BranchAndBound.solve(conflicts);
  }

  private double gap() {
    return 1 - (double) total / bound;
  }
}
