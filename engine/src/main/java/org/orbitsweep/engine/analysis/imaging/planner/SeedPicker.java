package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.SplittableRandom;

/** Picks the chance for which a move clears a gap, mostly one of a waiting request. */
final class SeedPicker {
  private static final double WAITING_SHARE = 0.7;

  private static final int MOST_DRAWS = 2;

  private final Draft draft;
  private final RequestGroup group;
  private final SplittableRandom random;

  SeedPicker(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
    group = draft.group;
  }

  int next() {
    boolean waiting = draft.bookedCount() == 0 || random.nextDouble() < WAITING_SHARE;
    int request =
        waiting ? waitingRequest() : draft.booked(random.nextInt(draft.bookedCount())).request;
    return group.chanceOf(request, random.nextInt(group.chanceCount(request)));
  }

  /** The heaviest of a few, since a light request is seldom worth what it displaces. */
  private int waitingRequest() {
    int best = draft.waiting(random.nextInt(draft.waitingCount())).request;
    for (int draw = random.nextInt(MOST_DRAWS); draw > 0; draw--) {
      int other = draft.waiting(random.nextInt(draft.waitingCount())).request;
      best = group.weight[other] > group.weight[best] ? other : best;
    }
    return best;
  }
}
