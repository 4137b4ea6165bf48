package org.orbitsweep.jobs.report;

import java.util.List;

/**
 * Weights in bins of equal width, or of equal ratio. Pass all values to {@link #widen} to set the
 * range, and then to {@link #add}.
 */
final class Histogram {
  private static final double WIDEST_RATIO = 1e6;

  private final boolean byRatio;
  private final double[] weights;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  Histogram(int bins, boolean byRatio) {
    this.byRatio = byRatio;
    weights = new double[bins];
  }

  void widen(double value) {
    if (Double.isFinite(value) && (value > 0 || !byRatio)) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
  }

  private double low() {
    return byRatio ? Math.log(Math.max(least, greatest / WIDEST_RATIO)) : least;
  }

  private double width() {
    return ((byRatio ? Math.log(greatest) : greatest) - low()) / weights.length;
  }

  /** Leaves out NaN. */
  void add(double value, double weight) {
    if (!Double.isNaN(value)) {
      int bin = (int) (((byRatio ? Math.log(value) : value) - low()) / width());
      weights[Math.max(0, Math.min(weights.length - 1, bin))] += weight;
    }
  }

  private double edge(int bin) {
    double scaled = low() + bin * width();
    return byRatio ? Math.exp(scaled) : bin == weights.length ? greatest : scaled;
  }

  /** The bins. There are none without a value, and one if all values are equal. */
  PageTable table() {
    PageTable table = new PageTable(List.of("from", "to", "weight"));
    int bins = least < greatest ? weights.length : least == greatest ? 1 : 0;
    for (int bin = 0; bin < bins; bin++) {
      table.add(edge(bin), edge(bin + 1), weights[bin]);
    }
    return table;
  }
}
