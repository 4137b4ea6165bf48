package org.orbitsweep.engine.analysis;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.statistics.DurationHistogram;
import org.orbitsweep.engine.statistics.ExactSum;
import org.orbitsweep.engine.table.Bounds;
import org.orbitsweep.engine.table.Figure;

/** Gathers the bounds on some sites' values of one figure, as {@link Tally} gathers the values. */
final class BoundTally {
  /** A mean is widened by this share, which is far more than its rounding errors. */
  private static final double ROUNDING = 1e-9;

  /** A percentile is lowered by this factor, which is more than the width of a histogram's bin. */
  private static final double BIN_WIDTH = 1.005;

  /** The histogram's first bin holds all that is shorter than this, in seconds. */
  private static final double FIRST_BIN = 1e-6;

  /** A percentile is lowered by this share of the weight, so that a tie cannot raise it. */
  private static final double TIE = 1e-6;

  private final FigureBound declared;
  private final boolean isWeighted;
  private final ExactSum leftOut = new ExactSum();
  private final @Nullable DurationHistogram lowerBounds;
  private double weight;
  private double leastSum;
  private double greatestSum;
  private double highestLeast;
  private double lowestGreatest;

  BoundTally(FigureBound declared) {
    this.declared = declared;
    isWeighted = declared.figure().gathering() == Figure.Gathering.MEAN;
    lowerBounds = declared.percent() > 0 ? new DurationHistogram() : null;
    lowestGreatest = declared.ceiling();
  }

  void add(double siteWeight, double least, double greatest, boolean isLeftOut) {
    weight += siteWeight;
    leastSum += isWeighted ? siteWeight * least : least;
    greatestSum += siteWeight * greatest;
    highestLeast = Math.max(highestLeast, least);
    lowestGreatest = Math.min(lowestGreatest, greatest);
    if (isLeftOut) {
      leftOut.add(siteWeight);
    }
    if (lowerBounds != null) {
      lowerBounds.add(least, siteWeight);
    }
  }

  BoundTally copy() {
    BoundTally copy = new BoundTally(declared);
    copy.weight = weight;
    copy.leastSum = leastSum;
    copy.greatestSum = greatestSum;
    copy.highestLeast = highestLeast;
    copy.lowestGreatest = lowestGreatest;
    copy.leftOut.add(leftOut);
    if (copy.lowerBounds != null && lowerBounds != null) {
      copy.lowerBounds.add(lowerBounds);
    }
    return copy;
  }

  /**
   * The bounds on the figure, if each site that was not added may have any value up to the ceiling.
   *
   * @param wholeWeight that of all sites that the figure is gathered over
   */
  Bounds bounds(double wholeWeight) {
    double ceiling = declared.ceiling();
    double restWeight = Math.max(0, wholeWeight - weight);
    double least = 0;
    double greatest = ceiling;
    Figure.Gathering gathering = declared.figure().gathering();
    if (gathering == Figure.Gathering.GREATEST) {
      least = highestLeast;
    } else if (gathering == Figure.Gathering.LEAST) {
      greatest = lowestGreatest;
    } else if (gathering == Figure.Gathering.SUM) {
      least = leastSum * (1 - ROUNDING);
    } else if (lowerBounds != null && weight > 0) {
      least = leastPercentile(lowerBounds, restWeight + TIE * wholeWeight);
    } else if (isWeighted && weight > 0) {
      least = leastSum / wholeWeight * (1 - ROUNDING);
      if (Double.isFinite(ceiling)) {
        double mean = (greatestSum + restWeight * ceiling) / wholeWeight;
        greatest = Math.min(ceiling, mean + ROUNDING * ceiling);
      }
    }
    return new Bounds(least, greatest, leftOut.value());
  }

  /** The percentile if some more weight had the value 0. */
  private double leastPercentile(DurationHistogram known, double weightAtZero) {
    DurationHistogram all = new DurationHistogram();
    all.add(known);
    all.add(0, weightAtZero);
    return Math.max(0, all.percentiles(declared.percent())[0] / BIN_WIDTH - FIRST_BIN);
  }
}
