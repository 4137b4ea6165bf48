package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.SplittableRandom;

/** Fills a gap in a timeline with waiting requests, by their weight for the time that they take. */
final class GapFiller {
  /** At most so many waiting requests are ranked, from at most so many chances. */
  private static final int MOST_RANKED = 32;

  private static final int MOST_SCANNED = 8 * MOST_RANKED;

  /** The filling ends when so many requests have not fitted. */
  private static final int MOST_MISSES = 5;

  /** A miss takes longer where a reservoir is checked, and the next is seldom a hit. */
  private static final int MOST_SCARCE_MISSES = 2;

  /** Each rank is scaled by a random factor of up to 1 plus this. */
  private static final double NOISE = 1;

  private final Draft draft;
  private final RequestGroup group;
  private final Insertion insertion;
  private final SplittableRandom random;
  private final InertialSight sight = new InertialSight();

  private final int[] chances = new int[MOST_RANKED];
  private final double[] ranks = new double[MOST_RANKED];
  private int ranked;

  GapFiller(Draft draft, Insertion insertion, SplittableRandom random) {
    this.draft = draft;
    this.insertion = insertion;
    this.random = random;
    group = draft.group;
  }

  void fill(CollectTimeline timeline, long time) {
    fill(timeline, timeline.lastStartingBy(time), time, Integer.MAX_VALUE, false);
  }

  /**
   * Books a few requests beside a collect, whatever they draw. A long slew seldom pays for one
   * collect alone.
   */
  void addCompanions(CollectTimeline timeline, Booking booking, int count) {
    fill(timeline, booking, booking.start, count, true);
  }

  private void fill(
      CollectTimeline timeline, Booking before, long time, int most, boolean areCompanions) {
    rankAround(timeline, before, time);
    int misses = 0;
    while (ranked > 0
        && misses < (timeline.supplies.isScarce() ? MOST_SCARCE_MISSES : MOST_MISSES)
        && most > 0) {
      int chance = takeBest();
      if (!draft.booking(group.request[chance]).isBooked()) {
        insertion.consider(chance, before);
        if (!areCompanions) {
          insertion.forgetUnlessItPays();
        }
        if (insertion.book(!areCompanions && timeline.supplies.isScarce())) {
          most--;
        } else {
          misses++;
        }
      }
    }
  }

  /** What is saved of a reservoir in one place can be spent far from there. */
  void spendLeftovers(CollectTimeline timeline) {
    int first = group.firstChance[timeline.satellite];
    int end = group.firstChance[timeline.satellite + 1];
    int best = Booking.NONE;
    double bestWeight = 0;
    for (int k = random.nextInt(8); k >= 0; k--) {
      int chance = random.nextInt(first, end);
      int request = group.request[chance];
      if (group.weight[request] > bestWeight && !draft.booking(request).isBooked()) {
        best = chance;
        bestWeight = group.weight[request];
      }
    }
    if (best != Booking.NONE) {
      insertion.consider(best, insertion.randomStart(best));
      insertion.forgetUnlessItPays();
      insertion.book(true);
    }
  }

  private void rankAround(CollectTimeline timeline, Booking before, long time) {
    // The neighbours can give way, so chances that reach only to them count too.
    long reach = timeline.slews.longestMicros;
    long from = Math.max(time - reach, before.previous.start);
    long to = Math.min(time + reach, before.next.next.start);
    int first = group.firstOpenAt(timeline.satellite, from);
    int count = group.firstOpeningAfter(timeline.satellite, to) - first;
    ranked = 0;
    if (count <= 0) {
      return;
    }
    // A prime stride samples all of the chances, where there are too many to scan.
    int stride = count <= MOST_RANKED || count % 7919 == 0 ? 1 : 7919 % count;
    int place = random.nextInt(count);
    int scanned = 0;
    for (; scanned < Math.min(count, MOST_SCANNED) && ranked < MOST_RANKED; scanned++) {
      place += place + stride < count ? stride : stride - count;
      int chance = first + place;
      if (group.latest[chance] >= from && !draft.booking(group.request[chance]).isBooked()) {
        chances[ranked] = chance;
        ranks[ranked++] = rank(timeline.slews, before, chance, time);
      }
    }
    draft.work.add(3 + scanned / 4 + ranked / 2);
  }

  private double rank(Slews slews, Booking before, int chance, long time) {
    int request = group.request[chance];
    long start = Math.max(group.earliest[chance], Math.min(group.latest[chance], time));
    slews.aim(group.site[request], start, sight);
    double micros = group.imagingMicros[request] + 1.0;
    if (before.isCollect()) {
      micros += slews.micros(before.sightAtEnd, sight) / 2;
    }
    if (before.next.isCollect()) {
      micros += slews.micros(sight, before.next.sightAtLatestStart) / 2;
    }
    return group.weight[request] / micros * (1 + NOISE * random.nextDouble());
  }

  private int takeBest() {
    int best = 0;
    for (int k = 1; k < ranked; k++) {
      if (ranks[k] > ranks[best]) {
        best = k;
      }
    }
    int chance = chances[best];
    chances[best] = chances[--ranked];
    ranks[best] = ranks[ranked];
    return chance;
  }
}
