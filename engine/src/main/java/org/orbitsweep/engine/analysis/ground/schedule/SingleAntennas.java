package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Weighted interval scheduling for stations of one antenna, which needs no setup within a chain.
 * The satellites' limits across stations are ignored.
 */
final class SingleAntennas {
  private SingleAntennas() {}

  /**
   * The best choice among contacts that are in the order of their starts. A station with several
   * antennas must have enough for all its contacts, which are all chosen.
   */
  static boolean[] optimum(ScheduleProblem problem, Chains chains) {
    int count = problem.size();
    int[] byEnd =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingLong(contact -> problem.end()[contact]))
            .mapToInt(Integer::intValue)
            .toArray();
    // By contact, the best total at its station that ends with it, and the contact before it there.
    // The index after the last contact stands for none.
    double[] total = new double[count + 1];
    int[] previous = new int[count];
    int[] bestOfStation = new int[problem.antennas().length];
    int[] bestOfChain = new int[chains.members.size()];
    Arrays.fill(bestOfStation, count);
    Arrays.fill(bestOfChain, count);
    int ended = 0;
    int released = 0;
    for (int contact = 0; contact <= count; contact++) {
      long now = contact < count ? problem.start()[contact] : Long.MAX_VALUE;
      for (; ended < count && problem.end()[byEnd[ended]] <= now; ended++) {
        offer(bestOfChain, chains.chain[byEnd[ended]], byEnd[ended], total);
      }
      for (; released < count && problem.release(byEnd[released]) <= now; released++) {
        offer(bestOfStation, problem.station()[byEnd[released]], byEnd[released], total);
      }
      if (contact < count) {
        int staying = bestOfChain[chains.chain[contact]];
        int turning = bestOfStation[problem.station()[contact]];
        previous[contact] = total[staying] >= total[turning] ? staying : turning;
        total[contact] = total[previous[contact]] + problem.worth()[contact];
      }
    }
    boolean[] chosen = new boolean[count];
    for (int last : bestOfStation) {
      for (int contact = last; contact < count; contact = previous[contact]) {
        chosen[contact] = true;
      }
    }
    for (int contact = 0; contact < count; contact++) {
      chosen[contact] |= problem.antennas()[problem.station()[contact]] > 1;
    }
    return chosen;
  }

  private static void offer(int[] best, int key, int contact, double[] total) {
    if (total[contact] > total[best[key]]) {
      best[key] = contact;
    }
  }
}
