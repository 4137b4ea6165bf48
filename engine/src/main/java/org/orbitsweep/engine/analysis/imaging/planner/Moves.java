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
  private static final int MOST_REMOVED = 6;
  private static final double MORE = 0.6;

  private static final double RESCHEDULE_SHARE = 0.4;
  private static final double ELSEWHERE_FIRST = 0.2;
  private static final double SEED_FIRST = 0.8;
  private static final double COMPANION_SHARE = 0.4;
  private static final int MOST_COMPANIONS = 4;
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
  private final List<Timeline> touched = new ArrayList<>();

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
      Timeline timeline = draft.timelineOf(booking.chance);
      // Another start may shorten the slews, or let a reservoir fill first.
      if ((timeline.isScarce() || timeline.rewardsShorterSlews()) && happens(RESCHEDULE_SHARE)) {
        touch(booking.chance).reschedule(booking, insertion.otherStart(booking));
        return;
      }
    }
    ruinAndRecreate(seeds.next());
  }

  boolean reservoirsHold() {
    for (Timeline timeline : touched) {
      if (!timeline.reservoirsHold()) {
        return false;
      }
    }
    return true;
  }

  void commit() {
    draft.commit();
    for (Timeline timeline : touched) {
      timeline.reviewScarcity();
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
    Timeline timeline = touch(chance);
    long gapTime = ruin(timeline, time, seed.imagingMicros);
    if (happens(SEED_FIRST)) {
      insertion.consider(chance, time);
      if (insertion.book(false) && timeline.isScarce()) {
        if (happens(COMPANION_SHARE)) {
          filler.addCompanions(timeline, seed, 1 + random.nextInt(MOST_COMPANIONS));
        }
        repair.makeRoomFor(seed, displace);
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
    if (timeline.isScarce()) {
      filler.spendLeftovers(timeline);
    }
  }

  /** Removes a few collects in a row, growing outwards from a time. Returns a time in the gap. */
  private long ruin(Timeline timeline, long time, long imagingMicros) {
    Booking before = timeline.lastStartingBy(time);
    Booking after = before.next;
    int count = 0;
    while (count < MOST_REMOVED && happens(count == 0 ? 0.9 : MORE)) {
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
        if (insertion.hasPlace()) {
          insertion.book(touch(chance).isScarce());
        }
      }
    }
  }

  private Timeline touch(int chance) {
    Timeline timeline = draft.timelineOf(chance);
    if (!touched.contains(timeline)) {
      touched.add(timeline);
    }
    return timeline;
  }

  private boolean happens(double probability) {
    return random.nextDouble() < probability;
  }
}
