package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;

/**
 * The linear programme in which a contact may be scheduled in part, smoothed by entropy and solved
 * at a falling temperature. Its prices bound every schedule, and its shares suggest a good one.
 */
final class Relaxation {
  private static final int SWEEPS = 10;
  private static final double COOLING = 0.85;
  private static final int POLARISING_STEPS = 100;

  // As multiples of the temperature: the first and the last reward that rounding gives a
  // contact whose share is 1, and the most that a contact's value may change in one step, so
  // that the prices can follow.
  private static final double FIRST_REWARD = 3;
  private static final double LAST_REWARD = 45;
  private static final double MOST_CHANGE = 2;

  private final Conflicts conflicts;
  private final CliquePrices satellites;
  private final CliquePrices stations;
  private final List<CliquePrices> all;

  /** By contact, the part of it that is scheduled. */
  final double[] share;

  Relaxation(Conflicts conflicts) {
    this.conflicts = conflicts;
    satellites = new CliquePrices(conflicts.satellites);
    stations = new CliquePrices(conflicts.stations);
    all =
        conflicts.stations.servesOneAtATime()
            ? List.of(stations, satellites)
            : List.of(stations, satellites, new CliquePrices(conflicts.satellites.singletons()));
    share = new double[conflicts.size()];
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
    // Random noise breaks the ties between the identical contacts of a symmetric
    // constellation.
    double[] base =
        Arrays.stream(conflicts.worth)
            .map(d -> d + 0.3 * temperature * random.nextDouble())
            .toArray();
    double[] value = base.clone();
    double most = MOST_CHANGE * temperature;
    for (int step = 1; step <= POLARISING_STEPS; step++) {
      double reward =
          temperature
              * FIRST_REWARD
              * StrictMath.pow(LAST_REWARD / FIRST_REWARD, (double) step / POLARISING_STEPS);
      for (int contact = 0; contact < value.length; contact++) {
        double wanted = base[contact] + reward * (Math.min(1, share[contact]) - 0.5);
        value[contact] += Math.max(-most, Math.min(most, wanted - value[contact]));
      }
      settle(value, temperature);
      progress.accept(1.0 / POLARISING_STEPS);
    }
  }

  /** Moves the prices towards those of these values and this temperature. */
  private void settle(double[] value, double temperature) {
    System.arraycopy(value, 0, share, 0, share.length);
    all.forEach(prices -> prices.charge(share));
    for (int contact = 0; contact < share.length; contact++) {
      share[contact] = StrictMath.exp(Math.max(-60, Math.min(10, share[contact] / temperature)));
    }
    all.forEach(prices -> prices.begin(temperature));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      all.forEach(prices -> prices.balance(share));
    }
    all.forEach(prices -> prices.finish(temperature));
  }

  /**
   * The Lagrangian upper bound on any schedule's worth. The stations' limits are replaced by their
   * prices, and each satellite's best choice of contacts at those prices is found exactly. It holds
   * for any prices.
   */
  double bound() {
    double bound = bound(stations, conflicts.satellites);
    return conflicts.stations.servesOneAtATime()
        ? Math.min(bound, bound(satellites, conflicts.stations))
        : bound;
  }

  private double bound(CliquePrices sellers, Cliques buyers) {
    double[] profit = conflicts.worth.clone();
    sellers.charge(profit);
    boolean[] bought = buyers.bestDisjoint(profit);
    double total = sellers.worth();
    for (int contact = 0; contact < profit.length; contact++) {
      total += bought[contact] ? profit[contact] : 0;
    }
    return total;
  }
}
