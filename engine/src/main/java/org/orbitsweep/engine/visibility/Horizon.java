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

  // The points four times over, a turn apart, so that no span of azimuth has to wrap.
  private final double[] azimuths;
  private final double[] elevations;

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
  }

  /**
   * The terrain's elevation in radians. Here and in the other methods, an azimuth must be within a
   * turn of 0.
   */
  public double elevation(double azimuth) {
    int next = after(azimuth);
    double share = (azimuth - azimuths[next - 1]) / (azimuths[next] - azimuths[next - 1]);
    return elevations[next - 1] + share * (elevations[next] - elevations[next - 1]);
  }

  public boolean isStraight(double from, double to) {
    return after(from) == after(to);
  }

  /**
   * Whether the terrain between two azimuths is everywhere below {@code low}, or everywhere above
   * {@code high}.
   */
  public boolean staysClearOf(double from, double to, double low, double high) {
    double least = Math.min(elevation(from), elevation(to));
    double greatest = Math.max(elevation(from), elevation(to));
    for (int k = after(from); k < azimuths.length && azimuths[k] <= to; k++) {
      least = Math.min(least, elevations[k]);
      greatest = Math.max(greatest, elevations[k]);
    }
    return greatest < low || least > high;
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
    int low = 0;
    int high = azimuths.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (azimuths[middle] <= azimuth) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
