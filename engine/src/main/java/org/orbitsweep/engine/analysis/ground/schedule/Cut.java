package org.orbitsweep.engine.analysis.ground.schedule;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A time at which one stretch of a large group of rivals ends and the next begins. The two were
 * scheduled apart, so their choices may conflict there.
 *
 * @param time in microseconds
 * @param reach the contacts that lie within this many microseconds of the cut are chosen afresh
 * @param near those contacts and all their rivals, in the order of their starts
 */
record Cut(long time, long reach, int[] near) implements Serializable {
  /** As a fraction of the contacts' mean duration. */
  private static final double TEMPERATURE = 0.05;

  private static final int EFFORT = 1000;

  /**
   * Makes the choice about the cut free of conflicts, and improves it by annealing.
   *
   * @param votes by contact, how many subproblems have chosen it. It is set to the new choice
   */
  void mend(ScheduleProblem problem, byte[] votes) {
    int[] contacts = Arrays.stream(near).filter(c -> isOpen(problem, c) || votes[c] > 0).toArray();
    if (contacts.length == 0) {
      return;
    }
    Conflicts conflicts = new Conflicts(problem.among(contacts));
    boolean[] isFixed = new boolean[contacts.length];
    double[] priority = new double[contacts.length];
    for (int k = 0; k < contacts.length; k++) {
      int contact = contacts[k];
      isFixed[k] = !isOpen(problem, contact);
      int sides = problem.start()[contact] < time && time < problem.end()[contact] ? 2 : 1;
      // The contacts that every side has chosen come first, and among equals the longest.
      priority[k] =
          isFixed[k]
              ? Double.POSITIVE_INFINITY
              : 4.0 * votes[contact] / sides + conflicts.duration[k] / reach;
    }
    double mean = Arrays.stream(conflicts.duration).average().orElseThrow();
    boolean[] chosen =
        new Annealing(conflicts, priority, isFixed).cool(TEMPERATURE * mean, EFFORT, share -> {});
    for (int k = 0; k < contacts.length; k++) {
      votes[contacts[k]] = (byte) (chosen[k] ? 1 : 0);
    }
  }

  private boolean isOpen(ScheduleProblem problem, int contact) {
    return problem.start()[contact] >= time - reach && problem.release(contact) <= time + reach;
  }
}
