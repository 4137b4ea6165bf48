package org.orbitsweep.engine.visibility;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.margins.LanePolynomials;
import org.orbitsweep.engine.simd.margins.MarginBatch;
import org.orbitsweep.engine.simd.margins.MarginKernel;
import org.orbitsweep.engine.simd.passes.SightBatch;

/**
 * Intervals in view, which the conditions cut down one after another. Each interval belongs to a
 * lane of a {@link SightBatch}, and so to one site and one arc, and is given in that arc's argument
 * u.
 */
public final class IntervalBatch {
  /** A smooth function of the arc's argument that is positive while a condition holds. */
  public interface Margin {
    double at(int lane, double u);
  }

  /** Finds the parts of one interval that are to be kept. */
  public interface Cut {
    void apply(int interval, Intervals kept);
  }

  private final SightBatch sight;
  private final Arcs arcs;
  private final ArcLanes arcLanes;
  private final MarginKernel kernel;
  private final MarginBatch margins = new MarginBatch();
  private final int[] arcOfLane = new int[SightBatch.CAPACITY];
  private final double[] weights = LanePolynomials.newRow();
  private final double[] otherWeights = LanePolynomials.newRow();
  private final Intervals pieces = new Intervals();

  private SiteVectors sites = new SiteVectors(List.of(), List.of());
  private LaneIntervals intervals = new LaneIntervals();
  private LaneIntervals kept = new LaneIntervals();
  private final LaneIntervals setAside = new LaneIntervals();

  public IntervalBatch(SightBatch sight, Arcs arcs, ArcLanes arcLanes, MarginKernel kernel) {
    this.sight = sight;
    this.arcs = arcs;
    this.arcLanes = arcLanes;
    this.kernel = kernel;
  }

  /**
   * Starts on the current lanes of the {@link SightBatch}, with a copy of their intervals above the
   * mask.
   */
  public void begin(SiteVectors tile, LaneIntervals aboveMask) {
    sites = tile;
    intervals.set(aboveMask);
    for (int entry = 0; entry < arcLanes.size(); entry++) {
      Arrays.fill(
          arcOfLane, arcLanes.firstLane(entry), arcLanes.endLane(entry), arcLanes.arc(entry));
    }
  }

  /** The current intervals. Each cut replaces the object. */
  public LaneIntervals intervals() {
    return intervals;
  }

  /** The line of sight of each lane, and the number of its site within {@link #sites}. */
  public SightBatch sight() {
    return sight;
  }

  public SiteVectors sites() {
    return sites;
  }

  public Arcs arcs() {
    return arcs;
  }

  public ArcLanes arcLanes() {
    return arcLanes;
  }

  public int arc(int lane) {
    return arcOfLane[lane];
  }

  public MarginKernel kernel() {
    return kernel;
  }

  /** The length of the argument below which an interval or a gap may be missed in scalar code. */
  public double resolution(int lane) {
    return SatelliteFrame.RESOLUTION_MICROS / arcs.half(arcOfLane[lane]);
  }

  /** Sets {@code out} to a × p + b × q in every lane. */
  public void combine(
      double a, LanePolynomials p, double b, LanePolynomials q, LanePolynomials out) {
    Arrays.fill(weights, 0, sight.size(), a);
    Arrays.fill(otherWeights, 0, sight.size(), b);
    kernel.combine(weights, p, otherWeights, q, out, sight.size());
  }

  /** Adds weight × p² to {@code sum} in every lane. */
  public void addSquare(double weight, LanePolynomials p, LanePolynomials sum) {
    Arrays.fill(weights, 0, sight.size(), weight);
    kernel.addSquare(weights, p, sum, sight.size());
  }

  /**
   * Keeps the times at which a polynomial margin is positive, solving in vector lanes.
   *
   * @param exact the same condition in scalar form, for the lanes that the kernel cannot settle,
   *     which include every lane whose polynomial is NaN
   */
  public void keepPositive(LanePolynomials margin, Margin exact) {
    LaneIntervals all = intervals;
    kept.clear();
    for (int first = 0; first < all.size; first += MarginBatch.CAPACITY) {
      int end = Math.min(all.size, first + MarginBatch.CAPACITY);
      margins.load(margin, all.lanes, all.froms, all.tos, null, first, end);
      kernel.solve(margins);
      for (int k = keepSingles(first, first, end); k < end; k = keepSingles(first, k + 1, end)) {
        keepUnusual(k, k - first, exact);
      }
    }
    swap();
  }

  /**
   * As {@link #keepPositive(LanePolynomials, Margin)} for a few chosen intervals. The other
   * intervals are kept whole.
   *
   * @param chosen the intervals' indices in rising order. Either all of a lane's intervals are
   *     chosen, or none
   */
  public void keepPositive(int[] chosen, int count, LanePolynomials margin, Margin exact) {
    setAside.clear();
    setAside.addAll(intervals, 0, intervals.size);
    for (int k = 0; k < count; k++) {
      intervals.put(k, setAside, chosen[k]);
    }
    intervals.size = count;
    keepPositive(margin, exact);
    kept.clear();
    int whole = 0;
    int piece = 0;
    for (int k = 0; k < count; k++) {
      kept.addAll(setAside, whole, chosen[k]);
      whole = chosen[k] + 1;
      int end = intervals.endOfLanes(piece, setAside.lanes[chosen[k]] + 1);
      kept.addAll(intervals, piece, end);
      piece = end;
    }
    kept.addAll(setAside, whole, setAside.size);
    swap();
  }

  /**
   * Keeps the kernel's results from interval {@code from} on, while each is a single interval.
   * Returns the index of the first result of another kind, or {@code end}.
   */
  private int keepSingles(int firstOfBatch, int from, int end) {
    kept.reserve(end - from);
    int[] lanes = kept.lanes;
    double[] froms = kept.froms;
    double[] tos = kept.tos;
    double[] tops = kept.tops;
    int size = kept.size;
    int k = from;
    for (; k < end && margins.kind(k - firstOfBatch) == MarginBatch.SINGLE; k++) {
      double rise = margins.rise(k - firstOfBatch);
      double fall = margins.fall(k - firstOfBatch);
      lanes[size] = intervals.lanes[k];
      froms[size] = rise;
      tos[size] = fall;
      tops[size] = intervals.tops[k];
      // Count the row only if it has a length. A branch would be unpredictable.
      size += (int) (Double.doubleToRawLongBits(rise - fall) >>> 63);
    }
    kept.size = size;
    return k;
  }

  private void keepUnusual(int interval, int item, Margin exact) {
    pieces.clear();
    if (margins.kind(item) == MarginBatch.DIP) {
      pieces
          .add(intervals.from(interval), margins.fall(item))
          .add(margins.rise(item), intervals.to(interval));
    } else {
      addPositive(exact, interval, pieces);
    }
    kept.add(intervals.lane(interval), pieces, intervals.top(interval));
  }

  /**
   * Keeps the times at which a margin of any form is positive, in scalar code that is some 20 times
   * slower.
   */
  public void keepPositive(Margin margin) {
    cut((interval, positive) -> addPositive(margin, interval, positive));
  }

  /** Adds the parts of one interval on which a margin is positive. */
  public void addPositive(Margin margin, int interval, Intervals positive) {
    int lane = intervals.lane(interval);
    positive.addPositive(
        u -> margin.at(lane, u),
        intervals.from(interval),
        intervals.to(interval),
        resolution(lane));
  }

  /** Intersects each interval with the allowed intervals of its arc. */
  public void keepWithin(IntFunction<Intervals> ofArc) {
    LaneIntervals all = intervals;
    kept.clear();
    int k = 0;
    for (int entry = 0; entry < arcLanes.size(); entry++) {
      Intervals allowed = ofArc.apply(arcLanes.arc(entry));
      for (; k < all.size && all.lanes[k] < arcLanes.endLane(entry); k++) {
        for (int piece = 0; piece < allowed.size(); piece++) {
          kept.add(
              all.lanes[k],
              Math.max(all.froms[k], allowed.from(piece)),
              Math.min(all.tos[k], allowed.to(piece)),
              all.tops[k]);
        }
      }
    }
    swap();
  }

  /** Replaces each interval with the parts that a cut gives for it. */
  public void cut(Cut cut) {
    kept.clear();
    for (int k = 0; k < intervals.size; k++) {
      cut.apply(k, pieces.clear());
      kept.add(intervals.lanes[k], pieces, intervals.tops[k]);
    }
    swap();
  }

  private void swap() {
    LaneIntervals former = intervals;
    intervals = kept;
    kept = former;
  }
}
