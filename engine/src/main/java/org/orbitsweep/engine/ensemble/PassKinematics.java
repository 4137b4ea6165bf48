package org.orbitsweep.engine.ensemble;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.access.PassTrajectory;
import org.orbitsweep.engine.access.Pointing;
import org.orbitsweep.engine.interval.Intervals;

/**
 * What a pass asks of an antenna: the largest sizes of its rates and accelerations, in radians and
 * seconds.
 *
 * @param keyhole the seconds for which the antenna is off the satellite: from when an axis cannot
 *     keep up, until it has caught up again at its greatest rate
 */
public record PassKinematics(
    double azimuthRate,
    double elevationRate,
    double azimuthAcceleration,
    double elevationAcceleration,
    double keyhole) {
  /** The spacing of the samples, in the inverse sinh of the time from the closest approach. */
  private static final double SPACING = 0.3;

  private static final int LEAST_CELLS = 3;
  private static final int REFINEMENTS = 7;

  /** A sample under this share of the largest is on no hump that could top it. */
  private static final double RIVAL = 0.8;

  public static PassKinematics of(PassTrajectory track, AntennaRateLimits antenna) {
    double[] times = times(track);
    Pointing[] samples = new Pointing[times.length];
    Arrays.setAll(samples, k -> track.at(times[k]));
    Peak azimuth = largest(track, times, samples, Pointing::azimuthRate);
    Peak elevation = largest(track, times, samples, Pointing::elevationRate);
    Intervals lost = new Intervals();
    if (azimuth.value() > antenna.azimuthRate()) {
      Lag.add(
          track,
          with(times, azimuth.time()),
          Pointing::azimuth,
          Pointing::azimuthRate,
          antenna.azimuthRate(),
          lost);
    }
    if (elevation.value() > antenna.elevationRate()) {
      Lag.add(
          track,
          with(times, elevation.time()),
          Pointing::elevation,
          Pointing::elevationRate,
          antenna.elevationRate(),
          lost);
    }
    return new PassKinematics(
        azimuth.value(),
        elevation.value(),
        largest(track, times, samples, Pointing::azimuthAcceleration).value(),
        largest(track, times, samples, Pointing::elevationAcceleration).value(),
        lost.length());
  }

  private record Peak(double time, double value) {}

  /** Times that crowd about each closest approach as tightly as its spike is narrow. */
  private static double[] times(PassTrajectory track) {
    DoubleStream.Builder times = DoubleStream.builder();
    double last = track.start() / 1e6;
    times.add(last);
    for (PassTrajectory.Leg leg : track.legs()) {
      double end = leg.end() / 1e6;
      // A pass through the zenith has a spike far narrower than its peak's time is known.
      double nearest =
          leg.top() + Math.max(-1, Math.min(1, leg.sight().pointing(leg.top()).untilNearest()));
      double scale = leg.sight().pointing(nearest).turningTime();
      double from = FastMath.asinh((last - nearest) / scale);
      double to = FastMath.asinh((end - nearest) / scale);
      int cells = LEAST_CELLS + (int) ((to - from) / SPACING);
      for (int k = 1; k < cells && end > last; k++) {
        times.add(nearest + scale * FastMath.sinh(from + (to - from) * k / cells));
      }
      times.add(end);
      last = end;
    }
    return times.build().toArray();
  }

  private static double[] with(double[] times, double time) {
    return DoubleStream.concat(Arrays.stream(times), DoubleStream.of(time)).sorted().toArray();
  }

  private static Peak largest(
      PassTrajectory track,
      double[] times,
      Pointing[] samples,
      ToDoubleFunction<Pointing> quantity) {
    double[] sizes = new double[times.length];
    Peak best = new Peak(times[0], 0);
    for (int k = 0; k < times.length; k++) {
      sizes[k] = Math.abs(quantity.applyAsDouble(samples[k]));
      best = sizes[k] > best.value() ? new Peak(times[k], sizes[k]) : best;
    }
    int last = times.length - 1;
    for (int k = 0; k <= last; k++) {
      int before = Math.max(0, k - 1);
      int after = Math.min(last, k + 1);
      if (sizes[k] >= RIVAL * best.value()
          && sizes[k] >= sizes[before]
          && sizes[k] >= sizes[after]) {
        DoubleUnaryOperator size = t -> Math.abs(quantity.applyAsDouble(track.at(t)));
        // At an end of the pass, a point just inside tells whether the hump is inside too.
        double inner =
            k == 0 || k == last
                ? times[k] + 1e-3 * (times[before] + times[after] - 2 * times[k])
                : times[k];
        Peak peak =
            refine(
                size,
                new Peak(times[before], sizes[before]),
                new Peak(inner, size.applyAsDouble(inner)),
                new Peak(times[after], sizes[after]));
        best = peak.value() > best.value() ? peak : best;
      }
    }
    return best;
  }

  /** Successive parabolas through three points, of which the middle one is the highest. */
  private static Peak refine(DoubleUnaryOperator size, Peak left, Peak top, Peak right) {
    for (int round = 0;
        round < REFINEMENTS && top.value() >= left.value() && top.value() >= right.value();
        round++) {
      double early = (top.time() - left.time()) * (top.value() - right.value());
      double late = (right.time() - top.time()) * (top.value() - left.value());
      double t =
          top.time()
              + ((right.time() - top.time()) * late - (top.time() - left.time()) * early)
                  / (2 * (early + late));
      if (!(Math.abs(t - top.time()) > 1e-4 * (right.time() - left.time()))) {
        break;
      }
      Peak next = new Peak(t, size.applyAsDouble(t));
      Peak lower = next.value() > top.value() ? top : next;
      top = next.value() > top.value() ? next : top;
      left = lower.time() < top.time() ? lower : left;
      right = lower.time() > top.time() ? lower : right;
    }
    return top;
  }
}
