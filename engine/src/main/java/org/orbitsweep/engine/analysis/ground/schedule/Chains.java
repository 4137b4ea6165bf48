package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A chain is the contacts of one satellite with one station that follow each other within the setup
 * time, such as the pieces of a pass. One antenna can serve them with no setup in between.
 */
final class Chains {
  /** By contact, the number of its chain. */
  final int[] chain;

  /** The contacts of each chain, in the order of their starts. */
  final IndexGroups members;

  /** By contact, its index in the members. */
  private final int[] place;

  // By contact, the range of members that may hold the antenna while that contact does.
  private final int[] nearFrom;
  private final int[] nearTo;

  private Chains(ScheduleProblem problem, int[] chain, int count) {
    this.chain = chain;
    members = new IndexGroups(chain, count);
    int[] order = members.members;
    place = new int[order.length];
    nearFrom = new int[order.length];
    nearTo = new int[order.length];
    int from = 0;
    for (int k = 0; k < order.length; k++) {
      int contact = order[k];
      while (chain[order[from]] != chain[contact]
          || problem.release(order[from]) <= problem.start()[contact]) {
        from++;
      }
      int to = k + 1;
      while (to < members.offset[chain[contact] + 1]
          && problem.start()[order[to]] < problem.release(contact)) {
        to++;
      }
      place[contact] = k;
      nearFrom[contact] = from;
      nearTo[contact] = to;
    }
  }

  /**
   * The chains of contacts that are in the order of their starts, or null if no contact can spare
   * another its setup.
   *
   * @param satellite by contact, numbered from 0 with no gaps
   */
  static @Nullable Chains of(ScheduleProblem problem, int[] satellite, int satellites) {
    int[] chain = new int[problem.size()];
    int count = 0;
    // By station, the present satellite's latest chain and when that releases the antenna.
    int[] latest = new int[problem.antennas().length];
    int[] latestSatellite = new int[latest.length];
    long[] release = new long[latest.length];
    Arrays.fill(latestSatellite, -1);
    for (int contact : new IndexGroups(satellite, satellites).members) {
      int station = problem.station()[contact];
      if (latestSatellite[station] != satellite[contact]
          || release[station] <= problem.start()[contact]) {
        latest[station] = count++;
        latestSatellite[station] = satellite[contact];
        release[station] = Long.MIN_VALUE;
      }
      release[station] = Math.max(release[station], problem.release(contact));
      chain[contact] = latest[station];
    }
    if (count == chain.length) {
      return null;
    }
    Chains chains = new Chains(problem, chain, count);
    return chains.spareAnySetup(problem) ? chains : null;
  }

  /** Contacts of one satellite that overlap are never both chosen, so they spare nothing. */
  private boolean spareAnySetup(ScheduleProblem problem) {
    for (int contact = 0; contact < chain.length; contact++) {
      if (problem.start()[members.members[nearTo[contact] - 1]] >= problem.end()[contact]) {
        return true;
      }
    }
    return false;
  }

  /** The mean, over the contacts, of the number of contacts in each one's chain. */
  double meanLength() {
    return Arrays.stream(chain)
        .map(own -> members.offset[own + 1] - members.offset[own])
        .average()
        .orElseThrow();
  }

  /** The contact so many places later in this one's chain, or earlier if negative, or else -1. */
  int neighbour(int contact, int places) {
    int k = place[contact] + places;
    return k >= members.offset[chain[contact]] && k < members.offset[chain[contact] + 1]
        ? members.members[k]
        : -1;
  }

  /** The nearest earlier chosen contact whose setup time may reach this one, or -1. */
  int chosenBefore(int contact, boolean[] chosen) {
    for (int k = place[contact] - 1; k >= nearFrom[contact]; k--) {
      if (chosen[members.members[k]]) {
        return members.members[k];
      }
    }
    return -1;
  }

  /** The nearest later chosen contact that this one's setup time reaches, or -1. */
  int chosenAfter(int contact, boolean[] chosen) {
    for (int k = place[contact] + 1; k < nearTo[contact]; k++) {
      if (chosen[members.members[k]]) {
        return members.members[k];
      }
    }
    return -1;
  }
}
