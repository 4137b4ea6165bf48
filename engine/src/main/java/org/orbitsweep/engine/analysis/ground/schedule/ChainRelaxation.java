package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;

/**
 * The relaxation of contacts that form chains: each path of the {@link ChainNetwork} has a share of
 * exp((value − prices) / temperature).
 *
 * <p>The paths are too many to list, so only their sum on each arc is held: its flow. A change of
 * one price scales every path through that clique, which is passed on to later arcs as the sweep
 * reaches them, and to earlier ones after it.
 */
final class ChainRelaxation extends Relaxation {
  /**
   * A price moves the flow of a whole path, so along a long chain the prices settle slowly. Rounds
   * of sweeps are repeated until one lowers the smoothed bound by less than this share of it.
   */
  private static final double SETTLED_FALL = 1e-4;

  private static final int MOST_ROUNDS = 20;

  /** The logarithm of the most flow that may begin at one node before the sweeps. */
  private static final double MOST_LOG_FLOW = 3;

  private static final double LEAST_LOG_FLOW = -60;

  /** In temperatures. Without it, paths that only wait would crowd an antenna that has no price. */
  private static final double WAIT_PENALTY = 2;

  /** Keeps a flow that has underflowed from being divided by. */
  private static final double TINY = 1e-200;

  private final ChainNetwork network;

  /**
   * The most rounds for one step. Chains of a few contacts need no more than they have contacts.
   */
  private final int rounds;

  private final Side satellites;
  private final Side stations;

  /** By arc. */
  private final double[] flow;

  // By node, the flow that begins there and all that leaves it.
  private final double[] beginning;
  private final double[] leaving;

  /** Scratch: by node, what a backward pass hands to the arcs that lead there. */
  private final double[] fromLater;

  private record Side(CliquePrices prices, IndexGroups nodesBefore) {}

  ChainRelaxation(Conflicts conflicts, Chains chains) {
    super(conflicts);
    rounds = (int) Math.min(MOST_ROUNDS, Math.round(chains.meanLength()));
    network = new ChainNetwork(conflicts, chains);
    satellites =
        new Side(new CliquePrices(network.satellites), network.nodesBefore(network.satellites));
    stations = new Side(new CliquePrices(network.stations), network.nodesBefore(network.stations));
    flow = new double[network.arcs()];
    beginning = new double[network.nodes];
    leaving = new double[network.nodes];
    fromLater = new double[network.nodes + 1];
  }

  @Override
  void settle(double[] value, double temperature) {
    boolean isSettled = false;
    for (int round = 0; round < rounds && !isSettled; round++) {
      if (branch(value, temperature, true)) {
        branch(value, temperature, false);
      }
      double before = smoothedBound(temperature);
      sweep(temperature);
      isSettled = before - smoothedBound(temperature) < SETTLED_FALL * before;
    }
    for (int arc = 0; arc < flow.length; arc++) {
      if (network.contact[arc] >= 0) {
        share[network.contact[arc]] = flow[arc];
      }
    }
  }

  private void sweep(double temperature) {
    for (int node = 0; node < network.nodes; node++) {
      passOn(node);
    }
    stations.prices.begin(temperature);
    satellites.prices.begin(temperature);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      balance(stations);
      balance(satellites);
    }
    stations.prices.finish(temperature);
    satellites.prices.finish(temperature);
  }

  /** The function of the prices that every sweep lowers. */
  private double smoothedBound(double temperature) {
    return stations.prices.worth()
        + satellites.prices.worth()
        + temperature * Arrays.stream(beginning).sum();
  }

  /** The mean number of contacts on the paths through each. */
  @Override
  double[] chosenTogether() {
    // By node, the mean number of contacts on its paths after it and before it.
    double[] ahead = new double[network.nodes + 1];
    double[] behind = new double[network.nodes + 1];
    for (int node = network.nodes - 1; node >= 0; node--) {
      for (int arc = network.firstOut[node]; arc < network.firstOut[node + 1]; arc++) {
        ahead[node] += flow[arc] * (ahead[network.head[arc]] + (network.contact[arc] < 0 ? 0 : 1));
      }
      ahead[node] /= leaving[node] + TINY;
    }
    double[] together = new double[share.length];
    for (int node = 0; node < network.nodes; node++) {
      behind[node] /= leaving[node] + TINY;
      for (int arc = network.firstOut[node]; arc < network.firstOut[node + 1]; arc++) {
        int contact = network.contact[arc];
        behind[network.head[arc]] += flow[arc] * (behind[node] + (contact < 0 ? 0 : 1));
        if (contact >= 0) {
          together[contact] = behind[node] + 1 + ahead[network.head[arc]];
        }
      }
    }
    return together;
  }

  /**
   * Finds the flow that begins at each node, and the proportions in which flow leaves it, by
   * summing over all paths from the last node back.
   *
   * <p>Small profits add up along a long chain to a flow that would overflow, so the excess is cut
   * off, and may be added to the price of the contact at which it arises.
   *
   * @return whether any price was raised
   */
  private boolean branch(double[] value, double temperature, boolean mayRaise) {
    profits(value, flow);
    boolean raised = false;
    fromLater[network.nodes] = 0;
    for (int node = network.nodes - 1; node >= 0; node--) {
      int from = network.firstOut[node];
      int to = network.firstOut[node + 1];
      double most = Double.NEGATIVE_INFINITY;
      boolean startsContact = false;
      for (int arc = from; arc < to; arc++) {
        flow[arc] = flow[arc] / temperature + fromLater[network.head[arc]];
        if (network.contact[arc] == ChainNetwork.WAIT) {
          flow[arc] -= WAIT_PENALTY;
        } else if (network.contact[arc] >= 0) {
          startsContact = true;
          if (mayRaise && flow[arc] > MOST_LOG_FLOW) {
            satellites.prices.raise(arc, (flow[arc] - MOST_LOG_FLOW) * temperature);
            raised = true;
          }
          flow[arc] = Math.min(flow[arc], MOST_LOG_FLOW);
        }
        most = Math.max(most, flow[arc]);
      }
      double sum = 0;
      for (int arc = from; arc < to; arc++) {
        flow[arc] = flow[arc] == most ? 1 : boundedExp(flow[arc] - most);
        sum += flow[arc];
      }
      fromLater[node] = sum == 1 ? most : most + StrictMath.log(sum);
      leaving[node] = sum;
      beginning[node] = startsContact ? boundedExp(fromLater[node]) : 0;
    }
    return raised;
  }

  private static double boundedExp(double exponent) {
    return StrictMath.exp(Math.max(LEAST_LOG_FLOW, exponent));
  }

  /** Writes each arc's value less its prices. */
  private void profits(double[] value, double[] profit) {
    for (int arc = 0; arc < profit.length; arc++) {
      profit[arc] = network.contact[arc] < 0 ? 0 : value[network.contact[arc]];
    }
    stations.prices.charge(profit);
    satellites.prices.charge(profit);
  }

  private void balance(Side side) {
    IndexGroups nodes = side.nodesBefore;
    side.prices.balance(
        flow,
        clique -> {
          for (int k = nodes.offset[clique]; k < nodes.offset[clique + 1]; k++) {
            passOn(nodes.members[k]);
          }
        });
    passBack();
  }

  /** Scales the flow out of a node to that into it. */
  private void passOn(int node) {
    double entering = beginning[node];
    for (int k = network.incoming.offset[node]; k < network.incoming.offset[node + 1]; k++) {
      entering += flow[network.incoming.members[k]];
    }
    double factor = entering / (leaving[node] + TINY);
    for (int arc = network.firstOut[node]; arc < network.firstOut[node + 1]; arc++) {
      flow[arc] *= factor;
    }
    leaving[node] = entering;
  }

  /** Scales the flow into each node to that out of it. */
  private void passBack() {
    fromLater[network.nodes] = 1;
    for (int node = network.nodes - 1; node >= 0; node--) {
      double sum = 0;
      for (int arc = network.firstOut[node]; arc < network.firstOut[node + 1]; arc++) {
        flow[arc] *= fromLater[network.head[arc]];
        sum += flow[arc];
      }
      fromLater[node] = sum / (leaving[node] + TINY);
      beginning[node] *= fromLater[node];
      leaving[node] = sum;
    }
  }

  /**
   * Both kinds of limit are replaced by their prices, and each chain's most profitable paths, one
   * after another, are found exactly.
   */
  @Override
  double bound() {
    double[] profit = new double[flow.length];
    profits(conflicts.worth, profit);
    // The best profit so far: by chain with the antenna released, and by node with it held.
    double[] released = new double[Arrays.stream(network.chain).max().orElseThrow() + 1];
    double[] held = new double[network.nodes];
    for (int node = 0; node < network.nodes; node++) {
      int chain = network.chain[node];
      double best = Math.max(held[node], released[chain]);
      for (int arc = network.firstOut[node]; arc < network.firstOut[node + 1]; arc++) {
        if (network.head[arc] == network.nodes) {
          released[chain] = Math.max(released[chain], best + profit[arc]);
        } else {
          held[network.head[arc]] = Math.max(held[network.head[arc]], best + profit[arc]);
        }
      }
    }
    return stations.prices.worth() + satellites.prices.worth() + Arrays.stream(released).sum();
  }
}
