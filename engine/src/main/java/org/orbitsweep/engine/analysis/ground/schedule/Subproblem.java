package org.orbitsweep.engine.analysis.ground.schedule;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Contacts that are scheduled apart from all others: whole groups of rivals, or one stretch of time
 * of a group that is too large for one task.
 *
 * @param contacts in the order of their starts
 * @param from the contacts are clipped to [from, to), in microseconds
 */
record Subproblem(int[] contacts, long from, long to) implements Serializable {

  static Subproblem whole(int[] contacts) {
    return new Subproblem(contacts, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /**
   * Solves each group of rivals on its own. A contact without a rival is always chosen.
   *
   * @param isTime whether the worths are the durations
   * @param progress takes the number of contacts that have been dealt with since the last call
   */
  PartialSchedule solve(
      ScheduleProblem problem, boolean isTime, int attempts, DoubleConsumer progress) {
    ScheduleProblem clipped = problem.among(contacts, from, to);
    Conflicts all = new Conflicts(clipped);
    boolean[] chosen = new boolean[contacts.length];
    Arrays.fill(chosen, true);
    long gap = 0;
    IndexGroups groups = all.components();
    progress.accept(contacts.length - groups.members.length);
    for (int group = 0; group < groups.size(); group++) {
      int[] rivals = groups.get(group);
      ContactSelection selection =
          ContactSelection.best(
              all.among(rivals), attempts, share -> progress.accept(share * rivals.length));
      gap += selection.bound() - selection.total();
      for (int k = 0; k < rivals.length; k++) {
        chosen[rivals[k]] = selection.chosen()[k];
      }
    }
    long bound = all.total(chosen) + gap;
    return new PartialSchedule(
        IntStream.range(0, contacts.length).filter(k -> chosen[k]).map(k -> contacts[k]).toArray(),
        bound,
        isTime ? bound : TimeBound.of(clipped, all.satellites));
  }
}
