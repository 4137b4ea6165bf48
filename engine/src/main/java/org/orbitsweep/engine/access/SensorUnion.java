package org.orbitsweep.engine.access;

import java.util.Arrays;

/**
 * Adds, to the passes of satellites with several sensors, the intervals in which any of their
 * sensors sees a site. Coverage counts those, so that a satellite counts once.
 */
final class SensorUnion {
  private static final int SITE_SHIFT = 56;
  private static final int TIME_SHIFT = 23;

  private final PassBuffer united;

  /**
   * Scratch: a sort key for each pass of one satellite, made of its site, its start within the slab
   * and its index.
   */
  private long[] keys = new long[0];

  SensorUnion(PassDetail detail) {
    united = new PassBuffer(detail);
    united.hasSensorTags = true;
  }

  /** The same passes and their unions, still in order of rank. */
  PassBuffer of(PassBuffer passes, long slabStart) {
    united.size = 0;
    united.nextSlabStart = passes.nextSlabStart;
    for (int first = 0, end = 0; first < passes.size; first = end) {
      for (; end < passes.size && passes.rank[end] == passes.rank[first]; end++) {
        united.add(passes, end);
      }
      if (!passes.covers(first)) {
        unite(passes, first, end, slabStart);
      }
    }
    return united;
  }

  private void unite(PassBuffer passes, int first, int end, long slabStart) {
    if (keys.length < end - first) {
      keys = new long[2 * (end - first)];
    }
    for (int pass = first; pass < end; pass++) {
      long start = Math.max(0, passes.start[pass] - slabStart);
      keys[pass - first] =
          ((long) passes.site[pass] << SITE_SHIFT) | (start << TIME_SHIFT) | (pass - first);
    }
    Arrays.sort(keys, 0, end - first);
    int row = -1;
    for (int k = 0; k < end - first; k++) {
      int pass = first + (int) (keys[k] & ((1 << TIME_SHIFT) - 1));
      if (row >= 0
          && united.site[row] == passes.site[pass]
          && passes.start[pass] - united.end[row] <= PassAssembler.JOIN_MICROS) {
        united.start[row] = Math.min(united.start[row], passes.start[pass]);
        united.end[row] = Math.max(united.end[row], passes.end[pass]);
        if (passes.hasPeaks()) {
          united.peak[row] = Math.max(united.peak[row], passes.peak[pass]);
        }
      } else {
        row = united.add(passes, pass);
        united.sensorTag[row] = IntervalSink.UNION;
      }
    }
  }
}
