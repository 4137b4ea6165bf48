package org.orbitsweep.engine.propagation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * When one satellite is in service. Outside these intervals the satellite has no arcs, and so no
 * passes, contacts or links. Its orbit is the same either way.
 *
 * @param intervals in any order. They are kept sorted, with those that overlap or touch joined, so
 *     that two values are equal if they hold the same times
 */
public record ServiceIntervals(List<Interval> intervals) {
  public static final ServiceIntervals ALWAYS = between(Long.MIN_VALUE, Long.MAX_VALUE);

  /** The service of a satellite that has failed. */
  public static final ServiceIntervals NEVER = new ServiceIntervals(List.of());

  /** The times in [from, until), in microseconds since the window's start. */
  public record Interval(long from, long until) {
    public Interval {
      if (until <= from) {
        throw new IllegalArgumentException("an interval of service must end after it starts");
      }
    }
  }

  public ServiceIntervals {
    List<Interval> joined = new ArrayList<>();
    for (Interval next :
        intervals.stream().sorted(Comparator.comparingLong(Interval::from)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && next.from() <= joined.get(last).until()) {
        Interval earlier = joined.get(last);
        joined.set(last, new Interval(earlier.from(), Math.max(earlier.until(), next.until())));
      } else {
        joined.add(next);
      }
    }
    intervals = List.copyOf(joined);
  }

  /** Service in [from, until), in microseconds since the window's start. */
  public static ServiceIntervals between(long from, long until) {
    return new ServiceIntervals(List.of(new Interval(from, until)));
  }

  public boolean isEmpty() {
    return intervals.isEmpty();
  }

  /** Whether the satellite serves at a time, in microseconds since the window's start. */
  public boolean includes(long micros) {
    for (Interval interval : intervals) {
      if (micros < interval.until()) {
        return interval.from() <= micros;
      }
    }
    return false;
  }
}
