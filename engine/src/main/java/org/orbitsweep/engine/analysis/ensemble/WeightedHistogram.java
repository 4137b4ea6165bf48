package org.orbitsweep.engine.analysis.ensemble;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A weighted histogram of a quantity that is not negative. It is the same in whatever order it is
 * filled, and its size is bounded by the bins that are hit, however many values go in.
 */
final class WeightedHistogram implements Serializable {
  /**
   * A double's exponent and ten bits of its mantissa name a bin, which is then 0.1% wide at most.
   */
  private static final int DROPPED_BITS = 42;

  /** The bins span the 64 powers of two from this one up, so that a bin's number is a char. */
  private static final long LOWEST_BIN = Double.doubleToRawLongBits(0x1p-32) >>> DROPPED_BITS;

  /** Entries of one bin are merged when the arrays are full, if there are at least so many. */
  private static final int LEAST_TO_MERGE = 4096;

  // An entry for each value that was added. A bin may have several.
  private char[] bins = new char[0];
  private long[] weights = new long[0];
  private int size;

  /** Takes a weight in any whole unit. */
  void add(double value, long weight) {
    long bin = (Double.doubleToRawLongBits(Math.abs(value)) >>> DROPPED_BITS) - LOWEST_BIN;
    reserve(1);
    bins[size] = (char) Math.max(0, Math.min(Character.MAX_VALUE, bin));
    weights[size++] = weight;
  }

  void add(WeightedHistogram other) {
    reserve(other.size);
    System.arraycopy(other.bins, 0, bins, size, other.size);
    System.arraycopy(other.weights, 0, weights, size, other.size);
    size += other.size;
  }

  private void reserve(int more) {
    if (size + more > bins.length) {
      if (size >= LEAST_TO_MERGE) {
        mergeEqualBins();
      }
      int capacity = Math.max(256, 2 * size + more);
      bins = Arrays.copyOf(bins, capacity);
      weights = Arrays.copyOf(weights, capacity);
    }
  }

  private void mergeEqualBins() {
    int lowest = Character.MAX_VALUE;
    int highest = 0;
    for (int k = 0; k < size; k++) {
      lowest = Math.min(lowest, bins[k]);
      highest = Math.max(highest, bins[k]);
    }
    long[] sums = new long[highest - lowest + 1];
    for (int k = 0; k < size; k++) {
      sums[bins[k] - lowest] += weights[k];
    }
    size = 0;
    for (int k = 0; k < sums.length; k++) {
      if (sums[k] > 0) {
        bins[size] = (char) (lowest + k);
        weights[size++] = sums[k];
      }
    }
  }

  /**
   * Within 0.05% of the value under which that share of the weight lies, or NaN if there is none.
   */
  double percentile(int percent) {
    // The bin is found a byte at a time, which needs no sorting.
    long[] coarse = new long[256];
    long total = 0;
    for (int k = 0; k < size; k++) {
      coarse[bins[k] >>> 8] += weights[k];
      total += weights[k];
    }
    if (total == 0) {
      return Double.NaN;
    }
    long left = Math.max(1, Math.min(total, (long) (total * (percent / 100.0))));
    int high = 0;
    for (; left > coarse[high]; high++) {
      left -= coarse[high];
    }
    long[] fine = new long[256];
    for (int k = 0; k < size; k++) {
      fine[bins[k] & 255] += bins[k] >>> 8 == high ? weights[k] : 0;
    }
    int low = 0;
    for (; left > fine[low]; low++) {
      left -= fine[low];
    }
    return Double.longBitsToDouble(
        (2 * (LOWEST_BIN + (high << 8) + low) + 1) << (DROPPED_BITS - 1));
  }
}
