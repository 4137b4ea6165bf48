package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/** Books the waiting requests that fit, starting with the most weight for the time. */
final class GreedyFill {
  /** A request takes the best of the first so many chances that have a place for it. */
  private static final int CHOICES = 6;

  private static final int PROGRESS_EVERY = 1024;

  private GreedyFill() {}

  /**
   * @param progress takes the share of the requests that is done since the last call
   */
  static void fill(Draft draft, SplittableRandom random, DoubleConsumer progress) {
    RequestGroup group = draft.group;
    double slewMicros = group.imager(0).agility().slewSeconds(0.3) * 1e6 + 1;
    Booking[] order = new Booking[draft.waitingCount()];
    Arrays.setAll(order, draft::waiting);
    Arrays.sort(
        order,
        Comparator.<Booking>comparingDouble(
                booking -> (booking.imagingMicros + slewMicros) / group.weight[booking.request])
            .thenComparingInt(booking -> group.chanceCount(booking.request)));
    Insertion insertion = new Insertion(draft, random);
    for (int k = 0; k < order.length; k++) {
      book(draft, order[k].request, insertion, random);
      if ((k + 1) % PROGRESS_EVERY == 0) {
        progress.accept((double) PROGRESS_EVERY / order.length);
      }
    }
  }

  private static void book(Draft draft, int request, Insertion insertion, SplittableRandom random) {
    int count = draft.group.chanceCount(request);
    int offset = random.nextInt(count);
    int choices = 0;
    for (int k = 0; k < count; k++) {
      int chance = draft.group.chanceOf(request, (offset + k) % count);
      insertion.consider(chance, insertion.randomStart(chance));
      if (!insertion.hasPlace()) {
        // A long chance may be full at that time. Collects start early, so room is left at its end.
        insertion.consider(chance, draft.group.latest[chance]);
      }
      if (insertion.hasPlace() && (++choices % CHOICES == 0 || k == count - 1)) {
        CollectTimeline timeline = insertion.timeline();
        if (insertion.book(true)) {
          draft.commit();
          timeline.supplies.reviewScarcity();
          return;
        }
      }
    }
  }
}
