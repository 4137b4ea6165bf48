package org.orbitsweep.engine.analysis.coincidence;

import java.util.Arrays;

/**
 * The passes of one mission over one site that a pass of the present slab could be paired with.
 * Times are microseconds since the window's start.
 */
final class RecentPasses {
  /**
   * Stands for the end of a pass that goes on into the next slab, and so overlaps every later start
   * in this slab.
   */
  static final long UNDER_WAY = Long.MAX_VALUE;

  // A pass takes three longs: its satellite, its start and its end.
  private static final int STRIDE = 3;
  static final int BYTES_PER_PASS = STRIDE * Long.BYTES;

  private static final long[] EMPTY = new long[0];

  private long[] values = EMPTY;
  private int size;
  private int slab = -1;

  /**
   * Moves on to a slab, unless it is the present one. Drops the passes that ended before a time,
   * and those under way, which the slab lists again.
   */
  void enter(int next, long earliestEnd) {
    if (next == slab) {
      return;
    }
    slab = next;
    int before = size;
    size = 0;
    for (int pass = 0; pass < before; pass++) {
      if (end(pass) >= earliestEnd && end(pass) != UNDER_WAY) {
        add(satellite(pass), start(pass), end(pass));
      }
    }
  }

  void add(int satellite, long start, long end) {
    if (values.length == STRIDE * size) {
      values = Arrays.copyOf(values, STRIDE * Math.max(1, 2 * size));
    }
    values[STRIDE * size] = satellite;
    values[STRIDE * size + 1] = start;
    values[STRIDE * size + 2] = end;
    size++;
  }

  int size() {
    return size;
  }

  int satellite(int pass) {
    return (int) values[STRIDE * pass];
  }

  long start(int pass) {
    return values[STRIDE * pass + 1];
  }

  long end(int pass) {
    return values[STRIDE * pass + 2];
  }

  /** The time between a pass and another interval. It is negative if they overlap. */
  long apart(int pass, long otherStart, long otherEnd) {
    return Math.max(start(pass), otherStart) - Math.min(end(pass), otherEnd);
  }
}
