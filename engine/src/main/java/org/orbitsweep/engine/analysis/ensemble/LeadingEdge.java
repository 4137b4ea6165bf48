package org.orbitsweep.engine.analysis.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.simd.angles.AngleKernel;

/**
 * The longitudes of a parallel that the footprint's leading edge sweeps over in one revolution. A
 * pass begins each time that the edge meets a station, so their total length is the number of
 * passes.
 *
 * <p>The edge cuts the parallel at one point to the west of the satellite and one to the east. Each
 * is followed in short strokes, and those along which the elevation rises are laid end to end. That
 * line is cut into pieces at the stations that the satellite only grazes and at those that it
 * passes right over, since every figure of a pass is smooth between them. Longitudes are in
 * radians.
 */
final class LeadingEdge {
  private static final int WEST = -1;
  private static final int EAST = 1;

  /** A span has so many strokes on each side, and one more for each {@link #NODES_PER_STROKE}. */
  private static final int LEAST_STROKES = 4;

  private static final int NODES_PER_STROKE = 16;

  /**
   * A stroke is halved while the cosine of its length is under this: near a pole the edge is swift.
   */
  private static final double COS_LONGEST_STROKE = 0.8;

  private static final int MOST_HALVINGS = 12;

  /**
   * Where the edge cuts the parallel, as the cosine and the sine of the longitude.
   *
   * @param share how far through its span it is, from 0 to 1
   * @param climb has the sign of the elevation's rate there
   */
  private record Point(double share, double time, double cos, double sin, double climb) {}

  /**
   * Longitudes from {@code west} on, whose passes begin between two times.
   *
   * @param offset where it starts on the line of all strokes
   */
  record Stroke(double offset, double west, double earliest, double latest) {}

  private final Revolution revolution;
  private final double sinElevation;
  private final ParallelCrossings crossings;
  private final List<Stroke> strokes = new ArrayList<>();

  /** The offsets at which the pieces start and end. */
  private double[] cuts = new double[16];

  private int cutCount;
  private double length;

  // The span in hand, and the longitudes in it at which a piece must end.
  private double from;
  private double to;
  private final double[] overhead = new double[3];
  private int overheadCount;

  /** The longitude at which the last stroke ended, or NaN if the next does not go on from there. */
  private double reached;

  /** Takes the sine of the elevation at the footprint's edge. */
  LeadingEdge(Revolution revolution, double sinElevation) {
    this.revolution = revolution;
    this.sinElevation = sinElevation;
    crossings = new ParallelCrossings(revolution, sinElevation);
  }

  double length() {
    return length;
  }

  int pieces() {
    return cutCount - 1;
  }

  int pieceAt(double offset) {
    int piece = cutCount - 2;
    while (piece > 0 && cuts[piece] > offset) {
      piece--;
    }
    return piece;
  }

  /** The offset at which a piece starts, and at which the one before it ends. */
  double cut(int piece) {
    return cuts[piece];
  }

  Stroke strokeAt(double offset) {
    int k = strokes.size() - 1;
    while (k > 0 && strokes.get(k).offset() > offset) {
      k--;
    }
    return strokes.get(k);
  }

  /** Replaces the pieces with those of a parallel. */
  void sweep(Parallel parallel) {
    strokes.clear();
    cutCount = 0;
    length = 0;
    crossings.find(parallel);
    for (int span = 0; span < crossings.spans.size(); span++) {
      from = crossings.spans.from(span);
      to = crossings.spans.to(span);
      findOverhead(
          span + 1 < crossings.spans.size()
              ? crossings.spans.from(span + 1)
              : Double.POSITIVE_INFINITY);
      int count = LEAST_STROKES + (nodeAt(to) - nodeAt(from)) / NODES_PER_STROKE;
      reached = Double.NaN;
      sweepSide(parallel, WEST, count);
      // The two sides part from one point, unless the revolution begins with the span under way.
      reached = from > revolution.times[0] ? reached : Double.NaN;
      sweepSide(parallel, EAST, count);
    }
    addCut(length);
    Arrays.sort(cuts, 0, cutCount);
  }

  private int nodeAt(double t) {
    int found = Arrays.binarySearch(revolution.times, t);
    return found >= 0 ? found : -found - 1;
  }

  /**
   * The satellite may pass overhead after the span has ended, if by then the whole parallel sees
   * it.
   */
  private void findOverhead(double nextSpan) {
    EarthFixedPath path = revolution.path;
    overheadCount = 0;
    for (int k = 0; k < crossings.overheadCount; k++) {
      double t = crossings.overhead[k];
      if (t > from && t < (k == 0 ? to : nextSpan)) {
        path.moveTo(t);
        overhead[overheadCount++] = AngleKernel.atan2(path.y, path.x);
      }
    }
  }

  /** The west side is followed back in time, so that on both sides the leading edge moves east. */
  private void sweepSide(Parallel parallel, int side, int count) {
    Point last = pointAt(parallel, side, side == WEST ? 1 : 0);
    for (int k = 1; k <= count; k++) {
      Point next = pointAt(parallel, side, (double) (side == WEST ? count - k : k) / count);
      sweepBetween(parallel, side, last, next, MOST_HALVINGS);
      last = next;
    }
  }

  private void sweepBetween(Parallel parallel, int side, Point first, Point last, int halvings) {
    if (halvings > 0 && first.cos() * last.cos() + first.sin() * last.sin() < COS_LONGEST_STROKE) {
      Point middle = pointAt(parallel, side, (first.share() + last.share()) / 2);
      sweepBetween(parallel, side, first, middle, halvings - 1);
      sweepBetween(parallel, side, middle, last, halvings - 1);
      return;
    }
    boolean startsRising = first.climb() > 0;
    boolean endsRising = last.climb() > 0;
    if (startsRising != endsRising) {
      Point grazing = grazing(parallel, side, first, last);
      first = startsRising ? first : grazing;
      last = startsRising ? grazing : last;
    }
    if (startsRising || endsRising) {
      addStroke(first, last);
    }
    reached = endsRising ? reached : Double.NaN;
  }

  /**
   * The edge stands still in longitude where it grazes, so a rough time gives a close longitude.
   */
  private Point grazing(Parallel parallel, int side, Point kept, Point latest) {
    double keptClimb = kept.climb();
    for (int round = 0; round < 12; round++) {
      double step = latest.climb() * (kept.share() - latest.share()) / (latest.climb() - keptClimb);
      if (!(Math.abs(step) > 1e-4)) {
        break;
      }
      // Regula falsi in its Illinois form.
      Point next = pointAt(parallel, side, latest.share() + step);
      boolean crossed = (next.climb() > 0) != (latest.climb() > 0);
      keptClimb = crossed ? latest.climb() : keptClimb / 2;
      kept = crossed ? latest : kept;
      latest = next;
    }
    return latest;
  }

  private void addStroke(Point first, Point last) {
    if (Double.isNaN(reached)) {
      addCut(length);
      reached = AngleKernel.atan2(first.sin(), first.cos());
    }
    double east = AngleKernel.atan2(last.sin(), last.cos());
    double width = Math.max(0, MathUtils.normalizeAngle(east - reached, Math.PI / 2));
    for (int k = 0; k < overheadCount; k++) {
      double along = MathUtils.normalizeAngle(overhead[k] - reached, Math.PI);
      if (along < width) {
        addCut(length + along);
      }
    }
    strokes.add(
        new Stroke(
            length,
            reached,
            Math.min(first.time(), last.time()),
            Math.max(first.time(), last.time())));
    length += width;
    reached = east;
  }

  private void addCut(double offset) {
    if (cutCount == cuts.length) {
      cuts = Arrays.copyOf(cuts, 2 * cutCount);
    }
    cuts[cutCount++] = offset;
  }

  /**
   * The two sides part as the root of the time, so time is slowed at the span's ends to keep them
   * smooth.
   */
  private Point pointAt(Parallel parallel, int side, double share) {
    double t = from + (to - from) * share * share * (3 - 2 * share);
    EarthFixedPath path = revolution.path;
    path.moveTo(t);
    double fromAxis = Math.sqrt(path.x * path.x + path.y * path.y);
    double perRadius = 1 / fromAxis;
    double z = path.z - parallel.centreZ();
    double needed =
        parallel.leastAlongVertical(fromAxis, path.z, sinElevation) - parallel.sin() * z;
    double cosApart = Math.max(-1, Math.min(1, needed * perRadius / parallel.cos()));
    double sinApart = side * Math.sqrt(1 - cosApart * cosApart);
    double cos = (path.x * cosApart - path.y * sinApart) * perRadius;
    double sin = (path.y * cosApart + path.x * sinApart) * perRadius;
    double upward = parallel.cos() * (cos * path.vx + sin * path.vy) + parallel.sin() * path.vz;
    double receding =
        (path.x * path.vx + path.y * path.vy + z * path.vz)
            / parallel.alongSight(fromAxis, path.z, sinElevation);
    return new Point(share, t, cos, sin, upward - sinElevation * receding);
  }
}
