package org.orbitsweep.engine.analysis.ensemble;

import java.util.Arrays;
import org.orbitsweep.engine.access.Pointing;

/**
 * The rate or the acceleration of one axis of an antenna, sampled through a pass. Units are radians
 * and seconds.
 */
final class AxisProfile {
  enum Quantity {
    AZIMUTH_RATE,
    ELEVATION_RATE,
    AZIMUTH_ACCELERATION,
    ELEVATION_ACCELERATION;

    double of(Pointing sight) {
      return switch (this) {
        case AZIMUTH_RATE -> sight.azimuthRate();
        case ELEVATION_RATE -> sight.elevationRate();
        case AZIMUTH_ACCELERATION -> sight.azimuthAcceleration();
        case ELEVATION_ACCELERATION -> sight.elevationAcceleration();
      };
    }
  }

  /** No hump between two samples is taller than the higher of them over this. */
  private static final double LEAST_SHARE_SAMPLED = 0.8;

  /** A hump's top is found once a parabola promises less than this share more. */
  private static final double TOLERANCE = 1e-5;

  private static final int MOST_PARABOLAS = 7;

  final Quantity quantity;
  private double[] times = new double[64];
  private double[] values = new double[64];
  private int size;

  AxisProfile(Quantity quantity) {
    this.quantity = quantity;
  }

  int size() {
    return size;
  }

  double time(int sample) {
    return times[sample];
  }

  double value(int sample) {
    return values[sample];
  }

  void clear() {
    size = 0;
  }

  void add(double t, double value) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    times[size] = t;
    values[size++] = value;
  }

  double valueAt(PassTrajectory track, double t) {
    track.path.moveTo(t);
    return quantity.of(track.station.pointingAt(track.path));
  }

  /**
   * The largest size in the pass. The top of each hump that could be the largest, or could pass a
   * limit, becomes a sample.
   */
  double solveLargest(PassTrajectory track, double limit) {
    double largest = 0;
    for (int k = 0; k < size; k++) {
      largest = Math.abs(values[k]) > largest ? Math.abs(values[k]) : largest;
    }
    double least = LEAST_SHARE_SAMPLED * Math.min(largest, limit);
    for (int k = 0; k < size; k++) {
      double here = Math.abs(values[k]);
      if (here >= least
          && here >= Math.abs(values[Math.max(0, k - 1)])
          && here >= Math.abs(values[Math.min(size - 1, k + 1)])) {
        int top = k == 0 || k == size - 1 ? lookInside(track, k) : k;
        if (top >= 0) {
          climb(track, top);
          largest = Math.max(largest, Math.abs(values[top]));
          k = Math.max(k, top);
        }
      }
    }
    return largest;
  }

  /**
   * Adds a sample just inside an end of the pass if it is higher than the end, and returns its
   * number or −1.
   */
  private int lookInside(PassTrajectory track, int end) {
    double t = times[end] + 1e-3 * (times[end == 0 ? 1 : end - 1] - times[end]);
    double value = valueAt(track, t);
    if (!(Math.abs(value) > Math.abs(values[end]))) {
      return -1;
    }
    int place = Math.max(1, end);
    add(t, value);
    System.arraycopy(times, place, times, place + 1, size - 1 - place);
    System.arraycopy(values, place, values, place + 1, size - 1 - place);
    times[place] = t;
    values[place] = value;
    return place;
  }

  /**
   * Moves a sample that is higher than its neighbours to the top of its hump, by successive
   * parabolas.
   */
  private void climb(PassTrajectory track, int top) {
    double sign = values[top] < 0 ? -1 : 1;
    double left = times[top - 1];
    double leftValue = sign * values[top - 1];
    double right = times[top + 1];
    double rightValue = sign * values[top + 1];
    double best = times[top];
    double bestValue = sign * values[top];
    for (int round = 0; round < MOST_PARABOLAS; round++) {
      double rise = (bestValue - leftValue) / (best - left);
      double bend = (rise + (bestValue - rightValue) / (right - best)) / (right - left);
      double step = (rise / bend - (best - left)) / 2;
      if (!(bend * step * step > (round == 0 ? 0 : TOLERANCE * bestValue))) {
        break;
      }
      double t = best + step;
      double value = sign * valueAt(track, t);
      double lower = value > bestValue ? best : t;
      double lowerValue = Math.min(value, bestValue);
      if (value > bestValue) {
        best = t;
        bestValue = value;
      }
      if (lower < best) {
        left = lower;
        leftValue = lowerValue;
      } else {
        right = lower;
        rightValue = lowerValue;
      }
    }
    times[top] = best;
    values[top] = sign * bestValue;
  }
}
