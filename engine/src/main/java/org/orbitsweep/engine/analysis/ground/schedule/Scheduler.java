package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Chooses whole contacts so that their total time is as great as possible, where an antenna serves
 * one satellite at a time and a satellite talks to one station at a time.
 *
 * <p>The result depends on the set of contacts alone: not on their order, nor on any clock.
 */
public final class Scheduler {
  private static final double SECONDS_PER_CONTACT = 6e-5;

  /** Further attempts are made only while the contacts of all of them stay under this. */
  private static final int MOST_ATTEMPTED_CONTACTS = 400_000;

  private static final int MOST_ATTEMPTS = 6;

  private Scheduler() {}

  /**
   * Schedules contacts, which the first four arrays give in any order.
   *
   * @param antennasOfStation by station, 1 or more
   * @param setupMicros the least time between two contacts of one antenna
   * @param minDurationMicros no shorter contact is scheduled, and nor is one of no duration
   */
  public static Schedule schedule(
      int[] satellite,
      int[] station,
      long[] startMicros,
      long[] endMicros,
      int[] antennasOfStation,
      long setupMicros,
      long minDurationMicros) {
    int[] order =
        IntStream.range(0, satellite.length)
            .filter(c -> endMicros[c] - startMicros[c] >= Math.max(1, minDurationMicros))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(c -> startMicros[c])
                    .thenComparingInt(c -> station[c])
                    .thenComparingInt(c -> satellite[c])
                    .thenComparingLong(c -> endMicros[c]))
            .mapToInt(Integer::intValue)
            .toArray();
    Conflicts all =
        new Conflicts(
            order, satellite, station, startMicros, endMicros, antennasOfStation, setupMicros);
    boolean[] chosen = new boolean[order.length];
    Arrays.fill(chosen, true);
    int attempts =
        Math.max(1, Math.min(MOST_ATTEMPTS, MOST_ATTEMPTED_CONTACTS / (order.length + 1)));
    long gap = 0;
    IndexGroups components = all.components();
    for (int component = 0; component < components.size(); component++) {
      int[] contacts = components.get(component);
      ContactSelection selection = ContactSelection.best(all.among(contacts), attempts);
      gap += selection.bound() - selection.total();
      for (int k = 0; k < contacts.length; k++) {
        chosen[contacts[k]] = selection.chosen()[k];
      }
    }
    int[] assigned = all.assignAntennas(chosen);
    int[] antenna = new int[satellite.length];
    Arrays.fill(antenna, -1);
    for (int k = 0; k < order.length; k++) {
      antenna[order[k]] = assigned[k];
    }
    long scheduled = all.total(chosen);
    return new Schedule(antenna, scheduled, scheduled + gap);
  }

  /** About how long one core takes to schedule so many contacts, when most of them compete. */
  public static double estimatedSeconds(double contacts) {
    return contacts * SECONDS_PER_CONTACT;
  }
}
