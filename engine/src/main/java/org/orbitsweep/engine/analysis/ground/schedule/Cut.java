package org.orbitsweep.engine.analysis.ground.schedule;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A time at which one stretch of a large group of rivals ends and the next begins. The two were
 * scheduled apart, so their choices may conflict there.
 *
 * @param time in microseconds
 * @param reach the contacts that lie within this many microseconds of the cut are chosen afresh
 * @param near those contacts and all their rivals, in the order of their starts
 */
record Cut(long time, long reach, int[] near) implements Serializable {
  /**
   * Chooses the contacts about the cut afresh, around the chosen ones farther out, which stay.
   *
   * @param chosen by contact. It is changed only within the reach
   */
  void mend(ScheduleProblem problem, boolean[] chosen) {
    int[] contacts = candidates(problem, chosen);
    Arrays.stream(near)
        .filter(contact -> isOpen(problem, contact))
        .forEach(contact -> chosen[contact] = false);
    if (contacts.length == 0) {
      return;
    }
    Conflicts conflicts = new Conflicts(problem.among(contacts));
    boolean[] best = ContactSelection.best(conflicts, 1, share -> {}).chosen();
    // At a station with several antennas, that choice may have dropped a contact that must stay.
    double[] priority = new double[contacts.length];
    double overAll = 2 * Arrays.stream(conflicts.worth).max().orElseThrow();
    Arrays.setAll(
        priority,
        k -> isOpen(problem, contacts[k]) ? (best[k] ? 1 : 0) + conflicts.worth[k] / overAll : 2);
    boolean[] mended = new Annealing(conflicts, priority).cool(0, 0, share -> {});
    for (int k = 0; k < contacts.length; k++) {
      chosen[contacts[k]] = mended[k];
    }
  }

  /** The contacts that stay, and those within the reach that fit beside them. */
  private int[] candidates(ScheduleProblem problem, boolean[] chosen) {
    Occupancy staying = new Occupancy(new Conflicts(problem.among(near)));
    for (int k = 0; k < near.length; k++) {
      if (chosen[near[k]] && !isOpen(problem, near[k])) {
        staying.toggle(k);
      }
    }
    return IntStream.range(0, near.length)
        .filter(k -> staying.chosen[k] || (isOpen(problem, near[k]) && staying.fits(k)))
        .map(k -> near[k])
        .toArray();
  }

  private boolean isOpen(ScheduleProblem problem, int contact) {
    return problem.start()[contact] >= time - reach && problem.release(contact) <= time + reach;
  }
}
