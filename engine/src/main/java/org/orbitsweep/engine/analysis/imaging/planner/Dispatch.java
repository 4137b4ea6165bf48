package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/**
 * Plans each satellite forwards in time, always going on to the waiting request with the most
 * weight for the time until its collect ends. Where requests are far too many, this gives shorter
 * slews than booking the heaviest first, and annealing a large plan could not make up the
 * difference.
 */
final class Dispatch {
  /** Where more chances are open at once, an even sample of them is looked at. */
  private static final int MOST_SCANNED = 1000;

  private final Draft draft;
  private final RequestGroup group;
  private final CollectTimeline timeline;
  private final Slews slews;
  private final SplittableRandom random;

  private Dispatch(Draft draft, int satellite, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
    group = draft.group;
    timeline = draft.timelineOf(group.firstChance[satellite]);
    slews = timeline.slews;
  }

  /**
   * @param progress takes the share of the satellites that is done since the last call
   */
  static Draft plan(RequestGroup group, SplittableRandom random, DoubleConsumer progress) {
    Draft draft = new Draft(group);
    for (int satellite = 0; satellite < group.satellites(); satellite++) {
      new Dispatch(draft, satellite, random).run();
      progress.accept(1.0 / group.satellites());
    }
    return draft;
  }

  private void run() {
    int end = group.firstChance[timeline.satellite + 1];
    long now = 0;
    while (true) {
      int chance = bestAfter(timeline.last(), now);
      if (chance != Booking.NONE && draft.append(chance, group.earliest[chance])) {
        now = Math.max(now, timeline.last().end());
      } else {
        int opening = group.firstOpeningAfter(timeline.satellite, now);
        if (opening == end) {
          break;
        }
        // Waiting for several chances at a time keeps the scans linear in their number.
        int open = opening - group.firstOpenAt(timeline.satellite, now);
        now = group.earliest[Math.min(end - 1, opening + open / 16)];
      }
    }
    timeline.supplies.reviewScarcity();
  }

  private int bestAfter(Booking last, long now) {
    int first = group.firstOpenAt(timeline.satellite, now);
    int end = group.firstOpeningAfter(timeline.satellite, now + slews.settleMicros);
    int stride = 1 + (end - first) / MOST_SCANNED;
    int best = Booking.NONE;
    double bestYield = 0;
    for (int chance = first + random.nextInt(stride); chance < end; chance += stride) {
      int request = group.request[chance];
      // The root favours near requests. A heavy one that is passed over can still be taken later.
      double weight = Math.sqrt(group.weight[request]);
      long imaging = group.imagingMicros[request] + 1;
      // A collect that starts later than this would yield less than the best.
      long useful =
          (long) Math.min((double) group.latest[chance], now + weight / bestYield - imaging);
      long from = Math.max(now, group.earliest[chance]);
      if (useful >= from && !draft.booking(request).isBooked()) {
        long start = slews.earliestStart(last, group.site[request], from, useful, useful);
        if (start != Slews.NEVER) {
          best = chance;
          bestYield = weight / (start - now + imaging);
        }
      }
    }
    return best;
  }
}
