package org.orbitsweep.engine.ensemble;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** A weighted histogram of a positive quantity. It is the same in whatever order it is filled. */
public final class WeightedHistogram implements Serializable {
  /**
   * A double's exponent and ten bits of its mantissa name a bin, which is then 0.1% wide at most.
   */
  private static final int DROPPED_BITS = 42;

  /** Weights are counted in whole units of this, in passes a day. */
  private static final double UNIT = 0x1p-50;

  private final Map<Integer, Long> bins = new HashMap<>();

  void add(double value, double weight) {
    bins.merge(
        (int) (Double.doubleToRawLongBits(Math.abs(value)) >>> DROPPED_BITS),
        Math.round(weight / UNIT),
        Long::sum);
  }

  void add(WeightedHistogram other) {
    other.bins.forEach((bin, weight) -> bins.merge(bin, weight, Long::sum));
  }

  /**
   * Within 0.05% of the value under which that share of the weight lies, or NaN if there is none.
   */
  public double percentile(int percent) {
    double left = bins.values().stream().mapToLong(weight -> weight).sum() * (percent / 100.0);
    for (Map.Entry<Integer, Long> bin : new TreeMap<>(bins).entrySet()) {
      left -= bin.getValue();
      if (left <= 0) {
        return Double.longBitsToDouble((2L * bin.getKey() + 1) << (DROPPED_BITS - 1));
      }
    }
    return Double.NaN;
  }
}
