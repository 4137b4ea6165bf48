package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Bounds a group's weight by putting a price on each satellite's tightest {@link Budget}. At any
 * prices, no plan has more than the budgets' worth and each request's surplus at its cheapest
 * chance. The work is linear in the chances, but turning is taken to be free.
 */
final class BudgetBound {
  private static final int ROUNDS = 12;

  private final RequestGroup group;
  private final Budget[] budgets;

  /** By satellite and epoch. */
  private final double[][] prices;

  /** By chance, how much of its request is asked of it. */
  private final float[] share;

  // By request.
  private final double[] leastCharge;
  private final int[] cheapestChances;

  private BudgetBound(RequestGroup group) {
    this.group = group;
    share = new float[group.chances()];
    for (int chance = 0; chance < share.length; chance++) {
      share[chance] = 1f / group.chanceCount(group.request[chance]);
    }
    budgets = new Budget[group.satellites()];
    Arrays.setAll(budgets, this::tightestBudget);
    prices = Arrays.stream(budgets).map(b -> new double[b.epochs()]).toArray(double[][]::new);
    leastCharge = new double[group.requests()];
    cheapestChances = new int[group.requests()];
  }

  /**
   * @param progress takes the share of the work that is done since the last call
   */
  static double of(RequestGroup group, DoubleConsumer progress) {
    return new BudgetBound(group).tighten(progress);
  }

  private Budget tightestBudget(int satellite) {
    Budget tightest = new Budget(group, satellite, null);
    for (Reservoir reservoir : group.reservoirs(satellite)) {
      Budget budget = new Budget(group, satellite, reservoir);
      if (budget.cheapestPrices(share).bound() < tightest.cheapestPrices(share).bound()) {
        tightest = budget;
      }
    }
    return tightest;
  }

  /**
   * The prices answer the demand, and the demand moves to the cheapest chances, in ever less steps.
   */
  private double tighten(DoubleConsumer progress) {
    double bound = group.totalWeight();
    double worth = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double step = 2.0 / (round + 2);
      worth += step * (reprice(step) - worth);
      bound = Math.min(bound, worth + surplus());
      if (worth == 0 || group.chances() == group.requests()) {
        break;
      }
      shiftDemand(1.0 / (round + 3));
      progress.accept(1.0 / ROUNDS);
    }
    return bound;
  }

  /** Moves the prices towards the best for the present demand, and returns the worth at those. */
  private double reprice(double step) {
    double worth = 0;
    for (int satellite = 0; satellite < budgets.length; satellite++) {
      Budget.Prices best = budgets[satellite].cheapestPrices(share);
      worth += best.worth();
      double[] own = prices[satellite];
      for (int epoch = 0; epoch < own.length; epoch++) {
        own[epoch] += step * (best.byEpoch()[epoch] - own[epoch]);
      }
    }
    return worth;
  }

  private double surplus() {
    Arrays.fill(leastCharge, Double.POSITIVE_INFINITY);
    forEachCharge(
        (chance, charge) -> {
          int request = group.request[chance];
          if (charge < leastCharge[request]) {
            leastCharge[request] = charge;
            cheapestChances[request] = 1;
          } else if (charge == leastCharge[request]) {
            cheapestChances[request]++;
          }
        });
    double surplus = 0;
    for (int request = 0; request < leastCharge.length; request++) {
      surplus += Math.max(0, group.weight[request] - leastCharge[request]);
    }
    return surplus;
  }

  private void shiftDemand(double step) {
    forEachCharge(
        (chance, charge) -> {
          int request = group.request[chance];
          double wanted = charge == leastCharge[request] ? 1.0 / cheapestChances[request] : 0;
          share[chance] += (float) (step * (wanted - share[chance]));
        });
  }

  private interface ChargeReader {
    void read(int chance, double charge);
  }

  private void forEachCharge(ChargeReader reader) {
    for (int satellite = 0; satellite < budgets.length; satellite++) {
      Budget budget = budgets[satellite];
      for (int epoch = 0; epoch < budget.epochs(); epoch++) {
        for (int chance = budget.firstChance[epoch];
            chance < budget.firstChance[epoch + 1];
            chance++) {
          reader.read(chance, prices[satellite][epoch] * budget.use(chance));
        }
      }
    }
  }
}
