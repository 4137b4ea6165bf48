package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;
import java.util.List;

/** The relaxation of contacts that form no chains, so that each pays for its own setup time. */
final class ContactRelaxation extends Relaxation {
  private final CliquePrices satellites;
  private final CliquePrices stations;
  private final List<CliquePrices> all;

  ContactRelaxation(Conflicts conflicts) {
    super(conflicts);
    satellites = new CliquePrices(conflicts.satellites);
    stations = new CliquePrices(conflicts.stations);
    all =
        conflicts.stations.servesOneAtATime()
            ? List.of(stations, satellites)
            : List.of(stations, satellites, new CliquePrices(conflicts.satellites.singletons()));
  }

  @Override
  double[] chosenTogether() {
    double[] ones = new double[share.length];
    Arrays.fill(ones, 1);
    return ones;
  }

  @Override
  void settle(double[] value, double temperature) {
    System.arraycopy(value, 0, share, 0, share.length);
    all.forEach(prices -> prices.charge(share));
    for (int contact = 0; contact < share.length; contact++) {
      share[contact] = StrictMath.exp(Math.max(-60, Math.min(10, share[contact] / temperature)));
    }
    all.forEach(prices -> prices.begin(temperature));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      all.forEach(prices -> prices.balance(share, clique -> {}));
    }
    all.forEach(prices -> prices.finish(temperature));
  }

  /**
   * The stations' limits are replaced by their prices, and each satellite's best choice of contacts
   * at those prices is found exactly.
   */
  @Override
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
