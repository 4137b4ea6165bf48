package org.orbitsweep.engine.statistics;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A weighted histogram of durations, in seconds, in bounded memory. Its bins are at most 0.4% wide,
 * from a microsecond to decades, and are allocated a page at a time as values reach them.
 */
public final class DurationHistogram implements Serializable {
  /** A double's exponent and the first eight bits of its mantissa name its bin. */
  private static final int DROPPED_BITS = 44;

  private static final int FIRST_BIN = (int) (Double.doubleToLongBits(0x1p-21) >>> DROPPED_BITS);
  private static final int PAGE_BITS = 5;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int PAGES = 52 * 256 / PAGE;

  /** A share of the weight that is this near a percentile has reached it, whatever the rounding. */
  private static final double TIE = 1e-9;

  /** For each bin, its weight and then the greatest value in it. */
  private final double[] @Nullable [] pages = new double[PAGES][];

  // The pages that exist lie in [firstPage, endPage).
  private int firstPage = PAGES;
  private int endPage;

  /** Takes a value that is not negative. One that is infinite stands for "never". */
  public void add(double seconds, double weight) {
    if (weight > 0) {
      long bits = Double.doubleToRawLongBits(seconds);
      int bin = Math.max(0, Math.min(PAGES * PAGE - 1, (int) (bits >>> DROPPED_BITS) - FIRST_BIN));
      double[] page = page(bin >> PAGE_BITS);
      int at = 2 * (bin & (PAGE - 1));
      page[at] += weight;
      // The bits of such values sort as they do, and give the greater without a branch.
      long excess = Double.doubleToRawLongBits(page[at + 1]) - bits;
      page[at + 1] = Double.longBitsToDouble(bits + (excess & ~(excess >> 63)));
    }
  }

  private double[] page(int index) {
    double[] page = pages[index];
    if (page == null) {
      page = new double[2 * PAGE];
      pages[index] = page;
      firstPage = Math.min(firstPage, index);
      endPage = Math.max(endPage, index + 1);
    }
    return page;
  }

  public void add(DurationHistogram other) {
    for (int index = other.firstPage; index < other.endPage; index++) {
      double[] theirs = other.pages[index];
      if (theirs != null) {
        double[] ours = page(index);
        for (int at = 0; at < 2 * PAGE; at += 2) {
          ours[at] += theirs[at];
          ours[at + 1] = Math.max(ours[at + 1], theirs[at + 1]);
        }
      }
    }
  }

  /**
   * For each of some rising percentages, the least value with at least that much of the weight at
   * or under it, or at most 0.4% more. It is NaN if there is no weight, or if the value is "never".
   */
  public double[] percentiles(int... percents) {
    double total = 0;
    for (int index = firstPage; index < endPage; index++) {
      double[] page = pages[index];
      for (int at = 0; page != null && at < page.length; at += 2) {
        total += page[at];
      }
    }
    double[] values = new double[percents.length];
    Arrays.fill(values, Double.NaN);
    int next = 0;
    double below = 0;
    for (int index = firstPage; index < endPage && next < percents.length; index++) {
      double[] page = pages[index];
      for (int at = 0; page != null && at < page.length; at += 2) {
        below += page[at];
        while (next < percents.length && below >= total * (percents[next] / 100.0 - TIE)) {
          values[next++] = Double.isFinite(page[at + 1]) ? page[at + 1] : Double.NaN;
        }
      }
    }
    return values;
  }
}
