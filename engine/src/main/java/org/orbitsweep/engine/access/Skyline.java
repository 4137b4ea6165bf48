package org.orbitsweep.engine.access;

import static org.orbitsweep.engine.simd.passes.SightBatch.EAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.passes.SightBatch.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.simd.angles.AngleKernel;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.engine.visibility.IntervalBatch;
import org.orbitsweep.engine.visibility.LaneIntervals;

/**
 * Finds where lines of sight are above their sites' horizons. While elevation and azimuth are both
 * monotonic, a piece of a path stays in the box between its ends. Each piece is halved until the
 * terrain is clear of its box or straight within it, so even the thinnest mast is found. All pieces
 * of a batch are halved together, and the angles of the new points are found in lanes.
 */
final class Skyline {
  /** One interval above the mask, and the parts of it that are known to be above the horizon. */
  private record Path(int lane, Horizon horizon, double resolution, Intervals above) {}

  /** Part of a path, between two {@link SkyPoints}. */
  private record Piece(Path path, int first, int last) {}

  /** A piece over straight terrain. Three points that cut it in quarters start at a number. */
  private record Crossing(Piece piece, int quarters) {}

  private final SightBatch sight;
  private final SkyPoints points;
  private final Intervals clockwise = new Intervals();

  /** By interval of the batch. They are used again for the next batch. */
  private final List<Intervals> results = new ArrayList<>();

  private final List<Crossing> crossings = new ArrayList<>();
  private final double[] clearances = new double[5];
  private double[] cuts = new double[3];

  Skyline(SightBatch sight, AngleKernel kernel) {
    this.sight = sight;
    points = new SkyPoints(sight, kernel);
  }

  /**
   * Cuts each interval of a batch down to the times above the horizon. The elevation must have its
   * only peak at the interval's top.
   *
   * @param horizonOfLane null for a site that has none
   */
  void cut(IntervalBatch batch, IntFunction<@Nullable Horizon> horizonOfLane) {
    LaneIntervals all = batch.intervals();
    points.clear();
    List<Piece> whole = new ArrayList<>();
    for (int k = 0; k < all.size(); k++) {
      if (k == results.size()) {
        results.add(new Intervals());
      }
      int lane = all.lane(k);
      Horizon horizon = horizonOfLane.apply(lane);
      results.get(k).clear();
      if (horizon == null) {
        results.get(k).add(all.from(k), all.to(k));
      } else {
        Path path = new Path(lane, horizon, batch.resolution(lane), results.get(k));
        int first = points.add(lane, all.from(k));
        points.add(lane, all.highest(k));
        whole.add(new Piece(path, first, points.add(lane, all.to(k))));
      }
    }
    points.locate();
    List<Piece> open = new ArrayList<>();
    whole.forEach(piece -> cutWhereItTurns(piece, open));
    halveUntilSettled(open);
    crossings.forEach(this::solve);
    crossings.clear();
    batch.cut((interval, kept) -> kept.add(results.get(interval)));
  }

  /** Takes a whole path, whose top is the point after its first. */
  private void cutWhereItTurns(Piece whole, List<Piece> pieces) {
    Path path = whole.path();
    int top = whole.first() + 1;
    double from = points.argument(whole.first());
    double to = points.argument(whole.last());
    if (Math.min(points.elevation(whole.first()), points.elevation(whole.last()))
        > path.horizon().highest()) {
      path.above().add(from, to);
      return;
    }
    if (points.elevation(top) < path.horizon().lowest()) {
      return;
    }
    clockwise.clear().addPositive(u -> turning(path.lane(), u), from, to, path.resolution());
    int count = 2 * clockwise.size() + 2;
    cuts = cuts.length < count ? new double[count] : cuts;
    cuts[0] = points.argument(top);
    cuts[1] = to;
    for (int k = 0; k < clockwise.size(); k++) {
      cuts[2 * k + 2] = clockwise.from(k);
      cuts[2 * k + 3] = clockwise.to(k);
    }
    Arrays.sort(cuts, 0, count);
    int previous = whole.first();
    for (int k = 0; k < count; k++) {
      if (cuts[k] > points.argument(previous)) {
        int next =
            cuts[k] == to
                ? whole.last()
                : cuts[k] == points.argument(top) ? top : points.add(path.lane(), cuts[k]);
        pieces.add(new Piece(path, previous, next));
        previous = next;
      }
    }
  }

  private void halveUntilSettled(List<Piece> pieces) {
    points.locate();
    for (List<Piece> open = pieces; !open.isEmpty(); ) {
      List<Piece> halves = new ArrayList<>(open.size());
      for (Piece piece : open) {
        settleOrHalve(piece, halves);
      }
      points.locate();
      open = halves;
    }
  }

  private void settleOrHalve(Piece piece, List<Piece> halves) {
    Path path = piece.path();
    double from = points.argument(piece.first());
    double to = points.argument(piece.last());
    double first = points.azimuth(piece.first());
    double turn = points.azimuth(piece.last()) - first;
    turn -= 2 * Math.PI * Math.rint(turn * (0.5 / Math.PI));
    double start = points.elevation(piece.first());
    double end = points.elevation(piece.last());
    // Beyond a quarter turn of azimuth, the direction of turning is ambiguous.
    Horizon.Relief relief =
        Math.abs(turn) < Math.PI / 2
            ? path.horizon()
                .beside(
                    turn < 0 ? first + turn : first,
                    turn < 0 ? first : first + turn,
                    start < end ? start : end,
                    start < end ? end : start)
            : Horizon.Relief.BROKEN;
    if (relief == Horizon.Relief.BELOW) {
      path.above().add(from, to);
    } else if (relief == Horizon.Relief.BROKEN && to - from >= path.resolution() / 10) {
      int middle = points.add(path.lane(), (from + to) / 2);
      halves.add(new Piece(path, piece.first(), middle));
      halves.add(new Piece(path, middle, piece.last()));
    } else if (relief != Horizon.Relief.ABOVE) {
      double quarter = (to - from) / 4;
      crossings.add(new Crossing(piece, points.add(path.lane(), from + quarter)));
      points.add(path.lane(), from + 2 * quarter);
      points.add(path.lane(), from + 3 * quarter);
    }
  }

  private void solve(Crossing crossing) {
    Piece piece = crossing.piece();
    Path path = piece.path();
    for (int k = 0; k < clearances.length; k++) {
      int point = k == 0 ? piece.first() : k == 4 ? piece.last() : crossing.quarters() + k - 1;
      clearances[k] = points.elevation(point) - path.horizon().elevation(points.azimuth(point));
    }
    path.above()
        .addPositive(
            u -> clearance(path, u),
            points.argument(piece.first()),
            points.argument(piece.last()),
            clearances,
            path.resolution());
  }

  /** The elevation above the terrain, in radians. */
  private double clearance(Path path, double u) {
    double east = sight.component(EAST, path.lane(), u);
    double north = sight.component(NORTH, path.lane(), u);
    double up = sight.component(UP, path.lane(), u);
    return AngleKernel.atan2(up, Math.sqrt(east * east + north * north))
        - path.horizon().elevation(AngleKernel.atan2(east, north));
  }

  /** A value with the sign of the azimuth's rate. */
  private double turning(int lane, double u) {
    double step = 1e-3;
    return sight.component(NORTH, lane, u - step) * sight.component(EAST, lane, u + step)
        - sight.component(EAST, lane, u - step) * sight.component(NORTH, lane, u + step);
  }
}
