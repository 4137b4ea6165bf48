package org.orbitsweep.engine.analysis.ensemble;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.access.Pointing;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.interval.Roots;

/**
 * Follows one axis of an antenna that cannot turn faster than a limit. Units are radians and
 * seconds.
 */
final class AxisLag {
  private AxisLag() {}

  /**
   * Adds the intervals in which the axis is behind the satellite.
   *
   * @param rates so close that the angle moves by under half a turn between two samples, and with
   *     the top of every hump that passes the limit among them
   */
  static void add(PassTrajectory track, AxisProfile rates, double limit, Intervals lost) {
    double free = rates.time(0);
    int k = 0;
    while (k < rates.size()) {
      if (Math.abs(rates.value(k)) <= limit || rates.time(k) < free) {
        k++;
        continue;
      }
      double direction = Math.signum(rates.value(k));
      double from = Math.max(free, rates.time(Math.max(0, k - 1)));
      DoubleUnaryOperator excess = t -> direction * rates.valueAt(track, t) - limit;
      double start =
          excess.applyAsDouble(from) > 0 ? from : Roots.between(excess, from, rates.time(k));
      free = caughtUp(track, rates, k, start, direction, limit);
      lost.add(start, free);
      k++;
    }
  }

  /**
   * When an axis that falls behind at {@code start}, before sample {@code first}, is on the
   * satellite again.
   */
  private static double caughtUp(
      PassTrajectory track,
      AxisProfile rates,
      int first,
      double start,
      double direction,
      double limit) {
    double t = start;
    double angle = angleAt(track, rates, t);
    double behind = 0;
    for (int k = first; k < rates.size(); k++) {
      double nextAngle = angleAt(track, rates, rates.time(k));
      double behindThen =
          behind
              + direction * MathUtils.normalizeAngle(nextAngle - angle, 0)
              - limit * (rates.time(k) - t);
      if (behindThen < 0 && k > first) {
        double origin = angle;
        double since = t;
        double behindSince = behind;
        return Roots.between(
            time ->
                behindSince
                    + direction * MathUtils.normalizeAngle(angleAt(track, rates, time) - origin, 0)
                    - limit * (time - since),
            since,
            rates.time(k));
      }
      t = rates.time(k);
      angle = nextAngle;
      behind = Math.max(Double.MIN_NORMAL, behindThen);
    }
    return t;
  }

  private static double angleAt(PassTrajectory track, AxisProfile rates, double t) {
    track.path.moveTo(t);
    Pointing sight = track.station.pointingAt(track.path);
    return rates.quantity == AxisProfile.Quantity.AZIMUTH_RATE
        ? sight.azimuth()
        : sight.elevation();
  }
}
