package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.Arrays;

/**
 * Follows one reservoir's level along a timeline. The window is cut into buckets, which are the
 * leaves of a binary tree of {@link LevelChange}s, so a change to a few collects is checked up to
 * the window's end in logarithmic time.
 */
final class Ledger {
  /** A span of time in which more is drawn than the reservoir can give. */
  record Shortage(long from, long to) {}

  /** The share of the capacity by which rounding may overdraw it, so that an exact fit is taken. */
  static final double ROUNDING = 1e-13;

  final Reservoir reservoir;

  private final BookingIndex index;
  private final WorkCount work;
  private final long windowMicros;
  private final int shift;
  private final int leaves;

  /** Node 1 is the whole window, and node n has the halves 2n and 2n + 1. */
  private final LevelChange[] tree;

  private final boolean[] isStale;
  private final int[] stale;
  private int staleCount;

  Ledger(Reservoir reservoir, BookingIndex index, long windowMicros, int chances, WorkCount work) {
    this.reservoir = reservoir;
    this.index = index;
    this.work = work;
    this.windowMicros = windowMicros;
    int buckets = Math.min(chances, (int) (windowMicros >> 26)) + reservoir.inflow().steps();
    shift = BookingIndex.bucketShift(windowMicros, buckets);
    leaves = Integer.highestOneBit(2 * (int) (windowMicros >> shift) + 1);
    tree = new LevelChange[2 * leaves];
    Arrays.setAll(tree, node -> new LevelChange());
    isStale = new boolean[2 * leaves];
    stale = new int[leaves];
    invalidate(0, windowMicros);
  }

  /** Notes that the draws between two times have changed. */
  void invalidate(long from, long to) {
    int last = (int) (Math.min(to, windowMicros) >> shift);
    for (int bucket = (int) (Math.max(0, from) >> shift); bucket <= last; bucket++) {
      if (!isStale[leaves + bucket]) {
        isStale[leaves + bucket] = true;
        stale[staleCount++] = leaves + bucket;
      }
    }
  }

  boolean holds() {
    return !isOverdrawn(lowestLevel());
  }

  /** The share of the capacity by which the level falls under 0 at worst. */
  double overdraft() {
    return holds() ? 0 : -lowestLevel() / reservoir.capacity();
  }

  /** Whether at some time the reservoir has less left than such a collect would draw. */
  boolean isShortOf(double slewMicros, double imagingMicros) {
    return lowestLevel() * 1e6
        < reservoir.slewDraw() * slewMicros + reservoir.imagingDraw() * imagingMicros;
  }

  private boolean isOverdrawn(double level) {
    return level < -ROUNDING * reservoir.capacity();
  }

  private double lowestLevel() {
    for (int k = 0; k < staleCount; k++) {
      sumBucket(stale[k] - leaves);
    }
    // The stale nodes are all of one depth, and are replaced by their parents until none is left.
    while (staleCount > 0) {
      int parents = 0;
      for (int k = 0; k < staleCount; k++) {
        isStale[stale[k]] = false;
        int parent = stale[k] / 2;
        if (parent > 0 && !isStale[parent]) {
          isStale[parent] = true;
          stale[parents++] = parent;
          tree[parent].join(tree[2 * parent], tree[2 * parent + 1]);
        }
      }
      staleCount = parents;
    }
    return tree[1].lowest(reservoir.initial());
  }

  private void sumBucket(int bucket) {
    long from = (long) bucket << shift;
    double to = (double) Math.min(windowMicros, from + (1L << shift));
    LevelChange change = tree[leaves + bucket];
    change.clear();
    work.add(3);
    double now = (double) from;
    Booking booking = index.lastStartingBy(from);
    for (booking = booking.isCollect() ? booking : booking.next;
        booking.isCollect() && now < to;
        booking = booking.next) {
      work.add(1);
      now = flow(change, now, booking.start - booking.slewMicros, to, 0);
      now = flow(change, now, (double) booking.start, to, reservoir.slewDraw());
      now = flow(change, now, (double) booking.end(), to, reservoir.imagingDraw());
    }
    flow(change, now, to, to, 0);
  }

  /** Returns the time that is reached. */
  private double flow(LevelChange change, double now, double until, double limit, double draw) {
    double end = until < limit ? until : limit;
    change.flow(reservoir.inflow(), now, end, draw, reservoir.capacity());
    return end > now ? end : now;
  }

  /** From when the reservoir was last full to when it first runs out, in whole buckets. */
  Shortage firstShortage() {
    int empty = 1;
    double level = reservoir.initial();
    int full = 0;
    double levelBeforeFull = 0;
    while (empty < leaves) {
      empty *= 2;
      if (!isOverdrawn(tree[empty].lowest(level))) {
        if (tree[empty].spills(level)) {
          full = empty;
          levelBeforeFull = level;
        }
        level = tree[empty++].end(level);
      }
    }
    while (full > 0 && full < leaves) {
      full *= 2;
      double middle = tree[full].end(levelBeforeFull);
      if (tree[full + 1].spills(middle)) {
        full++;
        levelBeforeFull = middle;
      }
    }
    return new Shortage(
        (long) Math.max(0, full - leaves) << shift, (long) (empty - leaves + 1) << shift);
  }
}
