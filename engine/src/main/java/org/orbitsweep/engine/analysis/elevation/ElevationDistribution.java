package org.orbitsweep.engine.analysis.elevation;

import java.util.Arrays;

/**
 * The distribution of the highest satellite's elevation at one site, in degrees. Each figure is NaN
 * until the site has a sample.
 */
final class ElevationDistribution {
  private static final int BINS_PER_DEGREE = 10;

  /** The histogram from the zenith down. It grows as far as the lowest sample. */
  private int[] bins = new int[0];

  private long count;
  private double sum;
  private double min = Double.NaN;
  private double max = Double.NaN;

  void add(double degrees) {
    int bin = (int) ((90 - degrees) * BINS_PER_DEGREE);
    if (bin >= bins.length) {
      bins = Arrays.copyOf(bins, bin + 5 * BINS_PER_DEGREE);
    }
    bins[bin]++;
    min = count == 0 ? degrees : Math.min(min, degrees);
    max = count == 0 ? degrees : Math.max(max, degrees);
    sum += degrees;
    count++;
  }

  /** The number of samples with a satellite in view. */
  public long count() {
    return count;
  }

  public double min() {
    return min;
  }

  public double mean() {
    return sum / count;
  }

  public double max() {
    return max;
  }

  /** A percentile of the elevation by nearest rank, within 0.05°. */
  public double percentile(int percent) {
    long left = (percent * count + 99) / 100;
    for (int bin = bins.length - 1; bin >= 0; bin--) {
      left -= bins[bin];
      if (left <= 0) {
        return Math.max(min, Math.min(max, (90 * BINS_PER_DEGREE - bin - 0.5) / BINS_PER_DEGREE));
      }
    }
    return Double.NaN;
  }
}
