package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;

/**
 * The contacts to choose from, in any order, and the antennas that can serve them. A contact is
 * named by its index in the first five arrays. Times are microseconds.
 *
 * @param worth what a schedule gains by each contact, in any one unit. Above 0 if it is eligible
 * @param antennas by station, 1 or more
 * @param setup the least time between two contacts of one antenna
 */
public record ScheduleProblem(
    int[] satellite,
    int[] station,
    long[] start,
    long[] end,
    double[] worth,
    int[] antennas,
    long setup) {

  int size() {
    return satellite.length;
  }

  long duration(int contact) {
    return end[contact] - start[contact];
  }

  /** The time at which the antenna that has served a contact is ready for another. */
  long release(int contact) {
    return end[contact] + setup;
  }

  /** Some of the contacts, numbered from 0 in the order given. */
  ScheduleProblem among(int[] contacts) {
    return among(contacts, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /**
   * Some of the contacts, numbered from 0 in the order given, and clipped to [from, to). A clipped
   * contact keeps its share of the worth, rounded up.
   */
  ScheduleProblem among(int[] contacts, long from, long to) {
    int count = contacts.length;
    ScheduleProblem some =
        new ScheduleProblem(
            new int[count],
            new int[count],
            new long[count],
            new long[count],
            new double[count],
            antennas,
            setup);
    for (int k = 0; k < count; k++) {
      some.satellite[k] = satellite[contacts[k]];
      some.station[k] = station[contacts[k]];
      some.start[k] = Math.max(from, start[contacts[k]]);
      some.end[k] = Math.min(to, end[contacts[k]]);
      long whole = duration(contacts[k]);
      some.worth[k] =
          some.duration(k) == whole
              ? worth[contacts[k]]
              : Math.ceil(worth[contacts[k]] / (double) whole * (double) some.duration(k));
    }
    return some;
  }

  ScheduleProblem withWorth(double[] other) {
    return new ScheduleProblem(satellite, station, start, end, other, antennas, setup);
  }

  /**
   * Sorts contacts by start, station, satellite, end and worth, so that no result depends on their
   * order.
   */
  int[] inOrderOfStart(int[] contacts) {
    LongSummaryStatistics starts =
        Arrays.stream(contacts).mapToLong(c -> start[c]).summaryStatistics();
    // A counting sort into short spans of time leaves only a few contacts to compare in each.
    int spans = contacts.length / 4 + 1;
    long width = (starts.getMax() - starts.getMin()) / spans + 1;
    IndexGroups bySpan =
        new IndexGroups(
            Arrays.stream(contacts)
                .map(c -> (int) ((start[c] - starts.getMin()) / width))
                .toArray(),
            spans);
    Integer[] sorted = new Integer[contacts.length];
    Arrays.setAll(sorted, k -> contacts[bySpan.members[k]]);
    Comparator<Integer> order =
        Comparator.<Integer>comparingLong(c -> start[c])
            .thenComparingInt(c -> station[c])
            .thenComparingInt(c -> satellite[c])
            .thenComparingLong(c -> end[c])
            .thenComparingDouble(c -> worth[c]);
    for (int span = 0; span < spans; span++) {
      Arrays.sort(sorted, bySpan.offset[span], bySpan.offset[span + 1], order);
    }
    return Arrays.stream(sorted).mapToInt(Integer::intValue).toArray();
  }

  /**
   * Gives each chosen contact the antenna that is still on its satellite, or else the first of its
   * station that is ready. Every other contact gets -1.
   */
  int[] assignAntennas(int[] chosen) {
    int[] antenna = new int[size()];
    Arrays.fill(antenna, -1);
    // By station and antenna, the contact that it has served last.
    List<List<Integer>> served =
        Stream.<List<Integer>>generate(ArrayList::new).limit(antennas.length).toList();
    for (int contact : inOrderOfStart(chosen)) {
      List<Integer> last = served.get(station[contact]);
      antenna[contact] = antennaFor(contact, last);
      if (antenna[contact] == last.size()) {
        last.add(contact);
      } else {
        last.set(antenna[contact], contact);
      }
    }
    return antenna;
  }

  private int antennaFor(int contact, List<Integer> lastServed) {
    int ready = lastServed.size();
    for (int antenna = lastServed.size() - 1; antenna >= 0; antenna--) {
      int last = lastServed.get(antenna);
      if (release(last) <= start[contact]) {
        ready = antenna;
      } else if (satellite[last] == satellite[contact]) {
        return antenna;
      }
    }
    return ready;
  }
}
