package org.orbitsweep.engine.analysis.ground.schedule;

import org.jspecify.annotations.Nullable;

/**
 * The optimum of a few contacts, by the Russian doll search of Verfaillie, Lemaître and Schiex
 * (1996): the optimum of the contacts from each one on bounds the searches that start earlier.
 */
final class BranchAndBound {
  private static final int MOST_CONTACTS = 200;

  /**
   * After this many steps for each contact the search gives up, since {@link Relaxation} is then
   * faster.
   */
  private static final int STEPS_PER_CONTACT = 1500;

  private final Occupancy occupancy;

  /** By contact, the greatest total of that one and those after it. */
  private final double[] optimumFrom;

  private boolean[] best;
  private double bestTotal;
  private int stepsLeft;

  private BranchAndBound(Conflicts conflicts) {
    occupancy = new Occupancy(conflicts);
    optimumFrom = new double[conflicts.size() + 1];
    best = new boolean[conflicts.size()];
    stepsLeft = STEPS_PER_CONTACT * conflicts.size();
  }

  /** The best choice, or null if it would take too long to prove. */
  static boolean @Nullable [] solve(Conflicts conflicts) {
    if (conflicts.size() > MOST_CONTACTS) {
      return null;
    }
    BranchAndBound search = new BranchAndBound(conflicts);
    for (int first = conflicts.size() - 1; first >= 0 && search.stepsLeft > 0; first--) {
      search.include(first);
      search.optimumFrom[first] = search.bestTotal;
    }
    return search.stepsLeft > 0 ? search.best : null;
  }

  /** Searches the choices that add this contact, and any after it, to the present one. */
  private void include(int contact) {
    occupancy.toggle(contact);
    if (occupancy.total() > bestTotal) {
      bestTotal = occupancy.total();
      best = occupancy.chosen.clone();
    }
    for (int next = contact + 1;
        occupancy.total() + optimumFrom[next] > bestTotal && --stepsLeft > 0;
        next++) {
      if (occupancy.fits(next)) {
        include(next);
      }
    }
    occupancy.toggle(contact);
  }
}
