package org.orbitsweep.engine.access;

import org.orbitsweep.engine.visibility.ArcLanes;
import org.orbitsweep.engine.visibility.LaneIntervals;

/** Receives the intervals in view that the search finds on single arcs, in the arc's argument. */
interface IntervalSink {
  /**
   * The sensor tag of a satellite with at most one sensor. Its intervals count both as passes and
   * as coverage.
   */
  int ONLY = 0;

  /** The sensor tag of the union of several sensors. Its intervals count as coverage only. */
  int UNION = 1;

  /** Sensor k of several has this tag plus k. Its intervals count as passes only. */
  int FIRST_SENSOR = 2;

  /** The detail that the sink reads from each lane, beyond its site. */
  PassDetail detail();

  /**
   * Takes the intervals in [first, end), which lie on one arc and may be empty. Arcs come in the
   * order of {@code Arcs}, and each site's intervals in order of time.
   */
  void add(int arc, int sensorTag, LaneIntervals intervals, int first, int end);

  /** Takes all intervals of a batch whose satellites have at most one sensor. */
  default void addAll(ArcLanes arcLanes, LaneIntervals intervals) {
    for (int entry = 0, first = 0; entry < arcLanes.size(); entry++) {
      int end = intervals.endOfLanes(first, arcLanes.endLane(entry));
      add(arcLanes.arc(entry), ONLY, intervals, first, end);
      first = end;
    }
  }
}
