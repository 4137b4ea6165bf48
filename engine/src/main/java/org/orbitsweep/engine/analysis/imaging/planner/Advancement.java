package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Moves each collect to the first chance of its request that has room for it, the heaviest first.
 * The weight stays the same, but the search alone would leave a request waiting for no reason.
 */
final class Advancement {
  private static final int PROGRESS_EVERY = 1024;

  private final Draft draft;
  private final RequestGroup group;
  private final Insertion insertion;

  private Advancement(Draft draft, SplittableRandom random) {
    this.draft = draft;
    group = draft.group;
    insertion = new Insertion(draft, random);
  }

  /**
   * @param progress takes the share of the collects that is done since the last call
   */
  static GroupPlan of(
      RequestGroup group, GroupPlan plan, SplittableRandom random, DoubleConsumer progress) {
    Draft draft = new Draft(group);
    for (int k = 0; k < plan.chances().length; k++) {
      draft.append(plan.chances()[k], plan.starts()[k]);
    }
    if (draft.bookedCount() < plan.chances().length) {
      // Rounding may refuse a collect that empties a reservoir exactly.
      return plan;
    }
    Advancement advancement = new Advancement(draft, random);
    List<Booking> collects =
        IntStream.range(0, draft.bookedCount())
            .mapToObj(draft::booked)
            .sorted(Comparator.comparingDouble(booking -> -group.weight[booking.request]))
            .toList();
    for (int k = 0; k < collects.size(); k++) {
      advancement.advance(collects.get(k));
      if ((k + 1) % PROGRESS_EVERY == 0) {
        progress.accept((double) PROGRESS_EVERY / collects.size());
      }
    }
    return draft.toPlan();
  }

  private void advance(Booking booking) {
    List<Integer> earlier =
        IntStream.range(0, group.chanceCount(booking.request))
            .map(k -> group.chanceOf(booking.request, k))
            .filter(chance -> group.earliest[chance] < booking.start)
            .boxed()
            .sorted(Comparator.comparingLong(chance -> group.earliest[chance]))
            .toList();
    for (int chance : earlier) {
      if (move(booking, chance)) {
        return;
      }
    }
  }

  private boolean move(Booking booking, int chance) {
    long start = booking.start;
    CollectTimeline left = draft.timelineOf(booking.chance);
    if (chance != booking.chance) {
      // Most chances have no room, which shows without the cost of a removal.
      insertion.consider(chance, group.earliest[chance]);
      if (!insertion.hasPlace()) {
        return false;
      }
      insertion.forget();
    }
    Journal.Mark before = draft.journal.mark();
    List<Booking> removed = new ArrayList<>();
    left.remove(booking, 1, removed::add);
    insertion.consider(chance, group.earliest[chance]);
    if (insertion.book(true)
        && removed.size() == 1
        && booking.start < start
        && left.supplies.hold()) {
      draft.commit();
      return true;
    }
    draft.journal.undoTo(before);
    return false;
  }
}
