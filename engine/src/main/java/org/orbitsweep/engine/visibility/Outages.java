package org.orbitsweep.engine.visibility;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.propagation.ServiceIntervals;

/** The times in which a station is out of use. It is equal by value. */
public final class Outages {
  public static final Outages NONE = new Outages(List.of());

  // In microseconds since the window's start, rising. No two outages touch.
  private final long[] starts;
  private final long[] ends;

  /** Takes them in any order. They may overlap. */
  public Outages(List<ServiceIntervals.Interval> outages) {
    List<ServiceIntervals.Interval> joined = new ServiceIntervals(outages).intervals();
    starts = joined.stream().mapToLong(ServiceIntervals.Interval::from).toArray();
    ends = joined.stream().mapToLong(ServiceIntervals.Interval::until).toArray();
  }

  /**
   * Adds the parts of an interval that lie outside all outages. The interval and its parts are in
   * an arc's argument, which stands for the time middle + half × argument, in microseconds.
   */
  public void addOutside(double from, double to, double middle, double half, Intervals parts) {
    int found = Arrays.binarySearch(ends, (long) (middle + half * from));
    double free = from;
    for (int k = found < 0 ? -found - 1 : found;
        k < starts.length && starts[k] < middle + half * to;
        k++) {
      parts.add(free, (starts[k] - middle) / half);
      free = Math.max(free, (ends[k] - middle) / half);
    }
    parts.add(free, to);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outages that
        && Arrays.equals(starts, that.starts)
        && Arrays.equals(ends, that.ends);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(starts) + Arrays.hashCode(ends);
  }
}
