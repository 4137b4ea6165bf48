package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DisjointSets;

/** Contacts in the order of their starts, with the cliques in which they compete. */
final class Conflicts {
  final Cliques satellites;
  final Cliques stations;

  /** By contact. Whole numbers, so their sums are exact. */
  final double[] worth;

  /** Null if no contact can spare another its setup. */
  final @Nullable Chains chains;

  /** By contact, numbered from 0 with no gaps. */
  final int[] satellite;

  final ScheduleProblem problem;

  /** Takes a problem whose contacts are in the order of their starts. */
  Conflicts(ScheduleProblem problem) {
    this.problem = problem;
    int count = problem.size();
    worth = problem.worth();
    satellite = new int[count];
    long[] release = new long[count];
    // Numbered afresh, so that a few contacts of a large constellation cost little.
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int k = 0; k < count; k++) {
      satellite[k] = numbers.computeIfAbsent(problem.satellite()[k], id -> numbers.size());
      release[k] = problem.release(k);
    }
    satellites = Cliques.of(satellite, problem.start(), problem.end(), id -> 1);
    chains = Chains.of(problem, satellite, numbers.size());
    IntUnaryOperator antennas = id -> problem.antennas()[id];
    stations =
        chains == null
            ? Cliques.of(problem.station(), problem.start(), release, antennas)
            : Cliques.of(problem.station(), problem.start(), release, antennas, chains.chain);
  }

  int size() {
    return worth.length;
  }

  /** The conflicts among some of the contacts, which are given in ascending order. */
  Conflicts among(int[] contacts) {
    return new Conflicts(problem.among(contacts));
  }

  long total(boolean[] chosen) {
    long total = 0;
    for (int contact = 0; contact < size(); contact++) {
      total += chosen[contact] ? (long) worth[contact] : 0;
    }
    return total;
  }

  /** Whether the chosen contacts break no limit. */
  boolean allows(boolean[] chosen) {
    Occupancy occupancy = new Occupancy(this);
    for (int contact = 0; contact < size(); contact++) {
      if (chosen[contact]) {
        if (!occupancy.fits(contact)) {
          return false;
        }
        occupancy.toggle(contact);
      }
    }
    return true;
  }

  /** Groups the contacts that are in any clique so that no clique spans two groups. */
  IndexGroups components() {
    DisjointSets sets = new DisjointSets(size());
    for (Cliques cliques : List.of(satellites, stations)) {
      int reach = 0;
      int previous = 0;
      for (int contact : cliques.byFirst) {
        if (cliques.first[contact] < reach) {
          sets.join(contact, previous);
        }
        reach = Math.max(reach, cliques.end[contact]);
        previous = contact;
      }
    }
    int[] component = new int[size()];
    int[] number = new int[size()];
    int count = 0;
    for (int contact = 0; contact < size(); contact++) {
      int root = sets.root(contact);
      if (number[root] == 0 && (satellites.limits(contact) || stations.limits(contact))) {
        number[root] = ++count;
      }
      component[contact] = number[root] - 1;
    }
    return new IndexGroups(component, count);
  }
}
