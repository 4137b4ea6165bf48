package org.orbitsweep.engine.visibility;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The elevation of the terrain about a site as a periodic function of azimuth, linear between its
 * points.
 */
public final class Horizon {
  private static final double TURN = 2 * Math.PI;

  /** An azimuth from 0 to 2π, and the elevation there, in radians. */
  public record Point(double azimuth, double elevation) {}

  /** How the terrain between two azimuths lies beside a range of elevations. */
  public enum Relief {
    BELOW,
    ABOVE,
    /** It may reach into the range, and is one straight segment. */
    STRAIGHT,
    /** It may reach into the range, and has a corner. */
    BROKEN
  }

  // The points four times over, a turn apart, so that no span of azimuth has to wrap.
  private final double[] azimuths;
  private final double[] elevations;

  /** For even steps of azimuth over those four turns, a point that is not past the step's start. */
  private final int[] pointOfStep;

  private final double stepsPerRadian;
  private final double lowest;
  private final double highest;

  /**
   * Needs at least one point. Two points at the same azimuth make a vertical step, in the order
   * given.
   */
  public Horizon(List<Point> points) {
    List<Point> sorted = points.stream().sorted(Comparator.comparing(Point::azimuth)).toList();
    int count = sorted.size();
    azimuths =
        IntStream.range(-2 * count, 2 * count)
            .mapToDouble(
                k -> sorted.get(Math.floorMod(k, count)).azimuth() + Math.floorDiv(k, count) * TURN)
            .toArray();
    elevations =
        IntStream.range(-2 * count, 2 * count)
            .mapToDouble(k -> sorted.get(Math.floorMod(k, count)).elevation())
            .toArray();
    lowest = Arrays.stream(elevations).min().orElseThrow();
    highest = Arrays.stream(elevations).max().orElseThrow();
    pointOfStep = new int[4 * azimuths.length];
    stepsPerRadian = pointOfStep.length / (4 * TURN);
    for (int step = 0, point = 0; step < pointOfStep.length; step++) {
      while (point + 2 < azimuths.length && stepOf(azimuths[point + 1]) < step) {
        point++;
      }
      pointOfStep[step] = point;
    }
  }

  /** The terrain's least elevation, in radians. */
  public double lowest() {
    return lowest;
  }

  /** The terrain's greatest elevation, in radians. */
  public double highest() {
    return highest;
  }

  /**
   * The terrain's elevation in radians. Here and in the other methods, an azimuth must be within a
   * turn of 0.
   */
  public double elevation(double azimuth) {
    return elevation(azimuth, after(azimuth));
  }

  private double elevation(double azimuth, int next) {
    double share = (azimuth - azimuths[next - 1]) / (azimuths[next] - azimuths[next - 1]);
    return elevations[next - 1] + share * (elevations[next] - elevations[next - 1]);
  }

  /** How the terrain between two azimuths lies beside the elevations in [low, high]. */
  public Relief beside(double from, double to, double low, double high) {
    int next = after(from);
    int last = after(to);
    double first = elevation(from, next);
    double end = elevation(to, last);
    boolean isBelow = first < low && end < low;
    boolean isAbove = first > high && end > high;
    for (int k = next; k < last && (isBelow || isAbove); k++) {
      isBelow &= elevations[k] < low;
      isAbove &= elevations[k] > high;
    }
    if (isBelow || isAbove) {
      return isBelow ? Relief.BELOW : Relief.ABOVE;
    }
    return next == last ? Relief.STRAIGHT : Relief.BROKEN;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Horizon that
        && Arrays.equals(azimuths, that.azimuths)
        && Arrays.equals(elevations, that.elevations);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(azimuths) + Arrays.hashCode(elevations);
  }

  /** The index of the first point past an azimuth. */
  private int after(double azimuth) {
    int next = pointOfStep[stepOf(azimuth)] + 1;
    while (next + 1 < azimuths.length && azimuths[next] <= azimuth) {
      next++;
    }
    return next;
  }

  private int stepOf(double azimuth) {
    return (int) ((azimuth + 2 * TURN) * stepsPerRadian);
  }
}
