package org.orbitsweep.engine.access;

import static org.orbitsweep.engine.simd.passes.SightBatch.EAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.passes.SightBatch.UP;

import java.util.stream.DoubleStream;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.Horizon;

/**
 * Finds where a line of sight is above a site's horizon. While elevation and azimuth are both
 * monotonic, the path stays in the box between its ends. The path is halved until the terrain is
 * clear of the box or straight within it, so even the thinnest mast is found.
 */
final class Skyline {
  private final SightBatch batch;
  private final Intervals clockwise = new Intervals();

  Skyline(SightBatch batch) {
    this.batch = batch;
  }

  /**
   * Adds to {@code above} the times in [from, to] that are above the horizon. The elevation must
   * have its only peak at {@code top}.
   */
  void above(
      Horizon horizon,
      int lane,
      double from,
      double top,
      double to,
      double resolution,
      Intervals above) {
    clockwise.clear().addPositive(u -> turning(lane, u), from, to, resolution);
    DoubleStream.Builder cuts = DoubleStream.builder().add(from).add(top).add(to);
    for (int k = 0; k < clockwise.size(); k++) {
      cuts.add(clockwise.from(k)).add(clockwise.to(k));
    }
    double[] sorted = cuts.build().sorted().toArray();
    for (int k = 1; k < sorted.length; k++) {
      if (sorted[k - 1] < sorted[k]) {
        halve(horizon, lane, sorted[k - 1], sorted[k], resolution, above);
      }
    }
  }

  private void halve(
      Horizon horizon, int lane, double from, double to, double resolution, Intervals above) {
    double first = azimuth(lane, from);
    double last = MathUtils.normalizeAngle(azimuth(lane, to), first);
    double left = Math.min(first, last);
    double right = Math.max(first, last);
    double start = elevation(lane, from);
    double end = elevation(lane, to);
    // Beyond a quarter turn of azimuth, the direction of turning is ambiguous.
    boolean narrow = right - left < Math.PI / 2;
    if (narrow && horizon.staysClearOf(left, right, Math.min(start, end), Math.max(start, end))) {
      above.add(from, start > horizon.elevation(first) ? to : from);
    } else if ((narrow && horizon.isStraight(left, right)) || to - from < resolution / 10) {
      above.addPositive(
          u -> elevation(lane, u) - horizon.elevation(azimuth(lane, u)), from, to, resolution);
    } else {
      halve(horizon, lane, from, (from + to) / 2, resolution, above);
      halve(horizon, lane, (from + to) / 2, to, resolution, above);
    }
  }

  /** A value with the sign of the azimuth's rate. */
  private double turning(int lane, double u) {
    double step = 1e-3;
    return batch.component(NORTH, lane, u - step) * batch.component(EAST, lane, u + step)
        - batch.component(EAST, lane, u - step) * batch.component(NORTH, lane, u + step);
  }

  private double azimuth(int lane, double u) {
    return FastMath.atan2(batch.component(EAST, lane, u), batch.component(NORTH, lane, u));
  }

  private double elevation(int lane, double u) {
    double east = batch.component(EAST, lane, u);
    double north = batch.component(NORTH, lane, u);
    return FastMath.atan2(batch.component(UP, lane, u), Math.sqrt(east * east + north * north));
  }
}
