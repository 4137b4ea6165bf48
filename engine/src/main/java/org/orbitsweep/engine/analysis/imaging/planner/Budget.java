package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One limit on a satellite's collects, relaxed: its time, or one of its reservoirs. Each collect
 * uses at least what its imaging and its settling do. Neighbouring chances form <i>epochs</i>, and
 * the collects of epochs a to b together use no more than {@code opening[a] + closing[b]}.
 *
 * <p>A price for each epoch is a sum of multipliers of such limits. So the budget is worth {@code
 * opening} for each rise in the price and {@code closing} for each fall, and the best prices are a
 * shortest path through a grid of them.
 */
final class Budget {
  private static final int PRICES = 64;

  /** The lowest price above 0 is at least this share of the highest. */
  private static final double PRICE_RANGE = 1e-4;

  /** By epoch, its first chance. One more at the end. */
  final int[] firstChance;

  private final RequestGroup group;
  private final double imagingDraw;
  private final double settlingUse;
  private final double[] opening;
  private final double[] closing;
  private final double[] grid = new double[PRICES];

  /**
   * Prices, and what they prove.
   *
   * @param worth the most that any plan can pay at these prices
   * @param bound that, and the surplus of the chances that were offered
   */
  record Prices(double[] byEpoch, double worth, double bound) {}

  /**
   * @param reservoir null for the satellite's time
   */
  Budget(RequestGroup group, int satellite, @Nullable Reservoir reservoir) {
    this.group = group;
    long settle = Slews.settleMicros(group.imager(satellite).agility());
    imagingDraw = reservoir == null ? 1 : reservoir.imagingDraw();
    settlingUse = (reservoir == null ? 1 : reservoir.slewDraw()) * settle / 1e6;
    firstChance = cutEpochs(group, satellite, settle);
    long[] starts = new long[epochs()];
    long[] ends = new long[epochs()];
    long end = 0;
    for (int epoch = 0; epoch < epochs(); epoch++) {
      for (int chance = firstChance[epoch]; chance < firstChance[epoch + 1]; chance++) {
        end = Math.max(end, group.latestEnd(chance));
      }
      starts[epoch] = Math.max(0, group.earliest[firstChance[epoch]] - settle);
      ends[epoch] = end;
    }
    if (reservoir == null) {
      opening = Arrays.stream(starts).mapToDouble(micros -> -micros / 1e6).toArray();
      closing = Arrays.stream(ends).mapToDouble(micros -> micros / 1e6).toArray();
    } else {
      opening = openings(reservoir, starts);
      closing = closings(reservoir, ends, group.problem.windowMicros());
    }
    layGrid();
  }

  /** An epoch ends early at a pause between chances, whose time no collect can use. */
  private static int[] cutEpochs(RequestGroup group, int satellite, long settle) {
    int size = Math.min(128, 1 + group.chances() / 4096);
    IntStream.Builder firsts = IntStream.builder();
    int first = group.firstChance[satellite];
    long end = 0;
    firsts.add(first);
    for (int chance = first; chance < group.firstChance[satellite + 1]; chance++) {
      boolean pauses = group.earliest[chance] - settle > end;
      if (chance - first >= (pauses ? 1 + size / 4 : size)) {
        first = chance;
        firsts.add(first);
      }
      end = Math.max(end, group.latestEnd(chance));
    }
    return firsts.add(group.firstChance[satellite + 1]).build().toArray();
  }

  /** The level at each time if no collect is made, less the inflow up to then. */
  private static double[] openings(Reservoir reservoir, long[] times) {
    double[] result = new double[times.length];
    LevelChange change = new LevelChange();
    long now = 0;
    for (int k = 0; k < times.length; k++) {
      change.flow(reservoir.inflow(), (double) now, (double) times[k], 0, reservoir.capacity());
      now = times[k];
      result[k] = change.end(reservoir.initial()) - change.gain();
    }
    return result;
  }

  /**
   * The least inflow up to any time from each on, since what a later eclipse takes must be left.
   */
  private static double[] closings(Reservoir reservoir, long[] times, long windowMicros) {
    double[] result = new double[times.length];
    LevelChange change = new LevelChange();
    change.flow(reservoir.inflow(), 0, (double) times[0], 0, Double.POSITIVE_INFINITY);
    double inflow = change.gain();
    for (int k = 0; k < times.length; k++) {
      long next = k + 1 < times.length ? times[k + 1] : windowMicros;
      change.clear();
      change.flow(
          reservoir.inflow(), (double) times[k], (double) next, 0, Double.POSITIVE_INFINITY);
      result[k] = change.lowest(inflow);
      inflow = change.end(inflow);
    }
    for (int k = times.length - 2; k >= 0; k--) {
      result[k] = Math.min(result[k], result[k + 1]);
    }
    return result;
  }

  /** The prices are 0, and a geometric series over the chances' weights for a unit of use. */
  private void layGrid() {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    for (int chance = firstChance[0]; chance < firstChance[epochs()]; chance++) {
      if (use(chance) > 0) {
        double yield = group.weight[group.request[chance]] / use(chance);
        lowest = Math.min(lowest, yield);
        highest = Math.max(highest, yield);
      }
    }
    if (highest > 0) {
      double step = StrictMath.pow(Math.max(PRICE_RANGE, lowest / highest), 1.0 / (PRICES - 2));
      grid[PRICES - 1] = highest;
      for (int k = PRICES - 2; k > 0; k--) {
        grid[k] = grid[k + 1] * step;
      }
    }
  }

  int epochs() {
    return firstChance.length - 1;
  }

  double use(int chance) {
    return settlingUse + imagingDraw * group.imagingMicros[group.request[chance]] / 1e6;
  }

  /**
   * The prices that give the least bound, if each chance stands for a share of its request.
   *
   * @param share by chance
   */
  Prices cheapestPrices(float[] share) {
    double[] bound = new double[PRICES];
    Arrays.fill(bound, 1, PRICES, Double.POSITIVE_INFINITY);
    byte[] roseFrom = new byte[epochs() * PRICES];
    byte[] fellFrom = new byte[epochs() * PRICES];
    double[] weights = new double[PRICES];
    double[] uses = new double[PRICES];
    for (int epoch = 0; epoch < epochs(); epoch++) {
      changePrice(bound, opening[epoch], 1, roseFrom, epoch * PRICES);
      addSurplus(epoch, share, weights, uses, bound);
      changePrice(bound, closing[epoch], -1, fellFrom, epoch * PRICES);
    }
    double[] prices = new double[epochs()];
    double worth = 0;
    int after = 0;
    for (int epoch = epochs() - 1; epoch >= 0; epoch--) {
      int during = fellFrom[epoch * PRICES + after];
      int before = roseFrom[epoch * PRICES + during];
      prices[epoch] = grid[during];
      worth += (grid[during] - grid[after]) * closing[epoch];
      worth += (grid[during] - grid[before]) * opening[epoch];
      after = before;
    }
    return new Prices(prices, worth, bound[0]);
  }

  /** Lets the price rise or fall by any number of steps, and notes where each price came from. */
  private void changePrice(double[] bound, double amount, int step, byte[] origins, int at) {
    int first = step > 0 ? 0 : PRICES - 1;
    origins[at + first] = (byte) first;
    for (int k = first + step; k >= 0 && k < PRICES; k += step) {
      double changed = bound[k - step] + Math.abs(grid[k] - grid[k - step]) * amount;
      boolean better = changed < bound[k];
      bound[k] = better ? changed : bound[k];
      origins[at + k] = better ? origins[at + k - step] : (byte) k;
    }
  }

  /** Adds for each price the weight that an epoch's chances have beyond what they would pay. */
  private void addSurplus(
      int epoch, float[] share, double[] weights, double[] uses, double[] bound) {
    for (int chance = firstChance[epoch]; chance < firstChance[epoch + 1]; chance++) {
      double weight = group.weight[group.request[chance]];
      double use = use(chance);
      int dearest = 0;
      for (int step = PRICES / 2; step > 0; step /= 2) {
        dearest += grid[dearest + step] * use < weight ? step : 0;
      }
      weights[dearest] += share[chance] * weight;
      uses[dearest] += share[chance] * use;
    }
    double weight = 0;
    double use = 0;
    for (int k = PRICES - 1; k >= 0; k--) {
      weight += weights[k];
      use += uses[k];
      weights[k] = 0;
      uses[k] = 0;
      bound[k] += weight - grid[k] * use;
    }
  }
}
