package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Makes up for a new collect that overdraws a reservoir, at the cost of others that draw on it. */
final class ReservoirRepair {
  private static final int MOST_REMOVED = 8;

  private static final double ROW_SHARE = 0.5;
  private static final int LONGEST_ROW = 5;

  /** The collect that is removed earns the least of up to so many. */
  private static final int MOST_COMPARED = 12;

  /** How often other starts are tried before any collect is removed, and how many. */
  private static final double RETIMING_SHARE = 0.1;

  private static final int RETIMINGS = 16;

  private final Draft draft;
  private final RequestGroup group;
  private final Insertion insertion;
  private final SplittableRandom random;

  ReservoirRepair(Draft draft, Insertion insertion, SplittableRandom random) {
    this.draft = draft;
    this.insertion = insertion;
    this.random = random;
    group = draft.group;
  }

  /**
   * May leave the reservoir overdrawn.
   *
   * @param removed takes each booking that is removed
   */
  void makeRoomFor(Booking added, Consumer<Booking> removed) {
    CollectTimeline timeline = draft.timelineOf(added.chance);
    if (random.nextDouble() < RETIMING_SHARE) {
      retime(timeline, added);
    }
    for (int k = 0; k < MOST_REMOVED; k++) {
      Ledger.Shortage shortage = timeline.supplies.shortage();
      if (shortage == null) {
        return;
      }
      removePoorest(timeline, shortage, added, removed);
    }
  }

  /** Removes collects until no reservoir of a timeline runs out. */
  void settle(CollectTimeline timeline) {
    Ledger.Shortage shortage = timeline.supplies.shortage();
    while (shortage != null && timeline.first().isCollect()) {
      removePoorest(timeline, shortage, Booking.blank(), removed -> {});
      draft.commit();
      shortage = timeline.supplies.shortage();
    }
  }

  /** Keeps each random start of the collect or of a near neighbour that lessens the overdraft. */
  private void retime(CollectTimeline timeline, Booking added) {
    double overdraft = timeline.supplies.overdraft();
    for (int k = 0; k < RETIMINGS && overdraft > 0; k++) {
      Booking booking = added.previous.previous;
      for (int step = random.nextInt(5); step > 0; step--) {
        booking = booking.next;
      }
      Journal.Mark before = draft.journal.mark();
      if (booking.isCollect() && timeline.reschedule(booking, insertion.otherStart(booking))) {
        if (timeline.supplies.overdraft() <= overdraft) {
          overdraft = timeline.supplies.overdraft();
        } else {
          draft.journal.undoTo(before);
        }
      }
    }
  }

  /** Collects in a row share the long slew to the first of them, so whole rows are compared too. */
  private void removePoorest(
      CollectTimeline timeline, Ledger.Shortage shortage, Booking kept, Consumer<Booking> removed) {
    Booking poorest = kept;
    int poorestCount = 0;
    double leastYield = Double.POSITIVE_INFINITY;
    int longest = random.nextDouble() < ROW_SHARE ? LONGEST_ROW : 1;
    for (int k = random.nextInt(MOST_COMPARED); k >= 0; k--) {
      Booking first = randomBooking(timeline, shortage);
      Booking last = first;
      double weight = 0;
      double micros = 1;
      for (int count = 1;
          count <= longest && last.isCollect() && last.request != kept.request;
          count++) {
        weight += group.weight[last.request];
        micros += timeline.supplies.busyMicros(last);
        double saved = Math.max(1, micros + timeline.savedAtNext(first.previous, last.next));
        if (weight / saved < leastYield) {
          leastYield = weight / saved;
          poorest = first;
          poorestCount = count;
        }
        last = last.next;
      }
    }
    if (poorestCount > 0) {
      timeline.remove(poorest, poorestCount, removed);
    }
  }

  /** Picks by way of a chance, since a random time would mostly fall between the passes. */
  private Booking randomBooking(CollectTimeline timeline, Ledger.Shortage shortage) {
    int first = group.firstOpenAt(timeline.satellite, shortage.from());
    int end = group.firstOpeningAfter(timeline.satellite, shortage.to());
    long time = first < end ? insertion.randomStart(random.nextInt(first, end)) : shortage.to();
    if (time < shortage.from() || time > shortage.to()) {
      time = random.nextLong(shortage.from(), shortage.to());
    }
    Booking booking = timeline.lastStartingBy(time);
    return booking.isCollect() && random.nextBoolean() ? booking : booking.next;
  }
}
