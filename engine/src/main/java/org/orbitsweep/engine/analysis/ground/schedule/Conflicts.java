package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Contacts in the order of their starts, with the cliques in which they compete. */
final class Conflicts {
  final Cliques satellites;
  final Cliques stations;

  /** By contact, in microseconds. Whole numbers, so their sums are exact. */
  final double[] duration;

  private final int[] satellite;
  private final int[] station;
  private final long[] start;
  private final long[] end;
  private final int[] antennas;
  private final long setup;

  /** Takes the given contacts from the arrays. Times are in microseconds. */
  Conflicts(
      int[] contacts,
      int[] satellite,
      int[] station,
      long[] start,
      long[] end,
      int[] antennas,
      long setup) {
    int count = contacts.length;
    this.satellite = new int[count];
    this.station = new int[count];
    this.start = new long[count];
    this.end = new long[count];
    this.antennas = antennas;
    this.setup = setup;
    duration = new double[count];
    long[] ready = new long[count];
    // Numbered afresh, so that a few contacts of a large constellation cost little.
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int k = 0; k < count; k++) {
      this.satellite[k] = numbers.computeIfAbsent(satellite[contacts[k]], id -> numbers.size());
      this.station[k] = station[contacts[k]];
      this.start[k] = start[contacts[k]];
      this.end[k] = end[contacts[k]];
      duration[k] = (double) (this.end[k] - this.start[k]);
      ready[k] = this.end[k] + setup;
    }
    satellites = Cliques.of(this.satellite, this.start, this.end, id -> 1);
    stations = Cliques.of(this.station, this.start, ready, id -> antennas[id]);
  }

  int size() {
    return duration.length;
  }

  /** The conflicts among some of the contacts, which are given in ascending order. */
  Conflicts among(int[] contacts) {
    return new Conflicts(contacts, satellite, station, start, end, antennas, setup);
  }

  long total(boolean[] chosen) {
    long total = 0;
    for (int contact = 0; contact < size(); contact++) {
      total += chosen[contact] ? end[contact] - start[contact] : 0;
    }
    return total;
  }

  /** Groups the contacts that are in any clique so that no clique spans two groups. */
  IndexGroups components() {
    int[] parent = IntStream.range(0, size()).toArray();
    for (Cliques cliques : List.of(satellites, stations)) {
      int reach = 0;
      int previous = 0;
      for (int contact : cliques.byFirst) {
        if (cliques.first[contact] < reach) {
          parent[root(parent, contact)] = root(parent, previous);
        }
        reach = Math.max(reach, cliques.end[contact]);
        previous = contact;
      }
    }
    int[] component = new int[size()];
    int[] number = new int[size()];
    int count = 0;
    for (int contact = 0; contact < size(); contact++) {
      int root = root(parent, contact);
      if (number[root] == 0 && (satellites.limits(contact) || stations.limits(contact))) {
        number[root] = ++count;
      }
      component[contact] = number[root] - 1;
    }
    return new IndexGroups(component, count);
  }

  private static int root(int[] parent, int contact) {
    int at = contact;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Gives each chosen contact the first antenna that is ready, and the others -1. */
  int[] assignAntennas(boolean[] chosen) {
    int[] antenna = new int[size()];
    IndexGroups ofStation = new IndexGroups(station, antennas.length);
    for (int id = 0; id < antennas.length; id++) {
      int[] contacts = ofStation.get(id);
      long[] ready = new long[Math.min(antennas[id], contacts.length)];
      Arrays.fill(ready, Long.MIN_VALUE);
      for (int contact : contacts) {
        antenna[contact] = -1;
        if (chosen[contact]) {
          int free = 0;
          while (ready[free] > start[contact]) {
            free++;
          }
          ready[free] = end[contact] + setup;
          antenna[contact] = free;
        }
      }
    }
    return antenna;
  }
}
