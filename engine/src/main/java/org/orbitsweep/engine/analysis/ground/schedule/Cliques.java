package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The limits that one kind of resource, satellites or stations, sets on a schedule.
 *
 * <p>A clique is a maximal set of one resource's contacts that are all under way at one instant,
 * and that are more than the resource can serve. Cliques are numbered by resource and then by time,
 * so each contact is in a consecutive range of them, which may be empty.
 */
final class Cliques {
  /** By clique, how many of its contacts may be scheduled. */
  final int[] capacity;

  /** By contact, its first clique. */
  final int[] first;

  /** By contact, the clique after its last. */
  final int[] end;

  /** The contacts that are in a clique, in the order of their first. */
  final int[] byFirst;

  /** By clique, where in {@link #byFirst} those begin whose first it is. One more at the end. */
  final int[] firstOffset;

  /** The contacts that are in a clique, in the order of their last. */
  final int[] byLast;

  /** By clique, where in {@link #byLast} those begin whose last it is. One more at the end. */
  final int[] lastOffset;

  /** By position in {@link #byFirst}, the nearest earlier one whose contact lasts longer, or -1. */
  private final int[] earlierOutlasting;

  private Cliques(int[] capacity, int[] first, int[] end) {
    this.capacity = capacity;
    this.first = first;
    this.end = end;
    int[] firstKey = new int[first.length];
    int[] lastKey = new int[first.length];
    for (int contact = 0; contact < first.length; contact++) {
      firstKey[contact] = limits(contact) ? first[contact] : -1;
      lastKey[contact] = limits(contact) ? end[contact] - 1 : -1;
    }
    IndexGroups entering = new IndexGroups(firstKey, capacity.length);
    IndexGroups leaving = new IndexGroups(lastKey, capacity.length);
    byFirst = entering.members;
    firstOffset = entering.offset;
    byLast = leaving.members;
    lastOffset = leaving.offset;
    earlierOutlasting = new int[byFirst.length];
    for (int k = 0; k < byFirst.length; k++) {
      int earlier = k - 1;
      while (earlier >= 0 && end[byFirst[earlier]] <= end[byFirst[k]]) {
        earlier = earlierOutlasting[earlier];
      }
      earlierOutlasting[k] = earlier;
    }
  }

  /**
   * Finds the cliques of contacts that are in the order of their starts. Each keeps its resource
   * busy from its start until just before it is released. A contact whose resource is negative is
   * in none.
   */
  static Cliques of(int[] resource, long[] start, long[] release, IntUnaryOperator capacityOf) {
    return of(resource, start, release, capacityOf, IntStream.range(0, start.length).toArray());
  }

  /**
   * Finds the cliques where the contacts of one chain count as one.
   *
   * @param chain by contact, a number under that of the contacts
   */
  static Cliques of(
      int[] resource, long[] start, long[] release, IntUnaryOperator capacityOf, int[] chain) {
    int[] busyOfChain = new int[start.length];
    int busyChains = 0;
    int[] first = new int[start.length];
    int[] end = new int[start.length];
    int[] capacity = new int[start.length];
    int count = 0;
    IndexGroups groups = new IndexGroups(resource, Arrays.stream(resource).max().orElse(-1) + 1);
    PriorityQueue<Integer> busy = new PriorityQueue<>(Comparator.comparingLong(c -> release[c]));
    for (int group = 0; group < groups.size(); group++) {
      int[] contacts = groups.get(group);
      for (int k = 0; k < contacts.length; k++) {
        first[contacts[k]] = count;
        busy.add(contacts[k]);
        busyChains += busyOfChain[chain[contacts[k]]]++ == 0 ? 1 : 0;
        long next = k + 1 < contacts.length ? start[contacts[k + 1]] : Long.MAX_VALUE;
        if (release[busy.element()] <= next && busyChains > capacityOf.applyAsInt(group)) {
          capacity[count++] = capacityOf.applyAsInt(group);
        }
        while (!busy.isEmpty() && release[busy.element()] <= next) {
          busyChains -= --busyOfChain[chain[busy.element()]] == 0 ? 1 : 0;
          end[busy.remove()] = count;
        }
      }
    }
    return new Cliques(Arrays.copyOf(capacity, count), first, end);
  }

  /** The cliques of resources that serve one at a time, with those of a single contact. */
  static Cliques covering(int[] resource, long[] start, long[] release) {
    Cliques cliques = of(resource, start, release, id -> 0);
    Arrays.fill(cliques.capacity, 1);
    return cliques;
  }

  /** A clique of its own for each contact that is in none of these, so that it counts only once. */
  Cliques singletons() {
    int[] from = new int[first.length];
    int[] to = new int[first.length];
    int count = 0;
    for (int contact = 0; contact < first.length; contact++) {
      from[contact] = count;
      to[contact] = limits(contact) ? count : ++count;
    }
    int[] ones = new int[count];
    Arrays.fill(ones, 1);
    return new Cliques(ones, from, to);
  }

  int size() {
    return capacity.length;
  }

  /** Whether the contact is in any clique. */
  boolean limits(int contact) {
    return first[contact] < end[contact];
  }

  /** Writes the contacts of the cliques in [from, to), and returns the next free index. */
  int members(int from, int to, int[] into, int at) {
    int next = at;
    int k = from < to ? firstOffset[to] - 1 : -1;
    while (k >= 0) {
      if (end[byFirst[k]] > from) {
        into[next++] = byFirst[k--];
      } else {
        k = earlierOutlasting[k];
      }
    }
    return next;
  }

  /**
   * Finds the contacts of greatest total value of which no two share a clique, by the dynamic
   * programme of weighted interval scheduling. That is the best choice if all capacities are 1.
   */
  boolean[] bestDisjoint(double[] value) {
    double[] best = new double[size() + 1];
    int[] last = new int[size() + 1];
    for (int clique = 0; clique < size(); clique++) {
      best[clique + 1] = best[clique];
      last[clique + 1] = -1;
      for (int k = lastOffset[clique]; k < lastOffset[clique + 1]; k++) {
        double total = best[first[byLast[k]]] + value[byLast[k]];
        if (total > best[clique + 1]) {
          best[clique + 1] = total;
          last[clique + 1] = byLast[k];
        }
      }
    }
    boolean[] chosen = new boolean[value.length];
    for (int contact = 0; contact < value.length; contact++) {
      chosen[contact] = !limits(contact) && value[contact] > 0;
    }
    int clique = size();
    while (clique > 0) {
      if (last[clique] < 0) {
        clique--;
      } else {
        chosen[last[clique]] = true;
        clique = first[last[clique]];
      }
    }
    return chosen;
  }

  boolean servesOneAtATime() {
    return Arrays.stream(capacity).allMatch(most -> most == 1);
  }
}
