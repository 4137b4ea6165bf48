package org.orbitsweep.engine.visibility;

import java.util.Arrays;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.simd.passes.SightBatch;

/**
 * Intervals of the arc's argument as columns, in order of lane and then of time. Each interval has
 * a <i>top</i>: the argument until which the elevation rises, and after which it falls. The top may
 * lie outside the interval.
 */
public final class LaneIntervals {
  int size;
  int[] lanes = new int[0];
  double[] froms = new double[0];
  double[] tos = new double[0];
  double[] tops = new double[0];

  /** Whether interval k belongs to lane k, for every k. */
  private boolean isOnePerLane;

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

  /** The argument within an interval at which the elevation is highest. */
  public double highest(int interval) {
    double top = tops[interval];
    return top < froms[interval] ? froms[interval] : top > tos[interval] ? tos[interval] : top;
  }

  /** The first interval, from {@code first} on, whose lane is at least {@code endLane}. */
  public int endOfLanes(int first, int endLane) {
    if (isOnePerLane) {
      return endLane;
    }
    int end = first;
    while (end < size && lanes[end] < endLane) {
      end++;
    }
    return end;
  }

  public void clear() {
    size = 0;
    isOnePerLane = false;
  }

  /**
   * Replaces the contents with one interval for each lane of a solved batch. A lane that is never
   * in view has an empty interval.
   */
  public void setOnePerLane(SightBatch solved) {
    if (!isOnePerLane) {
      size = 0;
      reserve(SightBatch.CAPACITY);
      Arrays.setAll(lanes, lane -> lane);
      isOnePerLane = true;
    }
    size = solved.size();
    solved.copyIntervals(froms, tos, tops);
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

  /**
   * Appends an interval of {@code other} as {@code count} equal pieces, even if they have no
   * length.
   */
  void addPieces(LaneIntervals other, int interval, int count) {
    reserve(count);
    double length = other.tos[interval] - other.froms[interval];
    for (int piece = 0; piece < count; piece++, size++) {
      put(size, other, interval);
      if (piece > 0) {
        froms[size] += length * piece / count;
        tos[size - 1] = froms[size];
      }
    }
  }

  /** Appends the intervals in [first, end) of {@code other}. */
  void addAll(LaneIntervals other, int first, int end) {
    if (first < end) {
      reserve(end - first);
      System.arraycopy(other.lanes, first, lanes, size, end - first);
      System.arraycopy(other.froms, first, froms, size, end - first);
      System.arraycopy(other.tos, first, tos, size, end - first);
      System.arraycopy(other.tops, first, tops, size, end - first);
      size += end - first;
    }
  }

  /** Replaces the contents with the non-empty intervals of {@code other}. */
  public void set(LaneIntervals other) {
    clear();
    reserve(other.size);
    int kept = 0;
    for (int k = 0; k < other.size; k++) {
      kept += put(kept, other, k);
    }
    size = kept;
  }

  /**
   * Overwrites a row with an interval of {@code other}. Returns 1 if the interval has a length, or
   * else 0, without a branch.
   */
  int put(int row, LaneIntervals other, int interval) {
    double from = other.froms[interval];
    double to = other.tos[interval];
    lanes[row] = other.lanes[interval];
    froms[row] = from;
    tos[row] = to;
    tops[row] = other.tops[interval];
    return (int) (Double.doubleToRawLongBits(from - to) >>> 63);
  }

  /** Makes room for more intervals. */
  void reserve(int more) {
    if (size + more > lanes.length) {
      grow(2 * size + Math.max(more, SightBatch.CAPACITY));
    }
  }

  private void grow(int capacity) {
    lanes = Arrays.copyOf(lanes, capacity);
    froms = Arrays.copyOf(froms, capacity);
    tos = Arrays.copyOf(tos, capacity);
    tops = Arrays.copyOf(tops, capacity);
  }
}
