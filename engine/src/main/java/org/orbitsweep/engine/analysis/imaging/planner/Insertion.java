package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.SplittableRandom;

/** Books a waiting request at the place that adds the least slewing, among those it is shown. */
final class Insertion {
  /** How many places on either side of a given time are looked at. */
  private static final int REACH = 8;

  /** How often later starts are tried for a shorter slew, and how many of them. */
  private static final double WAIT_SHARE = 0.9;

  private static final int WAITS = 2;

  /**
   * How often a later start is taken whatever its slew, since a reservoir may have filled by then.
   */
  private static final double BLIND_WAIT_SHARE = 0.15;

  /** The share of its drift by which a line of sight is taken to stretch the slack of a gap. */
  private static final double SLACK_DRIFT = 0.5;

  private final Draft draft;
  private final RequestGroup group;
  private final SplittableRandom random;

  /** Stands for the new collect while a place is tried. */
  private final Booking trial = new Booking(0, Booking.NONE, 0);

  private int bestChance = Booking.NONE;
  private Booking bestPrevious = trial;
  private long bestNotBefore;
  private double leastAdded = Double.POSITIVE_INFINITY;

  Insertion(Draft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
    group = draft.group;
  }

  long randomStart(int chance) {
    return random.nextLong(group.earliest[chance], group.latest[chance] + 1);
  }

  /** A random start that a collect's neighbours may allow. The two extremes are often the best. */
  long otherStart(Booking booking) {
    long earliest = group.earliest[booking.chance];
    long latest = Math.max(booking.start, booking.latestStart);
    return switch (random.nextInt(8)) {
      case 0 -> earliest;
      case 1 -> latest;
      default -> random.nextLong(Math.max(earliest, booking.previous.end()), latest + 1);
    };
  }

  /** Looks at the places within a chance that are near a time. */
  void consider(int chance, long near) {
    CollectTimeline timeline = draft.timelineOf(chance);
    consider(chance, timeline.lastStartingBy(near));
  }

  /** Looks at the places within a chance that are near a booking of its satellite. */
  void consider(int chance, Booking near) {
    CollectTimeline timeline = draft.timelineOf(chance);
    Booking booking = draft.booking(group.request[chance]);
    long settle = timeline.slews.settleMicros;
    long soonestNext = group.earliest[chance] + booking.imagingMicros + settle;
    Booking previous = near;
    int places = REACH;
    for (;
        places < 2 * REACH && previous.isCollect() && previous.latestStart >= soonestNext;
        places++) {
      previous = previous.previous;
    }
    draft.work.add(2);
    for (; places > 0 && previous.end() + settle <= group.latest[chance]; places--) {
      long from = Math.max(group.earliest[chance], previous.end() + settle);
      long to =
          Math.min(
              group.latest[chance], previous.next.latestStart - settle - booking.imagingMicros);
      if (from <= to && !isSurelyTooFar(timeline.slews, booking, previous, (from + to) / 2)) {
        tryStarts(timeline, booking, chance, previous, from, to);
      }
      previous = previous.next;
    }
  }

  private void tryStarts(
      CollectTimeline timeline, Booking booking, int chance, Booking previous, long from, long to) {
    Slews slews = timeline.slews;
    if (timeline.supplies.isScarce() && random.nextDouble() < BLIND_WAIT_SHARE) {
      long notBefore = random.nextInt(4) == 0 ? to : random.nextLong(from, to + 1);
      tryPlace(slews, booking, chance, previous, notBefore, to);
      return;
    }
    tryPlace(slews, booking, chance, previous, group.earliest[chance], to);
    if (timeline.supplies.rewardsShorterSlews() && random.nextDouble() < WAIT_SHARE) {
      for (int k = 0; k < WAITS; k++) {
        tryPlace(slews, booking, chance, previous, random.nextLong(from, to + 1), to);
      }
    }
  }

  /**
   * Screens a place by the two slews at one start. Moving the start gives to one slew what it takes
   * from the other, but for the drift of the line of sight.
   */
  private static boolean isSurelyTooFar(
      Slews slews, Booking booking, Booking previous, long start) {
    Booking next = previous.next;
    if (slews.isOutrun() || !next.isCollect()) {
      return false;
    }
    // A detour is no quicker than the direct slew, but for what the line of sight drifts meanwhile.
    double slack = next.latestStart - previous.end() - next.slewMicros;
    if (slack * (1 + SLACK_DRIFT * slews.drift)
        < slews.settleMicros + booking.imagingMicros * (1 - slews.drift)) {
      return true;
    }
    long end = start + booking.imagingMicros;
    double before = start - previous.end() - slews.microsAfter(previous, booking.site, start);
    double after =
        next.latestStart - end - slews.microsBefore(next.sightAtLatestStart, booking.site, end);
    return before + after < -0.7 * slews.drift * (Math.abs(before) + Math.abs(after));
  }

  private void tryPlace(
      Slews slews, Booking booking, int chance, Booking previous, long notBefore, long notAfter) {
    long start = slews.earliestStart(previous, booking.site, notBefore, notAfter, notBefore);
    if (start == Slews.NEVER) {
      return;
    }
    Booking next = previous.next;
    double added = slews.foundSlewMicros() - next.slewMicros;
    if (added >= leastAdded) {
      return;
    }
    if (next.isCollect()) {
      trial.start = start + booking.imagingMicros;
      slews.aim(booking.site, trial.start, trial.sightAtEnd);
      // The latest start is the likeliest to be within reach, so it is tried first.
      long due = Math.max(next.start, next.latestStart);
      if (!slews.isOutrun() && slews.microsAfter(trial, next.site, due) > due - trial.start) {
        return;
      }
      if (slews.earliestStart(trial, next.site, next.notBefore, due, next.start) == Slews.NEVER) {
        return;
      }
      added += slews.foundSlewMicros();
    }
    if (added < leastAdded) {
      leastAdded = added;
      bestChance = chance;
      bestPrevious = previous;
      bestNotBefore = notBefore;
    }
  }

  boolean hasPlace() {
    return bestChance != Booking.NONE;
  }

  /** The timeline of the best place, if there is one. */
  CollectTimeline timeline() {
    return draft.timelineOf(bestChance);
  }

  void forget() {
    bestChance = Booking.NONE;
    leastAdded = Double.POSITIVE_INFINITY;
  }

  /** Forgets the best place unless the request's weight covers the charge for its time there. */
  void forgetUnlessItPays() {
    if (hasPlace()) {
      int request = group.request[bestChance];
      double busy = timeline().supplies.busyMicros(leastAdded, group.imagingMicros[request]);
      if (group.weight[request] < draft.weightPerMicro * busy) {
        forget();
      }
    }
  }

  /** Takes the best place if it proves to fit, and forgets it. */
  boolean book(boolean mindReservoirs) {
    boolean booked =
        hasPlace()
            && timeline()
                .insert(
                    draft.booking(group.request[bestChance]),
                    bestChance,
                    bestPrevious,
                    bestNotBefore,
                    mindReservoirs);
    forget();
    return booked;
  }
}
