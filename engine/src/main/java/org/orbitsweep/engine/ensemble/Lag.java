package org.orbitsweep.engine.ensemble;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.access.PassTrajectory;
import org.orbitsweep.engine.access.Pointing;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.interval.Roots;

/** Follows one axis of an antenna that cannot turn faster than a limit. */
final class Lag {
  private Lag() {}

  /**
   * Adds the intervals in which the axis is behind.
   *
   * @param times so close that the angle moves by under half a turn between two, with the fastest
   *     among them
   */
  static void add(
      PassTrajectory track,
      double[] times,
      ToDoubleFunction<Pointing> angle,
      ToDoubleFunction<Pointing> rate,
      double limit,
      Intervals lost) {
    DoubleUnaryOperator excess = t -> Math.abs(rate.applyAsDouble(track.at(t))) - limit;
    double from = times[0];
    for (int k = 1; k < times.length; k++) {
      boolean already = excess.applyAsDouble(from) > 0;
      if (!already && excess.applyAsDouble(times[k]) <= 0) {
        from = times[k];
        continue;
      }
      double start = already ? from : Roots.between(excess, from, times[k]);
      double way = Math.signum(rate.applyAsDouble(track.at(already ? from : times[k])));
      double behind = 0;
      for (from = start; k < times.length; k++) {
        double since = from;
        double before = behind;
        double origin = angle.applyAsDouble(track.at(since));
        DoubleUnaryOperator lag =
            t ->
                before
                    + way * MathUtils.normalizeAngle(angle.applyAsDouble(track.at(t)) - origin, 0)
                    - limit * (t - since);
        behind = lag.applyAsDouble(times[k]);
        from = times[k];
        if (behind < 0) {
          // The rest of this cell is looked at again, since the axis may fall behind the other way.
          from = before > 0 ? Roots.between(lag, since, from) : from;
          lost.add(start, before > 0 ? from : (since + from) / 2);
          k -= before > 0 ? 1 : 0;
          break;
        }
      }
      if (behind >= 0) {
        lost.add(start, from);
      }
    }
  }
}
