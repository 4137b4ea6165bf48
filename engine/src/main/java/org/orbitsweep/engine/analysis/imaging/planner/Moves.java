package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * The random changes that annealing tries. The main one is ruin and recreate: it clears a gap in a
 * timeline for one request, fills what is left of the gap, and books elsewhere what it displaced.
 */
final class Moves {
  /** The share of moves that only try another start, where that can help. */
  private static final double RESCHEDULE_SHARE = 0.4;

  // A ruin removes a first collect with one probability, and each further one with another.
  private static final double FIRST_REMOVAL = 0.9;
  private static final double FURTHER_REMOVAL = 0.6;
  private static final int MOST_REMOVED = 6;

  /** How often the request for which a gap was cleared is booked there before any other. */
  private static final double SEED_FIRST = 0.8;

  // Where a reservoir is short, how often others join that request, and how many.
  private static final double COMPANION_SHARE = 0.4;
  private static final int MOST_COMPANIONS = 4;

  /** How often the displaced requests are booked again before the gap is filled. */
  private static final double ELSEWHERE_FIRST = 0.2;

  /** How many of its chances a displaced request tries. */
  private static final int OTHER_CHANCES = 5;

  private final Draft draft;
  private final RequestGroup group;
  private final SplittableRandom random;
  private final Insertion insertion;
  private final GapFiller filler;
  private final SeedPicker seeds;
  private final ReservoirRepair repair;

  private final List<Booking> displaced = new ArrayList<>();
  private final Consumer<Booking> displace = displaced::add;
  private final List<CollectTimeline> touched = new ArrayList<>();

  Moves(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
    group = draft.group;
    insertion = new Insertion(draft, random);
    filler = new GapFiller(draft, insertion, random);
    seeds = new SeedPicker(draft, random);
    repair = new ReservoirRepair(draft, insertion, random);
  }

  /** Changes the draft. Every slew then has its time, but a reservoir may run out. */
  void tryOne() {
    displaced.clear();
    touched.clear();
    draft.work.add(6);
    if (draft.bookedCount() > 0) {
      Booking booking = draft.booked(random.nextInt(draft.bookedCount()));
      CollectTimeline timeline = draft.timelineOf(booking.chance);
      // Another start may shorten the slews, or let a reservoir fill first.
      if ((timeline.supplies.isScarce() || timeline.supplies.rewardsShorterSlews())
          && happens(RESCHEDULE_SHARE)) {
        touch(booking.chance).reschedule(booking, insertion.otherStart(booking));
        return;
      }
    }
    ruinAndRecreate(seeds.next());
  }

  boolean reservoirsHold() {
    for (CollectTimeline timeline : touched) {
      if (!timeline.supplies.mayOverdraw() && !timeline.supplies.hold()) {
        return false;
      }
    }
    return true;
  }

  void commit() {
    draft.commit();
    for (CollectTimeline timeline : touched) {
      timeline.supplies.reviewScarcity();
    }
  }

  private void ruinAndRecreate(int chance) {
    Booking seed = draft.booking(group.request[chance]);
    long time = insertion.randomStart(chance);
    int vacated = seed.chance;
    long vacatedTime = seed.start;
    if (seed.isBooked()) {
      touch(vacated).remove(seed, 1, displace);
    } else {
      displaced.add(seed);
    }
    CollectTimeline timeline = touch(chance);
    long gapTime = ruin(timeline, time, seed.imagingMicros);
    if (happens(SEED_FIRST)) {
      insertion.consider(chance, time);
      if (insertion.book(false)
          && (timeline.supplies.isScarce() || timeline.supplies.mayOverdraw())) {
        if (happens(COMPANION_SHARE)) {
          filler.addCompanions(timeline, seed, 1 + random.nextInt(MOST_COMPANIONS));
        }
        if (timeline.supplies.isScarce()) {
          repair.makeRoomFor(seed, displace);
        }
      }
    }
    boolean elsewhereFirst = happens(ELSEWHERE_FIRST);
    if (elsewhereFirst) {
      rebookDisplaced();
    }
    filler.fill(timeline, gapTime);
    if (!elsewhereFirst) {
      rebookDisplaced();
    }
    if (vacated != Booking.NONE) {
      filler.fill(draft.timelineOf(vacated), vacatedTime);
    }
    if (timeline.supplies.isScarce()) {
      filler.spendLeftovers(timeline);
    }
  }

  /** Removes a few collects in a row, growing outwards from a time. Returns a time in the gap. */
  private long ruin(CollectTimeline timeline, long time, long imagingMicros) {
    Booking before = timeline.lastStartingBy(time);
    Booking after = before.next;
    int count = 0;
    while (count < MOST_REMOVED && happens(count == 0 ? FIRST_REMOVAL : FURTHER_REMOVAL)) {
      // A collect that is further off than any slew is in nobody's way.
      long reach = timeline.slews.longestMicros;
      boolean beforeIsNear = before.isCollect() && time - before.end() < reach;
      boolean afterIsNear = after.isCollect() && after.start - time - imagingMicros < reach;
      if (beforeIsNear && (!afterIsNear || random.nextBoolean())) {
        before = before.previous;
      } else if (afterIsNear) {
        after = after.next;
      } else {
        break;
      }
      count++;
    }
    if (count == 0) {
      return time;
    }
    long middle = (before.next.start + after.previous.end()) / 2;
    timeline.remove(before.next, count, displace);
    return middle;
  }

  private void rebookDisplaced() {
    for (Booking booking : displaced) {
      int count = group.chanceCount(booking.request);
      int offset = random.nextInt(count);
      for (int k = 0; k < Math.min(count, OTHER_CHANCES) && !booking.isBooked(); k++) {
        int chance = group.chanceOf(booking.request, (offset + k) % count);
        insertion.consider(chance, insertion.randomStart(chance));
        insertion.forgetUnlessItPays();
        if (insertion.hasPlace()) {
          insertion.book(touch(chance).supplies.isScarce());
        }
      }
    }
  }

  private CollectTimeline touch(int chance) {
    CollectTimeline timeline = draft.timelineOf(chance);
    if (!touched.contains(timeline)) {
      touched.add(timeline);
    }
    return timeline;
  }

  private boolean happens(double probability) {
    return random.nextDouble() < probability;
  }
}
