package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;

/**
 * The linear programme in which a contact may be scheduled in part, smoothed by entropy and solved
 * at a falling temperature. Its prices bound every schedule, and its shares suggest a good one.
 */
abstract sealed class Relaxation permits ContactRelaxation, ChainRelaxation {
  static final int SWEEPS = 10;
  private static final double COOLING = 0.85;
  private static final int POLARISING_STEPS = 100;

  // As multiples of the temperature: the first and the last reward that rounding gives a
  // contact whose share is 1, and the most that a contact's value may change in one step, so
  // that the prices can follow.
  private static final double FIRST_REWARD = 3;
  private static final double LAST_REWARD = 45;
  private static final double MOST_CHANGE = 2;

  final Conflicts conflicts;

  /** By contact, the part of it that is scheduled. */
  final double[] share;

  Relaxation(Conflicts conflicts) {
    this.conflicts = conflicts;
    share = new double[conflicts.size()];
  }

  static Relaxation of(Conflicts conflicts) {
    return conflicts.chains == null
        ? new ContactRelaxation(conflicts)
        : new ChainRelaxation(conflicts, conflicts.chains);
  }

  /**
   * Follows the optimum from one temperature down to another, both in units of worth.
   *
   * @param progress takes the share that is done since the last call
   */
  void cool(double from, double to, DoubleConsumer progress) {
    double[] temperatures =
        DoubleStream.iterate(from, each -> each > to, each -> each * COOLING).toArray();
    for (int step = 0; step <= temperatures.length; step++) {
      settle(conflicts.worth, step < temperatures.length ? temperatures[step] : to);
      progress.accept(1.0 / (temperatures.length + 1));
    }
  }

  /**
   * Drives the shares to 0 or 1 by a growing reward for those over a half, and a penalty for the
   * others. Unlike rounding at once, this lets the rest of the schedule adapt to each choice.
   */
  void polarise(double temperature, SplittableRandom random, DoubleConsumer progress) {
    // Contacts that are chosen together split one reward, or a long chain would be fixed at once.
    double[] together = chosenTogether();
    // Random noise breaks the ties between the identical contacts of a symmetric constellation.
    double[] base = new double[share.length];
    for (int contact = 0; contact < base.length; contact++) {
      base[contact] =
          conflicts.worth[contact]
              + 0.3 * temperature * random.nextDouble() / Math.sqrt(together[contact]);
    }
    double[] value = base.clone();
    double most = MOST_CHANGE * temperature;
    for (int step = 1; step <= POLARISING_STEPS; step++) {
      double reward =
          temperature
              * FIRST_REWARD
              * StrictMath.pow(LAST_REWARD / FIRST_REWARD, (double) step / POLARISING_STEPS);
      for (int contact = 0; contact < value.length; contact++) {
        double wanted =
            base[contact] + reward / together[contact] * (Math.min(1, share[contact]) - 0.5);
        value[contact] += Math.max(-most, Math.min(most, wanted - value[contact]));
      }
      settle(value, temperature);
      progress.accept(1.0 / POLARISING_STEPS);
    }
  }

  /** By contact, about how many contacts are chosen or dropped as one with it, itself included. */
  abstract double[] chosenTogether();

  /** Moves the prices and the shares towards those of these values and this temperature. */
  abstract void settle(double[] value, double temperature);

  /** The Lagrangian upper bound on any schedule's worth. It holds for any prices. */
  abstract double bound();
}
