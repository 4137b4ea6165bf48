package org.orbitsweep.engine.interval;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds when a smooth level crosses each of many thresholds, in far fewer evaluations than a search
 * for each. It halves the time until parabolas follow the level, and solves those for every
 * threshold. A stretch that stays clear of all thresholds is not halved further.
 *
 * <p>A <em>band</em> lies between two neighbouring thresholds, and its number is that of the
 * thresholds which are met. An object belongs to one thread, and its calls may not nest.
 */
public final class LevelCrossings {
  /** The lowest threshold turns a link on or off, so its tolerance is this share of the others'. */
  private static final double LOWEST_TOLERANCE_SHARE = 1.0 / 16;

  /** The multiple of the tolerance to which a peak under the lowest threshold is found. */
  private static final double PEAK_TOLERANCES = 2;

  /** Ends the halving at a jump or a corner of the level. */
  private static final int MOST_HALVINGS = 14;

  /** Takes consecutive stretches of time, in each of which the level stays in one band. */
  public interface Stretches {
    void add(double from, double to, int band);
  }

  /** By band, its lower edge. One more at the end. The first and the last are infinite. */
  private final double[] edges;

  private final double tolerance;

  private DoubleUnaryOperator level = time -> 0;
  private Stretches stretches = (from, to, band) -> {};
  private int band;
  private double bandEntered;
  private double highest;

  /**
   * Takes thresholds in rising order.
   *
   * @param tolerance how far the level may lie from a parabola over a stretch. The crossings come
   *     from parabolas over its halves, which are about eight times as close
   */
  public LevelCrossings(double[] thresholds, double tolerance) {
    edges = new double[thresholds.length + 2];
    edges[0] = Double.NEGATIVE_INFINITY;
    System.arraycopy(thresholds, 0, edges, 1, thresholds.length);
    edges[thresholds.length + 1] = Double.POSITIVE_INFINITY;
    this.tolerance = tolerance;
  }

  /**
   * A tolerance for a level that is the cosine of an angle from the zenith or the nadir. It moves
   * the crossings of a low orbit by about a hundredth of a second, and is finer within a narrow
   * cone, where the cosine hardly changes.
   */
  public static double toleranceOfCosine(double lowestThreshold) {
    return Math.min(1e-4, (1 - lowestThreshold) / 100);
  }

  /** The number of thresholds that a value meets, which is 0 for NaN. */
  public int bandOf(double value) {
    int met = 0;
    while (value >= edges[met + 1]) {
      met++;
    }
    return met;
  }

  /**
   * Divides [from, to] by the band of a finite level, and returns the highest value that it met.
   * Five evenly spaced samples must be enough to notice each of the level's features.
   */
  public double solve(DoubleUnaryOperator function, double from, double to, Stretches found) {
    level = function;
    stretches = found;
    double first = level.applyAsDouble(from);
    band = bandOf(first);
    bandEntered = from;
    highest = first;
    follow(from, to, first, level.applyAsDouble((from + to) / 2), level.applyAsDouble(to), 0);
    leaveBand(to);
    return highest;
  }

  /** Takes the level at the start, the middle and the end of a stretch. */
  private void follow(
      double from, double to, double first, double middle, double last, int halvings) {
    double quarter = (to - from) / 4;
    double early = level.applyAsDouble(from + quarter);
    double late = level.applyAsDouble(to - quarter);
    double misfit =
        greater(
            Math.abs(early - (3 * first + 6 * middle - last) / 8),
            Math.abs(late - (3 * last + 6 * middle - first) / 8));
    // How far the level may go beyond its samples: by the misfit, and by a parabola's vertex.
    double overshoot = misfit + Math.abs(first - 2 * middle + last) / 32;
    double greatest = greater(greater(greater(first, early), greater(late, last)), middle);
    double least = lesser(lesser(lesser(first, early), lesser(late, last)), middle);
    highest = greater(highest, greatest);

    boolean staysInBand =
        least - overshoot >= edges[band] && greatest + overshoot < edges[band + 1];
    boolean needsHalving;
    if (staysInBand) {
      boolean culminates = 4 * early > 3 * first + middle && 4 * late > 3 * last + middle;
      needsHalving = band == 0 && culminates && overshoot > PEAK_TOLERANCES * tolerance;
    } else {
      boolean nearsLowest = least - overshoot < edges[1];
      needsHalving = misfit > (nearsLowest ? LOWEST_TOLERANCE_SHARE * tolerance : tolerance);
    }
    double half = (from + to) / 2;
    if (needsHalving && halvings < MOST_HALVINGS) {
      follow(from, half, first, early, middle, halvings + 1);
      follow(half, to, middle, late, last, halvings + 1);
    } else if (!staysInBand) {
      crossParabola(from + quarter, quarter, first, early, middle);
      crossParabola(to - quarter, quarter, middle, late, last);
    }
  }

  /** Follows the parabola middle + slope x + curve x², where the time is centre + x × reach. */
  private void crossParabola(
      double centre, double reach, double first, double middle, double last) {
    double slope = (last - first) / 2;
    double curve = (first + last) / 2 - middle;
    if (Math.abs(slope) < 2 * Math.abs(curve)) {
      moveTo(middle - slope * slope / (4 * curve), centre, reach, middle, slope, curve);
    }
    moveTo(last, centre, reach, middle, slope, curve);
  }

  /** Crosses every threshold on the parabola's way to a value, without a turn in between. */
  private void moveTo(
      double value, double centre, double reach, double middle, double slope, double curve) {
    while (value >= edges[band + 1]) {
      leaveBand(centre + reach * risingRoot(edges[band + 1] - middle, slope, curve));
      band++;
    }
    while (value < edges[band]) {
      leaveBand(centre + reach * risingRoot(middle - edges[band], -slope, -curve));
      band--;
    }
  }

  /** The x in [−1, 1] at which slope x + curve x² rises through a height. */
  private static double risingRoot(double height, double slope, double curve) {
    double slopeAtRoot = Math.sqrt(greater(0, slope * slope + 4 * curve * height));
    // Of the two forms of the root, this takes the one without cancellation.
    double x = slope > 0 ? 2 * height / (slope + slopeAtRoot) : (slopeAtRoot - slope) / (2 * curve);
    return x < 1 ? greater(x, -1) : 1;
  }

  private void leaveBand(double time) {
    if (time > bandEntered) {
      stretches.add(bandEntered, time, band);
      bandEntered = time;
    }
  }

  // Quicker than Math's, which must mind NaN and the sign of zero.
  private static double greater(double a, double b) {
    return a > b ? a : b;
  }

  private static double lesser(double a, double b) {
    return a < b ? a : b;
  }
}
