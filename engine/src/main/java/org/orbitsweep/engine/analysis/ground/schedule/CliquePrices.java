package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.function.IntConsumer;

/**
 * The Lagrange multipliers of one kind of resource: a price for each clique, in units of worth.
 *
 * <p>At a temperature T, a contact's share is exp((value − its cliques' prices) / T). Raising one
 * price scales all the shares in that clique alike, so the price that fills it exactly has a closed
 * form. This is Bregman's projection, which is Sinkhorn's scaling with inequalities.
 */
final class CliquePrices {
  /** A price is lowered by at most this many temperatures between two calls of {@link #begin}. */
  private static final double MOST_FALL = 30;

  /** The common factor stays within this of 1, so that rounding errors in a load stay small. */
  private static final double MOST_FACTOR = 1e3;

  private final Cliques cliques;
  private final double[] price;

  /** By clique, the factor by which its shares may still grow before its price is 0. */
  private final double[] room;

  private final double[] firstRoom;
  private final int[] entered;

  CliquePrices(Cliques cliques) {
    this.cliques = cliques;
    price = new double[cliques.size()];
    room = new double[cliques.size()];
    firstRoom = new double[cliques.size()];
    entered = new int[cliques.byFirst.length];
  }

  /** Takes from each contact's value the prices of its cliques. */
  void charge(double[] value) {
    double[] before = new double[price.length + 1];
    for (int clique = 0; clique < price.length; clique++) {
      before[clique + 1] = before[clique] + price[clique];
    }
    for (int contact : cliques.byFirst) {
      value[contact] -= before[cliques.end[contact]] - before[cliques.first[contact]];
    }
  }

  /**
   * The sum over the cliques of capacity times price: the constant term of the Lagrangian bound.
   */
  double worth() {
    double sum = 0;
    for (int clique = 0; clique < price.length; clique++) {
      sum += price[clique] * cliques.capacity[clique];
    }
    return sum;
  }

  /** Raises what a contact pays, which must be in a clique. */
  void raise(int contact, double by) {
    price[cliques.first[contact]] += by;
  }

  /** Prepares for calls of {@link #balance} at this temperature. */
  void begin(double temperature) {
    for (int clique = 0; clique < price.length; clique++) {
      room[clique] =
          price[clique] == 0 ? 1 : StrictMath.exp(Math.min(MOST_FALL, price[clique] / temperature));
      firstRoom[clique] = room[clique];
    }
  }

  /** Turns the scaling since {@link #begin} into prices. */
  void finish(double temperature) {
    for (int clique = 0; clique < price.length; clique++) {
      if (room[clique] != firstRoom[clique]) {
        double rise = temperature * StrictMath.log(room[clique] / firstRoom[clique]);
        price[clique] = price[clique] + rise < 1 ? 0 : price[clique] + rise;
      }
    }
  }

  /**
   * Scales the shares of each clique in turn to fill it, as far as its price stays positive.
   *
   * <p>The shares of the contacts under way are held divided by a common factor, so a clique costs
   * the same whatever its size.
   *
   * @param before is called before each clique, and with their number after the last. It may read
   *     and change the shares of contacts that are not under way
   */
  void balance(double[] share, IntConsumer before) {
    double factor = 1;
    double load = 0;
    int count = 0;
    for (int clique = 0; clique < price.length; clique++) {
      before.accept(clique);
      double inverse = 1 / factor;
      for (int k = cliques.firstOffset[clique]; k < cliques.firstOffset[clique + 1]; k++) {
        int contact = cliques.byFirst[k];
        share[contact] *= inverse;
        load += share[contact];
        entered[count++] = contact;
      }
      double filling = cliques.capacity[clique] / (load > 1e-9 ? load : 1e-9);
      double free = factor * room[clique];
      factor = filling < free ? filling : free;
      room[clique] = free / factor;
      for (int k = cliques.lastOffset[clique]; k < cliques.lastOffset[clique + 1]; k++) {
        int contact = cliques.byLast[k];
        load -= share[contact];
        share[contact] *= factor;
      }
      if (factor > MOST_FACTOR || factor < 1 / MOST_FACTOR) {
        int kept = 0;
        load = 0;
        for (int k = 0; k < count; k++) {
          int contact = entered[k];
          if (cliques.end[contact] > clique + 1) {
            share[contact] *= factor;
            load += share[contact];
            entered[kept++] = contact;
          }
        }
        count = kept;
        factor = 1;
      }
    }
    before.accept(price.length);
  }
}
