package org.orbitsweep.engine.analysis.imaging.planner;

import org.jspecify.annotations.Nullable;

/**
 * Finds a timeline's bookings by time. It remembers one booking for each bucket of time and walks
 * from there, so it need not be told of any change.
 */
final class BookingIndex {
  /** A bucket is at least 2²⁴ µs, or 17 s. */
  private static final int LEAST_SHIFT = 24;

  private final Booking head;
  private final int shift;
  private final @Nullable Booking[] hints;
  private final long[] serials;

  BookingIndex(Booking head, long windowMicros, int mostBuckets) {
    this.head = head;
    shift = bucketShift(windowMicros, mostBuckets);
    hints = new Booking[(int) (windowMicros >> shift) + 1];
    serials = new long[hints.length];
  }

  /** The power of two of the microseconds in each of at most so many buckets. */
  static int bucketShift(long windowMicros, int mostBuckets) {
    return Math.max(LEAST_SHIFT, 64 - Long.numberOfLeadingZeros(windowMicros / mostBuckets));
  }

  /** The last collect that starts by a time, or else the head. */
  Booking lastStartingBy(long micros) {
    int bucket = (int) Math.min(Math.max(0, micros) >> shift, hints.length - 1);
    Booking found = hintAtOrBefore(bucket);
    while (found.isCollect() && found.start > micros) {
      found = found.previous;
    }
    while (found.next.isCollect() && found.next.start <= micros) {
      found = found.next;
    }
    hints[bucket] = found;
    serials[bucket] = found.serial;
    return found;
  }

  private Booking hintAtOrBefore(int bucket) {
    for (; bucket >= 0; bucket--) {
      Booking hint = hints[bucket];
      if (hint != null && hint.serial == serials[bucket]) {
        return hint;
      }
    }
    return head;
  }
}
