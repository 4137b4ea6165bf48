package org.orbitsweep.engine.visibility;

import java.util.Arrays;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.simd.SightBatch;

/**
 * Intervals of the arc's argument as columns, in order of lane and then of time. Each has a
 * <i>top</i>: the elevation rises until that argument and falls after it, and it may lie outside.
 */
public final class LaneIntervals {
  int size;
  int[] lanes = new int[0];
  double[] froms = new double[0];
  double[] tos = new double[0];
  double[] tops = new double[0];

  public int size() {
    return size;
  }

  public int lane(int interval) {
    return lanes[interval];
  }

  public double from(int interval) {
    return froms[interval];
  }

  public double to(int interval) {
    return tos[interval];
  }

  public double top(int interval) {
    return tops[interval];
  }

  public void clear() {
    size = 0;
  }

  /** Appends an interval, unless it has no length. */
  public void add(int lane, double from, double to, double top) {
    reserve(1);
    lanes[size] = lane;
    froms[size] = from;
    tos[size] = to;
    tops[size] = top;
    size += from < to ? 1 : 0;
  }

  /** Appends some intervals of one lane. */
  public void add(int lane, Intervals intervals, double top) {
    for (int k = 0; k < intervals.size(); k++) {
      add(lane, intervals.from(k), intervals.to(k), top);
    }
  }

  /** Becomes a copy of another. */
  public void set(LaneIntervals other) {
    reserve(other.size);
    size = other.size;
    System.arraycopy(other.lanes, 0, lanes, 0, size);
    System.arraycopy(other.froms, 0, froms, 0, size);
    System.arraycopy(other.tos, 0, tos, 0, size);
    System.arraycopy(other.tops, 0, tops, 0, size);
  }

  /** Makes room for more intervals. */
  void reserve(int more) {
    if (size + more > lanes.length) {
      grow(2 * size + more + SightBatch.CAPACITY);
    }
  }

  private void grow(int capacity) {
    lanes = Arrays.copyOf(lanes, capacity);
    froms = Arrays.copyOf(froms, capacity);
    tos = Arrays.copyOf(tos, capacity);
    tops = Arrays.copyOf(tops, capacity);
  }
}
