package org.orbitsweep.engine.interval;

import static java.lang.Math.max;
import static java.lang.Math.min;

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
  /**
   * How far a crossing may be off, as a share of the time that is solved at once.
   *
   * @param grazing the same where the level turns near a critical threshold
   * @param widestSpacing no crossing is solved from samples that are more time apart, since those
   *     may lie on a parabola by chance
   */
  public record Tolerance(double usual, double grazing, double widestSpacing) {}

  /**
   * How much closer the parabolas over a stretch's halves are than that over the whole. It is 8 for
   * a cubic, and this leaves room for higher terms.
   */
  private static final double GAIN_OF_HALVING = 5;

  /** As a share of half a parabola's length. */
  private static final double LONGEST_NEWTON_STEP = 0.25;

  /** A peak under the lowest threshold is found to this share of its distance from it. */
  private static final double PEAK_TOLERANCE = 0.005;

  /** Takes consecutive stretches of time, in each of which the level stays in one band. */
  public interface Stretches {
    void add(double from, double to, int band);
  }

  /** By band, its lower edge. One more at the end. The first and the last are infinite. */
  private final double[] edges;

  private final int critical;
  private final Tolerance tolerance;

  private DoubleUnaryOperator level = time -> 0;
  private Stretches stretches = (from, to, band) -> {};
  private double span;
  private int band;
  private double bandEntered;
  private double highest;

  /**
   * Takes thresholds in rising order.
   *
   * @param critical how many of the lowest thresholds are crossed more exactly than the tolerance
   *     asks
   */
  public LevelCrossings(double[] thresholds, int critical, Tolerance tolerance) {
    edges = new double[thresholds.length + 2];
    edges[0] = Double.NEGATIVE_INFINITY;
    System.arraycopy(thresholds, 0, edges, 1, thresholds.length);
    edges[thresholds.length + 1] = Double.POSITIVE_INFINITY;
    this.critical = critical;
    this.tolerance = tolerance;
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
    span = to - from;
    double first = level.applyAsDouble(from);
    band = bandOf(first);
    bandEntered = from;
    highest = first;
    follow(from, to, first, level.applyAsDouble((from + to) / 2), level.applyAsDouble(to));
    leaveBand(to);
    return highest;
  }

  /** Takes the level at the start, the middle and the end of a stretch. */
  private void follow(double from, double to, double first, double middle, double last) {
    double quarter = (to - from) / 4;
    double early = level.applyAsDouble(from + quarter);
    double late = level.applyAsDouble(to - quarter);
    double misfit =
        max(
            Math.abs(early - (3 * first + 6 * middle - last) / 8),
            Math.abs(late - (3 * last + 6 * middle - first) / 8));
    // How far the level may go beyond its samples: by the misfit, and by a parabola's vertex.
    double overshoot = misfit + Math.abs(first - 2 * middle + last) / 32;
    double greatest = max(max(max(first, early), max(late, last)), middle);
    double least = min(min(min(first, early), min(late, last)), middle);
    highest = max(highest, greatest);

    boolean staysInBand =
        least - overshoot >= edges[band] && greatest + overshoot < edges[band + 1];
    // These are changes of the level in a quarter of the stretch.
    double firstSlope = (4 * early - 3 * first - middle) / 2;
    double lastSlope = (3 * last - 4 * late + middle) / 2;
    boolean isMonotonic = firstSlope * lastSlope > 0;
    boolean mayGraze = !isMonotonic && least - overshoot < edges[critical];
    double allowed = span * (mayGraze ? tolerance.grazing() : tolerance.usual());
    boolean needsHalving;
    if (staysInBand) {
      needsHalving =
          band == 0
              && firstSlope > 0
              && lastSlope < 0
              && overshoot > PEAK_TOLERANCE * (edges[1] - greatest);
    } else {
      // The halves' misfit moves a crossing most where the level is flattest.
      double leastSlope = isMonotonic ? min(Math.abs(firstSlope), Math.abs(lastSlope)) : 0;
      needsHalving =
          quarter > tolerance.widestSpacing()
              || misfit / GAIN_OF_HALVING * quarter >= allowed * leastSlope;
    }
    if (needsHalving && quarter > max(allowed, Math.ulp(to))) {
      double half = (from + to) / 2;
      follow(from, half, first, early, middle);
      follow(half, to, middle, late, last);
    } else if (!staysInBand) {
      crossParabola(from + quarter, quarter, first, early, middle);
      crossParabola(to - quarter, quarter, middle, late, last);
    }
  }

  /** The level middle + slope x + curve x², at the times centre + x × reach for x in [−1, 1]. */
  private record Parabola(double centre, double reach, double middle, double slope, double curve) {
    /** The x at which it rises through a value for a direction of 1, or falls for one of −1. */
    double root(double value, double direction) {
      double height = value - middle;
      double slopeAtRoot = direction * Math.sqrt(max(0, slope * slope + 4 * curve * height));
      // Of the two forms of the root, this takes the one without cancellation.
      double x =
          slope * direction > 0
              ? 2 * height / (slope + slopeAtRoot)
              : (slopeAtRoot - slope) / (2 * curve);
      return x < 1 ? max(x, -1) : 1;
    }
  }

  /** Takes the level at centre − reach, at the centre, and at centre + reach. */
  private void crossParabola(
      double centre, double reach, double first, double middle, double last) {
    double slope = (last - first) / 2;
    double curve = (first + last) / 2 - middle;
    Parabola parabola = new Parabola(centre, reach, middle, slope, curve);
    if (Math.abs(slope) < 2 * Math.abs(curve)) {
      moveTo(middle - slope * slope / (4 * curve), parabola);
    }
    moveTo(last, parabola);
  }

  /** Crosses every threshold on the parabola's way to a value, without a turn in between. */
  private void moveTo(double value, Parabola parabola) {
    for (; value >= edges[band + 1]; band++) {
      leaveBand(crossing(band + 1, 1, parabola));
    }
    for (; value < edges[band]; band--) {
      leaveBand(crossing(band, -1, parabola));
    }
  }

  /**
   * The time at which the parabola crosses an edge. A critical one gets one step of Newton's method
   * too.
   */
  private double crossing(int edge, double direction, Parabola parabola) {
    double x = parabola.root(edges[edge], direction);
    if (edge <= critical) {
      double miss = edges[edge] - level.applyAsDouble(parabola.centre() + parabola.reach() * x);
      double step = miss / (parabola.slope() + 2 * parabola.curve() * x);
      // A long step comes from a jump or a turn, where the method fails.
      x = Math.abs(step) < LONGEST_NEWTON_STEP ? max(-1, min(1, x + step)) : x;
    }
    return parabola.centre() + parabola.reach() * x;
  }

  private void leaveBand(double time) {
    if (time > bandEntered) {
      stretches.add(bandEntered, time, band);
      bandEntered = time;
    }
  }
}
