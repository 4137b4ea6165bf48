package org.orbitsweep.engine.access;

import java.util.Arrays;

/**
 * For each site of a tile and each sample of a slab, the elevation of the highest satellite in
 * view, kept as in {@link PassBuffer#peak}.
 */
public final class HighestElevations extends SightSampler {
  /** The value of a sample with nothing in view. */
  public static final double NONE = -2;

  private double[] highest = new double[0];

  public HighestElevations(long stepMicros) {
    super(stepMicros);
  }

  /** The samples of site 0, then those of site 1, and so on. The next tile gets a new array. */
  public double[] values() {
    return highest;
  }

  @Override
  protected void begin(Tile tile) {
    highest = new double[tile.size() * samples()];
    Arrays.fill(highest, NONE);
  }

  @Override
  protected void take(int site, int satellite, int sample, long micros, LineOfSight sight) {
    double east = sight.east(micros / 1e6);
    double north = sight.north(micros / 1e6);
    double up = sight.up(micros / 1e6);
    double elevation = up * Math.abs(up) / (east * east + north * north + up * up);
    int at = site * samples() + sample;
    if (elevation > highest[at]) {
      highest[at] = elevation;
    }
  }
}
