package org.orbitsweep.engine.access;

import org.orbitsweep.engine.visibility.ArcRuns;
import org.orbitsweep.engine.visibility.LaneIntervals;

/** Receives the intervals in view that the search finds on single arcs, in the arc's argument. */
interface IntervalSink {
  /**
   * The channel of a satellite with one sensor or none: its intervals are passes, and coverage too.
   */
  int ONLY = 0;

  /** The channel of the union of several sensors, which makes coverage and no passes. */
  int UNION = 1;

  /** Of several sensors, number k has this channel plus k, which makes passes and no coverage. */
  int FIRST_SENSOR = 2;

  /** What it reads of the lanes, beyond their sites. */
  PassDetail detail();

  /**
   * Takes the intervals from {@code first} to before {@code end}, which lie on one arc. Some may be
   * empty. Arcs come in their order, and the intervals of each site in theirs.
   */
  void add(int arc, int channel, LaneIntervals intervals, int first, int end);

  /** Takes all intervals of a batch whose satellites have at most one sensor. */
  default void addAll(ArcRuns runs, LaneIntervals intervals) {
    for (int run = 0, first = 0; run < runs.size(); run++) {
      int end = intervals.endOfLanes(first, runs.endLane(run));
      add(runs.arc(run), ONLY, intervals, first, end);
      first = end;
    }
  }
}
